package org.series200.ui.debug.model;

import java.util.function.Consumer;
import org.series200.debugger.Debugger;
import org.series200.debugger.panel.Wiring;
import org.series200.debugger.views.Snapshots;
import org.series200.machine.Machine;

/** Connects a control panel, on the UI thread, to a machine's session. */
record PanelWiring(MachineTarget target) implements Wiring {
  @Override
  public Snapshots snapshots() {
    return target.snapshots();
  }

  @Override
  public void act(Consumer<Machine> action) {
    target.session().act(action);
  }

  @Override
  public void supply(Consumer<Machine> action) {
    target.session().supply(action);
  }

  @Override
  public void go(Debugger.Step step) {
    target.go(step);
  }

  @Override
  public void stop() {
    target.suspend();
  }

  @Override
  public void switchOff() {
    target.terminate();
  }

  @Override
  public void afterwards(Runnable next) {
    target
        .session()
        .ask(
            debugger -> next,
            sequel ->
                ActiveMachine.onUiThread(
                    () -> {
                      sequel.run();
                      ActiveMachine.INSTANCE.refresh();
                    }));
  }
}
