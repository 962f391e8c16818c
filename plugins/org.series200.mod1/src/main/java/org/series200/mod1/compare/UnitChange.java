package org.series200.mod1.compare;

import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.series200.media.Addresses;
import org.series200.media.brt.ProgramUnit;
import org.series200.media.brt.UnitName;

/**
 * A unit, and what has become of it between two images. It is in at least one of them.
 *
 * @param moved whether it is among the fewest units whose moving explains the second image's order
 * @param locations those that the two versions would not leave the same
 */
public record UnitChange(
    @Nullable Version before, @Nullable Version after, boolean moved, BitSet locations) {
  /**
   * A unit as one image has it.
   *
   * @param place among the image's units, counted from 1
   */
  public record Version(int place, ProgramUnit unit) {}

  /** What can happen to a unit. One may be both moved and changed. */
  public enum Kind {
    ADDED,
    REMOVED,
    MOVED,
    CHANGED;

    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public UnitChange {
    locations = (BitSet) locations.clone();
  }

  @Override
  public BitSet locations() {
    return (BitSet) locations.clone();
  }

  public UnitName name() {
    return Objects.requireNonNull(before != null ? before : after).unit().name();
  }

  public boolean is(Kind kind) {
    return switch (kind) {
      case ADDED -> before == null;
      case REMOVED -> after == null;
      case MOVED -> moved;
      case CHANGED ->
          !locations.isEmpty()
              || difference(ProgramUnit::start).isPresent()
              || difference(unit -> unit.header().visibility()).isPresent();
    };
  }

  public boolean isSame() {
    return Stream.of(Kind.values()).noneMatch(this::is);
  }

  /** Such as "added" or "moved and changed"; empty if it is the same. */
  public String verdict() {
    return Stream.of(Kind.values())
        .filter(this::is)
        .map(Kind::word)
        .collect(Collectors.joining(" and "));
  }

  /** Such as "unit 3, now 5", which tells apart units of one name. */
  public String places() {
    if (before == null || after == null) {
      return "unit %s of the %s image"
          .formatted(
              Objects.requireNonNull(before != null ? before : after).place(),
              before != null ? "first" : "second");
    }
    return "unit "
        + before.place()
        + (before.place() == after.place() ? "" : ", now " + after.place());
  }

  /** A phrase for each thing but memory that is not the same. */
  public List<String> headerDifferences() {
    return Stream.of(
            difference(unit -> unit.header().visibility()).map(both -> "visibility " + both),
            difference(unit -> Addresses.both(unit.start())).map(both -> "start " + both),
            revisions())
        .flatMap(Optional::stream)
        .toList();
  }

  /** Empty unless they differ. A revision is only a label: no search looks at it. */
  Optional<String> revisions() {
    return difference(unit -> unit.header().revision()).map(both -> "revision " + both);
  }

  private Optional<String> difference(Function<ProgramUnit, Object> property) {
    if (before == null || after == null) {
      return Optional.empty();
    }
    Object first = property.apply(before.unit());
    Object second = property.apply(after.unit());
    return first.equals(second) ? Optional.empty() : Optional.of(first + ", now " + second);
  }
}
