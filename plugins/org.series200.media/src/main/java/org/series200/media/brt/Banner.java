package org.series200.media.brt;

import java.util.List;
import java.util.Optional;

/** The first character of a program unit's record (Table C-1). */
public enum Banner {
  HEADER(050, true, false),
  ONLY(054, true, true),
  MIDDLE(041, false, false),
  LAST(044, false, true);

  /** The first record of the tape bootstrap routine. It is the op code of SW. */
  public static final int FIRST_BOOTSTRAP = 022;

  /** The other 14 records of the tape bootstrap routine. */
  public static final int BOOTSTRAP = 042;

  static final List<Banner> ALL = List.of(values());

  private final int code;
  private final boolean first;
  private final boolean last;

  Banner(int code, boolean first, boolean last) {
    this.code = code;
    this.first = first;
    this.last = last;
  }

  public static Optional<Banner> of(byte[] record) {
    for (Banner banner : ALL) {
      if (record.length > 0 && banner.code == record[0]) {
        return Optional.of(banner);
      }
    }
    return Optional.empty();
  }

  static Banner of(boolean first, boolean last) {
    return first ? (last ? ONLY : HEADER) : (last ? LAST : MIDDLE);
  }

  public int code() {
    return code;
  }

  /** Whether this is a segment header record. */
  public boolean first() {
    return first;
  }

  public boolean last() {
    return last;
  }
}
