package org.series200.debugger;

import org.jspecify.annotations.Nullable;
import org.series200.debugger.stops.StopReport;
import org.series200.machine.stops.Stop;

/**
 * Why the debugger has stopped the machine.
 *
 * @param stop what the machine itself stopped for, if it did
 * @param report what led to that stop
 */
public record Pause(
    Kind kind,
    String reason,
    @Nullable Breakpoint breakpoint,
    @Nullable Stop stop,
    StopReport report) {
  /** The reason for a line breakpoint. It names no line, since an edit may change that. */
  public static final String AT_BREAKPOINT = "breakpoint";

  /** The kinds of pause that a user interface tells apart. */
  public enum Kind {
    STEP,
    BREAKPOINT,
    REQUEST,
    MACHINE,
    /** An operator script has ended. */
    SCRIPT
  }

  /** One that needs no explaining. */
  public Pause(Kind kind, String reason, @Nullable Breakpoint breakpoint, @Nullable Stop stop) {
    this(kind, reason, breakpoint, stop, StopReport.NONE);
  }

  /**
   * The command's wording, which scripts rely on, leaves it unsaid that its addresses are octal.
   */
  static String describe(Stop stop) {
    return stop instanceof Stop.Halt
        ? stop.explanation() + " in octal"
        : stop.explanation().replaceAll("\\b(at|address) ([0-7]{6,7})\\b", "$1 octal $2");
  }

  static Pause of(Kind kind, String reason) {
    return new Pause(kind, reason, null, null);
  }
}
