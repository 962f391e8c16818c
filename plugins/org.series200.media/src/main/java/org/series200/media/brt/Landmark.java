package org.series200.media.brt;

import java.util.List;
import java.util.Optional;
import org.series200.media.tape.TapeRecord;

/** Names a place on any tape by the records around it, without a survey of the whole. */
public final class Landmark {
  /** A tape bootstrap routine has 15 records; someone else's may have a few more. */
  private static final int BOOTSTRAP_RECORDS = 32;

  private Landmark() {}

  /** What a record is, or is part of: a unit's name, or a word or two. Empty for plain data. */
  public static Optional<String> of(List<TapeRecord> tape, int index) {
    Records records = Records.ofTape(tape);
    if (records.isMark(index)) {
      return Optional.of("tape mark");
    }
    return Label.of(records.get(index))
        .map(label -> tape.get(index).toString().substring(0, 4) + " label")
        .or(() -> unit(records, index))
        .or(() -> Optional.of("bootstrap").filter(word -> isInBootstrap(records, index)));
  }

  private static Optional<String> unit(Records records, int index) {
    if (!Evidence.isTapeUnitRecord(records.get(index))) {
      return Optional.empty();
    }
    int first = index;
    int earliest = Math.max(0, index - RecordLayout.MAX_TAPE_RECORDS_OF_A_UNIT);
    while (first > earliest
        && Banner.of(records.get(first)).filter(banner -> !banner.first()).isPresent()) {
      first--;
    }
    return UnitHeader.of(records.get(first)).map(header -> header.name().toString());
  }

  private static boolean isInBootstrap(Records records, int index) {
    int first = index;
    while (first > Math.max(0, index - BOOTSTRAP_RECORDS)
        && records.get(first).length > 0
        && records.get(first)[0] == Banner.BOOTSTRAP) {
      first--;
    }
    return Evidence.isTapeBootstrap(records, first, records.size());
  }
}
