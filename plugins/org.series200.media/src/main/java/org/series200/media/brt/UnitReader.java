package org.series200.media.brt;

import static org.series200.media.brt.RecordLayout.ADDRESS_LENGTH;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.series200.media.BadInputException;
import org.series200.media.Characters;
import org.series200.media.Punctuation;

/** Interprets the records of one unit as a loader would, but refuses what breaks Appendix C. */
public final class UnitReader {
  private final String file;
  private final List<byte[]> records;
  private final boolean onTape;
  private final List<Load> loads = new ArrayList<>();
  private int index;
  private int counter = -1;
  private int start;

  private UnitReader(String file, List<byte[]> records, int index, boolean onTape) {
    this.file = file;
    this.records = records;
    this.index = index;
    this.onTape = onTape;
  }

  /** Reads the unit whose segment header is the tape record at {@code index}. */
  public static ProgramUnit fromTape(String file, List<byte[]> records, int index)
      throws BadInputException {
    return new UnitReader(file, records, index, true).read();
  }

  /** Reads the unit whose segment header is the card at {@code index}. */
  public static ProgramUnit fromCards(String file, List<byte[]> cards, int index)
      throws BadInputException {
    return new UnitReader(file, cards, index, false).read();
  }

  private ProgramUnit read() throws BadInputException {
    UnitHeader header =
        UnitHeader.of(records.get(index))
            .orElseThrow(() -> fault(0, "a segment header record is expected"));
    int headerIndex = index;
    for (; index < records.size(); index++) {
      byte[] record = records.get(index);
      Banner banner =
          Banner.of(record)
              .filter(found -> found.first() == (index == headerIndex))
              .orElseThrow(
                  () -> fault(0, "unit " + header.name() + " has no last record (banner 44)"));
      distribute(data(record, banner), banner);
      if (banner.last()) {
        return new ProgramUnit(header, loads, start);
      }
    }
    throw fault(0, "the image ends inside unit " + header.name());
  }

  /** The record without whatever fills it out beyond its stated length. */
  private byte[] data(byte[] record, Banner banner) throws BadInputException {
    int idLength = banner.first() ? RecordLayout.HEADER_ID_LENGTH : RecordLayout.ID_LENGTH;
    if (record.length <= idLength) {
      throw fault(record.length, "the record ends before its data");
    }
    if (record[RecordLayout.ID_LENGTH_FIELD] != idLength) {
      throw fault(
          RecordLayout.ID_LENGTH_FIELD,
          "the identification and control fields must be %d characters long, not %d"
              .formatted(idLength, record[RecordLayout.ID_LENGTH_FIELD]));
    }
    if (!onTape) {
      return record;
    }
    int length = (int) Characters.binary(record, RecordLayout.LENGTH_FIELD, 3);
    int most = Math.min(record.length, RecordLayout.MAX_TAPE_RECORD);
    if (length <= idLength || length > most) {
      throw fault(
          RecordLayout.LENGTH_FIELD,
          "the record length is given as %d; it must be from %d to %d"
              .formatted(length, idLength + 1, most));
    }
    return Arrays.copyOf(record, length);
  }

  private void distribute(byte[] record, Banner banner) throws BadInputException {
    int at = record[RecordLayout.ID_LENGTH_FIELD];
    while (at < record.length) {
      int control = record[at];
      int operands = operandLength(control, at);
      if (at + operands >= record.length) {
        throw fault(
            at, "control character %02o runs past the end of the record".formatted(control));
      }
      if (control == RecordLayout.TERMINATE || control == RecordLayout.READ_NEXT) {
        if (banner.last() != (control == RecordLayout.TERMINATE)) {
          throw fault(
              at,
              "a record with banner %02o cannot end with %02o".formatted(banner.code(), control));
        }
        start = (int) Characters.binary(record, at + 1, operands);
        return;
      }
      obey(control, Arrays.copyOfRange(record, at + 1, at + 1 + operands), at);
      at += 1 + operands;
    }
    throw fault(
        at, "the record does not end with control character " + (banner.last() ? "61" : "77"));
  }

  private int operandLength(int control, int at) throws BadInputException {
    return switch (control) {
      case RecordLayout.SET_COUNTER, RecordLayout.TERMINATE -> ADDRESS_LENGTH;
      case RecordLayout.CLEAR -> 2 * ADDRESS_LENGTH + 1;
      case RecordLayout.SET_WORD_MARK, RecordLayout.SET_ITEM_MARK, RecordLayout.READ_NEXT -> 0;
      default -> {
        if (control > RecordLayout.SET_COUNTER || (control & RecordLayout.MAX_STRING) == 0) {
          throw fault(at, "%02o is not a control character".formatted(control));
        }
        yield control & RecordLayout.MAX_STRING;
      }
    };
  }

  private void obey(int control, byte[] operands, int at) throws BadInputException {
    if (control == RecordLayout.SET_COUNTER) {
      counter = (int) Characters.binary(operands, 0, ADDRESS_LENGTH);
    } else if (control == RecordLayout.CLEAR) {
      int low = (int) Characters.binary(operands, 0, ADDRESS_LENGTH);
      int high = (int) Characters.binary(operands, ADDRESS_LENGTH, ADDRESS_LENGTH);
      if (low > high) {
        throw fault(at, "the area to clear ends before it begins");
      }
      loads.add(new Load.Clear(low, high, operands[2 * ADDRESS_LENGTH]));
    } else if (counter < 0) {
      throw fault(at, "the unit loads before control character 60 has said where");
    } else if (operands.length == 0) {
      int mark =
          control == RecordLayout.SET_WORD_MARK ? Punctuation.WORD_MARK : Punctuation.ITEM_MARK;
      loads.add(new Load.Mark(Math.floorMod(counter - 1, RecordLayout.ADDRESS_LIMIT), mark));
    } else if (counter + operands.length > RecordLayout.ADDRESS_LIMIT) {
      throw fault(at, "the string runs past location 262,143");
    } else {
      // The zone bits of a string's control character are its punctuation, two places lower.
      operands[0] |= (byte) ((control & ~RecordLayout.MAX_STRING) << 2);
      loads.add(new Load.Data(counter, operands));
      counter += operands.length;
    }
  }

  private BadInputException fault(int offset, String cause) {
    return BadInputException.atRecord(file, index + 1, offset, cause);
  }
}
