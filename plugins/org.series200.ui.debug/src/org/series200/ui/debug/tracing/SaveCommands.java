package org.series200.ui.debug.tracing;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;
import org.series200.ui.debug.model.ActiveMachine;

/** Save Trace and Save Dump, for the active machine. */
public final class SaveCommands extends AbstractHandler {
  @Override
  public void setEnabled(Object context) {
    setBaseEnabled(ActiveMachine.INSTANCE.target().isPresent());
  }

  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    ActiveMachine.INSTANCE
        .target()
        .map(machine -> new SaveDialogs(HandlerUtil.getActiveWorkbenchWindow(event), machine))
        .ifPresent(
            dialogs -> {
              if (event.getCommand().getId().equals("org.series200.saveDump")) {
                dialogs.dump();
              } else {
                dialogs.trace("", "");
              }
            });
    return null;
  }
}
