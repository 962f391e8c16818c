package org.series200.ui.debug.model;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.jspecify.annotations.Nullable;
import org.series200.debugger.Debugger;

/** The steps that Eclipse has no commands of its own for. */
public final class StepCommands extends AbstractHandler {
  private final Runnable update =
      () ->
          setBaseEnabled(
              ActiveMachine.INSTANCE.target().filter(MachineTarget::isSuspended).isPresent());

  public StepCommands() {
    ActiveMachine.INSTANCE.addListener(update);
    update.run();
  }

  @Override
  public void setEnabled(Object context) {
    update.run();
  }

  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    ActiveMachine.INSTANCE
        .target()
        .map(MachineTarget::session)
        .ifPresent(
            session -> {
              switch (event.getCommand().getId()) {
                case "org.series200.stepBack" -> session.stepBack();
                case "org.series200.reverseResume" -> session.reverseResume();
                default -> session.go(Debugger.Step.LOADER);
              }
            });
    return null;
  }

  @Override
  public void dispose() {
    ActiveMachine.INSTANCE.removeListener(update);
    super.dispose();
  }
}
