package org.series200.media.brt;

import org.jspecify.annotations.Nullable;

/**
 * A run of records that belong together, counted from 0 and inclusive.
 *
 * @param header null unless it is a unit whose header can be read
 */
public record Section(Kind kind, String title, int first, int last, @Nullable UnitHeader header) {
  static final String DATA = "Data";
  static final String TAPE_MARK = "Tape mark";
  static final String DAMAGED = "Damaged records";

  /** The parts of a run tape or deck. */
  public enum Kind {
    LABEL,
    BOOTSTRAP,
    MONITOR,
    UNIT,
    TRAILER,
    /** Records that are no part of the format: data, tape marks, or damage. */
    OTHER
  }

  public boolean isData() {
    return kind == Kind.OTHER && title.equals(DATA);
  }

  public boolean isTapeMarks() {
    return kind == Kind.OTHER && title.equals(TAPE_MARK);
  }

  public boolean isLabel() {
    return kind == Kind.LABEL || kind == Kind.TRAILER;
  }

  public int records() {
    return last - first + 1;
  }
}
