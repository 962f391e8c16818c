package org.series200.ui.workbench;

import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.util.IPropertyChangeListener;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Widget;

/** The colours that follow the theme and the user's preferences, which store them by name. */
public enum Colour {
  CARD_NUMBER,
  MARK,
  LOCATION,
  INSTRUCTION,
  DIRECTIVE,
  NUMBER,
  TEXT,
  REGISTER,
  REMARKS;

  private static final String STORED_PREFIX = "org.series200.ui.editor.";

  public Color get() {
    return JFaceResources.getColorRegistry().get(STORED_PREFIX + name());
  }

  /** Runs an action when a colour changes, for as long as the widget lasts. */
  public static void onChange(Widget widget, Runnable action) {
    IPropertyChangeListener listener =
        event -> {
          if (event.getProperty().startsWith(STORED_PREFIX)) {
            action.run();
          }
        };
    JFaceResources.getColorRegistry().addListener(listener);
    widget.addDisposeListener(event -> JFaceResources.getColorRegistry().removeListener(listener));
  }
}
