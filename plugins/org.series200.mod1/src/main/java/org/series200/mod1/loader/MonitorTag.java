package org.series200.mod1.loader;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.series200.easycoder.objectcode.SourceMap;
import org.series200.machine.instructions.AddressMode;

/** The tags by which a monitor's source is followed and checked, and what is lost without each. */
public enum MonitorTag {
  SEARCH("the debugger cannot stop where a loader call begins"),
  HEADER("the debugger cannot show the headers that a search examines" + Loss.OTHER_MEDIA),
  FOUND("the debugger cannot stop where a search finds its unit"),
  NEXTRC("the debugger cannot follow a unit record by record" + Loss.OTHER_MEDIA),
  LOADED("the debugger sees a unit only when it is started, and not at halt 6"),
  GO("the debugger cannot stop at the branch that starts a unit"),
  GO4("the debugger cannot stop at the branch that starts a unit above 32K"),
  BANNER(Loss.UNCHECKED + ", and the debugger cannot read the headers in it" + Loss.OTHER_MEDIA),
  GUARD(Loss.UNCHECKED);

  private static final class Loss {
    static final String OTHER_MEDIA = ", or stop in a unit from another tape or deck";
    static final String UNCHECKED = "code that grows into the buffer is not refused";
  }

  private final String loss;

  MonitorTag(String loss) {
    this.loss = loss;
  }

  /** Those that a monitor should have, and has not. */
  public static List<MonitorTag> missingFrom(SourceMap monitor) {
    return Stream.of(values())
        .filter(tag -> tag.in(monitor).isEmpty() && (tag != GO4 || isFourCharacter(monitor)))
        .toList();
  }

  static boolean isFourCharacter(SourceMap monitor) {
    return monitor.units().stream()
        .limit(1)
        .flatMap(unit -> unit.places().stream())
        .anyMatch(place -> place.mode() == AddressMode.FOUR);
  }

  /** Its value in a monitor's map. */
  public Optional<Integer> in(SourceMap monitor) {
    return monitor.units().stream()
        .flatMap(unit -> unit.tag(name()).stream())
        .map(SourceMap.Tag::value)
        .findFirst();
  }

  public String warning() {
    return "the monitor has no tag " + name() + ", so " + loss;
  }
}
