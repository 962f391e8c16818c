package org.series200.ui.tape;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.IPath;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;

/** Recover Source, from the context menu of a tape or deck, or for the inspector in front. */
public final class RecoverHandler extends AbstractHandler {
  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindow(event);
    IFile file =
        Adapters.adapt(
            HandlerUtil.getCurrentStructuredSelection(event).getFirstElement(), IFile.class);
    IPath location = file == null ? null : file.getLocation();
    if (window != null && HandlerUtil.getActivePart(event) instanceof ImageEditor inspector) {
      RecoverSource.ask(window, inspector.imageFile());
    } else if (window != null && file != null && location != null) {
      RecoverSource.ask(
          window, ImageFile.inspected(file).orElse(new ImageFile(location.toPath(), file, null)));
    }
    return null;
  }
}
