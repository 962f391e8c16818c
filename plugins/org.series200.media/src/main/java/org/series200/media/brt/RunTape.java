package org.series200.media.brt;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.series200.media.BadInputException;
import org.series200.media.tape.TapeRecord;

/** A whole binary run tape: label, bootstrap routine, units and trailer (Figure C-1). */
public final class RunTape {
  /** The manual gives no contents for the labels; this is the name that run decks carry. */
  public static final String FILE_NAME = "200PROGTAP";

  /** The program name of every tape loader-monitor. */
  public static final String MONITOR_NAME = "AAAMON";

  private RunTape() {}

  /** Puts a tape together. A tape without bootstrap records can be searched, but not started. */
  public static List<TapeRecord> write(List<TapeRecord> bootstrap, List<ProgramUnit> units) {
    List<TapeRecord> tape = new ArrayList<>();
    tape.add(new TapeRecord(Label.HEADER.record(FILE_NAME)));
    tape.addAll(bootstrap);
    int previousRecords = 0;
    for (ProgramUnit unit : units) {
      List<byte[]> records = UnitWriter.tapeRecords(unit, previousRecords);
      records.forEach(record -> tape.add(new TapeRecord(record)));
      previousRecords = records.size();
    }
    tape.add(new TapeRecord(Label.END_OF_FILE.record(FILE_NAME)));
    tape.addAll(
        Collections.nCopies(2, new TapeRecord(Label.END_OF_RESERVED_INFORMATION.record(""))));
    return tape;
  }

  /** Reads every unit, refusing a tape whose units break Appendix C. */
  public static List<ProgramUnit> read(String file, List<TapeRecord> tape)
      throws BadInputException {
    return Inspection.ofTape(tape).soundUnits(file);
  }

  /** The segment headers before the trailer label. Nothing else is checked. */
  public static List<UnitHeader> headers(List<TapeRecord> tape) {
    return tape.stream()
        .map(TapeRecord::characters)
        .takeWhile(record -> !Label.of(record).equals(Optional.of(Label.END_OF_FILE)))
        .flatMap(record -> UnitHeader.of(record).stream())
        .toList();
  }
}
