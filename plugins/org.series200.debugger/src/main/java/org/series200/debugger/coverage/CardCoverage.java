package org.series200.debugger.coverage;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What became of one card. All the copies that macro calls, GEN or REP have made of it count as
 * one.
 *
 * @param branched how many of its executions ended elsewhere than at the next instruction; 0 unless
 *     it is conditional
 * @param subroutine the tag of the subroutine that it begins, if it begins one
 */
public record CardCoverage(
    int line, Kind kind, long executions, long branched, @Nullable String subroutine) {
  /** The cards that can be executed. */
  public enum Kind {
    INSTRUCTION,
    CONDITIONAL_BRANCH,
    MACRO_CALL
  }

  /** How far a card has been tried. */
  public enum Extent {
    COVERED,
    /** A conditional branch that has gone only one way. */
    PARTLY_COVERED,
    MISSED
  }

  public boolean isConditional() {
    return kind == Kind.CONDITIONAL_BRANCH;
  }

  public long wentOn() {
    return executions - branched;
  }

  /** How many of a conditional branch's two ways have been gone; 0 for any other card. */
  public int waysGone() {
    return isConditional() ? Long.signum(branched) + Long.signum(wentOn()) : 0;
  }

  public Extent extent() {
    if (executions == 0) {
      return Extent.MISSED;
    }
    return waysGone() == 1 ? Extent.PARTLY_COVERED : Extent.COVERED;
  }

  /** A sentence for the user. */
  public String explanation() {
    if (executions == 0) {
      return kind == Kind.MACRO_CALL
          ? "None of this call's instructions was executed."
          : "Never executed.";
    }
    if (!isConditional()) {
      return (kind == Kind.MACRO_CALL ? "Entered " : "Executed ") + times(executions) + ".";
    }
    if (branched == 0) {
      return "Never branched: it went on to the next instruction " + times(executions) + ".";
    }
    return wentOn() == 0
        ? "Never went on to the next instruction: it branched " + times(branched) + "."
        : "Branched " + times(branched) + ", and went on " + times(wentOn()) + ".";
  }

  /**
   * With the counts of another copy. It is conditional if either is, since parameters may decide
   * that.
   */
  CardCoverage plus(CardCoverage copy) {
    return new CardCoverage(
        line,
        copy.isConditional() ? copy.kind : kind,
        executions + copy.executions,
        branched + copy.branched,
        subroutine == null ? copy.subroutine : subroutine);
  }

  private static String times(long count) {
    return count == 1 ? "once" : String.format(Locale.ROOT, "%,d times", count);
  }
}
