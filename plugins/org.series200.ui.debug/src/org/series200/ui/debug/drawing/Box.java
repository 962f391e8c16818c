package org.series200.ui.debug.drawing;

/** A rectangle in a drawing's own units, or in pixels. */
public record Box(double x, double y, double width, double height) {
  /** One whose corner is the origin. */
  public static Box sized(double width, double height) {
    return new Box(0, 0, width, height);
  }

  /** The square that a circle fits in. */
  public static Box around(double x, double y, double radius) {
    return new Box(x - radius, y - radius, 2 * radius, 2 * radius);
  }

  public double right() {
    return x + width;
  }

  public double bottom() {
    return y + height;
  }

  public double centreX() {
    return x + width / 2;
  }

  public double centreY() {
    return y + height / 2;
  }

  /** Smaller by so much on every side; larger, if that is negative. */
  public Box inset(double by) {
    return new Box(x + by, y + by, width - 2 * by, height - 2 * by);
  }

  public Box moved(double right, double down) {
    return new Box(x + right, y + down, width, height);
  }

  public boolean contains(double pointX, double pointY) {
    return pointX >= x && pointX < right() && pointY >= y && pointY < bottom();
  }

  public boolean meets(Box other) {
    return other.x < right() && x < other.right() && other.y < bottom() && y < other.bottom();
  }
}
