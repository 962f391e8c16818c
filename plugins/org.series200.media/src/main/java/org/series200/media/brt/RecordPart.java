package org.series200.media.brt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.series200.media.Addresses;
import org.series200.media.Characters;
import org.series200.media.Punctuation;

/** A field or control string of a record, and what it means. {@code end} is just past it. */
public record RecordPart(Role role, int start, int end, String meaning) {
  /** What a part is for. */
  public enum Role {
    IDENTIFICATION,
    NAME,
    /** A control character with no data: its operands, if any, are addresses. */
    CONTROL,
    /** A control character, and the data that it loads. */
    STRING,
    TEXT,
    UNUSED
  }

  static List<RecordPart> of(
      int index,
      byte[] record,
      boolean first,
      UnitRecord divided,
      List<Integer> counters,
      boolean onTape) {
    List<RecordPart> parts = new ArrayList<>();
    if (record.length >= RecordLayout.ID_LENGTH) {
      long backspaces = Characters.binary(record, RecordLayout.SEQUENCE_FIELD, 2);
      String banner =
          Banner.of(record)
              .map(
                  own ->
                      (own.first() ? "segment header" : "not a header")
                          + (own.last() ? ", last record of its unit" : ", more records follow"))
              .orElse("not valid");
      parts.add(
          new RecordPart(
              Role.IDENTIFICATION, 0, 1, "Banner %02o: %s".formatted(record[0], banner)));
      parts.add(
          new RecordPart(
              Role.IDENTIFICATION,
              1,
              4,
              onTape
                  ? "Record length " + Characters.binary(record, 1, 3)
                  : "Card number " + Characters.text(Arrays.copyOfRange(record, 1, 4))));
      String sequence =
          backspaces == 0
              ? "the first header on the tape"
              : backspaces + " backspaces lead to record " + (index + 2 - backspaces);
      parts.add(
          new RecordPart(
              onTape ? Role.IDENTIFICATION : Role.UNUSED,
              4,
              6,
              onTape ? "Sequence number: " + sequence : "Not used on cards"));
      parts.add(
          new RecordPart(
              Role.IDENTIFICATION,
              6,
              7,
              "The data begins after " + record[RecordLayout.ID_LENGTH_FIELD] + " characters"));
    }
    UnitHeader.of(record)
        .filter(header -> first)
        .ifPresent(
            header -> {
              parts.add(new RecordPart(Role.NAME, 7, 10, "Revision " + header.revision()));
              parts.add(new RecordPart(Role.NAME, 10, 16, "Program " + header.name().program()));
              parts.add(new RecordPart(Role.NAME, 16, 18, "Segment " + header.name().segment()));
              parts.add(new RecordPart(Role.NAME, 18, 24, "Visibility " + header.visibility()));
            });
    for (int i = 0; i < divided.strings().size(); i++) {
      UnitRecord.ControlString string = divided.strings().get(i);
      String meaning =
          "%02o: %s"
              .formatted(
                  string.control(), meaning(string, divided.operands(string), counters.get(i)));
      parts.add(
          new RecordPart(
              string.loadsData() ? Role.STRING : Role.CONTROL,
              string.offset(),
              string.end(),
              meaning));
    }
    int covered = parts.isEmpty() ? 0 : parts.get(parts.size() - 1).end;
    if (covered < record.length) {
      parts.add(
          new RecordPart(
              Role.UNUSED,
              covered,
              record.length,
              divided.faults().isEmpty() ? "Filling" : "Cannot be read"));
    }
    return parts;
  }

  private static String meaning(UnitRecord.ControlString string, byte[] operands, int counter) {
    return switch (string.control()) {
      case RecordLayout.SET_COUNTER -> "load from location " + Addresses.both(address(operands, 0));
      case RecordLayout.TERMINATE ->
          "end of the unit; start at " + Addresses.both(address(operands, 0));
      case RecordLayout.CLEAR ->
          "clear %s to %02o"
              .formatted(Addresses.both(address(operands, 0), address(operands, 3)), operands[6]);
      case RecordLayout.SET_WORD_MARK -> "word mark at " + place(counter, -1);
      case RecordLayout.SET_ITEM_MARK -> "item mark at " + place(counter, -1);
      case RecordLayout.READ_NEXT -> "read the next record";
      default ->
          "load "
              + operands.length
              + " at "
              + place(counter, 0)
              + ", with "
              + Punctuation.name((string.control() & ~RecordLayout.MAX_STRING) << 2);
    };
  }

  private static int address(byte[] operands, int at) {
    return (int) Characters.binary(operands, at, 3);
  }

  /** The counter is negative until a control string has set it. */
  private static String place(int counter, int offset) {
    return counter < 0
        ? "an unknown location"
        : Addresses.both(Math.floorMod(counter + offset, RecordLayout.ADDRESS_LIMIT));
  }
}
