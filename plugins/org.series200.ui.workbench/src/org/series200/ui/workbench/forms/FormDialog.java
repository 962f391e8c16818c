package org.series200.ui.workbench.forms;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceColors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;
import org.series200.media.BadInputException;

/** A dialog of a few fields in three columns, which stays open until its answer is accepted. */
public final class FormDialog<T> extends Dialog {
  /** Makes the fields, and returns how to read them. */
  public interface Form<T> {
    Reader<T> create(Composite body);
  }

  /** Reads the fields, or says what is wrong with them. */
  public interface Reader<T> {
    T read() throws BadInputException;
  }

  private final String title;
  private final Form<T> form;
  private Runnable accept = () -> {};
  private @Nullable T answer;

  private FormDialog(Shell parent, String title, Form<T> form) {
    super(parent);
    this.title = title;
    this.form = form;
  }

  /** Empty if the user cancels. */
  public static <T> Optional<T> ask(Shell parent, String title, Form<T> form) {
    var dialog = new FormDialog<>(parent, title, form);
    dialog.open();
    return Optional.ofNullable(dialog.answer);
  }

  /** A file's name from a field. */
  public static Path file(String what, Text field) throws BadInputException {
    try {
      if (!field.getText().isBlank()) {
        return Path.of(field.getText().strip());
      }
    } catch (InvalidPathException e) {
      throw new BadInputException(what, e.getReason());
    }
    throw new BadInputException(what, "a file's name is needed");
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    getShell().setText(title);
    Composite body = Forms.grid(parent, 3);
    GridDataFactory.fillDefaults().grab(true, true).hint(520, SWT.DEFAULT).applyTo(body);
    Reader<T> reader = form.create(body);
    // Otherwise nothing has the focus, and the first keys are lost.
    Stream.of(body.getChildren())
        .filter(field -> !(field instanceof Label) && field.getEnabled())
        .findFirst()
        .ifPresent(FormDialog::startIn);
    Label objection = Forms.message(body, 3);
    objection.setText("\n");
    objection.setForeground(JFaceColors.getErrorText(parent.getDisplay()));
    accept =
        () -> {
          try {
            answer = reader.read();
            close();
          } catch (BadInputException e) {
            Forms.show(objection, e.explanation());
          }
        };
    return body;
  }

  private static void startIn(Control field) {
    field.setFocus();
    if (field instanceof Text text) {
      text.selectAll();
    }
  }

  @Override
  protected void okPressed() {
    accept.run();
  }

  @Override
  protected boolean isResizable() {
    return true;
  }
}
