package org.series200.mod1.compare;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.series200.media.brt.ProgramUnit;
import org.series200.mod1.recovery.CodeMap;

/** The units of one image. A program's flow is followed only when its rows are wanted. */
final class ComparedSide {
  private final List<ProgramUnit> units;
  private final Map<String, List<Integer>> byProgram;
  private final Map<Integer, CodeMap> code = new HashMap<>();

  ComparedSide(List<ProgramUnit> units) {
    this.units = units;
    byProgram = Chain.positions(units.size(), index -> units.get(index).name().program());
  }

  UnitChange.Version version(int index) {
    return new UnitChange.Version(index + 1, units.get(index));
  }

  /** None if the image does not have the unit. */
  List<Row> rows(UnitChange.@Nullable Version version) {
    if (version == null) {
      return List.of();
    }
    int index = version.place() - 1;
    if (!code.containsKey(index)) {
      List<Integer> segments = byProgram.getOrDefault(version.unit().name().program(), List.of());
      List<CodeMap> maps = CodeMap.of(segments.stream().map(units::get).toList());
      IntStream.range(0, maps.size()).forEach(i -> code.put(segments.get(i), maps.get(i)));
    }
    return Rows.of(UnitMemory.of(version.unit()), Objects.requireNonNull(code.get(index)));
  }
}
