package org.series200.ui.tests;

import java.util.concurrent.Callable;
import org.eclipse.e4.ui.css.swt.theme.IThemeEngine;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.PlatformUI;

/** Looks at the workbench in the light and the dark theme. */
@SuppressWarnings("restriction")
final class Themes {
  private Themes() {}

  /** Saves NAME.png and NAME-dark.png, once {@code readable} holds in each. */
  static void inBoth(String name, Callable<Boolean> readable) {
    IThemeEngine engine = PlatformUI.getWorkbench().getService(IThemeEngine.class);
    String light = engine.getActiveTheme().getId();
    Ui.await("a readable light theme", readable);
    Ui.screenshot(name);
    engine.setTheme("org.eclipse.e4.ui.css.theme.e4_dark", false);
    try {
      Ui.settle();
      Ui.await("a readable dark theme", readable);
      Ui.screenshot(name + "-dark");
    } finally {
      engine.setTheme(light, false);
    }
  }

  static boolean readable(Control control) {
    return Math.abs(brightness(control.getBackground()) - brightness(control.getForeground()))
        > 0.5;
  }

  private static float brightness(Color colour) {
    return colour.getRGB().getHSB()[2];
  }
}
