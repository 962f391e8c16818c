package org.series200.debugger.execution;

import org.series200.machine.processor.Probe;

/**
 * Keeps an account of every instruction, which goes back with the machine: it is saved at each
 * checkpoint, and hears again the instructions that lead from there. While the past is only being
 * {@linkplain Execution#visit visited} it hears of no instruction and no event.
 */
public interface Instrument extends Probe, Execution.Follower {
  @Override
  default void follow(Execution.Event event) {}
}
