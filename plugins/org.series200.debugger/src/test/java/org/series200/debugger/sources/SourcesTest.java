package org.series200.debugger.sources;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.series200.easycoder.library.Library;
import org.series200.mod1.loader.Monitor;

class SourcesTest {
  private static final List<String> CARDS =
      List.of(
          "       PROG  P",
          "START  A     ONE,SUM",
          "       B     NEXT",
          "NEXT   A     ONE,SUM",
          "       B     NEXT",
          "       H",
          "       END   START");

  /** With no card numbers, which would tell alike cards apart. */
  private static String text(List<String> cards) {
    return cards.stream().map(card -> "       " + card + "\n").collect(Collectors.joining());
  }

  /** Where each card from the second to the sixth is now, with a mark for how it has changed. */
  private static String after(Consumer<List<String>> edit) {
    List<String> cards = new ArrayList<>(CARDS);
    edit.accept(cards);
    var sources = new Sources(file -> Optional.of(text(cards)));
    sources.add(Monitor.NONE.assembler(Library.EMPTY).assemble("p.ezc", text(CARDS)).map());
    return IntStream.rangeClosed(2, 6)
        .mapToObj(line -> sources.position("p.ezc", line))
        .map(
            at ->
                switch (at.state()) {
                  case SAME -> "=" + at.line();
                  case EDITED -> "" + at.line();
                  case CARD_CHANGED -> "*" + at.line();
                  case GONE -> "-";
                })
        .collect(Collectors.joining(" "));
  }

  @Test
  void untouchedSourceIsTheSameWhateverItsLineEnds() {
    assertEquals("=2 =3 =4 =5 =6", after(cards -> cards.replaceAll(card -> card + "\r")));
  }

  @Test
  void insertedCopyOfACardIsNotTakenForIt() {
    assertEquals("3 4 5 6 7", after(cards -> cards.add(1, "       B     NEXT")));
  }

  @Test
  void deletedCardIsGoneAndItsTwinStays() {
    assertEquals("2 - 3 4 5", after(cards -> cards.remove(2)));
  }

  @Test
  void movedCardIsFound() {
    assertEquals("3 4 5 6 2", after(cards -> cards.add(1, cards.remove(5))));
  }

  @Test
  void newRemarkOrLowerCaseIsNoChangeOfTheCard() {
    assertEquals("2 3 4 5 6", after(cards -> cards.set(1, "start  a     one,sum        ADD IT")));
  }

  @Test
  void changedCardKeepsItsPlaceBesideNewOnes() {
    assertEquals(
        "*3 4 5 6 7",
        after(
            cards -> {
              cards.set(1, "START  A     TWO,SUM");
              cards.add(1, "       NOP");
            }));
  }

  @Test
  void renamedTagChangesOnlyTheCardsThatHaveIt() {
    assertEquals(
        "2 *3 *4 *5 6", after(cards -> cards.replaceAll(card -> card.replace("NEXT", "THEN"))));
  }

  @Test
  void newCardWithAnotherNumberIsNotTakenForADeletedOne() {
    String old = "00010         PROG  P\n00020  LOOP   A     ONE,SUM\n00030         H\n";
    assertEquals(
        Optional.empty(),
        new Alignment(old, old.replace("00020  LOOP   A     ONE,SUM", "00015         NOP"))
            .present(2));
    assertEquals(
        Optional.of(2),
        new Alignment(old, old.replace("LOOP   A     ONE,SUM", "       NOP")).present(2));
  }
}
