package org.series200.mod1.running;

import org.jspecify.annotations.Nullable;
import org.series200.machine.stops.Stop;
import org.series200.mod1.halts.SystemHalt;

/**
 * How a stretch of running has ended.
 *
 * @param coded what a system program means by it, if it is such a halt
 * @param attended whether the operator's procedure has dealt with it
 */
public record Slice(Stop stop, @Nullable SystemHalt coded, boolean attended) {
  /** Whether the machine cannot go on until someone sees to it. */
  public boolean needsUser() {
    return !attended && !stop.isPassing();
  }
}
