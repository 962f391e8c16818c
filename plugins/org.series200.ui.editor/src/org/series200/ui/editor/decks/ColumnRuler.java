package org.series200.ui.editor.decks;

import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.GC;
import org.series200.media.cards.Card;
import org.series200.ui.editor.cards.Ruler;
import org.series200.ui.workbench.Colour;

/** Numbers a card's columns in tens, and the caret's own. A line is ruled after column 80. */
final class ColumnRuler extends Ruler {
  private static final int TICK_ALPHA = 110;

  private final StyledText widget;

  ColumnRuler(StyledText widget) {
    this.widget = widget;
  }

  @Override
  protected IntStream guides() {
    return IntStream.of(Card.COLUMNS);
  }

  @Override
  protected void paint(GC gc, IntUnaryOperator left, int height, int caret) {
    int origin = left.applyAsInt(0);
    gc.setAlpha(FAINT);
    gc.fillRectangle(origin, 0, left.applyAsInt(Card.COLUMNS) - origin, height - 1);
    int caretFrom = firstOf(caret + 1);
    for (int number = 1; number <= Card.COLUMNS; number++) {
      int x = left.applyAsInt(number) - 1;
      int length = number % 10 == 0 ? height : number % 5 == 0 ? height / 3 : PADDING + 1;
      gc.setAlpha(TICK_ALPHA);
      gc.drawLine(x, height - 1 - length, x, height - 2);
      // Half of a number beside the caret's would be misread.
      if (number % 10 == 0 && (number <= caretFrom || firstOf(number) > caret)) {
        gc.setAlpha(OPAQUE);
        gc.drawString(Integer.toString(number), left.applyAsInt(firstOf(number)) - 1, 1, true);
      }
    }
    gc.setAlpha(OPAQUE);
    gc.setBackground((caret < Card.COLUMNS ? Colour.LOCATION : Colour.TEXT).get());
    gc.setForeground(widget.getBackground());
    int from = left.applyAsInt(caretFrom);
    gc.fillRectangle(from - 1, 0, left.applyAsInt(caret + 1) - from + 1, height - 1);
    gc.drawString(Integer.toString(caret + 1), from, 1, true);
  }

  /** A column's number ends over that column. This is where it begins, counted from 0. */
  private static int firstOf(int number) {
    return number - Integer.toString(number).length();
  }
}
