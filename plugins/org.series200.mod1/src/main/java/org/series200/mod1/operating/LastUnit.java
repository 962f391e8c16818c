package org.series200.mod1.operating;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.series200.machine.Machine;
import org.series200.machine.devices.TapeDrive;
import org.series200.media.brt.Label;
import org.series200.media.brt.RunTape;
import org.series200.media.brt.UnitHeader;
import org.series200.media.brt.UnitName;
import org.series200.media.brt.Visibility;
import org.series200.media.tape.Reel;
import org.series200.media.tape.TapeRecord;
import org.series200.mod1.loader.CommunicationArea;
import org.series200.mod1.loader.CommunicationField;
import org.series200.mod1.loader.Loader;

/**
 * Recognizes a tape's last unit calling for the next one. The search turns at the trailer label
 * (page 2-3), and so loads the caller again: a loop that the manual allows and nobody means.
 */
final class LastUnit {
  private static final int BY_RELATIVE_POSITION = 01;

  private LastUnit() {}

  /** How often the loader-monitor's drive has come to the furthest record that it has read. */
  static long turns(Machine machine) {
    return drive(machine, area(machine)).timesFurthest();
  }

  /** The unit, if it has been loaded again by more turns than there had been before. */
  static Optional<UnitName> reloading(Machine machine, long turnsBefore) {
    CommunicationArea area = area(machine);
    TapeDrive drive = drive(machine, area);
    Reel reel = drive.reel().orElse(null);
    if (reel == null
        || area.number(CommunicationField.SEARCH_MODE) != BY_RELATIVE_POSITION
        || drive.timesFurthest() < turnsBefore + 2
        || drive.furthest() > reel.size()
        || !Label.of(reel.record(drive.furthest() - 1).characters())
            .equals(Optional.of(Label.END_OF_FILE))) {
      return Optional.empty();
    }
    var mask = new Visibility(area.number(CommunicationField.VISIBILITY_MASK));
    List<TapeRecord> read = IntStream.range(0, drive.furthest()).mapToObj(reel::record).toList();
    return RunTape.headers(read).stream()
        .filter(header -> header.visibility().matches(mask))
        .map(UnitHeader::name)
        .reduce((earlier, later) -> later)
        .filter(area.unit()::equals);
  }

  static String explanation(UnitName unit) {
    return unit
        + " calls for the next unit, as a special call does, but is the last visible one on the tape; the search turns back at the trailer label and loads it again, for ever. End the last unit with B (139)";
  }

  private static CommunicationArea area(Machine machine) {
    return new CommunicationArea(machine.memory().cells(), Loader.TAPE);
  }

  private static TapeDrive drive(Machine machine, CommunicationArea area) {
    return machine.peripherals().tape((int) area.number(CommunicationField.TAPE_DRIVE) & 7);
  }
}
