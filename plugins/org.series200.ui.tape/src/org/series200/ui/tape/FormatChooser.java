package org.series200.ui.tape;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;
import org.series200.media.tape.TapeFormat;
import org.series200.ui.workbench.forms.Forms;

/** A list of the forms of tape image, after one entry that leaves the form to be worked out. */
final class FormatChooser {
  private static final List<TapeFormat> FORMATS = List.of(TapeFormat.values());

  private final Combo combo;

  FormatChooser(Composite parent, String label, String automatic) {
    Forms.label(parent, label);
    combo = new Combo(parent, SWT.READ_ONLY);
    combo.add(automatic);
    FORMATS.forEach(format -> combo.add(format.name()));
    combo.select(0);
  }

  Combo control() {
    return combo;
  }

  /** Null for the first entry. */
  @Nullable TapeFormat chosen() {
    return combo.getSelectionIndex() < 1 ? null : FORMATS.get(combo.getSelectionIndex() - 1);
  }

  void onChange(Runnable action) {
    combo.addListener(SWT.Selection, event -> action.run());
  }
}
