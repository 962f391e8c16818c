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

  /**
   * A worn seven-track tape has bad frames, but either most of its records are whole or few of its
   * frames are bad. Where bit 6 is data, about half the frames that have it break the parity.
   */
  static Tracks of(List<TapeRecord> records) {
    long using = 0;
    long keeping = 0;
    long set = 0;
    long bad = 0;
    for (TapeRecord record : records) {
      int high = record.highBits();
      if (high > TapeRecord.PARITY && !record.damaged()) {
        return NINE;
      }
      if (high != 0) {
        using += record.length();
        set += record.parityBits();
        bad += record.badFrames();
        keeping +=
            high == TapeRecord.PARITY && (record.damaged() || record.keepsParity())
                ? record.length()
                : 0;
      }
    }
    return using == 0 ? SIX : 2 * keeping >= using || (set > 0 && 8 * bad <= set) ? SEVEN : NINE;
  }
}
