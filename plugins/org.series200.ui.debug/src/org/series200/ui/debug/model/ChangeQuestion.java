package org.series200.ui.debug.model;

import java.util.Optional;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPart;
import org.jspecify.annotations.Nullable;
import org.series200.debugger.changes.Subject;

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
