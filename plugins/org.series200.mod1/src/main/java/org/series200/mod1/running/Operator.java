package org.series200.mod1.running;

import java.util.Optional;
import java.util.stream.IntStream;
import org.series200.machine.stops.Stop;
import org.series200.media.BadInputException;
import org.series200.mod1.halts.SystemHalt;
import org.series200.mod1.job.Job;

/**
 * The part of a run that knows a manual's operating procedure. The {@link Runner} does the running,
 * and asks the operator about each stop. What an operator does must depend on the machine alone, so
 * that a run can be replayed. The defaults are those of a machine that is operated by hand.
 */
public interface Operator {
  /** Leaves everything to the user. */
  Operator BY_HAND = new Operator() {};

  /** Carries out the procedure up to the first press of RUN. */
  default void begin() throws BadInputException {}

  /** Whether the bootstrap is still under way. Its instructions do not count against a limit. */
  default boolean isBootstrapping() {
    return false;
  }

  /** How many instructions may pass before {@link #attend} has to be called. */
  default long patience() {
    return Long.MAX_VALUE;
  }

  /** The addresses on arriving at which {@link #attend} has to be called. */
  default IntStream traps() {
    return IntStream.empty();
  }

  /** Is shown what the printer and the typewriter put on paper, in a replay too. */
  default void read(String printed) {}

  /**
   * Whether it has something to do that a replay must not repeat. A run ends there, and whoever
   * began it gives the operator its turn.
   */
  default boolean hasTurn() {
    return false;
  }

  /** What a system program means by a stop. A program's own halt has none, whatever its code. */
  default Optional<SystemHalt> decode(Stop stop) {
    return Optional.empty();
  }

  /** Deals with a stop, if the procedure says how. Returns whether it has, so that RUN is due. */
  default boolean attend(Stop stop) {
    return false;
  }

  /** Whether the work is over, though the program does not halt to say so. */
  default boolean isFinished() {
    return false;
  }

  /** How far the work has got, in a few words; empty if there is nothing to count. */
  default String progress() {
    return "";
  }

  /** What the operator can add to the cause of a stop, such as the card that was being obeyed. */
  default Optional<String> circumstance(Stop stop) {
    return Optional.empty();
  }

  /** Whether the outputs are kept only by {@link #end}, which is then due however a run ends. */
  default boolean collectsOutputs() {
    return false;
  }

  /** Settles what is to be kept after the last stop, and says how the work has ended. */
  default Ending end(Stop stop, Job job) {
    return Ending.stoppedShort(stop, "stop: " + stop.explanation());
  }

  /** Captures the operator's progress. Running the result puts it back, earlier or later. */
  default Runnable save() {
    return () -> {};
  }
}
