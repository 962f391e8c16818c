package org.series200.easycoder.objectcode;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.series200.easycoder.objectcode.SourceMap.Call;
import org.series200.easycoder.objectcode.SourceMap.Copy;
import org.series200.easycoder.objectcode.SourceMap.Place;
import org.series200.easycoder.objectcode.SourceMap.Tag;
import org.series200.easycoder.objectcode.SourceMap.Unit;
import org.series200.easycoder.parsing.ParsedSource;
import org.series200.machine.instructions.AddressMode;
import org.series200.media.BadInputException;
import org.series200.media.brt.UnitHeader;
import org.series200.media.brt.UnitName;
import org.series200.media.brt.Visibility;

/**
 * The form of a {@code .map} file: rows of tab-separated cells, with decimal addresses. Version 2
 * adds macro calls, the modifiers of tags, and the sources' texts, which come last.
 */
final class SourceMapText {
  private static final String HEADING = "Easycoder source map ";
  private static final int VERSION = 2;

  private final List<Unit> units = new ArrayList<>();
  private final Map<Integer, Call> calls = new HashMap<>();
  private final Map<String, StringJoiner> texts = new HashMap<>();
  private String file = "";

  private SourceMapText() {}

  static String write(SourceMap map) {
    var text = new StringJoiner("\n", "", "\n").add(HEADING + VERSION);
    map.units().forEach(unit -> rows(unit).forEach(text::add));
    map.sources()
        .forEach(
            (name, source) -> {
              text.add(row("source", name));
              ParsedSource.linesOf(source).forEach(line -> text.add(row("line", line)));
            });
    return text.toString();
  }

  private static List<String> rows(Unit unit) {
    UnitHeader header = unit.header();
    List<String> rows = new ArrayList<>();
    rows.add(
        row(
            "unit",
            header.name().program(),
            header.name().segment(),
            header.revision(),
            header.visibility()));
    Set<Integer> written = new HashSet<>();
    String current = null;
    for (Place place : unit.places()) {
      List<Call> around = place.calls();
      for (int i = around.size() - 1; i >= 0; i--) {
        Call call = around.get(i);
        if (written.add(call.number())) {
          current = call.file();
          rows.add(row("file", current));
          rows.add(
              row(
                  "call",
                  call.number(),
                  call.caller() == null ? 0 : call.caller().number(),
                  call.line(),
                  call.routine()));
          new TreeMap<>(call.parameters())
              .forEach((number, value) -> rows.add(row("parameter", call.number(), number, value)));
        }
      }
      if (!place.file().equals(current)) {
        current = place.file();
        rows.add(row("file", current));
      }
      String card =
          row(
              "card",
              place.address(),
              place.length(),
              place.mode() == null ? 0 : place.mode().length(),
              place.opCode(),
              place.line());
      Copy copy = place.copy();
      rows.add(
          copy == null
              ? card
              : row(card, copy.call().number(), String.join(" ", copy.tags()), copy.text()));
    }
    for (Tag tag : unit.tags()) {
      rows.add(
          row(
              "tag",
              tag.name(),
              tag.value(),
              tag.leftmost(),
              tag.length(),
              tag.instruction(),
              tag.modifier()));
    }
    return rows;
  }

  private static String row(Object... cells) {
    return Stream.of(cells).map(Object::toString).collect(Collectors.joining("\t"));
  }

  static SourceMap read(String mapFile, String text) throws BadInputException {
    List<String> lines = text.lines().toList();
    if (lines.isEmpty()
        || IntStream.rangeClosed(1, VERSION)
            .noneMatch(version -> lines.get(0).equals(HEADING + version))) {
      throw BadInputException.atColumn(
          mapFile, 1, 1, "this is not a source map; assemble the program again");
    }
    var reader = new SourceMapText();
    for (int i = 1; i < lines.size(); i++) {
      try {
        reader.take(lines.get(i));
      } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
        throw BadInputException.atColumn(
            mapFile, i + 1, 1, "the source map is damaged; assemble the program again");
      }
    }
    Map<String, String> sources = new HashMap<>();
    reader.texts.forEach((name, source) -> sources.put(name, source.toString()));
    return new SourceMap(
        reader.units.stream()
            .map(
                unit ->
                    new Unit(
                        unit.header(),
                        unit.places(),
                        unit.tags(),
                        PlaceMaker.sourcesOf(unit.places(), sources)))
            .toList());
  }

  private void take(String line) {
    String[] row = line.split("\t", -1);
    switch (row[0]) {
      case "unit" -> {
        units.add(new Unit(header(row), new ArrayList<>(), new ArrayList<>(), Map.of()));
        calls.clear();
      }
      case "file" -> file = rest(row, 1);
      case "call" ->
          calls.put(
              number(row[1]),
              new Call(
                  number(row[1]),
                  row[4],
                  file,
                  number(row[3]),
                  new TreeMap<>(),
                  row[2].equals("0") ? null : call(row[2])));
      case "parameter" -> call(row[1]).parameters().put(number(row[2]), rest(row, 3));
      case "card" -> units.get(units.size() - 1).places().add(place(row));
      case "tag" -> units.get(units.size() - 1).tags().add(tag(row));
      case "source" -> {
        file = rest(row, 1);
        texts.remove(file);
      }
      case "line" -> texts.computeIfAbsent(file, first -> new StringJoiner("\n")).add(rest(row, 1));
      default -> throw new IllegalArgumentException(row[0]);
    }
  }

  private static UnitHeader header(String[] row) {
    return new UnitHeader(
        new UnitName(row[1], row[2]),
        row[3],
        Visibility.parse(row[4]).orElseThrow(IllegalArgumentException::new));
  }

  private Place place(String[] row) {
    Copy copy =
        row.length == 6
            ? null
            : new Copy(
                call(row[6]),
                rest(row, 8),
                row[7].isEmpty() ? List.of() : List.of(row[7].split(" ", -1)));
    return new Place(
        number(row[1]),
        number(row[2]),
        AddressMode.ofLength(number(row[3])).orElse(null),
        number(row[4]),
        file,
        number(row[5]),
        copy);
  }

  private static Tag tag(String[] row) {
    return new Tag(
        row[1],
        Integer.parseInt(row[2]),
        Integer.parseInt(row[3]),
        number(row[4]),
        Boolean.parseBoolean(row[5]),
        row.length == 6 ? AddressMode.DIRECT : number(row[6]));
  }

  private Call call(String cell) {
    return Optional.ofNullable(calls.get(number(cell))).orElseThrow(IllegalArgumentException::new);
  }

  /** None of these is negative, or anywhere near overflowing a sum. */
  private static int number(String cell) {
    return Objects.checkIndex(Integer.parseInt(cell), Integer.MAX_VALUE / 2);
  }

  /** A last cell, which may have tabs in it. */
  private static String rest(String[] row, int from) {
    return String.join(
        "\t", Arrays.asList(row).subList(Objects.checkIndex(from, row.length), row.length));
  }
}
