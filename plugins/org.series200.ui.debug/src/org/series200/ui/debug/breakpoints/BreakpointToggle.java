package org.series200.ui.debug.breakpoints;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.ui.actions.IToggleBreakpointsTarget;
import org.eclipse.debug.ui.actions.IToggleBreakpointsTargetFactory;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.ui.IWorkbenchPart;
import org.jspecify.annotations.Nullable;
import org.series200.debugger.Breakpoint;
import org.series200.debugger.fields.Fields;
import org.series200.media.Characters;

/** Toggles breakpoints from the ruler and the Run menu, and watchpoints on the selected tag. */
public final class BreakpointToggle
    implements IToggleBreakpointsTargetFactory, IToggleBreakpointsTarget {
  private static final String ID = "org.series200.toggle";

  @Override
  public Set<String> getToggleTargets(IWorkbenchPart part, ISelection selection) {
    return SourceEditors.file(part).isPresent() ? Set.of(ID) : Set.of();
  }

  @Override
  public @Nullable String getDefaultToggleTarget(IWorkbenchPart part, ISelection selection) {
    return SourceEditors.file(part).isPresent() ? ID : null;
  }

  @Override
  public IToggleBreakpointsTarget createToggleTarget(String id) {
    return this;
  }

  @Override
  public String getToggleTargetName(String id) {
    return "Easycoder Breakpoints";
  }

  @Override
  public String getToggleTargetDescription(String id) {
    return "Breakpoints on Easycoder instructions";
  }

  @Override
  public boolean canToggleLineBreakpoints(IWorkbenchPart part, ISelection selection) {
    return SourceEditors.file(part).isPresent() && selection instanceof ITextSelection;
  }

  /** On a card that is not executed, the breakpoint goes on the next one that is. */
  @Override
  public void toggleLineBreakpoints(IWorkbenchPart part, ISelection selection)
      throws CoreException {
    IFile file = SourceEditors.file(part).orElseThrow();
    int selected = ((ITextSelection) selection).getStartLine();
    OptionalInt line = SourceEditors.instructionLine(part, selected);
    Optional<CardBreakpoint> existing =
        SourceEditors.breakpointAt(file, selected + 1)
            .or(() -> SourceEditors.breakpointAt(file, line.orElse(0)));
    if (existing.isPresent()) {
      existing.get().delete();
    } else if (line.isPresent()) {
      CardBreakpoint.add(file, line.getAsInt());
    }
  }

  @Override
  public boolean canToggleMethodBreakpoints(IWorkbenchPart part, ISelection selection) {
    return false;
  }

  @Override
  public void toggleMethodBreakpoints(IWorkbenchPart part, ISelection selection) {
    // Easycoder has no methods.
  }

  @Override
  public boolean canToggleWatchpoints(IWorkbenchPart part, ISelection selection) {
    return selection instanceof ITextSelection text
        && text.getText() != null
        && Fields.isField(text.getText());
  }

  @Override
  public void toggleWatchpoints(IWorkbenchPart part, ISelection selection) throws CoreException {
    String field = Characters.fold(((ITextSelection) selection).getText().strip());
    Optional<MachineBreakpoint> existing =
        MachineBreakpoint.all()
            .filter(
                breakpoint ->
                    breakpoint.in(null).orElse(null) instanceof Breakpoint.Watch watch
                        && watch.field().equals(field))
            .findFirst();
    if (existing.isPresent()) {
      existing.get().delete();
    } else {
      EventBreakpoint.add(EventBreakpoint.Kind.DATA_OR_PUNCTUATION, field);
    }
  }
}
