package org.series200.ui.debug.model;

import java.util.OptionalInt;
import org.eclipse.core.runtime.IAdapterFactory;
import org.eclipse.debug.core.model.IDebugElement;
import org.eclipse.debug.core.model.ISuspendResume;
import org.eclipse.debug.ui.actions.IRunToLineTarget;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPart;
import org.jspecify.annotations.Nullable;
import org.series200.ui.debug.breakpoints.SourceEditors;

/** Run to Line, in an Easycoder editor. */
public final class RunToLine implements IAdapterFactory, IRunToLineTarget {
  @Override
  public <T> @Nullable T getAdapter(Object adaptable, Class<T> type) {
    return SourceEditors.file(adaptable).isPresent() ? type.cast(this) : null;
  }

  @Override
  public Class<?>[] getAdapterList() {
    return new Class<?>[] {IRunToLineTarget.class};
  }

  @Override
  public boolean canRunToLine(IWorkbenchPart part, ISelection selection, ISuspendResume target) {
    return target.canResume()
        && target instanceof IDebugElement element
        && element.getDebugTarget() instanceof MachineTarget
        && selection instanceof ITextSelection;
  }

  @Override
  public void runToLine(IWorkbenchPart part, ISelection selection, ISuspendResume target) {
    var machine = (MachineTarget) ((IDebugElement) target).getDebugTarget();
    OptionalInt line =
        SourceEditors.instructionLine(part, ((ITextSelection) selection).getStartLine());
    if ((line.isEmpty()
            || !machine.runToLine(SourceEditors.file(part).orElseThrow(), line.getAsInt()))
        && part instanceof IEditorPart editor) {
      editor
          .getEditorSite()
          .getActionBars()
          .getStatusLineManager()
          .setMessage("That card is not in what this machine has been given to run");
    }
  }
}
