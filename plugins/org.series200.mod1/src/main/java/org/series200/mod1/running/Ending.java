package org.series200.mod1.running;

import java.util.List;
import java.util.stream.Stream;
import org.series200.machine.stops.Stop;

/**
 * How a run has ended.
 *
 * @param stop the last one
 * @param finished false if the machine stopped short
 * @param messages what to tell the user, a line each
 */
public record Ending(Stop stop, boolean finished, List<String> messages) {

  public Ending {
    messages = List.copyOf(messages);
  }

  public static Ending stoppedShort(Stop stop, String message) {
    return new Ending(stop, false, List.of(message));
  }

  Ending with(String message) {
    return new Ending(
        stop, finished, Stream.concat(messages.stream(), Stream.of(message)).toList());
  }
}
