package org.series200.easycoder.objectcode;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.series200.machine.instructions.AddressMode;
import org.series200.machine.instructions.Disassembler;
import org.series200.media.Characters;
import org.series200.media.Octal;
import org.series200.media.Punctuation;
import org.series200.media.brt.ProgramUnit;
import org.series200.media.brt.RecordLayout;

/** The memory that a unit loads, as rows of fields and instructions. */
public final class UnitContents {
  /** A longer field takes several rows. */
  private static final int ROW_LENGTH = 16;

  /**
   * Some consecutive locations.
   *
   * @param octal each location's data, after W, I or R if it has a mark
   * @param reading the disassembled instruction, or the characters as text
   * @param place where the source map says they came from, if it does
   */
  public record Row(
      int address, String octal, String tag, String reading, SourceMap.@Nullable Place place) {}

  private final byte[] memory;
  private final BitSet loaded;
  private final IntFunction<Optional<AddressMode>> found;
  private final TagNames names;
  private final Map<Integer, SourceMap.Place> places = new HashMap<>();
  private final Map<Integer, String> tags = new HashMap<>();

  private UnitContents(ProgramUnit unit, SourceMap map, IntFunction<Optional<AddressMode>> found) {
    memory = unit.image();
    loaded = unit.locations();
    this.found = found;
    names = new TagNames(map.unit(unit).map(own -> tagsSeenFrom(own, map)).orElse(List.of()));
    map.unit(unit)
        .ifPresent(
            own -> {
              own.places().forEach(place -> places.put(place.address(), place));
              own.tags().stream()
                  .filter(tag -> tag.length() > 0)
                  .forEach(tag -> tags.put(tag.leftmost(), tag.name()));
            });
  }

  /** Only what the map says is an instruction is read as one. */
  public static List<Row> of(ProgramUnit unit, SourceMap map) {
    return new UnitContents(unit, map, address -> Optional.empty()).rows();
  }

  /**
   * For a unit with no map. {@code found} gives the mode of an instruction that begins at a
   * location.
   */
  public static List<Row> of(ProgramUnit unit, IntFunction<Optional<AddressMode>> found) {
    return new UnitContents(unit, SourceMap.EMPTY, found).rows();
  }

  /**
   * A unit's own tags, and then the rest of its program's. Where several segments share locations,
   * the tape does not say which will be resident, so the others' tags are not used there.
   */
  private static List<SourceMap.Tag> tagsSeenFrom(SourceMap.Unit own, SourceMap map) {
    String program = own.header().name().program();
    List<SourceMap.Unit> segments =
        map.units().stream()
            .filter(unit -> unit.header().name().program().equals(program))
            .toList();
    var taken = new BitSet();
    var shared = new BitSet();
    for (SourceMap.Unit segment : segments) {
      BitSet extent = extent(segment);
      extent.stream().filter(taken::get).forEach(shared::set);
      taken.or(extent);
    }
    return Stream.concat(
            own.tags().stream(),
            segments.stream()
                .flatMap(segment -> segment.tags().stream())
                .filter(tag -> span(tag.leftmost(), tag.length()).noneMatch(shared::get)))
        .toList();
  }

  /** The locations that a unit loads or gives a name to. */
  private static BitSet extent(SourceMap.Unit unit) {
    var extent = new BitSet();
    Stream.concat(
            unit.places().stream().map(place -> span(place.address(), place.length())),
            unit.tags().stream().map(tag -> span(tag.leftmost(), tag.length())))
        .forEach(span -> span.forEach(extent::set));
    return extent;
  }

  /** Within memory, whatever a damaged map says. */
  private static IntStream span(int first, int length) {
    return IntStream.range(
        Math.max(0, first), Math.min(RecordLayout.ADDRESS_LIMIT, first + length));
  }

  private List<Row> rows() {
    List<Row> rows = new ArrayList<>();
    SourceMap.Place place = null;
    for (int start = loaded.nextSetBit(0); start >= 0; ) {
      int end = start + 1;
      while (end - start < ROW_LENGTH
          && loaded.get(end)
          && !Punctuation.hasWordMark(memory[end])
          && !places.containsKey(end)
          && found.apply(end).isEmpty()) {
        end++;
      }
      place =
          places.getOrDefault(
              start, place != null && start < place.address() + place.length() ? place : null);
      rows.add(row(start, Arrays.copyOfRange(memory, start, end), place));
      start = loaded.nextSetBit(end);
    }
    return rows;
  }

  private Row row(int address, byte[] characters, SourceMap.@Nullable Place place) {
    AddressMode known =
        place != null && (place.address() == address || Punctuation.hasWordMark(characters[0]))
            ? place.mode()
            : found.apply(address).orElse(null);
    String reading = "@" + Characters.text(characters) + "@";
    if (known != null) {
      int bank = address & ~known.mask();
      Disassembler.Instruction instruction =
          Disassembler.at(
              characters, 0, known, (stored, modifier) -> names.of(bank | stored, modifier));
      reading =
          instruction.mnemonic().equals("DCW") || instruction.length() < characters.length
              ? reading
              : instruction.text();
    }
    return new Row(
        address, Octal.marked(characters), tags.getOrDefault(address, ""), reading, place);
  }
}
