package org.series200.ui.debug.panel;

import org.series200.debugger.panel.Band;
import org.series200.debugger.panel.PanelButton;
import org.series200.debugger.panel.PanelKey;
import org.series200.media.Punctuation;
import org.series200.ui.debug.drawing.Box;
import org.series200.ui.debug.drawing.Lettering;
import org.series200.ui.debug.drawing.Palette;
import org.series200.ui.debug.drawing.Pen;
import org.series200.ui.debug.drawing.Tint;

/** Paints the panel's buttons: translucent caps, each with its lamp inside and its sign on top. */
final class Caps {
  /** How far a lamp's light reaches beyond its cap. */
  static final double GLOW = 7;

  private static final Tint WELL = new Tint(0x0a0a0c);
  private static final Tint UNLIT_BIT = new Tint(0x5a574d);
  private static final Tint IVORY = new Tint(0xb9b7ae);

  private Caps() {}

  /** The recess that a cap, or a row of them, stands in. */
  static void well(Pen pen, Box caps) {
    pen.fill(caps.inset(-3).moved(0, 1), 5, Tint.WHITE.faded(0.2));
    pen.fill(caps.inset(-3), 5, WELL);
  }

  /** The light that falls round a cap, which goes under every cap. */
  static void glow(Pen pen, PanelKey key, Box box, double brightness) {
    if (brightness > 0) {
      pen.halo(box, 3, GLOW, light(key).faded(0.75 * brightness));
    }
  }

  static void cap(Pen pen, PanelKey key, Box box, double brightness) {
    if (!pen.shows(box)) {
      return;
    }
    Tint light = light(key);
    Tint unlit =
        !light.equals(Palette.LAMP)
            ? light.darker(0.62)
            : key instanceof Band.Bit bit && !bit.isMark()
                ? UNLIT_BIT
                : key instanceof Band.Bit ? UNLIT_BIT.lighter(0.12) : IVORY;
    Tint face = unlit.towards(light, brightness);
    pen.fill(box, 3, face.lighter(0.22), face.darker(0.34 - 0.16 * brightness));
    pen.fill(box.inset(1.8), 2, face.darker(0.07), face.lighter(0.05));
    if (brightness > 0) {
      pen.halo(
          Box.around(box.centreX(), box.centreY(), 2),
          2,
          box.width() * 0.34,
          Tint.WHITE.faded((light.equals(Palette.LAMP) ? 1.1 : 0.6) * brightness));
    }
    Pen middle = pen.at(box.centreX(), box.centreY(), box.width() / 30);
    if (key instanceof PanelButton button) {
      sign(middle, button);
    } else if (key instanceof Band.Bit bit && bit.isMark()) {
      middle.text(
          bit.value() == Punctuation.WORD_MARK ? "," : ";",
          0,
          -5,
          Lettering.legend(27, Palette.ENGRAVING).stretched(1));
    }
  }

  private static Tint light(PanelKey key) {
    if (key == PanelButton.AC_ON || key == PanelButton.DC_ON) {
      return Palette.GREEN.lighter(0.15);
    }
    return key == PanelButton.STOP ? new Tint(0xff4a36) : Palette.LAMP;
  }

  /** The pen's origin is the middle of a cap whose side is 30. */
  private static void sign(Pen pen, PanelButton button) {
    Tint blue = Palette.BLUE.darker(0.15);
    switch (button) {
      case CLEAR_CONTENTS, CLEAR_ADDRESS -> disc(pen, blue);
      case CENTRAL_CLEAR -> disc(pen, Palette.CABINET);
      case INITIALIZE -> {
        disc(pen, Palette.RED.darker(0.1));
        pen.line(2.3, Tint.WHITE, 0, -4.8, 0, 1);
        pen.fill(Box.around(0, 4.7, 1.35), 2, Tint.WHITE);
      }
      case DISPLAY, DISPLAY_REGISTER, DISPLAY_NEXT, DISPLAY_PREVIOUS -> arrow(pen, -1, blue);
      case ENTER, ENTER_REGISTER -> arrow(pen, 1, blue);
      case BOOTSTRAP -> pen.polygon(blue, 0, -8.5, 9, 7.5, -9, 7.5);
      case RUN -> pen.polygon(Palette.GREEN.darker(0.28), -6.5, -9, 9, 0, -6.5, 9);
      case SENSE_1, SENSE_2, SENSE_3, SENSE_4, MODE_2, MODE_3, MODE_4 ->
          pen.text(
              Integer.toString(button.number()),
              0,
              0,
              Lettering.legend(17, Palette.ENGRAVING).stretched(0.9));
      default -> {}
    }
  }

  private static void disc(Pen pen, Tint tint) {
    pen.fill(Box.around(0, 0, 8.5), 9, tint);
  }

  private static void arrow(Pen pen, int down, Tint tint) {
    pen.polygon(tint, 0, 9 * down, 8, 0, 3, 0, 3, -8 * down, -3, -8 * down, -3, 0, -8, 0);
  }
}
