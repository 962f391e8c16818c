package org.series200.ui.debug.drawing;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;

/** Gives pens to a control that paints itself, and holds no drawings. */
public final class Pens {
  private final Control control;
  private final Typefaces typefaces;

  public Pens(Control control) {
    this.control = control;
    typefaces = new Typefaces(control);
  }

  /** One whose unit is a pixel. */
  public Pen in(Event paint) {
    paint.gc.setAntialias(SWT.ON);
    return new Pen(
        paint.gc,
        typefaces,
        Palette.of(control),
        Placement.PIXELS,
        new Box(paint.x, paint.y, paint.width, paint.height));
  }
}
