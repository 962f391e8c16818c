package org.series200.ui.debug.drawing;

import org.eclipse.swt.graphics.Rectangle;

/** Where a drawing's origin is on the canvas, and how many pixels its unit is. */
record Placement(double x, double y, double scale) {
  static final Placement PIXELS = new Placement(0, 0, 1);

  /** As large as fits a place, and in the middle of it. */
  static Placement of(Box size, Box place) {
    double scale =
        Math.max(0.001, Math.min(place.width() / size.width(), place.height() / size.height()));
    return new Placement(
        Math.round(place.centreX() - scale * size.centreX()),
        Math.round(place.centreY() - scale * size.centreY()),
        scale);
  }

  Box pixels(Box box) {
    return new Box(
        x + box.x() * scale, y + box.y() * scale, box.width() * scale, box.height() * scale);
  }

  /** The whole pixels that a box touches. */
  Rectangle rectangle(Box box) {
    Box at = pixels(box);
    int left = (int) Math.floor(at.x());
    int top = (int) Math.floor(at.y());
    return new Rectangle(
        left, top, (int) Math.ceil(at.right()) - left, (int) Math.ceil(at.bottom()) - top);
  }
}
