package org.series200.debugger.profile;

/**
 * What has been counted of some instructions.
 *
 * @param cycles all that they added to the clock, with the waiting
 * @param waiting those of the cycles that went in waiting for a device
 * @param branches how many of the executions took a branch
 */
public record Counts(long executions, long cycles, long waiting, long branches) {
  public static final Counts NONE = new Counts(0, 0, 0, 0);

  public long working() {
    return cycles - waiting;
  }

  public Counts plus(Counts other) {
    return new Counts(
        executions + other.executions,
        cycles + other.cycles,
        waiting + other.waiting,
        branches + other.branches);
  }
}
