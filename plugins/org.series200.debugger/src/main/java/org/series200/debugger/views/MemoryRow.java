package org.series200.debugger.views;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.series200.debugger.Snapshot;
import org.series200.easycoder.objectcode.SourceMap;
import org.series200.media.Characters;
import org.series200.media.Octal;
import org.series200.media.brt.UnitName;

/**
 * Some consecutive locations.
 *
 * @param legend the units that loaded them, and then the tags among them
 */
public record MemoryRow(int first, List<Cell> cells, String legend) {
  /**
   * One location.
   *
   * @param character its data and punctuation
   * @param owner null if no unit has loaded it
   */
  public record Cell(int address, int character, boolean changed, @Nullable UnitShade owner) {
    public String text(boolean octal) {
      return octal
          ? Octal.digits(character & Characters.DATA, 2)
          : String.valueOf(Characters.ascii(character));
    }
  }

  /** Up to so many rows of a length, from a location on. They end where memory does. */
  public static List<MemoryRow> from(Snapshots snapshots, int first, int length, int most) {
    Snapshot now = snapshots.now();
    Map<UnitName, UnitShade> shades = new HashMap<>();
    IntFunction<Cell> cell =
        address ->
            new Cell(
                address,
                now.character(address),
                snapshots.changed(address, address),
                now.residency()
                    .owner(address)
                    .map(
                        owner ->
                            shades.computeIfAbsent(owner.name(), unit -> UnitShade.of(now, unit)))
                    .orElse(null));
    return IntStream.iterate(first, start -> start < now.size(), start -> start + length)
        .limit(most)
        .mapToObj(start -> of(now, start, Math.min(now.size(), start + length), cell))
        .toList();
  }

  private static MemoryRow of(Snapshot now, int first, int end, IntFunction<Cell> cell) {
    List<Cell> cells = IntStream.range(first, end).mapToObj(cell).toList();
    Stream<String> units =
        cells.stream()
            .flatMap(each -> Stream.ofNullable(each.owner))
            .map(owner -> owner.unit().toString());
    Stream<String> tags =
        now.tags().stream()
            .filter(tag -> tag.value() >= first && tag.value() < end)
            .sorted(Comparator.comparingInt(SourceMap.Tag::value))
            .map(SourceMap.Tag::name);
    return new MemoryRow(
        first, cells, Stream.concat(units, tags).distinct().collect(Collectors.joining(" ")));
  }
}
