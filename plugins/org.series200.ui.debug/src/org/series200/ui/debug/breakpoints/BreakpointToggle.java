package org.series200.ui.debug.breakpoints;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.ui.actions.IToggleBreakpointsTarget;
import org.eclipse.debug.ui.actions.IToggleBreakpointsTargetFactory;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.lsp4j.Position;
import org.eclipse.ui.IWorkbenchPart;
import org.jspecify.annotations.Nullable;
import org.series200.debugger.Breakpoint;
import org.series200.debugger.fields.Fields;
import org.series200.ui.workbench.sources.OpenSource;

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
    int selected = ((ITextSelection) selection).getStartLine();
    List<CardBreakpoint> existing = SourceEditors.breakpointsFor(part, selected);
    OptionalInt line = SourceEditors.instructionLine(part, selected);
    for (CardBreakpoint breakpoint : existing) {
      breakpoint.delete();
    }
    if (existing.isEmpty() && line.isPresent()) {
      CardBreakpoint.add(SourceEditors.file(part).orElseThrow(), line.getAsInt());
    } else if (existing.isEmpty()) {
      SourceEditors.say(part, SourceEditors.NO_INSTRUCTION);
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
        && (text.getLength() == 0 || (text.getText() != null && Fields.isField(text.getText())));
  }

  /** A tag in a routine stands for a field of each call, and they are toggled together. */
  @Override
  public void toggleWatchpoints(IWorkbenchPart part, ISelection selection) throws CoreException {
    var selected = (ITextSelection) selection;
    OpenSource source = OpenSource.of(part).orElseThrow();
    Position start = source.position(selected.getOffset());
    String written = selected.getLength() == 0 ? "" : selected.getText();
    List<String> fields =
        source
            .ask(
                analysis ->
                    written.isEmpty()
                        ? WrittenFields.at(analysis, start)
                        : WrittenFields.of(analysis, start, written))
            .orElse(List.of());
    List<MachineBreakpoint> existing =
        MachineBreakpoint.all()
            .filter(
                breakpoint ->
                    breakpoint.in(file -> Optional.empty()).orElse(null)
                            instanceof Breakpoint.Watch watch
                        && fields.contains(watch.field()))
            .toList();
    for (MachineBreakpoint watchpoint : existing) {
      watchpoint.delete();
    }
    for (String field : existing.isEmpty() ? fields : List.<String>of()) {
      EventBreakpoint.add(EventBreakpoint.Kind.DATA_OR_PUNCTUATION, field);
    }
    if (fields.isEmpty()) {
      SourceEditors.say(part, "Put the caret on a tag, or select a field, to watch it");
    }
  }
}
