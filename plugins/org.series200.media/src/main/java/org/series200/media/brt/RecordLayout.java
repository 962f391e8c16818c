package org.series200.media.brt;

import org.series200.media.Characters;

/** The fixed fields (Table C-1) and control characters (Table C-2) of a unit's records. */
public final class RecordLayout {
  public static final int MAX_TAPE_RECORD = 250;

  /** Addresses in control strings are plain 18-bit numbers. */
  public static final int ADDRESS_LIMIT = 1 << 18;

  /** A sequence number has two characters, and the next unit's counts one more than these. */
  public static final int MAX_TAPE_RECORDS_OF_A_UNIT = (1 << 12) - 2;

  static final int LENGTH_FIELD = 1;
  static final int SEQUENCE_FIELD = 4;
  static final int ID_LENGTH_FIELD = 6;
  static final int ID_LENGTH = 7;
  static final int HEADER_ID_LENGTH = 24;
  static final int ADDRESS_LENGTH = 3;

  static final int MAX_STRING = 017;
  static final int WORD_MARKED_STRING = 020;
  static final int ITEM_MARKED_STRING = 040;
  static final int SET_COUNTER = 060;
  static final int TERMINATE = 061;
  static final int CLEAR = 062;
  static final int SET_WORD_MARK = 063;
  static final int SET_ITEM_MARK = 064;
  static final int READ_NEXT = 077;

  private RecordLayout() {}

  /** Fills in the first seven characters of a tape record that has room for them. */
  public static void identify(byte[] record, int banner, int sequenceNumber) {
    record[0] = (byte) banner;
    System.arraycopy(Characters.ofBinary(record.length, 3), 0, record, LENGTH_FIELD, 3);
    System.arraycopy(Characters.ofBinary(sequenceNumber, 2), 0, record, SEQUENCE_FIELD, 2);
    boolean header = Banner.of(record).map(Banner::first).orElse(false);
    record[ID_LENGTH_FIELD] = (byte) (header ? HEADER_ID_LENGTH : ID_LENGTH);
  }
}
