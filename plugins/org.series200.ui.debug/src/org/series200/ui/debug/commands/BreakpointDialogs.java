package org.series200.ui.debug.commands;

import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;
import org.series200.debugger.fields.KnownTags;
import org.series200.debugger.trace.LogMessage;
import org.series200.media.BadInputException;
import org.series200.media.Characters;
import org.series200.mod1.operating.Call;
import org.series200.ui.debug.breakpoints.CardBreakpoint;
import org.series200.ui.debug.breakpoints.EventBreakpoint;
import org.series200.ui.debug.breakpoints.EventBreakpoint.Kind;
import org.series200.ui.workbench.forms.FormDialog;
import org.series200.ui.workbench.forms.Forms;
import org.series200.ui.workbench.sources.Background;

/** Asks for a breakpoint's properties, and changes the old one that is given or adds a new one. */
record BreakpointDialogs(Shell shell) {
  private record Settings(int hitCount, String condition, String message) {}

  private record Event(Kind kind, String subject) {}

  /** {@code suggested} is the message for a breakpoint that has none; empty unless it is to log. */
  void card(IFile file, int line, @Nullable CardBreakpoint old, String suggested)
      throws CoreException {
    Optional<Settings> answer =
        FormDialog.ask(
            shell,
            "Breakpoint Properties",
            body -> {
              Forms.show(Forms.message(body, 3), file.getName() + ", line " + line);
              Text count = Forms.text(body, "Hit count:", 2);
              count.setMessage("every time; or such as 3, for the third only");
              count.setText(old == null || old.hitCount() == 0 ? "" : "" + old.hitCount());
              Text condition = Forms.text(body, "Condition:", 2);
              condition.setMessage("always; or such as HOURS > 400");
              condition.setText(old == null ? "" : old.condition());
              Text message = Forms.text(body, "Log and go on:", 2);
              message.setMessage("no, pause; or such as {NAME} has {HOURS:d} hours");
              message.setText(old == null || old.message().isEmpty() ? suggested : old.message());
              if (!suggested.isEmpty()) {
                FormDialog.beginIn(message);
              }
              return () ->
                  settings(
                      file,
                      count.getText().strip(),
                      condition.getText().strip(),
                      message.getText().strip());
            });
    if (answer.isPresent()) {
      (old == null ? CardBreakpoint.add(file, line) : old)
          .configure(answer.get().hitCount, answer.get().condition, answer.get().message);
    }
  }

  private static Settings settings(IFile file, String count, String condition, String message)
      throws BadInputException {
    if (!count.matches("[0-9]{0,9}")) {
      throw new BadInputException("Hit count", "this must be a whole number");
    }
    if (!condition.isEmpty()) {
      check("Condition", () -> WorkspaceTags.around(file).objectionToCondition(condition));
    }
    if (!message.isEmpty()) {
      check("Log", () -> new LogMessage(message).objection(WorkspaceTags.around(file)));
    }
    return new Settings(count.isEmpty() ? 0 : Integer.parseInt(count), condition, message);
  }

  void watchpoint(@Nullable EventBreakpoint old) throws CoreException {
    Event first = old == null ? new Event(Kind.DATA, "") : new Event(old.kind(), old.subject());
    String title = old == null ? "Add Field Watchpoint" : "Watchpoint Properties";
    store(old, FormDialog.ask(shell, title, body -> watchpointFields(body, first)));
  }

  private static FormDialog.Reader<Event> watchpointFields(Composite body, Event first) {
    Text field = Forms.text(body, "Field:", 2);
    field.setMessage("a tag or an address, such as TOTAL or 75#2");
    field.setText(first.subject);
    Forms.label(body, "Pause on a change of:");
    Button data = Forms.button(body, "Data", SWT.CHECK, on -> {});
    data.setSelection(first.kind != Kind.PUNCTUATION);
    Button punctuation = Forms.button(body, "Punctuation", SWT.CHECK, on -> {});
    punctuation.setSelection(first.kind != Kind.DATA);
    Button foreign =
        Forms.button(body, "The tag is in an image whose source is not here", SWT.CHECK, on -> {});
    GridDataFactory.swtDefaults().span(3, 1).applyTo(foreign);
    return () -> {
      String written = Characters.fold(field.getText().strip());
      boolean trusted = foreign.getSelection() || written.equals(first.subject);
      check(
          "Field", () -> (trusted ? KnownTags.ANY : WorkspaceTags.all()).objectionToField(written));
      if (!data.getSelection() && !punctuation.getSelection()) {
        throw new BadInputException("Pause on a change of", "choose data, punctuation or both");
      }
      return new Event(
          !data.getSelection()
              ? Kind.PUNCTUATION
              : punctuation.getSelection() ? Kind.DATA_OR_PUNCTUATION : Kind.DATA,
          written);
    };
  }

  void unit(@Nullable EventBreakpoint old) throws CoreException {
    store(
        old,
        FormDialog.ask(
            shell,
            "Break on Unit Loaded",
            body -> {
              Text unit = Forms.text(body, "Unit:", 2);
              unit.setMessage("any; or PROGRAM, or PROGRAM:SEGMENT");
              unit.setText(old == null ? "" : old.subject());
              return () -> new Event(Kind.UNIT_LOADED, unitName(unit.getText().strip()));
            }));
  }

  private static String unitName(String written) throws BadInputException {
    return written.isEmpty()
        ? ""
        : Call.parse(written)
            .orElseThrow(
                () ->
                    new BadInputException(
                        "Unit", "a program has up to six characters, and a segment two"))
            .toString();
  }

  void halt() {
    MessageDialog.openInformation(
        shell,
        "Breakpoint Properties",
        "This pauses at every halt, even one that a launch would answer. There is nothing to set.");
  }

  private static void store(@Nullable EventBreakpoint old, Optional<Event> answer)
      throws CoreException {
    if (answer.isPresent() && old != null) {
      old.change(answer.get().kind, answer.get().subject);
    } else if (answer.isPresent()) {
      EventBreakpoint.add(answer.get().kind, answer.get().subject);
    }
  }

  /** Finding the tags may assemble the programs. */
  private static void check(String field, Supplier<Optional<String>> objection)
      throws BadInputException {
    Optional<String> found =
        Background.get(objection).orElse(Optional.of("the check of its tags was cancelled"));
    if (found.isPresent()) {
      throw new BadInputException(field, found.get());
    }
  }
}
