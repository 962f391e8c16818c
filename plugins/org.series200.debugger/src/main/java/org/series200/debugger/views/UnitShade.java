package org.series200.debugger.views;

import org.series200.debugger.Snapshot;
import org.series200.media.brt.UnitName;

/**
 * A unit, and its place in the order in which units were first loaded, by which it keeps one colour
 * in every view.
 *
 * @param order from 0; {@link #NOT_CALLED} for the monitor, or a unit that no call loaded
 */
public record UnitShade(UnitName unit, int order) {
  public static final int NOT_CALLED = -1;

  static UnitShade of(Snapshot snapshot, UnitName unit) {
    return new UnitShade(
        unit,
        snapshot.loaderCalls().stream()
            .flatMap(call -> call.found().stream())
            .distinct()
            .toList()
            .indexOf(unit));
  }
}
