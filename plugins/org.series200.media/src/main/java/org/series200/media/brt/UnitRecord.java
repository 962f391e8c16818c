package org.series200.media.brt;

import static org.series200.media.brt.RecordLayout.ADDRESS_LENGTH;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.series200.media.Characters;
import org.series200.media.Octal;

/** One record or card of a unit, divided into control strings as far as it makes sense. */
public final class UnitRecord {
  /** A control character, and the characters that belong to it. */
  public record ControlString(int offset, int control, int operands) {
    public int end() {
      return offset + 1 + operands;
    }

    public boolean loadsData() {
      return control < RecordLayout.SET_COUNTER;
    }
  }

  private final int index;
  private final byte[] characters;
  private final List<ControlString> strings = new ArrayList<>();
  private final List<Fault> faults = new ArrayList<>();
  private boolean terminated;

  /** Reads the record at {@code index} of an image as one with this banner. */
  UnitRecord(int index, byte[] characters, Banner banner, boolean onTape) {
    this.index = index;
    this.characters = characters;
    int idLength = banner.first() ? RecordLayout.HEADER_ID_LENGTH : RecordLayout.ID_LENGTH;
    if (characters.length <= idLength) {
      fault(characters.length, "the record ends before its data");
      return;
    }
    if (characters[RecordLayout.ID_LENGTH_FIELD] != idLength) {
      fault(
          RecordLayout.ID_LENGTH_FIELD,
          "the identification and control fields must be "
              + idLength
              + " characters long, not "
              + characters[RecordLayout.ID_LENGTH_FIELD]);
    }
    int most = Math.min(characters.length, RecordLayout.MAX_TAPE_RECORD);
    long stated = Characters.binary(characters, RecordLayout.LENGTH_FIELD, 3);
    int end = divide(idLength, most, banner);
    terminated = end > 0;
    if (onTape && (stated > most || stated < Math.max(end, idLength + 1))) {
      fault(
          RecordLayout.LENGTH_FIELD,
          "the record length is given as "
              + stated
              + ", but "
              + (stated > most
                  ? "there are only " + most + " characters"
                  : "the data goes on further"));
    }
  }

  public List<ControlString> strings() {
    return strings;
  }

  /** Whether its strings lead to the terminator that its banner calls for. */
  boolean isTerminated() {
    return terminated;
  }

  List<Fault> faults() {
    return faults;
  }

  byte[] operands(ControlString string) {
    return Arrays.copyOfRange(characters, string.offset + 1, string.end());
  }

  /** Returns where the last string ends; 0 if the record has no proper end. */
  private int divide(int from, int length, Banner banner) {
    int at = from;
    while (at < length) {
      int control = characters[at];
      int operands = operandLength(control);
      if (operands < 0 || at + operands >= length) {
        return fault(
            at,
            operands < 0
                ? Octal.digits(control, 2) + " is not a control character"
                : "control character "
                    + Octal.digits(control, 2)
                    + " runs past the end of the record");
      }
      strings.add(new ControlString(at, control, operands));
      if (control == RecordLayout.TERMINATE || control == RecordLayout.READ_NEXT) {
        boolean fits = banner.last() == (control == RecordLayout.TERMINATE);
        return fits
            ? at + 1 + operands
            : fault(
                at,
                "a record with banner %02o cannot end with %02o".formatted(banner.code(), control));
      }
      at += 1 + operands;
    }
    return fault(
        at,
        "the terminator is missing: the record does not end with control character "
            + (banner.last() ? "61" : "77"));
  }

  private static int operandLength(int control) {
    return switch (control) {
      case RecordLayout.SET_COUNTER, RecordLayout.TERMINATE -> ADDRESS_LENGTH;
      case RecordLayout.CLEAR -> 2 * ADDRESS_LENGTH + 1;
      case RecordLayout.SET_WORD_MARK, RecordLayout.SET_ITEM_MARK, RecordLayout.READ_NEXT -> 0;
      default ->
          control > RecordLayout.SET_COUNTER || (control & RecordLayout.MAX_STRING) == 0
              ? -1
              : control & RecordLayout.MAX_STRING;
    };
  }

  private int fault(int offset, String cause) {
    faults.add(new Fault(index, offset, cause));
    return 0;
  }
}
