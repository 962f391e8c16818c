package org.series200.ui.debug.coverage;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.commands.State;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.handlers.RegistryToggleState;
import org.jspecify.annotations.Nullable;

/** Show Coverage in Editors. The workbench remembers whether it is on. */
public final class ShowCoverage extends AbstractHandler {
  static State state() {
    return PlatformUI.getWorkbench()
        .getService(ICommandService.class)
        .getCommand("org.series200.showCoverage")
        .getState(RegistryToggleState.STATE_ID);
  }

  @Override
  public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
    HandlerUtil.toggleCommandState(event.getCommand());
    return null;
  }
}
