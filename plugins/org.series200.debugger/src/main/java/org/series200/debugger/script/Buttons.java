package org.series200.debugger.script;

import java.util.Optional;
import org.series200.machine.Machine;
import org.series200.machine.stops.Stop;

/** The panel's buttons that do more than set memory and registers. For use within an act. */
public interface Buttons {
  /** Those of a machine of which no logbook is kept. */
  Buttons PLAIN = new Buttons() {};

  default void initialize(Machine machine) {
    machine.panel().initialize();
  }

  default void interrupt(Machine machine) {
    machine.panel().interrupt();
  }

  /** Returns why nothing could be read, if so. */
  default Optional<Stop> bootstrap(Machine machine, int control, int address) {
    return machine.panel().bootstrap(control, address);
  }
}
