package org.series200.debugger.profile;

import java.util.List;

/**
 * When the processor was working and each device was busy, from cycle 0. It is exact at the
 * boundaries of its steps, which are longer in a longer run. Immutable.
 *
 * @param step in cycles
 * @param lanes the processor's, and then one for each device that has been used
 */
public record TimeLine(long step, List<Lane> lanes) {
  /** The processor or a device. */
  public static final class Lane {
    private final String name;
    private final long[] before;

    Lane(String name, long[] before) {
      this.name = name;
      this.before = before;
    }

    public String name() {
      return name;
    }

    /** The last may be short. */
    public int steps() {
      return before.length - 1;
    }

    /** Its busy cycles from the start of one step to the start of another. */
    public long busy(int from, int to) {
      return before[to] - before[from];
    }

    public long busy() {
      return busy(0, steps());
    }
  }

  public TimeLine {
    lanes = List.copyOf(lanes);
  }
}
