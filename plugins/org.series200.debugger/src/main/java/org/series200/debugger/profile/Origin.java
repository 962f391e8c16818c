package org.series200.debugger.profile;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.series200.easycoder.objectcode.SourceMap;

/**
 * Where code has come from. A unit is one origin, however often and wherever it is loaded. Origins
 * are compared by identity, since two units may have one name.
 */
public final class Origin {
  /** Whose code it is, in the order in which a user wants to see it. */
  public enum Kind {
    /** A unit of a program. */
    UNIT,
    MONITOR,
    /** What runs before the monitor, or before a self-loading program. */
    BOOTSTRAP,
    /** Locations that no unit was seen to load. */
    ELSEWHERE
  }

  private final Kind kind;
  private final String name;
  private final SourceMap.@Nullable Unit map;

  // The map searches its places and its texts from one end, which is too slow for every card.
  private final Map<Integer, SourceMap.Place> places = new HashMap<>();
  private final Function<SourceMap.Place, String> statements;

  Origin(Kind kind, String name, SourceMap.@Nullable Unit map) {
    this.kind = kind;
    this.name = name;
    this.map = map;
    statements = map == null ? place -> "" : map.statements();
    if (map != null) {
      map.places()
          .forEach(
              place ->
                  IntStream.range(0, place.length())
                      .forEach(i -> places.put(place.address() + i, place)));
    }
  }

  public Kind kind() {
    return kind;
  }

  /** A unit's name, or words in parentheses. */
  public String name() {
    return name;
  }

  /** Empty if its source is not known. */
  public Optional<SourceMap.Unit> map() {
    return Optional.ofNullable(map);
  }

  boolean is(Kind otherKind, String otherName, SourceMap.@Nullable Unit otherMap) {
    return kind == otherKind && name.equals(otherName) && Objects.equals(map, otherMap);
  }

  /** The card that loaded an address last. */
  SourceMap.@Nullable Place placeAt(int address) {
    return places.get(address);
  }

  String statement(SourceMap.Place place) {
    return statements.apply(place);
  }
}
