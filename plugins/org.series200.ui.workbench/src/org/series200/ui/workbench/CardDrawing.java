package org.series200.ui.workbench;

import java.util.OptionalInt;
import java.util.function.IntPredicate;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.series200.media.cards.Card;

/** A card with its holes, and its interpretation along the top, as large as fits an area. */
public final class CardDrawing {
  /** The height at which it looks best. */
  public static final int HEIGHT = 170;

  private static final int ROWS = 12;

  /** The card's edge, in columns or rows. */
  private static final int EDGE = 2;

  private static final Color STOCK = new Color(244, 227, 178);
  private static final Color PRINT = new Color(205, 185, 135);
  private static final Color INK = new Color(50, 40, 15);
  private static final Color SELECTED = new Color(255, 196, 110);
  private static final Color SPOILT = new Color(225, 80, 70);

  private final int pitch;
  private final int height;

  public CardDrawing(Rectangle area) {
    pitch = Math.max(2, Math.min(9, area.width / (Card.COLUMNS + 2 * EDGE)));
    height = Math.min(HEIGHT, area.height);
  }

  /** The column at a point, counted from 0. */
  public OptionalInt columnAt(int x) {
    int column = x / pitch - EDGE;
    return column >= 0 && column < Card.COLUMNS ? OptionalInt.of(column) : OptionalInt.empty();
  }

  /**
   * Draws it.
   *
   * @param text what the holes mean, for all 80 columns
   * @param selected a column, which need not be on the card
   * @param spoilt the columns that could not be punched
   */
  public void paint(GC gc, Card card, String text, int selected, IntPredicate spoilt) {
    int row = height / (ROWS + EDGE);
    int width = pitch * (Card.COLUMNS + 2 * EDGE);
    gc.setBackground(STOCK);
    gc.fillPolygon(new int[] {EDGE * pitch, 0, width, 0, width, height, 0, height, 0, 2 * row});
    for (int column = 0; column < Card.COLUMNS; column++) {
      if (column == selected || spoilt.test(column)) {
        gc.setBackground(spoilt.test(column) ? SPOILT : SELECTED);
        gc.fillRectangle((EDGE + column) * pitch - 1, 0, pitch + 1, height);
      }
    }
    Font small =
        JFaceResources.getTextFontDescriptor()
            .setHeight(Math.max(2, Math.min(pitch, row)))
            .createFont(gc.getDevice());
    gc.setFont(small);
    gc.setForeground(INK);
    for (int column = 0; column < Card.COLUMNS; column++) {
      int x = (EDGE + column) * pitch;
      gc.drawString(text.substring(column, column + 1), x, row / 6, true);
      for (int i = 0; i < ROWS; i++) {
        int y = height - (ROWS - i) * row - row / 2;
        if ((card.punches(column) >> (ROWS - 1 - i) & 1) != 0) {
          gc.setBackground(INK);
          gc.fillRectangle(x + 1, y, Math.max(1, pitch - 3), row - row / 4);
        } else if (i >= 2) {
          // Rows 12 and 11 have nothing printed on them.
          gc.setBackground(PRINT);
          gc.fillRectangle(x + pitch / 2 - 1, y + row / 2 - 2, 1, 2);
        }
      }
    }
    gc.setFont(null);
    small.dispose();
  }
}
