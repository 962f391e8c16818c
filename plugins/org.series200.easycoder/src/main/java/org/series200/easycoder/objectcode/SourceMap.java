package org.series200.easycoder.objectcode;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.series200.machine.instructions.AddressMode;
import org.series200.media.BadInputException;
import org.series200.media.brt.ProgramUnit;
import org.series200.media.brt.UnitHeader;
import org.series200.media.brt.UnitName;
import org.series200.media.brt.Visibility;

/**
 * Which card each location came from, and what the tags name. Segments share addresses, so both are
 * kept by unit. The map is stored beside a tape, never on it.
 */
public record SourceMap(List<Unit> units) {
  public static final SourceMap EMPTY = new SourceMap(List.of());

  private static final String FIRST_LINE = "Easycoder source map 1";

  /** The map of one loading unit. Later places overwrite earlier ones, as their loads do. */
  public record Unit(UnitHeader header, List<Place> places, List<Tag> tags) {
    /** The statement that loaded a location last. */
    public Optional<Place> placeAt(int address) {
      for (int i = places.size() - 1; i >= 0; i--) {
        Place place = places.get(i);
        if (address >= place.address && address < place.address + place.length) {
          return Optional.of(place);
        }
      }
      return Optional.empty();
    }

    public Optional<Tag> tag(String name) {
      return tags.stream().filter(tag -> tag.name.equals(name)).findFirst();
    }
  }

  /**
   * What a card loads. A macro call has a place of no length, at the first instruction it copies.
   *
   * @param mode the addressing mode of an instruction; null for data
   * @param opCode the data of its first character, by which a patched instruction is known
   */
  public record Place(
      int address, int length, @Nullable AddressMode mode, int opCode, String file, int line) {}

  /**
   * A tag's value, and the field or instruction it names.
   *
   * @param length 0 if the tag names only a value
   */
  public record Tag(String name, int value, int leftmost, int length, boolean instruction) {}

  public SourceMap {
    units = List.copyOf(units);
  }

  public static SourceMap join(List<SourceMap> maps) {
    return new SourceMap(maps.stream().flatMap(map -> map.units.stream()).toList());
  }

  /** The addressing mode of a unit's first instruction; three-character if that is not known. */
  public AddressMode startingMode(ProgramUnit unit) {
    return unit(unit.header())
        .flatMap(
            map ->
                map.placeAt(unit.start())
                    .filter(place -> place.mode != null)
                    .or(() -> map.places.stream().filter(place -> place.mode != null).findFirst()))
        .map(Place::mode)
        .orElse(AddressMode.THREE);
  }

  public Optional<Unit> unit(UnitHeader header) {
    return units.stream().filter(unit -> unit.header.equals(header)).findFirst();
  }

  /** The text of a {@code .map} file: tab-separated, with decimal addresses. */
  public String write() {
    var text = new StringJoiner("\n", "", "\n").add(FIRST_LINE);
    for (Unit unit : units) {
      UnitHeader header = unit.header;
      text.add(
          row(
              "unit",
              header.name().program(),
              header.name().segment(),
              header.revision(),
              header.visibility()));
      String file = null;
      for (Place place : unit.places) {
        if (!place.file.equals(file)) {
          file = place.file;
          text.add(row("file", file));
        }
        text.add(
            row(
                "card",
                place.address,
                place.length,
                place.mode == null ? 0 : place.mode.length(),
                place.opCode,
                place.line));
      }
      unit.tags.forEach(
          tag ->
              text.add(row("tag", tag.name, tag.value, tag.leftmost, tag.length, tag.instruction)));
    }
    return text.toString();
  }

  public static SourceMap read(String mapFile, String text) throws BadInputException {
    List<String> lines = text.lines().toList();
    if (lines.isEmpty() || !lines.get(0).equals(FIRST_LINE)) {
      throw BadInputException.atColumn(
          mapFile, 1, 1, "this is not a source map; assemble the program again");
    }
    List<Unit> units = new ArrayList<>();
    String file = "";
    for (int i = 1; i < lines.size(); i++) {
      String[] row = lines.get(i).split("\t", -1);
      try {
        switch (row[0]) {
          case "unit" -> units.add(new Unit(header(row), new ArrayList<>(), new ArrayList<>()));
          case "file" -> file = lines.get(i).substring("file\t".length());
          case "card" -> units.get(units.size() - 1).places.add(place(row, file));
          case "tag" -> units.get(units.size() - 1).tags.add(tag(row));
          default -> throw new IllegalArgumentException(row[0]);
        }
      } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
        throw BadInputException.atColumn(
            mapFile, i + 1, 1, "the source map is damaged; assemble the program again");
      }
    }
    return new SourceMap(units);
  }

  private static UnitHeader header(String[] row) {
    return new UnitHeader(
        new UnitName(row[1], row[2]),
        row[3],
        Visibility.parse(row[4]).orElseThrow(IllegalArgumentException::new));
  }

  private static Place place(String[] row, String file) {
    AddressMode mode = AddressMode.ofLength(Integer.parseInt(row[3])).orElse(null);
    return new Place(
        Integer.parseInt(row[1]),
        Integer.parseInt(row[2]),
        mode,
        Integer.parseInt(row[4]),
        file,
        Integer.parseInt(row[5]));
  }

  private static Tag tag(String[] row) {
    return new Tag(
        row[1],
        Integer.parseInt(row[2]),
        Integer.parseInt(row[3]),
        Integer.parseInt(row[4]),
        Boolean.parseBoolean(row[5]));
  }

  private static String row(Object... cells) {
    return Stream.of(cells).map(Object::toString).collect(Collectors.joining("\t"));
  }
}
