package org.series200.ui.editor.welcome;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;
import org.series200.ui.workbench.Perspective;

/** Help > Easycoder Welcome. */
public final class OpenWelcome extends AbstractHandler {
  static void in(IWorkbenchPage page) throws PartInitException {
    page.openEditor(WelcomeInput.INSTANCE, "org.series200.welcome");
  }

  @Override
  public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
    IWorkbenchPage page = HandlerUtil.getActiveWorkbenchWindowChecked(event).getActivePage();
    try {
      if (!page.isEditorAreaVisible()) {
        Perspective.EDITING.showIn(page);
      }
      in(page);
    } catch (PartInitException e) {
      throw new ExecutionException("The welcome page cannot be opened", e);
    }
    return null;
  }
}
