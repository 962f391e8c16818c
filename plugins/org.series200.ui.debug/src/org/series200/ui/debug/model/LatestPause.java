package org.series200.ui.debug.model;

import java.util.Optional;
import org.eclipse.debug.core.model.IStackFrame;
import org.eclipse.debug.internal.ui.viewers.model.provisional.IModelSelectionPolicy;
import org.eclipse.debug.internal.ui.viewers.model.provisional.IModelSelectionPolicyFactory;
import org.eclipse.debug.internal.ui.viewers.model.provisional.IPresentationContext;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.ITreeSelection;
import org.eclipse.jface.viewers.TreePath;
import org.eclipse.jface.viewers.TreeSelection;
import org.jspecify.annotations.Nullable;

/**
 * Lets the Debug view's selection go to whichever machine has last paused. Eclipse's own policy
 * keeps it on a paused frame, and with it the Variables view, however long that machine is left.
 */
@SuppressWarnings("restriction") // Eclipse has no other way to say so.
final class LatestPause implements IModelSelectionPolicyFactory, IModelSelectionPolicy {
  private LatestPause() {}

  static <T> Optional<T> adapter(Class<T> type) {
    return type == IModelSelectionPolicyFactory.class
        ? Optional.of(type.cast(new LatestPause()))
        : Optional.empty();
  }

  @Override
  public @Nullable IModelSelectionPolicy createModelSelectionPolicyAdapter(
      Object element, IPresentationContext context) {
    return IDebugUIConstants.ID_DEBUG_VIEW.equals(context.getId()) ? this : null;
  }

  @Override
  public boolean contains(ISelection selection, IPresentationContext context) {
    return first(selection) instanceof MachineElement;
  }

  /** Within one machine, a paused frame gives way only to another frame. */
  @Override
  public boolean overrides(
      ISelection existing, ISelection candidate, IPresentationContext context) {
    return !(first(existing) instanceof ShownFrame frame
        && frame.isSuspended()
        && first(candidate) instanceof MachineElement other
        && other.target() == frame.target()
        && !(other instanceof ShownFrame));
  }

  @Override
  public boolean isSticky(ISelection selection, IPresentationContext context) {
    return false;
  }

  /** A frame that has gone gives its place to the top one. */
  @Override
  public ISelection replaceInvalidSelection(ISelection invalid, ISelection replacement) {
    if (invalid instanceof ITreeSelection tree && first(tree) instanceof ShownFrame gone) {
      IStackFrame top = gone.target().thread().getTopStackFrame();
      TreePath thread = tree.getPaths()[0].getParentPath();
      // Eclipse asks again until it can select the answer, and the top frame may have no row yet.
      return top == null || top == gone || thread == null
          ? replacement
          : new TreeSelection(thread.createChildPath(top));
    }
    return replacement;
  }

  private static @Nullable Object first(ISelection selection) {
    return selection instanceof IStructuredSelection elements ? elements.getFirstElement() : null;
  }
}
