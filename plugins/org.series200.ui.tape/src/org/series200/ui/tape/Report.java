package org.series200.ui.tape;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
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
import org.jspecify.annotations.Nullable;

/** Shows what a job has said, as plain text that can be scrolled and copied. */
final class Report extends MessageDialog {
  private final List<String> lines;

  private Report(
      IWorkbenchWindow window,
      String title,
      String outcome,
      int kind,
      List<String> lines,
      String... buttons) {
    super(
        window.getShell(),
        title,
        null,
        LegacyActionTools.escapeMnemonics(outcome),
        kind,
        0,
        buttons);
    this.lines = lines;
  }

  static void notWritten(IWorkbenchWindow window, String title, List<String> lines) {
    new Report(
            window,
            title + ": Report",
            "Nothing was written.",
            ERROR,
            lines,
            IDialogConstants.OK_LABEL)
        .open();
  }

  static void written(
      IWorkbenchWindow window, String title, Path file, boolean finished, List<String> lines) {
    String outcome =
        file.getFileName()
            + (finished
                ? " was written, with these remarks."
                : " was written, but is not complete.");
    new Report(window, title + ": Report", outcome, WARNING, lines, IDialogConstants.OK_LABEL)
        .open();
  }

  /**
   * Returns the label of the button that is pressed; empty for Cancel. The first is the default.
   */
  static String ask(
      IWorkbenchWindow window,
      String title,
      String question,
      List<String> lines,
      String... answers) {
    return choose(window, title, question, lines, List.of(answers), IDialogConstants.CANCEL_LABEL);
  }

  /** The same, with another label in place of Cancel. */
  static String choose(
      IWorkbenchWindow window,
      String title,
      String question,
      List<String> lines,
      List<String> answers,
      String refusal) {
    String[] buttons = Stream.concat(answers.stream(), Stream.of(refusal)).toArray(String[]::new);
    int pressed = new Report(window, title, question, QUESTION, lines, buttons).open();
    return pressed >= 0 && pressed < answers.size() ? answers.get(pressed) : "";
  }

  static void made(IWorkbenchWindow window, String title, String outcome, List<String> lines) {
    new Report(window, title + ": Report", outcome, INFORMATION, lines, IDialogConstants.OK_LABEL)
        .open();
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
  protected @Nullable Control createCustomArea(Composite parent) {
    if (lines.isEmpty()) {
      return null;
    }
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
