package org.series200.ui.debug.breakpoints;

import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.source.IVerticalRulerInfo;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;
import org.series200.debugger.fields.Fields;
import org.series200.media.BadInputException;
import org.series200.media.Characters;
import org.series200.mod1.operating.Call;
import org.series200.ui.workbench.forms.FormDialog;
import org.series200.ui.workbench.forms.Forms;

/** The commands that add event breakpoints, and that restrict a line breakpoint. */
public final class BreakpointCommands extends AbstractHandler {
  private record Watch(EventBreakpoint.Kind kind, String field) {}

  private record Restriction(int hitCount, String condition) {}

  @Override
  public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
    Shell shell = HandlerUtil.getActiveShell(event);
    try {
      switch (event.getCommand().getId()) {
        case "org.series200.addWatchpoint" -> addWatchpoint(shell);
        case "org.series200.breakOnLoad" -> breakOnLoad(shell);
        case "org.series200.breakOnHalt" -> breakOnHalt();
        default -> restrict(shell, event);
      }
    } catch (CoreException e) {
      throw new ExecutionException(e.getMessage(), e);
    }
    return null;
  }

  private static void addWatchpoint(Shell shell) throws CoreException {
    Optional<Watch> answer =
        FormDialog.ask(
            shell,
            "Add Field Watchpoint",
            body -> {
              Text field = Forms.text(body, "Field:", 2);
              field.setMessage("a tag or a decimal address, such as TOTAL or 75#2");
              Forms.label(body, "Pause on a change of:");
              Button data = Forms.button(body, "Data", SWT.CHECK, on -> {});
              Button punctuation = Forms.button(body, "Punctuation", SWT.CHECK, on -> {});
              data.setSelection(true);
              return () -> {
                if (!Fields.isField(field.getText())
                    || !(data.getSelection() || punctuation.getSelection())) {
                  throw new BadInputException(
                      "Field",
                      "give a tag or a decimal address, and choose data, punctuation or both");
                }
                EventBreakpoint.Kind kind =
                    !data.getSelection()
                        ? EventBreakpoint.Kind.PUNCTUATION
                        : punctuation.getSelection()
                            ? EventBreakpoint.Kind.DATA_OR_PUNCTUATION
                            : EventBreakpoint.Kind.DATA;
                return new Watch(kind, Characters.fold(field.getText().strip()));
              };
            });
    if (answer.isPresent()) {
      EventBreakpoint.add(answer.get().kind, answer.get().field);
    }
  }

  private static void breakOnLoad(Shell shell) throws CoreException {
    Optional<String> answer =
        FormDialog.ask(
            shell,
            "Break on Unit Loaded",
            body -> {
              Text unit = Forms.text(body, "Unit:", 2);
              unit.setMessage("any; or PROGRAM, or PROGRAM:SEGMENT");
              return () ->
                  unit.getText().isBlank()
                      ? ""
                      : Call.parse(unit.getText().strip())
                          .orElseThrow(
                              () ->
                                  new BadInputException(
                                      "Unit",
                                      "a program has up to six characters, and a segment two"))
                          .toString();
            });
    if (answer.isPresent()) {
      EventBreakpoint.add(EventBreakpoint.Kind.UNIT_LOADED, answer.get());
    }
  }

  private static void breakOnHalt() throws CoreException {
    if (MachineBreakpoint.all()
        .noneMatch(
            breakpoint ->
                breakpoint instanceof EventBreakpoint event
                    && event.kind() == EventBreakpoint.Kind.HALT)) {
      EventBreakpoint.add(EventBreakpoint.Kind.HALT, "");
    }
  }

  /**
   * For the breakpoint selected in the Breakpoints view, or for the line where the ruler was
   * clicked.
   */
  private static void restrict(Shell shell, ExecutionEvent event) throws CoreException {
    if (HandlerUtil.getCurrentStructuredSelection(event).getFirstElement()
        instanceof CardBreakpoint selected) {
      Optional<Restriction> answer =
          ask(shell, new Restriction(selected.hitCount(), selected.condition()));
      if (answer.isPresent()) {
        selected.restrict(answer.get().hitCount, answer.get().condition);
      }
      return;
    }
    IEditorPart editor = HandlerUtil.getActiveEditor(event);
    IFile file = SourceEditors.file(editor).orElse(null);
    int line =
        file == null
            ? 0
            : SourceEditors.instructionLine(
                    editor,
                    editor.getAdapter(IVerticalRulerInfo.class).getLineOfLastMouseButtonActivity())
                .orElse(0);
    if (file != null && line > 0) {
      Optional<CardBreakpoint> existing = SourceEditors.breakpointAt(file, line);
      Optional<Restriction> answer =
          ask(
              shell,
              existing
                  .map(old -> new Restriction(old.hitCount(), old.condition()))
                  .orElse(new Restriction(0, "")));
      if (answer.isPresent()) {
        (existing.isPresent() ? existing.get() : CardBreakpoint.add(file, line))
            .restrict(answer.get().hitCount, answer.get().condition);
      }
    }
  }

  private static Optional<Restriction> ask(Shell shell, Restriction old) {
    return FormDialog.ask(
        shell,
        "Hit Count and Condition",
        body -> {
          Text count = Forms.text(body, "Hit count:", 2);
          count.setMessage("every time; or such as 3, for the third only");
          count.setText(old.hitCount == 0 ? "" : Integer.toString(old.hitCount));
          Text condition = Forms.text(body, "Condition:", 2);
          condition.setMessage("always; or such as HOURS+X1 > 400");
          condition.setText(old.condition);
          return () -> {
            String digits = count.getText().strip();
            if (!digits.matches("[0-9]{0,9}")) {
              throw new BadInputException("Hit count", "this must be a whole number");
            }
            if (!condition.getText().isBlank() && !Fields.isCondition(condition.getText())) {
              throw new BadInputException("Condition", Fields.CONDITION_FORM);
            }
            return new Restriction(
                digits.isEmpty() ? 0 : Integer.parseInt(digits), condition.getText().strip());
          };
        });
  }
}
