package org.series200.media.brt;

import org.jspecify.annotations.Nullable;

/**
 * A run of records that belong together, counted from 0 and inclusive.
 *
 * @param header null unless it is a unit whose header can be read
 */
public record Section(Kind kind, String title, int first, int last, @Nullable UnitHeader header) {
  /** The parts of a run tape or deck. */
  public enum Kind {
    LABEL,
    BOOTSTRAP,
    MONITOR,
    UNIT,
    TRAILER,
    /** Records that are no part of the format: data, or damage. */
    OTHER
  }

  boolean isLabel() {
    return kind == Kind.LABEL || kind == Kind.TRAILER;
  }

  public int records() {
    return last - first + 1;
  }
}
