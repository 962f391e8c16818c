package org.series200.ui.debug.views;

import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntBinaryOperator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Control;
import org.series200.debugger.Snapshot;
import org.series200.media.brt.UnitName;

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
  private static final RGB MONITOR = new RGB(128, 128, 128);

  private Shades() {}

  static Color changed(Control on) {
    return blend(on, CHANGED, isDark(on) ? 0.28 : 0.42);
  }

  static Color alarm(Control on) {
    return blend(on, ALARM, 0.35);
  }

  static Color faint(Control on) {
    return blend(on, ink(on).getRGB(), 0.65);
  }

  /** A theme gives a button a colour of its own, in which it would never look disabled. */
  static void enable(Control control, boolean enabled) {
    control.setEnabled(enabled);
    Color colour = enabled ? ink(control) : blend(control, ink(control).getRGB(), 0.35);
    if (!colour.equals(control.getForeground())) {
      control.setForeground(colour);
    }
  }

  /** Does something whenever a change of theme has given a control another background. */
  static void followTheme(Control control, Runnable recolour) {
    var known = new AtomicReference<>(control.getBackground());
    control.addListener(
        SWT.Paint,
        event -> {
          if (!known.getAndSet(control.getBackground()).equals(control.getBackground())) {
            event.display.asyncExec(
                () -> {
                  if (!control.isDisposed()) {
                    recolour.run();
                  }
                });
          }
        });
  }

  /** For text that is drawn by hand: themes give a plain canvas a dim foreground. */
  static Color ink(Control on) {
    return isDark(on) ? new Color(238, 238, 238) : new Color(20, 20, 20);
  }

  private static boolean isDark(Control control) {
    return control.getBackground().getRGB().getHSB()[2] < 0.5;
  }

  /**
   * A unit keeps its colour in every view: it follows the order in which units were first loaded.
   */
  static Color unit(Control on, Snapshot snapshot, UnitName unit, double strength) {
    int order =
        snapshot.loaderCalls().stream()
            .flatMap(call -> call.found().stream())
            .distinct()
            .toList()
            .indexOf(unit);
    return blend(on, order < 0 ? MONITOR : UNITS.get(order % UNITS.size()), strength);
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
