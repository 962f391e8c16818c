package org.series200.ui.debug.model;

import java.util.function.Consumer;
import java.util.function.Predicate;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.jspecify.annotations.Nullable;
import org.series200.debugger.Debugger;

/**
 * A command that starts or stops the machine, named after the class in plugin.xml.
 *
 * <p>Eclipse's own commands are handled here too while a machine is selected. Eclipse's handlers
 * work out in a job whether they are enabled, and silently drop a key that comes before the answer.
 */
public final class MachineCommand extends AbstractHandler implements IExecutableExtension {
  private enum Action {
    RESUME(MachineTarget::resume),
    STEP_INTO(MachineTarget::stepInto),
    STEP_OVER(MachineTarget::stepOver),
    STEP_RETURN(MachineTarget::stepReturn),
    STEP_LOADER(target -> target.go(Debugger.Step.LOADER)),
    STEP_BACK(target -> target.go(Debugger.Step.BACK)),
    REVERSE_RESUME(target -> target.go(Debugger.Step.REVERSE)),
    SUSPEND(MachineTarget::suspend, MachineTarget::canSuspend),
    TERMINATE(MachineTarget::terminate, MachineTarget::canTerminate);

    private final Consumer<MachineTarget> effect;
    private final Predicate<MachineTarget> possible;

    Action(Consumer<MachineTarget> effect) {
      this(effect, MachineTarget::isSuspended);
    }

    Action(Consumer<MachineTarget> effect, Predicate<MachineTarget> possible) {
      this.effect = effect;
      this.possible = possible;
    }
  }

  private final Runnable update = this::update;
  private Action action = Action.RESUME;

  @Override
  public void setInitializationData(IConfigurationElement element, String attribute, Object name) {
    action = Action.valueOf((String) name);
    ActiveMachine.INSTANCE.addListener(update);
    update();
  }

  @Override
  public void setEnabled(Object context) {
    update();
  }

  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    ActiveMachine.INSTANCE.target().ifPresent(action.effect);
    return null;
  }

  @Override
  public void dispose() {
    ActiveMachine.INSTANCE.removeListener(update);
    super.dispose();
  }

  private void update() {
    setBaseEnabled(ActiveMachine.INSTANCE.target().filter(action.possible).isPresent());
  }
}
