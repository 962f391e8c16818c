package org.series200.ui.tape;

import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.util.IPropertyChangeListener;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Widget;
import org.series200.media.brt.RecordPart;
import org.series200.media.brt.Section;

/** The inspector's colours. They are the editor's, so they follow its preferences and the theme. */
final class Palette {
  private Palette() {}

  static Color of(Section.Kind kind) {
    return named(
        switch (kind) {
          case LABEL, TRAILER -> "NUMBER";
          case BOOTSTRAP -> "REGISTER";
          case MONITOR -> "DIRECTIVE";
          case UNIT -> "REMARKS";
          case OTHER -> "CARD_NUMBER";
        });
  }

  static Color of(RecordPart.Role role) {
    return named(
        switch (role) {
          case IDENTIFICATION -> "DIRECTIVE";
          case NAME -> "NUMBER";
          case CONTROL -> "INSTRUCTION";
          case STRING -> "REMARKS";
          case TEXT -> "LOCATION";
          case UNUSED -> "CARD_NUMBER";
        });
  }

  static Color fault() {
    return named("TEXT");
  }

  static Color position() {
    return named("MARK");
  }

  /** Runs an action when a colour changes, for as long as the widget lasts. */
  static void onChange(Widget widget, Runnable action) {
    IPropertyChangeListener listener =
        event -> {
          if (event.getProperty().startsWith("org.series200.")) {
            action.run();
          }
        };
    JFaceResources.getColorRegistry().addListener(listener);
    widget.addDisposeListener(event -> JFaceResources.getColorRegistry().removeListener(listener));
  }

  private static Color named(String name) {
    return JFaceResources.getColorRegistry().get("org.series200.ui.editor." + name);
  }
}
