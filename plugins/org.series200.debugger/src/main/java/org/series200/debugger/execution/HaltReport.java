package org.series200.debugger.execution;

import org.jspecify.annotations.Nullable;
import org.series200.machine.stops.Stop;
import org.series200.media.Addresses;
import org.series200.media.brt.UnitName;
import org.series200.mod1.halts.SystemHalt;

/**
 * A halt, with what the running system program means by it.
 *
 * @param coded null for a program's own halt
 * @param instructions how many had been executed when it happened
 */
public record HaltReport(
    Stop.Halt halt, @Nullable SystemHalt coded, @Nullable UnitName unit, long instructions) {
  /** Such as "Halt 3". */
  public String title() {
    return coded == null ? "Program halt" : coded.title();
  }

  public String cause() {
    String cause =
        coded != null
            ? coded.cause(halt)
            : (unit == null ? "the program" : unit)
                + " halted at "
                + Addresses.both(halt.address());
    return coded == null ? cause : Character.toUpperCase(cause.charAt(0)) + cause.substring(1);
  }

  public String action() {
    return coded == null
        ? "See the program's operating instructions. RUN continues."
        : coded.action();
  }

  public boolean isError() {
    return coded != null && coded.isError();
  }
}
