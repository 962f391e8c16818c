package org.series200.easycoder.editing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.series200.easycoder.cards.CardFormat;
import org.series200.easycoder.editing.Splice.Fit;

/** In these cards | is the caret, and { and } enclose a selection. */
class TypingTest {
  private static final String CARD = "00020  LOOP   B     LOOP                AGAIN";

  @Test
  void constantTypedBeforeOperandsLeavesTheRemarksAtEveryKey() {
    for (String operands : new String[] {"X", "@A   B@,X", "X,@A   B@"}) {
      for (String typed : new String[] {"@02@,", "#3AXYZ,", "@A B@,"}) {
        for (int remarks : new int[] {40, 44}) {
          String card = Columns.padded("00010         MCW   |" + operands, remarks + 1) + "THE REM";
          for (char key : typed.toCharArray()) {
            card = keys(card, String.valueOf(key));
            assertEquals(remarks, card.replace("|", "").indexOf("THE REM"), card);
          }
          assertEquals("00010         MCW   " + typed + "|" + operands, card.split(" +THE")[0]);
        }
      }
    }
  }

  @Test
  void constantKeepsItsBlanksWhileItsDelimiterIsRetyped() {
    String card = "00010         MCW   @|A   B@,X           REMARK";
    assertEquals(card, keys(card, "\b@"));
    assertEquals(
        "00010         DCW   @HELLO,|   WORLD@", keys("00010         DCW   @HELLO|   WORLD@", ","));
  }

  @Test
  void longOperandsPushTheRemarksButNeverTouchThem() {
    assertEquals("00010         B     ABCD| NOTE", keys("00010         B     A|  NOTE", "BCD"));
  }

  @Test
  void fullFieldRefusesAKeyButTakesAPasteAndSaysSo() {
    String card = "00010  ABCDEFG|MCW   A,B";
    assertEquals(Fit.REFUSED, typing(card.replace("G|", "|G")).put("X").fit());
    assertEquals("00010  ABCDEF|GMCW   A,B", keys(card.replace("G|", "|G"), "X"));
    assertEquals(Fit.PUSHES, typing("00010  |AB     MCW   A,B").put("TOOLONG").fit());
    assertEquals("00010  TOOLONG|AB     MCW   A,B", put("00010  |AB     MCW   A,B", "TOOLONG"));
  }

  @Test
  void wordCopiedWithItsBlanksTakesOnlyItsField() {
    assertEquals("00010  START  |MCW   A,B", put("00010  {GO}     MCW   A,B", "START    "));
  }

  @Test
  void deletingAcrossFieldsEmptiesThemAndLeavesTheRest() {
    assertEquals("00010  |             A,B   NOTE", put("00010  {START  MCW   }A,B   NOTE", ""));
    assertEquals("00010  ST|     W     A,B   NOTE", put("00010  ST{ART  MC}W   A,B   NOTE", ""));
    assertEquals("00010         MCW   A|     NOTE", put("00010         MCW   A{,B}   NOTE", ""));
  }

  @Test
  void deletingAcrossCardsLeavesTheLastOneItsColumns() {
    assertEquals(
        "00010  |       B     LOOP", put("00010  {START  NOP\n00020  LOOP   }B     LOOP", ""));
    assertEquals("|" + CARD, put("{00010  START  NOP\n}" + CARD, ""));
  }

  @Test
  void misplacedCardIsLinedUpByHand() {
    assertEquals("00010  GO     |MCW   A,B", keys("00010  GO        |MCW   A,B", "\b\b\b"));
    assertEquals(
        "00010  GO     |MCW   A,B", keys("00010  GO           |MCW   A,B", "\b".repeat(6)));
    assertEquals("00010  GO     |MCW   A,B", keys("00010  GO |MCW   A,B", "    "));
    assertEquals("       |LOOP   MCW   A,B", keys("|LOOP   MCW   A,B", "       "));
    assertEquals("00010         MCW   |A,B", keys("00010         MCW     |A,B", "\b\b"));
    assertEquals("00010         MCW   |A,B", keys("00010         MCW |A,B", "  "));
    assertEquals(
        "00010         DCW   |@A LONG CONSTANT  IS HERE@",
        keys("00010         DCW     |@A LONG CONSTANT  IS HERE@", "\b\b"));
    assertEquals("|" + CARD, put("{002474 65 002474 }" + CARD, ""));
    assertEquals("00010         B     A  |NOTE", keys("00010         B     A    |NOTE", "\b\b"));
  }

  @Test
  void strayBlankIsTakenBackByBackspace() {
    for (int column = CardFormat.TYPE; column < CARD.length(); column++) {
      String card = CARD.substring(0, column) + "|" + CARD.substring(column);
      assertEquals(card, keys(card, " \b"));
    }
  }

  @Test
  void operandsThatABlankHasCutAreJoinedAgain() {
    assertEquals("00010         MCW   A,|B  NOTE", keys("00010         MCW   A, |B  NOTE", "\b"));
  }

  @Test
  void formatSelectorStaysInColumn75() {
    String card = Columns.padded("00010         PROG  A|    NOTE", 75) + "A";
    assertEquals(75, keys(card, "BCDEFG").lastIndexOf('A'));
    assertEquals(
        75, keys(card.replace("|", "").replace("NOTE", "NOTE|"), "S\b\b").lastIndexOf('A'));
  }

  @Test
  void wholeCardsReplaceTheOneThatEnterBegan() {
    assertEquals(CARD + "|", put("00015  |", CARD));
    assertEquals(CARD + "\n" + CARD + "\n|", put("00015         |", CARD + "\r\n" + CARD + "\r\n"));
    assertEquals("00030* NOTE|", put("       |", "00030* NOTE"));
    assertEquals("00015         NOP|", put("00015  |", "              NOP"));
  }

  @Test
  void restOfACardIsNotTakenForAWholeOne() {
    assertEquals("00015  GO     B     GO|", put("00015  |", "GO     B     GO"));
    assertEquals("00015         MCW    B|", put("00015  |", "       MCW    B"));
    assertEquals("00015         DCW   12345|", put("00015         DCW   |", "12345"));
    assertEquals("00015         DCW   @12345 A|@", put("00015         DCW   @|@", "12345 A"));
    assertEquals("00015* 12345 IS IT|", put("00015* |", "12345 IS IT"));
  }

  @Test
  void wholeCardsNeverLandInsideAnother() {
    assertEquals(CARD + "\n|00030         NOP", put("00030     |    NOP", CARD + "\n"));
    assertEquals(CARD + "\n|00030         NOP", put("|00030         NOP", CARD));
    assertEquals("00030         NOP\n" + CARD + "|", put("00030         NOP|", CARD + "\n"));
    assertEquals(
        CARD + "\n|00040         H", put("00030  {       NOP\n}00040         H", CARD + "\n"));
  }

  @Test
  void pastedTabsLeadToFields() {
    assertEquals("              PCB   *,12,02,10|", put("|", "\tPCB\t*,12,02,10"));
    assertEquals("00015  GO     B     GO\n              H\n|", put("00015  |", "GO\tB\tGO\n\tH\n"));
    assertEquals("00015  GO     B     GO|", put("00015  GO|", "\tB\tGO"));
    assertEquals("00015         DCW   @A B@|", put("00015         DCW   |", "@A\tB@"));
  }

  @Test
  void enterNumbersTheNewCardAndKeepsTheColumnsOfWhatGoesDown() {
    assertEquals("00010         NOP\n00015  |", enter("00010         NOP|  "));
    assertEquals("00010  GO     \n00015         |B     GO", enter("00010  GO     |B     GO"));
    assertEquals("00010* ONE \n00015* |TWO", enter("00010* ONE |TWO"));
    assertEquals("\n|" + CARD, enter("|" + CARD));
    assertEquals("00010         NOP\n|" + CARD, enter("00010         NOP|" + CARD));
  }

  private static Typing typing(String marked) {
    int start = Math.max(marked.indexOf('|'), marked.indexOf('{'));
    int end = Math.max(start, marked.indexOf('}') - 1);
    return new Typing(marked.replaceAll("[|{}]", ""), start, end, CardFormat.STANDARD, "\n");
  }

  private static String put(String marked, String text) {
    return after(typing(marked), typing(marked).put(text));
  }

  private static String enter(String marked) {
    return after(typing(marked), typing(marked).enter(CARD));
  }

  private static String keys(String marked, String keys) {
    String card = marked;
    for (char key : keys.toCharArray()) {
      card =
          key == '\b'
              ? put(card.replaceFirst("(.)\\|", "{$1}"), "")
              : put(card, String.valueOf(key));
    }
    return card;
  }

  private static String after(Typing typing, Splice splice) {
    return new StringBuilder(splice.applyTo(typing.cards())).insert(splice.caret(), '|').toString();
  }
}
