package org.series200.ui.tape;

import java.nio.file.Path;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.series200.media.BadInputException;
import org.series200.ui.workbench.forms.FormDialog;
import org.series200.ui.workbench.forms.Forms;

/** The field of a form that names the file to write. It takes a row of three columns. */
final class OutputField {
  private final Text text;
  private final Path folder;

  OutputField(Composite form, ImageFile image, String proposal) {
    folder = image.folder();
    text = Forms.text(form, "File:", 1);
    text.setText(proposal);
    text.setToolTipText(LegacyActionTools.escapeMnemonics("Relative to " + folder));
    Forms.browse(form, text, () -> folder, SWT.SAVE);
  }

  Path file() throws BadInputException {
    return folder.resolve(FormDialog.file("File", text));
  }

  void setExtension(String extension) {
    text.setText(text.getText().strip().replaceFirst("\\.[^./\\\\]*$", "") + "." + extension);
  }
}
