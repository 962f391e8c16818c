package org.series200.mod1.compare;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** How far each part of a unit has been shifted, as its paired rows show. */
final class Shifts {
  private record Stretch(int end, int shift) {}

  private final NavigableMap<Integer, Stretch> stretches = new TreeMap<>();

  /** Rows are given in the order of their addresses. */
  void add(Row before, Row after) {
    stretches.put(
        before.address(),
        new Stretch(before.address() + before.length(), after.address() - before.address()));
  }

  boolean isEmpty() {
    return stretches.values().stream().allMatch(stretch -> stretch.shift() == 0);
  }

  /** Where a location has most likely gone. */
  int expected(int address) {
    Map.Entry<Integer, Stretch> below = stretches.floorEntry(address);
    return below == null ? address : address + below.getValue().shift();
  }

  /**
   * Whether what was at one location is now at another. Between paired rows lie reserved areas and
   * fields that have changed in length, and those may have gone with either neighbour.
   */
  boolean carries(int from, int to) {
    Map.Entry<Integer, Stretch> below = stretches.floorEntry(from);
    Map.Entry<Integer, Stretch> above = stretches.higherEntry(from);
    boolean between = below == null || from >= below.getValue().end();
    return (below != null && below.getValue().shift() == to - from)
        || (between && above != null && above.getValue().shift() == to - from);
  }

  /** Whether two rows of one shape refer to the same things, by any of these shifts. */
  static boolean explain(List<Shifts> shifts, int[] before, int[] after) {
    if (before.length != after.length) {
      return false;
    }
    for (int i = 0; i < before.length; i++) {
      int from = before[i];
      int to = after[i];
      if (from != to && shifts.stream().noneMatch(unit -> unit.carries(from, to))) {
        return false;
      }
    }
    return true;
  }
}
