package org.series200.ui.debug.drawing;

import org.eclipse.swt.graphics.Color;

/**
 * A colour to draw with.
 *
 * @param rgb as 0xRRGGBB
 * @param opacity from 0 to 1
 */
public record Tint(int rgb, double opacity) {
  public static final Tint BLACK = new Tint(0x000000);
  public static final Tint WHITE = new Tint(0xffffff);

  public Tint(int rgb) {
    this(rgb, 1);
  }

  /** The same, letting what is beneath show through. */
  public Tint faded(double share) {
    return new Tint(rgb, opacity * share);
  }

  /** So far, from 0 to 1, on the way to another. */
  public Tint towards(Tint other, double share) {
    int mixed = 0;
    for (int shift = 0; shift <= 16; shift += 8) {
      int from = (rgb >> shift) & 0xff;
      mixed |= (int) Math.round(from + (((other.rgb >> shift) & 0xff) - from) * share) << shift;
    }
    return new Tint(mixed, opacity + (other.opacity - opacity) * share);
  }

  public Tint lighter(double share) {
    return towards(WHITE.faded(opacity), share);
  }

  public Tint darker(double share) {
    return towards(BLACK.faded(opacity), share);
  }

  Color colour() {
    return new Color(rgb >> 16, (rgb >> 8) & 0xff, rgb & 0xff);
  }

  int alpha() {
    return (int) Math.round(255 * opacity);
  }
}
