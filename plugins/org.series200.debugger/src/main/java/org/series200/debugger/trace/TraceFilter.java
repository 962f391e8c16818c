package org.series200.debugger.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.series200.debugger.execution.Execution;
import org.series200.debugger.execution.Residency;
import org.series200.easycoder.objectcode.SourceMap;
import org.series200.machine.memory.Memory;
import org.series200.media.Addresses;
import org.series200.media.BadInputException;
import org.series200.media.Characters;
import org.series200.media.brt.UnitHeader;
import org.series200.media.brt.UnitName;
import org.series200.mod1.loader.MonitorMaps;
import org.series200.mod1.operating.Call;

/**
 * Which instructions a trace shows: those in one of the units and in one of the ranges. An empty
 * list leaves none out.
 */
public record TraceFilter(List<Call> units, List<Range> ranges) {
  public static final TraceFilter ALL = new TraceFilter(List.of(), List.of());

  private static final String THROUGH = "..";
  private static final Pattern TAG = Pattern.compile("([A-Z][^ +-]*?)([+-][0-9]{1,6})?");

  /**
   * A tag and a decimal offset, or a location.
   *
   * @param tag empty for a location
   */
  public record Bound(String tag, int offset) {
    private static Optional<Bound> parse(String text, int ifBlank) {
      Matcher parts = TAG.matcher(Characters.fold(text.strip()));
      if (parts.matches()) {
        return Optional.of(
            new Bound(
                parts.group(1), parts.group(2) == null ? 0 : Integer.parseInt(parts.group(2))));
      }
      return (text.isBlank() ? Optional.of(ifBlank) : Addresses.parse(text, Addresses.OCTAL))
          .map(location -> new Bound("", location));
    }

    private Optional<Integer> in(Function<String, Optional<SourceMap.Tag>> tags) {
      return tag.isEmpty()
          ? Optional.of(offset)
          : tags.apply(tag).map(found -> found.value() + offset);
    }
  }

  /** The instructions that begin from one place to another, both included. */
  public record Range(Bound first, Bound last) {
    public static final String FORM =
        "FIRST..LAST, each a tag, an octal location or 0d and a decimal one, with the lower first";

    /** Either end may be left out, and one place alone is both ends. */
    public static Optional<Range> parse(String text) {
      int middle = text.indexOf(THROUGH);
      String first = middle < 0 ? text : text.substring(0, middle);
      String last = middle < 0 ? text : text.substring(middle + THROUGH.length());
      return Bound.parse(first, 0)
          .flatMap(low -> Bound.parse(last, Memory.MAX_SIZE).map(high -> new Range(low, high)))
          .filter(range -> !text.isBlank())
          .filter(
              range ->
                  !range.first.tag.equals(range.last.tag)
                      || range.first.offset <= range.last.offset);
    }

    private boolean has(int location, Function<String, Optional<SourceMap.Tag>> tags) {
      return first.in(tags).filter(low -> low <= location).isPresent()
          && last.in(tags).filter(high -> high >= location).isPresent();
    }
  }

  /** Reads units and ranges, with commas between them, as they are typed into two fields. */
  public static TraceFilter of(String units, String ranges) throws BadInputException {
    return new TraceFilter(
        each(units, Call::parse, "Unit", "PROGRAM or PROGRAM:SEGMENT"),
        each(ranges, Range::parse, "Range", Range.FORM));
  }

  private static <T> List<T> each(
      String list, Function<String, Optional<T>> reader, String field, String form)
      throws BadInputException {
    List<T> read = new ArrayList<>();
    for (String item : list.split(",", -1)) {
      if (!item.isBlank()) {
        read.add(
            reader
                .apply(item.strip())
                .orElseThrow(
                    () -> new BadInputException(field, "'" + item.strip() + "' is not " + form)));
      }
    }
    return List.copyOf(read);
  }

  /** Names a unit or a tag that neither the bootstrapped image nor memory has, if there is one. */
  public Optional<String> objection(Execution execution) {
    List<SourceMap.Unit> maps = Statements.maps(execution).toList();
    List<UnitName> known =
        Stream.of(
                execution.sheet().stream()
                    .flatMap(sheet -> sheet.image().headers().stream())
                    .map(UnitHeader::name),
                maps.stream().map(map -> map.header().name()),
                execution.residency().residents().stream().map(Residency.Resident::name))
            .flatMap(names -> names)
            .distinct()
            .toList();
    return units.stream()
        .filter(unit -> known.stream().noneMatch(unit::matches))
        .map(unit -> "there is no unit " + unit + " on the image")
        .findFirst()
        .or(
            () ->
                ranges.stream()
                    .flatMap(range -> Stream.of(range.first.tag, range.last.tag))
                    .filter(
                        tag ->
                            !tag.isEmpty() && maps.stream().allMatch(map -> map.tag(tag).isEmpty()))
                    .map(tag -> "no known source has the tag " + tag)
                    .findFirst());
  }

  /** Whether it shows the instruction at a location, with the units that are now in memory. */
  boolean passes(Execution execution, int location) {
    Optional<Residency.Resident> owner = execution.residency().owner(location);
    return (units.isEmpty()
            || owner
                .filter(own -> units.stream().anyMatch(unit -> unit.matches(own.name())))
                .isPresent())
        && (ranges.isEmpty()
            || ranges.stream()
                .anyMatch(range -> range.has(location, name -> tag(execution, location, name))));
  }

  /**
   * A name that a program has never means the monitor's tag, even before that program is loaded.
   */
  private static Optional<SourceMap.Tag> tag(Execution execution, int location, String name) {
    Residency residency = execution.residency();
    boolean programs =
        execution.sheet().stream()
            .flatMap(sheet -> MonitorMaps.programs(sheet.map()).units().stream())
            .anyMatch(unit -> unit.tag(name).isPresent());
    return Stream.concat(residency.owner(location).stream(), residency.residents().stream())
        .filter(unit -> !programs || !execution.isMonitor(unit))
        .flatMap(residency::tagsOf)
        .filter(tag -> tag.name().equals(name))
        .findFirst();
  }
}
