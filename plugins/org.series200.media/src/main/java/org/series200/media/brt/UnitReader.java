package org.series200.media.brt;

import static org.series200.media.brt.RecordLayout.ADDRESS_LENGTH;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.series200.media.Addresses;
import org.series200.media.Characters;
import org.series200.media.Punctuation;

/** Obeys a unit's control strings as a loader would, noting what is wrong and carrying on. */
public final class UnitReader {
  private final UnitHeader header;
  private final boolean onTape;
  private final List<Load> loads = new ArrayList<>();
  private final List<Fault> faults = new ArrayList<>();
  private int counter = -1;
  private OptionalInt start = OptionalInt.empty();

  UnitReader(UnitHeader header, boolean onTape) {
    this.header = header;
    this.onTape = onTape;
  }

  /** The unit that these records hold, whatever their lengths say; empty if any has a fault. */
  public static Optional<ProgramUnit> sound(List<byte[]> records) {
    UnitReader reader =
        records.stream()
            .findFirst()
            .flatMap(UnitHeader::of)
            .map(header -> new UnitReader(header, false))
            .orElse(null);
    for (int i = 0; reader != null && i < records.size(); i++) {
      reader.read(i, records.get(i), Banner.of(i == 0, i == records.size() - 1));
    }
    return Optional.ofNullable(reader).filter(done -> done.faults.isEmpty()).map(UnitReader::unit);
  }

  /** Takes the next record. Returns, for each of its strings, the counter before it. */
  List<Integer> read(int index, byte[] characters, Banner banner) {
    var record = new UnitRecord(index, characters, banner, onTape);
    faults.addAll(record.faults());
    List<Integer> counters = new ArrayList<>();
    for (UnitRecord.ControlString string : record.strings()) {
      counters.add(counter);
      obey(string.control(), record.operands(string))
          .ifPresent(cause -> faults.add(new Fault(index, string.offset(), cause)));
    }
    return counters;
  }

  /** What has been read so far. */
  ProgramUnit unit() {
    return new ProgramUnit(header, loads, start.orElse(0));
  }

  boolean hasStart() {
    return start.isPresent();
  }

  List<Fault> faults() {
    return faults;
  }

  /** Returns why the string cannot be obeyed, if it cannot. */
  private Optional<String> obey(int control, byte[] operands) {
    if (control == RecordLayout.SET_COUNTER || control == RecordLayout.TERMINATE) {
      int address = (int) Characters.binary(operands, 0, ADDRESS_LENGTH);
      counter = control == RecordLayout.SET_COUNTER ? address : counter;
      start = control == RecordLayout.TERMINATE ? OptionalInt.of(address) : start;
    } else if (control == RecordLayout.CLEAR) {
      int low = (int) Characters.binary(operands, 0, ADDRESS_LENGTH);
      int high = (int) Characters.binary(operands, ADDRESS_LENGTH, ADDRESS_LENGTH);
      if (low > high) {
        return Optional.of("the area to clear ends before it begins");
      }
      loads.add(new Load.Clear(low, high, operands[2 * ADDRESS_LENGTH]));
    } else if (control != RecordLayout.READ_NEXT) {
      return store(control, operands);
    }
    return Optional.empty();
  }

  private Optional<String> store(int control, byte[] operands) {
    if (counter < 0 || counter + operands.length > RecordLayout.ADDRESS_LIMIT) {
      String cause =
          counter < 0
              ? "the unit loads before control character 60 has said where"
              : "the string runs past the last location, "
                  + Addresses.both(RecordLayout.ADDRESS_LIMIT - 1);
      return Optional.of(cause).filter(first -> faults.isEmpty());
    }
    if (operands.length == 0) {
      int mark =
          control == RecordLayout.SET_WORD_MARK ? Punctuation.WORD_MARK : Punctuation.ITEM_MARK;
      loads.add(new Load.Mark(Math.floorMod(counter - 1, RecordLayout.ADDRESS_LIMIT), mark));
    } else {
      // The zone bits of a string's control character are its punctuation, two places lower.
      operands[0] |= (byte) ((control & ~RecordLayout.MAX_STRING) << 2);
      loads.add(new Load.Data(counter, operands));
      counter += operands.length;
    }
    return Optional.empty();
  }
}
