package org.series200.debugger.profile;

import java.util.List;

/**
 * When the processor was working and each device was busy, from cycle 0. It is exact at the
 * boundaries of its steps, which are longer in a longer run. Immutable.
 *
 * @param step in cycles
 * @param end the cycle at which it ends
 * @param lanes the processor's, and then one for each device that has been used
 */
public record TimeLine(long step, long end, List<Lane> lanes) {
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

    /** Its name, and how much of a time it was busy. */
    public String label(long cycles) {
      return name + "  " + Figures.share(busy(), cycles);
    }

    public long busy() {
      return busy(0, steps());
    }
  }

  public TimeLine {
    lanes = List.copyOf(lanes);
  }

  /**
   * How much of the time between two cycles a lane was busy, from 0 to 1. Within a step, evenly.
   */
  public double share(Lane lane, double from, double to) {
    return (before(lane, to) - before(lane, from)) / (to - from);
  }

  private double before(Lane lane, double cycle) {
    int whole = (int) Math.min(cycle / step, lane.steps());
    double start = (double) whole * step;
    return whole == lane.steps() || cycle >= end
        ? lane.busy()
        : lane.busy(0, whole)
            + lane.busy(whole, whole + 1) * (cycle - start) / Math.min((double) step, end - start);
  }
}
