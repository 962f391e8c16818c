package org.series200.easycoder.editing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.series200.easycoder.cards.CardFormat;

class ChangedCardTest {
  private static final String CARD = "00010  START  BCE   START,START,A       TO START";

  @Test
  void shorterAndLongerReplacementsLeaveEveryField() {
    assertEquals(
        "00010  GO     BCE   GO,GO,A             TO GO", replaceAll(CARD, "START", "GO").card());
    assertEquals(
        "00010  BEGINS BCE   BEGINS,BEGINS,A     TO BEGINS",
        replaceAll(CARD, "START", "BEGINS").card());
    assertEquals(CARD.replace("BCE", "B  "), replaceAll(CARD, "BCE", "B").card());
  }

  @Test
  void wordsOfAReplacementStayInTheirOwnFields() {
    assertEquals(
        "00010  GO     B     START,START,A       TO START",
        replaceAll(CARD, "START  BCE", "GO  B").card());
  }

  @Test
  void replacementThatDoesNotFitIsKeptWholeAndCanBeReplacedBack() {
    String card = "00010  START  DCW   @A  B@";
    FieldEdit.Result result = replaceAll(card, "START", "BEGINNING");
    assertEquals(new FieldEdit.Result("00010  BEGINNING  DCW   @A  B@", true), result);
    assertEquals(
        new FieldEdit.Result(card, false), replaceAll(result.card(), "BEGINNING", "START"));
  }

  @Test
  void blanksInAConstantAreNotTakenForTheGapBeforeTheRemarks() {
    assertEquals(
        "00010         DCW   @GO   NOW@      NOTE",
        replaceAll("00010         DCW   @START   NOW@   NOTE", "START", "GO").card());
  }

  @Test
  void constantsOfASoundCardAreNeverChanged() {
    for (String rest :
        List.of(
            "@A   B@ AT @5", "#20AHELLO       WORLD", "@ABCDEFGHIJ   K@  AT @5", "#4A@  B  C")) {
      String card = replaceAll("00010         MCW   START," + rest, "START", "GO").card();
      assertTrue(card.startsWith("00010         MCW   GO," + rest.split(" +AT|  C")[0]), card);
    }
  }

  @Test
  void remarksCardIsPlainText() {
    assertEquals(
        "00010* GO  BCE   GO", replaceAll("00010* START  BCE   START", "START", "GO").card());
  }

  @Property(seed = "31", tries = 2000)
  void replacingATagGivesTheCardThatWouldHaveBeenWrittenWithIt(
      @ForAll long seed, @ForAll CardFormat format) {
    var random = new Random(seed);
    String old = "Q".repeat(1 + random.nextInt(format.maxTagLength()));
    String name = "Z".repeat(1 + random.nextInt(format.maxTagLength()));
    List<String> fields =
        List.of(
            pick(random, "", old, " " + old, "X"),
            pick(random, "B", "MCW", "LCA"),
            pick(random, "", old, old + "+1,(" + old + ")", "@A  " + old + " @," + old),
            pick(random, "", "NOTE", old + "  AND " + old, "A @B@ C"));
    int remarks = format.operands() + 28 + random.nextInt(3);
    var changed = new ChangedCard(card(fields, format, remarks));
    replaceAll(changed, old, name);
    assertEquals(
        new FieldEdit.Result(
            card(fields.stream().map(field -> field.replace(old, name)).toList(), format, remarks),
            false),
        stripped(changed.fitted(format)));
  }

  @Property(seed = "32", tries = 5000)
  void anyEditOfAnyCardsChangesNothingButBlanks(@ForAll long seed, @ForAll CardFormat format) {
    var random = new Random(seed);
    String cards = scribble(random, 9) + (random.nextInt(4) == 0 ? "\n" + scribble(random, 9) : "");
    String text = scribble(random, 4) + (random.nextInt(4) == 0 ? "\n" + scribble(random, 6) : "");
    int lineBreak = cards.indexOf('\n');
    int start = random.nextInt((lineBreak < 0 ? cards.length() : lineBreak) + 1);
    int least = Math.max(start, lineBreak + 1);
    int end = least + random.nextInt(cards.length() - least + 1);
    var typing = new Typing(cards, start, end, format, "\n");

    Splice splice = typing.put(text);
    String result = splice.applyTo(cards);
    String wanted = cards.substring(0, start) + text + cards.substring(end);
    assertTrue(splice.caret() >= 0 && splice.caret() <= result.length());
    if (splice.fit() == Splice.Fit.REFUSED) {
      assertEquals(cards, result);
    } else {
      // Whole cards may go above this one, or take the place of an empty one and its number.
      assertTrue(
          List.of(ink(wanted), ink(text + cards), ink(text + cards.substring(end)))
                  .contains(ink(result))
              && (ink(result).equals(ink(wanted))
                  || start == end
                  || cards.substring(0, start).matches("[0-9 ]*")),
          () -> wanted + "\n" + result);
    }
    assertFalse(typing.enter("").applyTo(cards).isEmpty());
  }

  private static String scribble(Random random, int mostPieces) {
    var text = new StringBuilder();
    for (int pieces = random.nextInt(mostPieces + 1); pieces > 0; pieces--) {
      text.append(
          pick(
              random,
              "00010  ",
              "       ",
              "MCW   ",
              "PROG  ",
              "DCW   ",
              " ",
              "A",
              "@",
              "#9A",
              ",",
              "*",
              " ".repeat(20)));
    }
    return text.toString();
  }

  private static String ink(String text) {
    return text.replaceAll("\\s", "");
  }

  private static String pick(Random random, String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private static String card(List<String> fields, CardFormat format, int remarks) {
    String tagged = Columns.padded("00010  " + fields.get(0), format.opCode());
    String statement = Columns.padded(tagged + fields.get(1), format.operands()) + fields.get(2);
    return (Columns.padded(statement + " ", remarks) + fields.get(3)).stripTrailing();
  }

  private static FieldEdit.Result stripped(FieldEdit.Result result) {
    return new FieldEdit.Result(result.card().stripTrailing(), result.pushed());
  }

  private static FieldEdit.Result replaceAll(String card, String old, String text) {
    var changed = new ChangedCard(card);
    replaceAll(changed, old, text);
    return changed.fitted(CardFormat.STANDARD);
  }

  /** From left to right, each in the card as the one before left it, as an editor does. */
  private static void replaceAll(ChangedCard changed, String old, String text) {
    String card = changed.original();
    for (int at = card.indexOf(old); at >= 0; at = card.indexOf(old, at + text.length())) {
      var edit = new FieldEdit(at, at + old.length(), text);
      changed.add(edit);
      card = edit.plain(card);
    }
  }
}
