package org.series200.ui.tape;

import java.util.stream.Collectors;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.series200.ui.workbench.forms.Forms;

/** What has no characters to show: a tape mark, a marker, or a stretch of damage. */
final class NotePane {
  /** A description is anyone's bytes, and may be as long as the image. */
  private static final int LONGEST = 20_000;

  private final OpenImage image;
  private final Composite control;
  private final Label title;
  private final StyledText text;

  NotePane(Composite parent, OpenImage image) {
    this.image = image;
    control = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().margins(5, 0).applyTo(control);
    title = Forms.message(control, 1);
    text =
        new StyledText(control, SWT.READ_ONLY | SWT.MULTI | SWT.WRAP | SWT.BORDER | SWT.V_SCROLL);
    text.setData("org.eclipse.e4.ui.css.CssClassName", "series200");
    text.setMargins(4, 4, 4, 4);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 50).applyTo(text);
  }

  Control control() {
    return control;
  }

  void show(Spot spot) {
    int record = spot.record();
    if (spot.isInterruption()) {
      Forms.show(title, record == 0 ? "At the beginning" : "After record " + record);
      text.setText(cut(image.interruptions().get(spot.interruption()).summary(), LONGEST));
    } else {
      Forms.show(
          title, "Record %s of %s: tape mark".formatted(record + 1, image.inspection().size()));
      text.setText(
          "A tape mark holds no data. The machine reads it as the one character 17 (&)."
              + image.faults(record).stream()
                  .map(fault -> "\nFault: " + fault.cause())
                  .collect(Collectors.joining()));
    }
  }

  static String cut(String text, int longest) {
    return text.length() <= longest
        ? text
        : text.substring(0, longest) + "... (" + (text.length() - longest) + " more)";
  }
}
