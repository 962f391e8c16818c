package org.series200.ui.workbench.forms;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Executor;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceColors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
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

  /** Acts on an answer, on any thread. The result is why it is refused, or else an empty text. */
  public interface Attempt<T> {
    CompletionStage<String> with(T answer);
  }

  private static final String FIRST = "org.series200.firstField";

  private final String title;
  private final Form<T> form;
  private final Attempt<T> attempt;
  private Runnable accept = () -> {};
  private boolean trying;
  private @Nullable T answer;

  private FormDialog(Shell parent, String title, Form<T> form, Attempt<T> attempt) {
    super(parent);
    this.title = title;
    this.form = form;
    this.attempt = attempt;
  }

  /** Empty if the user cancels. */
  public static <T> Optional<T> ask(Shell parent, String title, Form<T> form) {
    return ask(parent, title, form, answer -> CompletableFuture.completedFuture(""));
  }

  /** The same, for an answer that only trying it can judge. */
  public static <T> Optional<T> ask(Shell parent, String title, Form<T> form, Attempt<T> attempt) {
    var dialog = new FormDialog<>(parent, title, form, attempt);
    dialog.open();
    return Optional.ofNullable(dialog.answer);
  }

  /** Has the typing begin in this field, and not in the first. */
  public static void beginIn(Control field) {
    field.setData(FIRST, true);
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
        .min(Comparator.comparing(field -> field.getData(FIRST) == null))
        .ifPresent(FormDialog::startIn);
    Label objection = Forms.message(body, 3);
    objection.setText("\n");
    objection.setForeground(JFaceColors.getErrorText(parent.getDisplay()));
    accept =
        () -> {
          try {
            tryOut(reader.read(), objection);
          } catch (BadInputException e) {
            object(objection, e.explanation());
          }
        };
    return body;
  }

  private void tryOut(T given, Label objection) {
    Display display = objection.getDisplay();
    Executor here =
        task -> {
          if (display.equals(Display.getCurrent())) {
            task.run();
          } else {
            display.asyncExec(task);
          }
        };
    trying = true;

    attempt.with(given).thenAcceptAsync(refusal -> conclude(given, refusal, objection), here);
  }

  private void conclude(T given, String refusal, Label objection) {
    trying = false;
    if (objection.isDisposed()) {
      return;
    }
    if (refusal.isEmpty()) {
      answer = given;
      close();
    } else {
      object(objection, refusal);
    }
  }

  /** The dialog grows if the text needs more lines than it has room for. */
  private void object(Label objection, String text) {
    Forms.show(objection, text);
    Shell shell = getShell();
    Point size = shell.getSize();
    int needed = shell.computeSize(shell.getClientArea().width, SWT.DEFAULT, true).y;
    shell.setSize(size.x, Math.max(size.y, needed));
  }

  private static void startIn(Control field) {
    field.setFocus();
    if (field instanceof Text text) {
      text.selectAll();
    }
  }

  @Override
  protected void okPressed() {
    if (!trying) {
      accept.run();
    }
  }

  @Override
  protected boolean isResizable() {
    return true;
  }
}
