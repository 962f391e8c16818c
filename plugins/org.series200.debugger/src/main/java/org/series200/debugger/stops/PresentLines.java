package org.series200.debugger.stops;

import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.series200.debugger.sources.Sources;
import org.series200.easycoder.objectcode.SourceMap;

/** Gives cards the line numbers that they have now, and remembers which files have changed. */
public final class PresentLines {
  private final Sources sources;
  private final Set<String> changed = new TreeSet<>();

  public PresentLines(Sources sources, Stream<SourceMap.Unit> units) {
    this.sources = sources;
    units
        .flatMap(unit -> unit.sources().entrySet().stream())
        .filter(source -> sources.assembledText(source.getKey()).isEmpty())
        .forEach(source -> sources.add(source.getKey(), source.getValue()));
  }

  /** What follows the colon in {@code FILE:LINE}. */
  public String of(String file, int assembledLine) {
    Sources.Position now = sources.position(file, assembledLine);
    if (now.state() == Sources.State.SAME || sources.presentText(file).isEmpty()) {
      return String.valueOf(assembledLine);
    }
    changed.add(file);
    return now.line() + (now.state() == Sources.State.GONE ? CardReference.OLD_LINE : "");
  }

  /** Empty unless a card has been named in a file that has changed. */
  Optional<String> note() {
    return changed.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "note: %s %s changed since the assembly; cards are shown as they were then, under their present line numbers"
                .formatted(String.join(" and ", changed), changed.size() == 1 ? "has" : "have"));
  }
}
