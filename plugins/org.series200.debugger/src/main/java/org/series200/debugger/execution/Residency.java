package org.series200.debugger.execution;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.series200.easycoder.objectcode.SourceMap;
import org.series200.easycoder.objectcode.TagNames;
import org.series200.media.brt.RecordLayout;
import org.series200.media.brt.UnitName;

/** Which unit last loaded each location. Immutable. */
public final class Residency {
  static final Residency EMPTY = new Residency(List.of(), List.of());

  /** A unit of which something is still in memory. */
  public static final class Resident {
    private final UnitName name;
    private final SourceMap.@Nullable Unit map;
    private final int augment;
    private final BitSet locations;

    private Resident(UnitName name, SourceMap.@Nullable Unit map, int augment, BitSet locations) {
      this.name = name;
      this.map = map;
      this.augment = augment;
      this.locations = locations;
    }

    public UnitName name() {
      return name;
    }

    /** Empty for a unit whose source is not known. */
    public Optional<SourceMap.Unit> map() {
      return Optional.ofNullable(map);
    }

    /** How far above its assembled place it was loaded. */
    public int augment() {
      return augment;
    }

    public boolean owns(int address) {
      return address >= 0 && locations.get(address);
    }

    /** The locations that it loaded and that no later unit has. */
    public BitSet locations() {
      return (BitSet) locations.clone();
    }
  }

  private final List<Resident> residents;

  /** The units of which nothing is left, each as it was last loaded. */
  private final List<Resident> overlaid;

  private final Map<Optional<Resident>, TagNames> names = new ConcurrentHashMap<>();

  private Residency(List<Resident> residents, List<Resident> overlaid) {
    this.overlaid = overlaid;
    this.residents = residents;
  }

  /** The most recently loaded first. */
  public List<Resident> residents() {
    return residents;
  }

  public Optional<Resident> owner(int address) {
    return residents.stream().filter(resident -> resident.owns(address)).findFirst();
  }

  /** The card that a location came from. */
  public Optional<SourceMap.Place> place(int address) {
    return owner(address)
        .flatMap(owner -> owner.map().flatMap(map -> map.placeAt(address - owner.augment)));
  }

  /** That card as it was assembled; empty if it is not known. */
  public String card(int address) {
    return owner(address)
        .flatMap(Resident::map)
        .flatMap(map -> place(address).map(map::card))
        .orElse("");
  }

  /** Where a line's instruction is now, if its segment is resident. */
  public IntStream addresses(String file, int line) {
    return residents.stream()
        .flatMapToInt(
            resident ->
                resident.map().stream()
                    .flatMap(map -> map.places().stream())
                    .filter(
                        place ->
                            place.line() == line
                                && place.mode() != null
                                && place.file().equals(file))
                    .mapToInt(place -> place.address() + resident.augment)
                    .filter(resident::owns));
  }

  /**
   * A unit's tags where it was loaded, but for those whose field another unit has since replaced.
   */
  public Stream<SourceMap.Tag> tagsOf(Resident resident) {
    List<Resident> later = residents.subList(0, Math.max(0, residents.indexOf(resident)));
    return loadedTags(resident)
        .filter(
            tag ->
                tag.length() == 0 || later.stream().noneMatch(unit -> unit.owns(tag.leftmost())));
  }

  /**
   * The tags as the code at an address sees them: its own unit's, then the rest of its program's,
   * then those of other programs, the latest loaded first.
   */
  public TagNames tagsAt(int address) {
    Optional<Resident> own = owner(address);
    return names.computeIfAbsent(
        own,
        key -> {
          String program = own.map(unit -> unit.name.program()).orElse("");
          return new TagNames(
              Stream.of(
                      own.stream(),
                      residents.stream().filter(unit -> unit.name.program().equals(program)),
                      residents.stream())
                  .flatMap(units -> units)
                  .distinct()
                  .flatMap(this::tagsOf)
                  .toList());
        });
  }

  /**
   * The tags as a source means them, wherever the machine is: those of its own program, even if
   * they have been overlaid, and then those that are resident.
   *
   * @param sequence decides between programs that have copied the same routine
   */
  public TagNames tagsIn(String file, int sequence) {
    List<Resident> units =
        Stream.of(owner(sequence).stream(), residents.stream(), overlaid.stream())
            .flatMap(some -> some)
            .distinct()
            .toList();
    String program =
        units.stream()
            .filter(
                unit ->
                    unit.map().stream()
                        .flatMap(map -> map.places().stream())
                        .anyMatch(place -> place.file().equals(file)))
            .map(unit -> unit.name.program())
            .findFirst()
            .orElse("");
    return new TagNames(
        Stream.concat(
                units.stream()
                    .filter(unit -> unit.name.program().equals(program))
                    .flatMap(Residency::loadedTags),
                units.stream().filter(residents::contains).flatMap(this::tagsOf))
            .toList());
  }

  private static Stream<SourceMap.Tag> loadedTags(Resident unit) {
    return unit.map().stream()
        .flatMap(map -> map.tags().stream())
        .map(tag -> tag.relocated(unit.augment));
  }

  Residency with(UnitName name, SourceMap.@Nullable Unit map, int augment, BitSet assembled) {
    var locations = augment == 0 ? (BitSet) assembled.clone() : new BitSet();
    if (augment != 0) {
      assembled.stream()
          .forEach(address -> locations.set((address + augment) % RecordLayout.ADDRESS_LIMIT));
    }
    List<Resident> next = new ArrayList<>(List.of(new Resident(name, map, augment, locations)));
    List<Resident> gone = new ArrayList<>();
    for (Resident older : residents) {
      BitSet left = older.locations();
      left.andNot(locations);
      (left.isEmpty() ? gone : next).add(new Resident(older.name, older.map, older.augment, left));
    }
    gone.addAll(overlaid);
    gone.removeIf(unit -> unit.name.equals(name));
    return new Residency(List.copyOf(next), List.copyOf(gone));
  }
}
