package org.series200.debugger.execution;

import java.nio.ByteBuffer;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.series200.easycoder.objectcode.SourceMap;
import org.series200.media.brt.ProgramUnit;
import org.series200.media.brt.UnitName;
import org.series200.media.brt.UnitReader;

/**
 * Reads each unit that is loaded and finds its map only once, since a program may call it without
 * end.
 */
final class SeenUnits {
  /** More than any program goes round. A tape that is passed once need not be kept. */
  private static final int KEPT = 256;

  /** {@code map} is null if its source is not known. */
  record Seen(UnitName name, SourceMap.@Nullable Unit map, BitSet locations) {}

  private final SourceMap map;
  private final Supplier<SourceMap> others;
  private final Map<List<ByteBuffer>, Optional<Seen>> byRecords = new HashMap<>();

  /** {@code others} is the map of the units that may be loaded from elsewhere. */
  SeenUnits(SourceMap map, Supplier<SourceMap> others) {
    this.map = map;
    this.others = others;
  }

  /** Empty if the records are not in the standard form, as own-coding allows. */
  Optional<Seen> inRecords(List<byte[]> records) {
    if (byRecords.size() > KEPT) {
      byRecords.clear();
    }
    return byRecords.computeIfAbsent(
        records.stream().map(ByteBuffer::wrap).toList(),
        first -> UnitReader.sound(records).map(this::of));
  }

  Seen of(ProgramUnit unit) {
    return new Seen(
        unit.name(),
        map.unit(unit).or(() -> others.get().unit(unit)).orElse(null),
        unit.locations());
  }
}
