package org.series200.ui.debug.forms;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.series200.machine.devices.DriveAddress;
import org.series200.machine.devices.Peripherals;
import org.series200.media.BadInputException;
import org.series200.media.tape.TapeFormat;
import org.series200.mod1.job.Mount;
import org.series200.ui.workbench.forms.FormDialog;
import org.series200.ui.workbench.forms.Forms;

/** Asks for a reel and the drive to put it on. */
public final class MountDialog {
  public static final String TITLE = "Mount Reel";

  private MountDialog() {}

  /** The file in the answer may be relative to {@code folder}. */
  public static Optional<Mount> ask(Shell parent, Path folder) {
    return FormDialog.ask(parent, TITLE, form(folder, new DriveAddress(Peripherals.TAPE, 1)));
  }

  /** Its fields, with a drive suggested. */
  public static FormDialog.Form<Mount> form(Path folder, DriveAddress suggested) {
    return body -> {
      Text file = Forms.text(body, "Tape image:", 1);
      Forms.browse(body, file, () -> folder, SWT.OPEN);
      Text drive = Forms.text(body, "Drive:", 2);
      drive.setText(suggested.toString());
      Button permit =
          Forms.button(
              body,
              "PERMIT: let the program write on it, creating the file if need be",
              SWT.CHECK,
              on -> {});
      GridDataFactory.swtDefaults().span(3, 1).applyTo(permit);
      return () -> {
        Path image = FormDialog.file("Tape image", file);
        TapeFormat.of(image.toString());
        DriveAddress address =
            DriveAddress.parse(drive.getText().strip())
                .orElseThrow(
                    () -> new BadInputException("Drive", "this must be " + DriveAddress.FORM));
        return new Mount(address, image, permit.getSelection());
      };
    };
  }
}
