package org.series200.ui.tape;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.series200.media.Characters;
import org.series200.media.brt.Inspection;
import org.series200.ui.workbench.CardDrawing;

/** The selected card. A click selects a column. */
final class CardPicture {
  private CardPicture() {}

  static void addTo(Composite parent, OpenImage image) {
    var canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(SWT.DEFAULT, CardDrawing.HEIGHT)
        .applyTo(canvas);
    canvas.addPaintListener(
        event ->
            image.selected().ifPresent(spot -> paint(canvas, event.gc, image.inspection(), spot)));
    canvas.addListener(
        SWT.MouseDown,
        event ->
            new CardDrawing(canvas.getClientArea())
                .columnAt(event.x)
                .ifPresent(column -> select(image, column)));
    image.onSelection(spot -> canvas.redraw());
  }

  private static void select(OpenImage image, int column) {
    image.selected().ifPresent(spot -> image.select(new Spot(spot.record(), column)));
  }

  private static void paint(Canvas canvas, GC gc, Inspection deck, Spot spot) {
    new CardDrawing(canvas.getClientArea())
        .paint(
            gc,
            deck.deck().get(spot.record()),
            Characters.text(deck.record(spot.record())),
            spot.offset(),
            column -> false);
  }
}
