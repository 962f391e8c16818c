package org.series200.ui.tape;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchWindow;

/** Shows what a job has said, as plain text that can be scrolled and copied. */
final class Report extends MessageDialog {
  private final List<String> lines;

  private Report(
      IWorkbenchWindow window, String title, String outcome, int kind, List<String> lines) {
    super(
        window.getShell(),
        title + ": Report",
        null,
        LegacyActionTools.escapeMnemonics(outcome),
        kind,
        0,
        IDialogConstants.OK_LABEL);
    this.lines = lines;
  }

  static void notWritten(IWorkbenchWindow window, String title, List<String> lines) {
    new Report(window, title, "Nothing was written.", ERROR, lines).open();
  }

  static void written(
      IWorkbenchWindow window, String title, Path file, boolean finished, List<String> lines) {
    String outcome =
        file.getFileName()
            + (finished
                ? " was written, with these remarks."
                : " was written, but is not complete.");
    new Report(window, title, outcome, WARNING, lines).open();
  }

  static void made(IWorkbenchWindow window, String title, String outcome, List<String> lines) {
    new Report(window, title, outcome, INFORMATION, lines).open();
  }

  /** Runs an action on the UI thread, unless the window has been closed by then. */
  static void later(IWorkbenchWindow window, Runnable action) {
    Display display = window.getWorkbench().getDisplay();
    if (!display.isDisposed()) {
      display.asyncExec(
          () -> {
            if (window.getActivePage() != null) {
              action.run();
            }
          });
    }
  }

  @Override
  protected Control createCustomArea(Composite parent) {
    var text = new Text(parent, SWT.READ_ONLY | SWT.MULTI | SWT.WRAP | SWT.BORDER | SWT.V_SCROLL);
    text.setText(String.join("\n", lines));
    GridDataFactory.fillDefaults().grab(true, true).hint(600, 140).applyTo(text);
    return text;
  }

  @Override
  protected boolean isResizable() {
    return true;
  }
}
