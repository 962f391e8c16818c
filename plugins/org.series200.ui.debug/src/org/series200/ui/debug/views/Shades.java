package org.series200.ui.debug.views;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntBinaryOperator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Control;
import org.series200.debugger.views.Highlight;
import org.series200.debugger.views.UnitShade;

/** Colours made from a control's own background, so that they suit light and dark themes alike. */
final class Shades {
  private static final RGB CHANGED = new RGB(255, 200, 0);
  private static final RGB ALARM = new RGB(235, 50, 40);
  private static final List<RGB> UNITS =
      List.of(
          new RGB(60, 140, 255),
          new RGB(40, 180, 90),
          new RGB(190, 90, 230),
          new RGB(0, 190, 200),
          new RGB(240, 110, 150),
          new RGB(150, 160, 40));
  private static final RGB WORK = new RGB(240, 110, 20);
  private static final RGB WAITING = new RGB(70, 140, 230);
  private static final RGB DEVICE = new RGB(42, 157, 143);
  private static final RGB MONITOR = new RGB(128, 128, 128);
  private static final String FOLLOWS_THEME = "org.series200.followsTheme";

  private Shades() {}

  static Color changed(Control on) {
    return blend(on, CHANGED, isDark(on) ? 0.28 : 0.42);
  }

  static Optional<Color> of(Control on, Highlight highlight) {
    return switch (highlight) {
      case NONE -> Optional.empty();
      case CHANGED, CURRENT -> Optional.of(changed(on));
      case ALARM -> Optional.of(blend(on, ALARM, 0.35));
    };
  }

  /** For the rest of a field, beside the location that has the cursor. */
  static Color selected(Control on) {
    return blend(on, on.getDisplay().getSystemColor(SWT.COLOR_LIST_SELECTION).getRGB(), 0.45);
  }

  /**
   * For the processor's work. {@code warmth} is from 0 to 1, and ink can be read on all of them.
   */
  static Color heat(Control on, double warmth) {
    return blend(on, WORK, 0.08 + 0.6 * warmth);
  }

  /** For the processor's waiting, in the same way. */
  static Color waiting(Control on, double strength) {
    return blend(on, WAITING, 0.08 + 0.6 * strength);
  }

  /** For a lane of the time line: the processor's, or a device's. */
  static Color lane(boolean processor) {
    return new Color(processor ? WORK : DEVICE);
  }

  /** For a band that is only just to be seen. */
  static Color band(Control on) {
    return blend(on, ink(on).getRGB(), 0.08);
  }

  static Color faint(Control on) {
    return blend(on, ink(on).getRGB(), 0.65);
  }

  /**
   * Enables or disables a control, and keeps it in a colour that says which, whatever the theme. In
   * the theme's own colours a button never looks disabled, and a check box's tick is white on
   * white.
   */
  static void enable(Control control, boolean enabled) {
    control.setEnabled(enabled);
    recolour(control);
    if (control.getData(FOLLOWS_THEME) == null) {
      control.setData(FOLLOWS_THEME, true);
      followTheme(control, () -> recolour(control));
    }
  }

  private static void recolour(Control control) {
    Color colour =
        control.getEnabled() ? ink(control) : blend(control, ink(control).getRGB(), 0.35);
    if (!colour.equals(control.getForeground())) {
      control.setForeground(colour);
    }
  }

  /** Does something whenever a control is first drawn in other colours, as a theme gives it. */
  static void followTheme(Control control, Runnable recolour) {
    var known = new AtomicReference<>(colours(control));
    control.addListener(
        SWT.Paint,
        event -> {
          if (!known.getAndSet(colours(control)).equals(colours(control))) {
            event.display.asyncExec(
                () -> {
                  if (!control.isDisposed()) {
                    recolour.run();
                    known.set(colours(control));
                  }
                });
          }
        });
  }

  private static List<Color> colours(Control control) {
    return List.of(control.getBackground(), control.getForeground());
  }

  /** For text that is drawn by hand: themes give a plain canvas a dim foreground. */
  static Color ink(Control on) {
    return isDark(on) ? new Color(238, 238, 238) : new Color(20, 20, 20);
  }

  private static boolean isDark(Control control) {
    return control.getBackground().getRGB().getHSB()[2] < 0.5;
  }

  static Color unit(Control on, UnitShade unit, double strength) {
    return blend(
        on,
        unit.order() == UnitShade.NOT_CALLED ? MONITOR : UNITS.get(unit.order() % UNITS.size()),
        strength);
  }

  private static Color blend(Control on, RGB tint, double share) {
    RGB base = on.getBackground().getRGB();
    IntBinaryOperator mix = (from, to) -> (int) Math.round(from + (to - from) * share);
    return new Color(
        mix.applyAsInt(base.red, tint.red),
        mix.applyAsInt(base.green, tint.green),
        mix.applyAsInt(base.blue, tint.blue));
  }
}
