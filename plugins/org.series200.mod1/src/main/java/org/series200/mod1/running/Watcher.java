package org.series200.mod1.running;

/** Looks on at each slice of a run, and says whether it goes on. A debugger is one. */
public interface Watcher {
  /** Called after each slice, when the operator has had its turn. */
  boolean goesOn(Slice slice);

  /** Called before each slice: the most instructions that it may have. */
  default long allowance() {
    return Long.MAX_VALUE;
  }

  /** Called when the user has typed for the machine, which a replay could not repeat. */
  default void actedOn() {}

  /** A slice ends on arriving at an address that is true here. */
  default boolean[] traps() {
    return new boolean[0];
  }

  /** Whether a branch to itself is to be executed like any other instruction, and not reported. */
  default boolean mayIdle() {
    return false;
  }
}
