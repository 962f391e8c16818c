package org.series200.easycoder.editing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import org.junit.jupiter.api.Test;

class CardTraceTest {
  private static final String MOVE = "00020         MCW   A,B\n";
  private static final String ADD = "00030         A     ONE,SUM\n";
  private static final String BRANCH = "00040         B     START\n";
  private static final String TEXT = "00010  START  NOP\n" + MOVE + ADD + BRANCH;

  private String text = TEXT;
  private CardTrace trace = CardTrace.of(TEXT, 2);

  @Test
  void cardTypedInFrontOnItsLineDoesNotTakeItsPlace() {
    type(text.indexOf(ADD), "00025         NOP\n");
    assertEquals(ADD, card());
  }

  @Test
  void retypedCardIsStillTheCard() {
    for (String retyped : new String[] {"00030         S     ONE,SUM", "       TAG    NOP"}) {
      int start = text.indexOf(card());
      edit(start, card().length() - 1, "");
      type(start, retyped + "\n");
      assertEquals(retyped + "\n", card());
    }
  }

  @Test
  void cardTypedOverAWholeLineTakesItsPlace() {
    edit(text.indexOf(ADD), ADD.length(), "0");
    type(text.indexOf(MOVE) + MOVE.length() + 1, "0030         NOP\n");
    assertEquals("00030         NOP\n", card());
  }

  @Test
  void deletedCardPassesToTheNextUntilItIsBroughtBack() {
    edit(text.indexOf(MOVE), (MOVE + ADD).length(), "");
    assertEquals(BRANCH, card());
    assertTrue(trace.isLost());
    edit(text.indexOf(BRANCH), 0, MOVE + ADD);
    assertEquals(ADD, card());
    assertFalse(trace.isLost());
  }

  @Test
  void cardIsFollowedWhenItIsCutAndPastedOrExchanged() {
    edit(text.indexOf(ADD), (ADD + BRANCH).length(), BRANCH + ADD);
    assertEquals(ADD, card());
    edit(text.indexOf(ADD), ADD.length(), "");
    edit(0, 0, ADD);
    assertEquals(0, trace.start());
  }

  @Test
  void cardIsFoundInAnotherTextWhateverItsNumberCaseAndSpacing() {
    assertEquals(4, CardTrace.lineIn("*\r\n*\r\nstart nop\r\nmcw a,b\r\na one,sum\r\n", TEXT, 2));
  }

  @Test
  void changedCardIsFoundBetweenItsNeighbours() {
    assertEquals(3, CardTrace.lineIn("*\n" + TEXT.replace("ONE", "TWO"), TEXT, 2));
    assertEquals(3, CardTrace.lineIn("*\n" + TEXT.replace(ADD, ""), TEXT, 2));
  }

  @Test
  void repeatedCardIsKnownByItsNeighbours() {
    String calls = " MCW A,B\n B CALL\n MCW C,D\n B CALL\n H\n";
    assertEquals(3, CardTrace.lineIn("*\n*\n" + calls, calls, 1));
    assertEquals(1, CardTrace.lineIn(calls.substring(calls.indexOf(" MCW C")), calls, 3));
  }

  @Test
  void noEditLeavesATraceOutsideTheText() {
    var random = new Random(200);
    for (int i = 0; i < 5000; i++) {
      int start = random.nextInt(text.length() + 1);
      int from = random.nextInt(TEXT.length());
      edit(
          start,
          random.nextInt(text.length() - start + 1),
          TEXT.substring(from, from + random.nextInt(TEXT.length() - from + 1)));
      assertTrue(0 <= trace.start() && trace.start() <= trace.end(), text);
      assertTrue(trace.end() <= text.length(), text);
    }
  }

  private void type(int offset, String keys) {
    for (int i = 0; i < keys.length(); i++) {
      edit(offset + i, 0, keys.substring(i, i + 1));
    }
  }

  private void edit(int offset, int length, String inserted) {
    trace = trace.after(offset, text.substring(offset, offset + length), inserted);
    text = new Splice(offset, offset + length, inserted).applyTo(text);
  }

  private String card() {
    return text.substring(
        text.lastIndexOf('\n', trace.start() - 1) + 1, text.indexOf('\n', trace.start()) + 1);
  }
}
