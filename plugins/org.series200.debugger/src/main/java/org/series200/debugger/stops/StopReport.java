package org.series200.debugger.stops;

import java.util.List;
import java.util.Optional;
import org.series200.debugger.execution.Execution;
import org.series200.machine.stops.Stop;

/**
 * What there is to say about a stop, beyond the machine's own one line: the card, what led there,
 * and the likely mistake. Cards are named as {@code FILE:LINE}.
 */
public record StopReport(List<String> lines) {
  /** For a halt, and for a pause that is no stop. */
  public static final StopReport NONE = new StopReport(List.of());

  public StopReport {
    lines = List.copyOf(lines);
  }

  /** Explains the stop that an execution has just come to, and leaves the execution as it is. */
  public static StopReport of(Execution execution, Stop stop) {
    return stop instanceof Stop.Halt || stop instanceof Stop.Breakpoint || execution.isWorkOver()
        ? NONE
        : new StopReport(Account.of(new Evidence(execution, stop)));
  }

  /** The lines as one message, if there are any. */
  public Optional<String> text() {
    return lines.isEmpty() ? Optional.empty() : Optional.of(String.join("\n", lines));
  }
}
