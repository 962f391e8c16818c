package org.series200.ui.debug.breakpoints;

import java.util.Map;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.model.LineBreakpoint;
import org.jspecify.annotations.Nullable;
import org.series200.debugger.Breakpoint;
import org.series200.mod1.project.ProjectLayout;

/** A breakpoint on a source card. */
public final class CardBreakpoint extends LineBreakpoint implements MachineBreakpoint {
  private static final String MARKER = "org.series200.lineBreakpoint";
  private static final String HIT_COUNT = "org.series200.hitCount";
  private static final String CONDITION = "org.series200.condition";

  static CardBreakpoint add(IFile file, int line) throws CoreException {
    var breakpoint = new CardBreakpoint();
    breakpoint.register(
        file, MARKER, Map.of(IMarker.LINE_NUMBER, line, IMarker.MESSAGE, "Easycoder breakpoint"));
    return breakpoint;
  }

  @Override
  public String getModelIdentifier() {
    return MODEL;
  }

  @Override
  public Optional<Breakpoint> in(@Nullable IProject project) {
    IResource file = getMarker().getResource();
    String name = ProjectLayout.mappedName(file.getProjectRelativePath().toString());
    return file.getProject().equals(project)
        ? Optional.of(new Breakpoint.Line(name, line(), hitCount(), condition()))
        : Optional.empty();
  }

  @Override
  public String label() {
    return getMarker().getResource().getName()
        + " [line: "
        + line()
        + "]"
        + (hitCount() > 0 ? " [hit count: " + hitCount() + "]" : "")
        + (condition().isEmpty() ? "" : " [if " + condition() + "]");
  }

  int line() {
    return getMarker().getAttribute(IMarker.LINE_NUMBER, 0);
  }

  int hitCount() {
    return getMarker().getAttribute(HIT_COUNT, 0);
  }

  String condition() {
    return getMarker().getAttribute(CONDITION, "");
  }

  void restrict(int hitCount, String condition) throws CoreException {
    setAttributes(new String[] {HIT_COUNT, CONDITION}, new Object[] {hitCount, condition});
  }
}
