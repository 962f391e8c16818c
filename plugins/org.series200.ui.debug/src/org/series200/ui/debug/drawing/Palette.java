package org.series200.ui.debug.drawing;

import org.eclipse.swt.widgets.Control;

/** The room's colours. The equipment is the same in both themes, and the room is lit or dim. */
public enum Palette {
  LIGHT(0xf3f1ec, 0xdedbd3, 0xfffefb, 0x1d2025, 0x5d6168, 0xb3261e),
  DARK(0x33373e, 0x24272c, 0x3d424a, 0xeceef1, 0xaeb4bd, 0xff9a8f);

  /** A black cabinet, and the lettering on it. */
  public static final Tint CABINET = new Tint(0x17181b);

  public static final Tint LETTERING = new Tint(0xe9e7e0);

  /** The pale bands and doors, and the lettering on them. */
  public static final Tint ENAMEL = new Tint(0xd9d8d2);

  public static final Tint ENGRAVING = new Tint(0x1b1c20);

  public static final Tint STEEL = new Tint(0x9da2a9);
  public static final Tint LAMP = new Tint(0xffec96);
  public static final Tint BLUE = new Tint(0x2f7fd1);
  public static final Tint GREEN = new Tint(0x35c46a);
  public static final Tint RED = new Tint(0xe8402f);

  /** The rings round the control that has the focus, and round the one that the guide names. */
  static final Tint FOCUS = new Tint(0x3d9bff);

  public static final Tint GUIDE = new Tint(0xff8a1f);

  private final int wall;
  private final int floor;
  private final int card;
  private final int ink;
  private final int faintInk;
  private final int alarm;

  Palette(int wall, int floor, int card, int ink, int faintInk, int alarm) {
    this.wall = wall;
    this.floor = floor;
    this.card = card;
    this.ink = ink;
    this.faintInk = faintInk;
    this.alarm = alarm;
  }

  static Palette of(Control control) {
    return control.getBackground().getRGB().getHSB()[2] < 0.5 ? DARK : LIGHT;
  }

  /** The background, at the top of the view. */
  public Tint wall() {
    return new Tint(wall);
  }

  /** The background, at the bottom. */
  public Tint floor() {
    return new Tint(floor);
  }

  /** For a notice that stands in the room. */
  public Tint card() {
    return new Tint(card);
  }

  /** For words on the wall or on a notice. */
  public Tint ink() {
    return new Tint(ink);
  }

  public Tint faintInk() {
    return new Tint(faintInk);
  }

  public Tint alarm() {
    return new Tint(alarm);
  }
}
