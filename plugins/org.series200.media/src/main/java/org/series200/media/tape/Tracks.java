package org.series200.media.tape;

import java.util.List;

/** What the two bits above each frame's six data bits are used for. */
public enum Tracks {
  /** Nothing: they are zero. */
  SIX("six-bit characters"),
  /** Bit 6, octal 100, is the parity. */
  SEVEN("seven-track frames, with parity"),
  /** They are data, which the machine cannot see. */
  NINE("eight-bit bytes, as on nine-track tape");

  private final String title;

  Tracks(String title) {
    this.title = title;
  }

  public String title() {
    return title;
  }

  /** A worn seven-track tape has some bad frames, so most records decide. */
  static Tracks of(List<TapeRecord> records) {
    long using = 0;
    long keeping = 0;
    for (TapeRecord record : records) {
      int high = record.highBits();
      if (high > TapeRecord.PARITY && !record.damaged()) {
        return NINE;
      }
      if (high != 0) {
        using += record.length();
        keeping +=
            high == TapeRecord.PARITY && (record.damaged() || record.keepsParity())
                ? record.length()
                : 0;
      }
    }
    return using == 0 ? SIX : 2 * keeping >= using ? SEVEN : NINE;
  }
}
