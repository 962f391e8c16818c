package org.series200.ui.debug.drawing;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.graphics.Pattern;
import org.eclipse.swt.graphics.Transform;

/**
 * Draws smooth shapes and words in a drawing's own units. Whatever lies outside the part that is
 * being painted is passed over, so a drawing can always paint all of itself.
 */
public final class Pen {
  private static final int HALO_LAYERS = 10;

  private final GC gc;
  private final Typefaces typefaces;
  private final Palette palette;
  private final Placement placement;
  private final Box damaged;

  /** {@code damaged} is in pixels. */
  Pen(GC gc, Typefaces typefaces, Palette palette, Placement placement, Box damaged) {
    this.gc = gc;
    this.typefaces = typefaces;
    this.palette = palette;
    this.placement = placement;
    this.damaged = damaged;
  }

  public Palette palette() {
    return palette;
  }

  /** How many pixels a unit is, by which to leave out what would be too small to see. */
  public double scale() {
    return placement.scale();
  }

  /** One whose origin is at a point of this one's, and whose unit is so many of this one's. */
  public Pen at(double x, double y, double scale) {
    Box origin = placement.pixels(new Box(x, y, 0, 0));
    return new Pen(
        gc, typefaces, palette, new Placement(origin.x(), origin.y(), scale() * scale), damaged);
  }

  /** Whether any of a box is being painted. */
  public boolean shows(Box box) {
    return placement.pixels(box).inset(-2).meets(damaged);
  }

  /** With corners of a radius. Half the side of a square makes a disc. */
  public void fill(Box box, double radius, Tint tint) {
    if (shows(box)) {
      fill(rounded(box, radius), tint);
    }
  }

  /** Shaded from top to bottom. */
  public void fill(Box box, double radius, Tint top, Tint bottom) {
    if (shows(box)) {
      Box at = placement.pixels(box);
      var shading =
          new Pattern(
              gc.getDevice(),
              0,
              (float) at.y() - 1,
              0,
              (float) at.bottom() + 1,
              top.colour(),
              top.alpha(),
              bottom.colour(),
              bottom.alpha());
      Path path = rounded(box, radius);
      gc.setAlpha(255);
      gc.setBackgroundPattern(shading);
      gc.fillPath(path);
      gc.setBackgroundPattern(null);
      path.dispose();
      shading.dispose();
    }
  }

  public void outline(Box box, double radius, double width, Tint tint) {
    if (shows(box.inset(-width))) {
      stroke(rounded(box, radius), width, tint);
    }
  }

  /** Light or shadow that fades away within a distance of a box. Draw the thing itself over it. */
  public void halo(Box box, double radius, double reach, Tint tint) {
    int layers = (int) Math.max(3, Math.min(HALO_LAYERS, reach * scale() / 1.5));
    for (int layer = 1; layer <= layers; layer++) {
      double out = reach * layer / layers;
      fill(
          box.inset(-out),
          radius + out,
          tint.faded(2.0 * (layers + 1 - layer) / (layers * (layers + 1))));
    }
  }

  /** The corners are x and y in turn. */
  public void polygon(Tint tint, double... corners) {
    if (shows(bounds(corners))) {
      fill(through(corners), tint);
    }
  }

  /** The points are x and y in turn. */
  public void line(double width, Tint tint, double... points) {
    if (shows(bounds(points).inset(-width))) {
      stroke(through(points), width, tint);
    }
  }

  /** Part of the ellipse in a box. Angles are degrees, anticlockwise from three o'clock. */
  public void arc(Box box, double from, double sweep, double width, Tint tint) {
    if (shows(box.inset(-width))) {
      var path = new Path(gc.getDevice());
      addArc(path, placement.pixels(box), from, sweep);
      stroke(path, width, tint);
    }
  }

  /** One line, with {@code y} through the middle of its capitals. */
  public void text(String text, double x, double y, Lettering lettering) {
    double width = width(text, lettering);
    double scale = typefaces.scale(gc, lettering);
    double height = typefaces.extent(gc, lettering.face(), "H").y * scale;
    var box = new Box(x - width * lettering.anchor(), y - height / 2, width, height);
    if (shows(box) && !text.isEmpty()) {
      Box at = placement.pixels(box);
      var transform =
          new Transform(
              gc.getDevice(),
              (float) (scale * scale() * lettering.stretch()),
              0,
              0,
              (float) (scale * scale()),
              (float) at.x(),
              (float) at.y());
      gc.setTransform(transform);
      gc.setFont(typefaces.font(lettering.face()));
      gc.setForeground(lettering.tint().colour());
      gc.setAlpha(lettering.tint().alpha());
      gc.drawString(text, 0, 0, true);
      gc.setTransform(null);
      transform.dispose();
    }
  }

  public double width(String text, Lettering lettering) {
    return typefaces.extent(gc, lettering.face(), text).x
        * typefaces.scale(gc, lettering)
        * lettering.stretch();
  }

  /** The lettering, made narrower if a text would be wider than so much. */
  public Lettering squeezed(String text, Lettering lettering, double most) {
    return lettering.stretched(
        lettering.stretch() * Math.min(1, most / Math.max(1, width(text, lettering))));
  }

  private void fill(Path path, Tint tint) {
    gc.setBackground(tint.colour());
    gc.setAlpha(tint.alpha());
    gc.fillPath(path);
    path.dispose();
  }

  private void stroke(Path path, double width, Tint tint) {
    gc.setForeground(tint.colour());
    gc.setAlpha(tint.alpha());
    gc.setLineAttributes(
        new LineAttributes((float) (width * scale()), SWT.CAP_ROUND, SWT.JOIN_ROUND));
    gc.drawPath(path);
    path.dispose();
  }

  private Path rounded(Box box, double radius) {
    Box at = placement.pixels(box);
    double side = Math.min(2 * radius * scale(), Math.min(at.width(), at.height()));
    var path = new Path(gc.getDevice());
    if (side <= 0) {
      path.addRectangle((float) at.x(), (float) at.y(), (float) at.width(), (float) at.height());
      return path;
    }
    var corner = new Box(at.x(), at.y(), side, side);
    addArc(path, corner.moved(at.width() - side, 0), 0, 90);
    addArc(path, corner, 90, 90);
    addArc(path, corner.moved(0, at.height() - side), 180, 90);
    addArc(path, corner.moved(at.width() - side, at.height() - side), 270, 90);
    path.close();
    return path;
  }

  private static void addArc(Path path, Box at, double from, double sweep) {
    path.addArc(
        (float) at.x(),
        (float) at.y(),
        (float) at.width(),
        (float) at.height(),
        (float) from,
        (float) sweep);
  }

  private Path through(double[] points) {
    var path = new Path(gc.getDevice());
    for (int i = 0; i < points.length; i += 2) {
      Box at = placement.pixels(new Box(points[i], points[i + 1], 0, 0));
      if (i == 0) {
        path.moveTo((float) at.x(), (float) at.y());
      } else {
        path.lineTo((float) at.x(), (float) at.y());
      }
    }
    return path;
  }

  private static Box bounds(double[] points) {
    double left = points[0];
    double top = points[1];
    double right = left;
    double bottom = top;
    for (int i = 2; i < points.length; i += 2) {
      left = Math.min(left, points[i]);
      right = Math.max(right, points[i]);
      top = Math.min(top, points[i + 1]);
      bottom = Math.max(bottom, points[i + 1]);
    }
    return new Box(left, top, right - left, bottom - top);
  }
}
