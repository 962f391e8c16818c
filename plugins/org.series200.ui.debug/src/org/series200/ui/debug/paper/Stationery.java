package org.series200.ui.debug.paper;

import org.series200.machine.devices.Paper;
import org.series200.ui.debug.drawing.Box;
import org.series200.ui.debug.drawing.Lettering;
import org.series200.ui.debug.drawing.Pen;
import org.series200.ui.debug.drawing.Tint;

/**
 * Draws continuous forms. The unit is the width of a print position, the first position begins at
 * 0, and so does the top line that is drawn.
 */
public enum Stationery {
  WHITE(0xfdfcf5, 0xdcefd9, 0x1c2030, 0x7d9a80),

  /** So that a view full of it does not glare in the dark theme. */
  DIM(0x202326, 0x25352c, 0xe9ece6, 0x74927c);

  /** The height of a line. */
  public static final double LINE = 1.8;

  /** On each side of the print: the strip with the sprocket holes, and room for line numbers. */
  public static final double MARGIN = 6.5;

  private static final double STRIP = 3.6;

  /** A bar is half an inch high, and so is the pitch of the holes. */
  private static final int BAR_LINES = 3;

  private static final String FULL_LINE = "H".repeat(Paper.POSITIONS);

  private final int sheet;
  private final int bar;
  private final int ink;
  private final int rule;

  Stationery(int sheet, int bar, int ink, int rule) {
    this.sheet = sheet;
    this.bar = bar;
    this.ink = ink;
    this.rule = rule;
  }

  /** For what was on the paper before the printer had it. */
  Tint rule() {
    return new Tint(rule);
  }

  /** Type of which each character is one unit wide. */
  public static Lettering type(Pen pen, Tint tint) {
    var natural = new Lettering(Lettering.Face.FIXED, 1.66, tint);
    return natural.stretched(Paper.POSITIONS / pen.width(FULL_LINE, natural));
  }

  /** The blank forms, so many positions wide. {@code behind} shows through the holes. */
  public void paintForms(Pen pen, long top, int lines, int positions, Tint behind) {
    var whole = new Box(-MARGIN, 0, positions + 2 * MARGIN, lines * LINE);
    double left = whole.x() + STRIP;
    double right = whole.right() - STRIP;
    pen.fill(whole, 0, new Tint(sheet));
    for (long line = top - top % BAR_LINES; line < top + lines; line += BAR_LINES) {
      double y = (line - top) * LINE;
      double from = Math.max(0, y);
      double to = Math.min(whole.bottom(), y + BAR_LINES * LINE);
      if (line / BAR_LINES % 2 == 1) {
        pen.fill(new Box(left + 0.4, from, right - left - 0.8, to - from), 0, new Tint(bar));
      }
      double middle = y + BAR_LINES * LINE / 2;
      if (middle > 0 && middle < whole.bottom()) {
        hole(pen, Box.around(left - STRIP / 2, middle, 0.75), behind);
        hole(pen, Box.around(right + STRIP / 2, middle, 0.75), behind);
      }
      if (line % Paper.FORM_LINES == 0 && y > 0) {
        for (int cut = 0; cut < (int) (whole.width() / 1.5); cut++) {
          pen.fill(new Box(whole.x() + 0.5 + 1.5 * cut, y - 0.1, 1, 0.2), 0, rule());
        }
      }
    }
    pen.line(0.12, rule().faded(0.45), left, 0, left, whole.bottom());
    pen.line(0.12, rule().faded(0.45), right, 0, right, whole.bottom());
  }

  private void hole(Pen pen, Box hole, Tint behind) {
    pen.fill(hole.inset(-0.12), 1, rule().faded(0.6));
    pen.fill(hole, 1, behind);
  }

  /** The print. Ink is not quite opaque, so what is struck twice is blacker. */
  public void paintPrint(Pen pen, Paper paper, long top, int lines, int positions) {
    Lettering type = type(pen, new Tint(ink, 0.86));
    for (int row = 0; row < lines; row++) {
      if (pen.shows(new Box(0, row * LINE, positions, LINE))) {
        double y = (row + 0.5) * LINE;
        // The hammers never strike quite the same spot again.
        double drift = 0;
        for (String strike : paper.strikes(top + row)) {
          pen.text(strike.substring(0, Math.min(positions, strike.length())), drift, y, type);
          drift = 0.08;
        }
      }
    }
  }
}
