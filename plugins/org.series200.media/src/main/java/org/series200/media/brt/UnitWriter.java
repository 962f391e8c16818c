package org.series200.media.brt;

import static org.series200.media.brt.RecordLayout.ADDRESS_LENGTH;
import static org.series200.media.brt.RecordLayout.MAX_STRING;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.series200.media.Characters;
import org.series200.media.Punctuation;
import org.series200.media.cards.Card;

/** Cuts a program unit into strings, and the strings into records. */
public final class UnitWriter {
  private final int maxRecord;
  private final List<byte[]> records = new ArrayList<>();
  private final ByteArrayOutputStream record = new ByteArrayOutputStream();

  /** The loader's distribution counter, unknown until the unit sets it. */
  private int counter = -1;

  private UnitWriter(int maxRecord) {
    this.maxRecord = maxRecord;
  }

  /**
   * The records of a unit on tape.
   *
   * @param previousRecords how many records the unit before it has; 0 for the first unit
   */
  public static List<byte[]> tapeRecords(ProgramUnit unit, int previousRecords) {
    return forTape(new UnitWriter(RecordLayout.MAX_TAPE_RECORD).cut(unit), previousRecords);
  }

  /** The backspaces that lead from just after a unit's record to the preceding segment header. */
  static int sequenceNumber(int record, int previousRecords) {
    return record > 0 ? record + 1 : previousRecords == 0 ? 0 : previousRecords + 1;
  }

  /** Fills in the identification of records that have just been cut. */
  static List<byte[]> forTape(List<byte[]> records, int previousRecords) {
    for (int i = 0; i < records.size(); i++) {
      RecordLayout.identify(records.get(i), banner(i, records), sequenceNumber(i, previousRecords));
    }
    return records;
  }

  /** The cards of a unit in a binary run deck, numbered in decimal from 001 in columns 2-4. */
  public static List<byte[]> cards(ProgramUnit unit) {
    return forCards(new UnitWriter(Card.COLUMNS).cut(unit));
  }

  /** Fills in the identification of cards that have just been cut. */
  static List<byte[]> forCards(List<byte[]> cards) {
    for (int i = 0; i < cards.size(); i++) {
      RecordLayout.identify(cards.get(i), banner(i, cards), 0);
      byte[] number = Characters.encode(String.format(Locale.ROOT, "%03d  ", (i + 1) % 1000));
      System.arraycopy(number, 0, cards.get(i), RecordLayout.LENGTH_FIELD, number.length);
    }
    return cards;
  }

  /**
   * The control strings of sound records, in records of another size. None is joined, split or left
   * out, so a loader does just what it did before, down to where it leaves X6.
   */
  static List<byte[]> recut(UnitHeader header, List<byte[]> records, int maxRecord) {
    var writer = new UnitWriter(maxRecord);
    writer.begin(header);
    for (byte[] characters : records) {
      var divided = new UnitRecord(0, characters, Banner.of(characters).orElseThrow(), false);
      divided.strings().stream()
          .filter(string -> string.control() != RecordLayout.READ_NEXT)
          .forEach(string -> writer.control(string.control(), divided.operands(string)));
    }
    return writer.end();
  }

  private static int banner(int index, List<byte[]> records) {
    return Banner.of(index == 0, index == records.size() - 1).code();
  }

  private void begin(UnitHeader header) {
    record.writeBytes(new byte[RecordLayout.ID_LENGTH]);
    record.writeBytes(header.characters());
  }

  private List<byte[]> end() {
    records.add(record.toByteArray());
    return records;
  }

  private List<byte[]> cut(ProgramUnit unit) {
    begin(unit.header());
    for (Load load : unit.loads()) {
      if (load instanceof Load.Data data) {
        strings(data.first(), data.characters());
      } else if (load instanceof Load.Mark mark) {
        markAlone(mark);
      } else if (load instanceof Load.Clear clear) {
        long operands =
            ((long) clear.first() << 24) | ((long) clear.last() << 6) | clear.character();
        control(RecordLayout.CLEAR, Characters.ofBinary(operands, 2 * ADDRESS_LENGTH + 1));
      }
    }
    control(RecordLayout.TERMINATE, Characters.ofBinary(unit.start(), ADDRESS_LENGTH));
    return end();
  }

  private void strings(int address, byte[] characters) {
    int from = 0;
    while (from < characters.length) {
      moveCounter(address + from);
      int left = characters[from] & Punctuation.RECORD_MARK;
      int to = from + 1;
      int trailing = left == Punctuation.RECORD_MARK ? Punctuation.ITEM_MARK : Punctuation.NONE;
      // Only its first character is marked by the string itself, so any other mark ends it.
      while (trailing == Punctuation.NONE && to < characters.length && to - from < MAX_STRING) {
        trailing = characters[to++] & Punctuation.RECORD_MARK;
      }
      int kind =
          switch (left) {
            case Punctuation.NONE -> 0;
            case Punctuation.ITEM_MARK -> RecordLayout.ITEM_MARKED_STRING;
            default -> RecordLayout.WORD_MARKED_STRING;
          };
      control(kind + to - from, Arrays.copyOfRange(characters, from, to));
      counter += to - from;
      markPrevious(trailing);
      from = to;
    }
  }

  private void markAlone(Load.Mark mark) {
    moveCounter(mark.first() + 1);
    markPrevious(mark.punctuation());
  }

  private void markPrevious(int punctuation) {
    if (Punctuation.hasWordMark(punctuation)) {
      control(RecordLayout.SET_WORD_MARK, new byte[0]);
    }
    if (Punctuation.hasItemMark(punctuation)) {
      control(RecordLayout.SET_ITEM_MARK, new byte[0]);
    }
  }

  private void moveCounter(int address) {
    if (address != counter) {
      control(RecordLayout.SET_COUNTER, Characters.ofBinary(address, ADDRESS_LENGTH));
      counter = address;
    }
  }

  /** Adds a control character with its operands. They never cross into the next record. */
  private void control(int control, byte[] operands) {
    int closing = control == RecordLayout.TERMINATE ? 0 : 1;
    if (record.size() + 1 + operands.length + closing > maxRecord) {
      record.write(RecordLayout.READ_NEXT);
      records.add(record.toByteArray());
      record.reset();
      record.writeBytes(new byte[RecordLayout.ID_LENGTH]);
    }
    record.write(control);
    for (byte operand : operands) {
      record.write(operand & Characters.DATA);
    }
  }
}
