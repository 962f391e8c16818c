package org.series200.mod1.loader;

import java.util.Optional;
import org.series200.media.host.HostFiles;

/** A monitor as the user names it: one of the product's, or the file of a source. */
public record MonitorName(String text) {
  public static final String FORM =
      "tape-3c, tape-4c, card, self-loading, none or a monitor's source (.ezc)";

  public static Optional<MonitorName> parse(String text) {
    return Optional.of(new MonitorName(text))
        .filter(name -> name.builtIn().isPresent() || HostFiles.extension(text).equals("ezc"));
  }

  /** Empty if a source is named. */
  public Optional<Monitor> builtIn() {
    return Monitor.withId(text);
  }
}
