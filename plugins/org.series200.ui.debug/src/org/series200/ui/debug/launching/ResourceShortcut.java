package org.series200.ui.debug.launching;

import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.ui.ILaunchShortcut2;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.ide.ResourceUtil;
import org.jspecify.annotations.Nullable;

/** Run As and Debug As for whichever resource a selection or an editor stands for. */
public abstract class ResourceShortcut implements ILaunchShortcut2 {
  /** What is launched when this is selected. */
  protected abstract @Nullable IResource launchable(@Nullable IResource selected);

  /** The configurations that Eclipse may launch for it without asking again. */
  protected abstract ILaunchConfiguration[] offered(@Nullable IResource resource);

  @Override
  public final ILaunchConfiguration[] getLaunchConfigurations(ISelection selection) {
    return offered(getLaunchableResource(selection));
  }

  @Override
  public final ILaunchConfiguration[] getLaunchConfigurations(IEditorPart editor) {
    return offered(getLaunchableResource(editor));
  }

  @Override
  public final @Nullable IResource getLaunchableResource(ISelection selection) {
    Object selected =
        selection instanceof IStructuredSelection structured ? structured.getFirstElement() : null;
    return selected instanceof IEditorPart editor
        ? getLaunchableResource(editor)
        : launchable(Adapters.adapt(selected, IResource.class));
  }

  @Override
  public final @Nullable IResource getLaunchableResource(IEditorPart editor) {
    return launchable(ResourceUtil.getResource(editor.getEditorInput()));
  }
}
