package org.series200.ui.tape;

import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;
import org.series200.media.tape.TapeFormat;
import org.series200.ui.workbench.forms.Forms;

/** The inspector's controls. They outlast each reading, and one that fails too. */
final class InspectorBar {
  private final Composite forTapes;
  private final FormatChooser format;
  private final Button punch;
  private final Button export;
  private final Button recover;

  InspectorBar(
      Composite parent,
      Runnable reread,
      Runnable punchUnits,
      Runnable exportImage,
      Runnable recoverSource) {
    var bar = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).applyTo(bar);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
    forTapes = new Composite(bar, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).applyTo(forTapes);
    GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).applyTo(forTapes);
    format = new FormatChooser(forTapes, "Tape format:", "By content");
    format.onChange(reread);
    // They take more rows in a narrow pane, as when two inspectors stand side by side.
    var buttons = new Composite(bar, SWT.NONE);
    RowLayoutFactory.fillDefaults().spacing(5).applyTo(buttons);
    GridDataFactory.swtDefaults().align(SWT.END, SWT.BEGINNING).grab(true, false).applyTo(buttons);
    punch = Forms.button(buttons, "Punch to Cards...", punchUnits);
    recover = Forms.button(buttons, "Recover Source...", recoverSource);
    export = Forms.button(buttons, "Export...", exportImage);
    List.of(punch, recover, export).forEach(button -> button.setLayoutData(new RowData()));
    offerFor(null, true);
  }

  void forgetFormat() {
    format.control().select(0);
  }

  /** Null to tell the form by content. */
  @Nullable TapeFormat format() {
    return format.chosen();
  }

  /**
   * Offers what can be done with an image; null while there is none.
   *
   * @param saved whether it is shown as its file has it, which is what these controls work on
   */
  void offerFor(@Nullable OpenImage image, boolean saved) {
    format.control().setEnabled(saved);
    boolean deck = image != null && !image.inspection().onTape();
    // What cannot be read as a deck may be a tape under the wrong name.
    Forms.include(forTapes, image == null || !deck || !image.inspection().fileFaults().isEmpty());
    punch.setVisible(!deck);
    ((RowData) punch.getLayoutData()).exclude = deck;
    punch.requestLayout();
    punch.setEnabled(image != null && saved && image.overview().hasUnits());
    recover.setEnabled(image != null && saved && image.overview().hasUnits());
    export.setEnabled(image != null && saved);
  }
}
