package org.series200.debugger.stops;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.series200.debugger.execution.Execution;
import org.series200.debugger.sources.Sources;
import org.series200.machine.stops.Stop;

/**
 * What there is to say about a stop, beyond the machine's own one line: the card, what led there,
 * and the likely mistake. Cards are named as {@code FILE:LINE}, by the lines that they have now.
 */
public record StopReport(List<String> lines) {
  /** For a halt, and for a pause that is no stop. */
  public static final StopReport NONE = new StopReport(List.of());

  public StopReport {
    lines = List.copyOf(lines);
  }

  /** Explains the stop that an execution has just come to, and leaves the execution as it is. */
  public static StopReport of(Execution execution, Stop stop, Sources sources) {
    return stop instanceof Stop.Halt || stop instanceof Stop.Breakpoint || execution.isWorkOver()
        ? NONE
        : new StopReport(Account.of(new Evidence(execution, stop, sources)));
  }

  /** The same where no editor is open: the sources are the files that are named from a folder. */
  public static StopReport of(Execution execution, Stop stop, Path folder) {
    return of(execution, stop, Sources.in(folder));
  }

  /** The lines as one message, if there are any. */
  public Optional<String> text() {
    return lines.isEmpty() ? Optional.empty() : Optional.of(String.join("\n", lines));
  }
}
