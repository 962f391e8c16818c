package org.series200.ui.debug.commands;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;
import org.series200.ui.debug.breakpoints.CardBreakpoint;
import org.series200.ui.debug.breakpoints.EventBreakpoint;
import org.series200.ui.debug.breakpoints.MachineBreakpoint;

/** The commands that add event breakpoints, and Properties in the Breakpoints view. */
public final class BreakpointCommands extends AbstractHandler {
  @Override
  public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
    var dialogs = new BreakpointDialogs(HandlerUtil.getActiveShell(event));
    try {
      switch (event.getCommand().getId()) {
        case "org.series200.addWatchpoint" -> dialogs.watchpoint(null);
        case "org.series200.breakOnLoad" -> dialogs.unit(null);
        case "org.series200.breakOnHalt" -> breakOnHalt();
        default ->
            properties(dialogs, HandlerUtil.getCurrentStructuredSelection(event).getFirstElement());
      }
    } catch (CoreException e) {
      throw new ExecutionException(e.getMessage(), e);
    }
    return null;
  }

  private static void breakOnHalt() throws CoreException {
    for (MachineBreakpoint breakpoint : MachineBreakpoint.all().toList()) {
      if (breakpoint instanceof EventBreakpoint old && old.kind() == EventBreakpoint.Kind.HALT) {
        old.setEnabled(true);
        return;
      }
    }
    EventBreakpoint.add(EventBreakpoint.Kind.HALT, "");
  }

  private static void properties(BreakpointDialogs dialogs, @Nullable Object selected)
      throws CoreException {
    if (selected instanceof CardBreakpoint card) {
      dialogs.card(card.file(), card.line(), card, "");
    } else if (selected instanceof EventBreakpoint event) {
      switch (event.kind()) {
        case HALT -> dialogs.halt();
        case UNIT_LOADED -> dialogs.unit(event);
        default -> dialogs.watchpoint(event);
      }
    }
  }
}
