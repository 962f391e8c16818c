package org.series200.debugger.execution;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.series200.easycoder.objectcode.SourceMap;
import org.series200.machine.memory.Memory;
import org.series200.media.Characters;
import org.series200.media.brt.Banner;
import org.series200.media.brt.ProgramUnit;
import org.series200.media.brt.UnitHeader;
import org.series200.media.brt.UnitReader;
import org.series200.media.tape.TapeRecord;
import org.series200.mod1.operating.RunImage;

/**
 * Tells the moment at which the bootstrap starts a monitor. The address is not enough, since the
 * tape bootstrap routine runs in the monitor's locations; the monitor must be in memory too.
 */
final class MonitorStart {
  /** Not all, because a tape monitor works on its own fields while it loads its second part. */
  private static final double IN_PLACE = 0.9;

  private final List<SourceMap.Place> places = new ArrayList<>();
  private final BitSet entries = new BitSet();

  MonitorStart(RunImage image, SourceMap.Unit monitor) {
    monitor.places().stream()
        .filter(place -> monitor.placeAt(place.address()).equals(Optional.of(place)))
        .forEach(places::add);
    if (image instanceof RunImage.Tape tape) {
      unit(tape, monitor.header()).ifPresent(unit -> entries.set(unit.start()));
    } else {
      // A deck's loader is outside the monitor, so the first instruction reached is the start.
      places.stream()
          .filter(place -> place.mode() != null)
          .forEach(place -> entries.set(place.address()));
    }
  }

  /** Only the monitor's records are read, so that damage further on does not matter. */
  private static Optional<ProgramUnit> unit(RunImage.Tape tape, UnitHeader header) {
    List<byte[]> records = new ArrayList<>();
    for (TapeRecord each : tape.records()) {
      byte[] record = each.characters();
      if (!records.isEmpty() || UnitHeader.of(record).equals(Optional.of(header))) {
        records.add(record);
        if (Banner.of(record).map(Banner::last).orElse(true)) {
          break;
        }
      }
    }
    return UnitReader.sound(records);
  }

  /** Where it may be started. */
  IntStream addresses() {
    return entries.stream();
  }

  boolean isAt(int address, Memory memory) {
    return entries.get(address)
        && places.stream()
                .filter(place -> place.address() < memory.size())
                .filter(place -> (memory.get(place.address()) & Characters.DATA) == place.opCode())
                .count()
            >= IN_PLACE * places.size();
  }
}
