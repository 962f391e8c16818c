package org.series200.debugger;

import org.jspecify.annotations.Nullable;
import org.series200.mod1.operating.Call;

/** A reason to pause. Equal breakpoints are the same one, and share a hit count. */
public sealed interface Breakpoint {
  /**
   * A source line. It fires only while its segment is resident, wherever that was loaded.
   *
   * @param hitCount fires only on this arrival; 0 for every one
   * @param condition as {@link Fields#holds} reads it; empty for none
   * @param message a {@code LogMessage} to log in place of a pause; empty to pause
   */
  record Line(String file, int line, int hitCount, String condition, String message)
      implements Breakpoint {
    /** One that pauses. */
    public Line(String file, int line, int hitCount, String condition) {
      this(file, line, hitCount, condition, "");
    }
  }

  /** A change to a field, which is written as {@link Fields#field} reads it. */
  record Watch(String field, boolean data, boolean punctuation) implements Breakpoint {}

  /**
   * A unit has been loaded, and is not yet started.
   *
   * @param unit null for any
   */
  record UnitLoaded(@Nullable Call unit) implements Breakpoint {}

  /** Any halt, even one that the operator's procedure would answer. */
  record Halt() implements Breakpoint {}

  /** A program error, even one that an operator script would go on from. */
  record Fault() implements Breakpoint {}
}
