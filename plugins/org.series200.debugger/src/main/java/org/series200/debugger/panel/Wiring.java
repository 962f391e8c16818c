package org.series200.debugger.panel;

import java.util.function.Consumer;
import org.series200.debugger.Debugger;
import org.series200.debugger.views.Snapshots;
import org.series200.machine.Machine;

/** How a panel reaches its machine. Each method returns at once, and they take effect in order. */
public interface Wiring {
  /** The latest. */
  Snapshots snapshots();

  void act(Consumer<Machine> action);

  /** As {@link #act}, and then carries on if the machine was waiting. */
  void supply(Consumer<Machine> action);

  void go(Debugger.Step step);

  void stop();

  void switchOff();

  /**
   * Runs something on the panel's thread, when all that has been asked so far is in the picture.
   */
  void afterwards(Runnable next);
}
