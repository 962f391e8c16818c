package org.series200.ui.debug.drawing;

/**
 * How words are drawn.
 *
 * @param size the height of the type, in the drawing's units
 * @param stretch the width of the letters, where 1 is as they are
 * @param anchor the share of the words that is left of their place: 0, 0.5 or 1
 */
public record Lettering(Face face, double size, Tint tint, double stretch, double anchor) {
  /** The workbench's own fonts. */
  public enum Face {
    PLAIN,
    BOLD,
    FIXED
  }

  /** Beginning at its place. */
  public Lettering(Face face, double size, Tint tint) {
    this(face, size, tint, 1, 0);
  }

  /** Narrow bold capitals, as on the equipment, centred on their place. */
  public static Lettering legend(double size, Tint tint) {
    return new Lettering(Face.BOLD, size, tint, 0.8, 0.5);
  }

  public Lettering anchored(double share) {
    return new Lettering(face, size, tint, stretch, share);
  }

  public Lettering stretched(double share) {
    return new Lettering(face, size, tint, share, anchor);
  }
}
