package org.series200.ui.tape;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.series200.media.Characters;
import org.series200.media.cards.Card;

/** The selected card, with its holes and its interpretation along the top. */
final class CardPicture {
  private static final int ROWS = 12;
  private static final int HEIGHT = 170;

  /** The card's edge, in columns or rows. */
  private static final int EDGE = 2;

  private static final Color STOCK = new Color(244, 227, 178);
  private static final Color PRINT = new Color(205, 185, 135);
  private static final Color INK = new Color(50, 40, 15);
  private static final Color SELECTED = new Color(255, 196, 110);

  private final OpenImage image;
  private final Canvas canvas;

  private CardPicture(Composite parent, OpenImage image) {
    this.image = image;
    canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED);
  }

  static void addTo(Composite parent, OpenImage image) {
    var picture = new CardPicture(parent, image);
    Canvas canvas = picture.canvas;
    GridDataFactory.fillDefaults().grab(true, false).hint(SWT.DEFAULT, HEIGHT).applyTo(canvas);
    canvas.addPaintListener(
        event -> image.selected().ifPresent(spot -> picture.paint(event.gc, spot)));
    canvas.addListener(SWT.MouseDown, event -> picture.select(event.x / picture.pitch() - EDGE));
    image.onSelection(spot -> canvas.redraw());
  }

  private void select(int column) {
    if (column >= 0 && column < Card.COLUMNS) {
      image.selected().ifPresent(spot -> image.select(new Spot(spot.record(), column)));
    }
  }

  private int pitch() {
    return Math.max(2, Math.min(9, canvas.getClientArea().width / (Card.COLUMNS + 2 * EDGE)));
  }

  private void paint(GC gc, Spot spot) {
    Card card = image.inspection().deck().get(spot.record());
    String text = Characters.text(image.inspection().record(spot.record()));
    int pitch = pitch();
    int row = HEIGHT / (ROWS + EDGE);
    int width = pitch * (Card.COLUMNS + 2 * EDGE);
    gc.setBackground(STOCK);
    gc.fillPolygon(new int[] {EDGE * pitch, 0, width, 0, width, HEIGHT, 0, HEIGHT, 0, 2 * row});
    if (spot.offset() >= 0) {
      gc.setBackground(SELECTED);
      gc.fillRectangle((EDGE + spot.offset()) * pitch - 1, 0, pitch + 1, HEIGHT);
    }
    Font small =
        JFaceResources.getTextFontDescriptor().setHeight(pitch).createFont(canvas.getDisplay());
    gc.setFont(small);
    gc.setForeground(INK);
    for (int column = 0; column < Card.COLUMNS; column++) {
      int x = (EDGE + column) * pitch;
      gc.drawString(text.substring(column, column + 1), x, 2, true);
      for (int i = 0; i < ROWS; i++) {
        int y = (i + EDGE) * row - row / 2;
        if ((card.punches(column) >> (ROWS - 1 - i) & 1) != 0) {
          gc.setBackground(INK);
          gc.fillRectangle(x + 1, y, Math.max(1, pitch - 3), row - 3);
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
