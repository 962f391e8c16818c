package org.series200.mod1.compare;

import org.jspecify.annotations.Nullable;

/** A row of a unit in the first image, beside what it has become in the second. */
public record RowPair(Kind kind, @Nullable Row before, @Nullable Row after) {
  /** What has happened to a row. */
  public enum Kind {
    SAME,
    /** The same characters in other locations. */
    SHIFTED,
    /** Its addresses have changed, but only to follow what was shifted. */
    READDRESSED,
    CHANGED,
    REMOVED,
    ADDED
  }

  /** Whether it is a change in its own right, and not the result of another. */
  public boolean isEdit() {
    return kind == Kind.CHANGED || kind == Kind.REMOVED || kind == Kind.ADDED;
  }

  /** How many locations higher the row now is. */
  public int shift() {
    return before == null || after == null ? 0 : after.address() - before.address();
  }
}
