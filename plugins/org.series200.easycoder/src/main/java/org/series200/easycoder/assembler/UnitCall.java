package org.series200.easycoder.assembler;

import java.util.List;
import java.util.Set;
import org.series200.media.brt.UnitName;

/**
 * A place where a program names a unit for the loader-monitor.
 *
 * @param warning what to say if that unit is not on the tape
 */
public record UnitCall(UnitName unit, Diagnostic warning) {
  /** The warnings for the calls that none of these units answers. */
  public static List<Diagnostic> unanswered(List<UnitCall> calls, Set<UnitName> onTape) {
    return calls.stream()
        .filter(call -> !onTape.contains(call.unit))
        .map(UnitCall::warning)
        .toList();
  }
}
