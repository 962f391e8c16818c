package org.series200.ui.debug.model;

import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPart;
import org.jspecify.annotations.Nullable;
import org.series200.debugger.Snapshot;
import org.series200.debugger.changes.Subject;
import org.series200.debugger.fields.Fields;
import org.series200.machine.processor.Registers;

/** Takes the paused machine back to the last change of something. */
public enum ChangeQuestion {
  ANY("&Who Changed This?", "org.series200.whoChanged", Subject.Aspect.ANY),
  MARKS("Who Changed Its M&arks?", "org.series200.whoChangedMarks", Subject.Aspect.MARKS);

  public static final String NOT_PAUSED = "No machine is paused";

  private final String label;
  private final String id;
  private final Subject.Aspect aspect;

  ChangeQuestion(String label, String id, Subject.Aspect aspect) {
    this.label = label;
    this.id = id;
    this.aspect = aspect;
  }

  public String label() {
    return label;
  }

  /** That of its command. */
  public String id() {
    return id;
  }

  public static Optional<MachineTarget> pausedMachine() {
    return ActiveMachine.INSTANCE.target().filter(MachineTarget::isSuspended);
  }

  /** The subject of the answer that has brought the machine to a line, counted from 1. */
  public static Optional<Subject> answeredAt(int line) {
    return pausedMachine()
        .filter(
            target ->
                ActiveMachine.INSTANCE.frames().stream()
                    .anyMatch(frame -> frame.getLineNumber() == line))
        .flatMap(target -> target.session().subjectAt(target.snapshots().now().instructions()));
  }

  /** A machine's memory, with the tags that a source means. */
  public static Fields fieldsIn(MachineTarget target, IFile file) {
    Snapshot now = target.snapshots().now();
    String name = target.files().name(file).orElse("");
    return now.fields().with(now.residency().tagsIn(name, now.register(Registers.SR)));
  }

  /** The answer goes to the console, where its card is a link, and to a part's status line. */
  public void ask(Optional<Subject> chosen, IWorkbenchPart part) {
    MachineTarget target = pausedMachine().orElse(null);
    Subject subject = chosen.map(whole -> whole.only(aspect)).orElse(null);
    if (target == null || subject == null) {
      say(part, target == null ? NOT_PAUSED : "Select a field or a location that is in memory");
      return;
    }
    Display display = part.getSite().getShell().getDisplay();
    target
        .session()
        .goToLastChange(
            subject,
            answer -> {
              target.explain(answer);
              display.asyncExec(() -> say(part.getSite().getPage().getActivePart(), answer));
            });
  }

  private static void say(@Nullable IWorkbenchPart part, String message) {
    // An ampersand is one of the machine's characters, and here would mark a key.
    String text = message.replace("&", "&&");
    if (part instanceof IViewPart view) {
      view.getViewSite().getActionBars().getStatusLineManager().setMessage(text);
    } else if (part instanceof IEditorPart editor) {
      editor.getEditorSite().getActionBars().getStatusLineManager().setMessage(text);
    }
  }
}
