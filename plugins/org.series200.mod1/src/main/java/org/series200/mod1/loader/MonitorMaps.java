package org.series200.mod1.loader;

import java.util.stream.Stream;
import org.series200.easycoder.objectcode.SourceMap;

/** Splits the source map of a run image, in which a user's monitor comes before the programs. */
public final class MonitorMaps {
  private MonitorMaps() {}

  /** The part that is a user's monitor's; empty if it has none. */
  public static SourceMap monitor(SourceMap map, Loader loader) {
    return map.units().stream()
        .limit(1)
        .filter(first -> Loader.named(first.header().name()) == loader && loadsTheArea(first))
        .map(first -> first.header().name().program())
        .map(
            name ->
                new SourceMap(
                    map.units().stream()
                        .takeWhile(each -> each.header().name().program().equals(name))
                        .toList()))
        .findFirst()
        .orElse(SourceMap.EMPTY);
  }

  /** The map of the programs alone. */
  public static SourceMap programs(SourceMap map) {
    int own =
        Stream.of(Loader.values()).mapToInt(loader -> monitor(map, loader).units().size()).sum();
    return new SourceMap(map.units().subList(own, map.units().size()));
  }

  static boolean loadsTheArea(SourceMap.Unit unit) {
    return unit.placeAt(CommunicationField.FIRST).isPresent()
        && unit.placeAt(CommunicationField.NORMAL_CALL.first()).isPresent();
  }
}
