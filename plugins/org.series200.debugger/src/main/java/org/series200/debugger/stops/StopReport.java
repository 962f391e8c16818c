package org.series200.debugger.stops;

import java.util.List;
import org.series200.debugger.execution.Execution;
import org.series200.debugger.execution.Residency;
import org.series200.machine.processor.Registers;
import org.series200.machine.stops.Stop;

/**
 * What there is to say about a stop, beyond the machine's own one line.
 *
 * @param cards those that the lines name, each of which is written there as {@code FILE:LINE}
 */
public record StopReport(List<String> lines, List<Card> cards) {
  /** For a halt, and for a pause that is no stop. */
  public static final StopReport NONE = new StopReport(List.of(), List.of());

  /** A line of a source. */
  public record Card(String file, int line) {
    @Override
    public String toString() {
      return file + ":" + line;
    }
  }

  public StopReport {
    lines = List.copyOf(lines);
    cards = List.copyOf(cards);
  }

  /** Explains the stop that an execution has just come to, and leaves the execution as it is. */
  public static StopReport of(Execution execution, Stop stop) {
    if (stop instanceof Stop.Halt || stop instanceof Stop.Breakpoint) {
      return NONE;
    }
    int address = execution.machine().registers().get(Registers.SR);
    Residency residency = execution.residency();
    return residency
        .place(address)
        .map(place -> new Card(place.file(), place.line()))
        .map(card -> new StopReport(List.of(card + ": " + residency.card(address)), List.of(card)))
        .orElse(NONE);
  }
}
