package org.series200.mod1.halts;

import org.series200.machine.stops.Stop;

/** A halt that a system program's manual explains. */
public interface SystemHalt {
  /** A short name, such as "Halt 3". */
  String title();

  String cause(Stop.Halt halt);

  /** The cause, with the program whose halt it is. */
  String meaning(Stop.Halt halt);

  /** What the operator should do. */
  String action();

  boolean isError();

  default boolean isConsoleCall() {
    return false;
  }
}
