package org.series200.easycoder.problems;

/** The kinds of error and warning. Their names are the issue codes. */
public enum Problem {
  /** The text as a whole is not cards, but formatting would make it so. */
  SOURCE_FORM,
  TAB,
  PAST_COLUMN_80,
  BAD_CARD_NUMBER(Severity.WARNING),
  BAD_TYPE,
  BAD_MARK,
  WRONG_COLUMN,
  /** The card is valid, but looks as if something on it has slipped by a column. */
  SUSPECT_COLUMN(Severity.WARNING),
  UNKNOWN_OP_CODE,
  MALFORMED_TAG,
  UNDEFINED_TAG,
  DUPLICATE_TAG,
  FORWARD_REFERENCE,
  MALFORMED_OPERAND,
  MISSING_OPERAND,
  SURPLUS_OPERAND,
  BAD_CONSTANT,
  BAD_VARIANT,
  ADDRESS_FORM,
  OUT_OF_RANGE,
  MISPLACED_STATEMENT,
  MISSING_PROG,
  MISSING_END,
  BAD_MACRO_CALL,
  UNKNOWN_ROUTINE,
  UNFINISHED_MACRO_CALL,
  /** The name of a routine as an op code, on a card with no L. */
  UNMARKED_MACRO_CALL,
  /** A file of the library that is no routine. */
  BAD_ROUTINE,
  /** A library routine that is being assembled by itself. */
  ROUTINE_AS_PROGRAM,
  /** A loader-monitor that could not be bootstrapped, or could not work. */
  BAD_MONITOR,
  TOO_LARGE,
  /** The program depends on an earlier edition of the routines that it calls, and is given that. */
  EARLIER_ROUTINES(Severity.WARNING),
  LONG_NAME(Severity.WARNING),
  DUPLICATE_SEGMENT(Severity.WARNING),
  LOADS_INTO_MONITOR(Severity.WARNING),
  LOADS_INTO_X5_X6(Severity.WARNING),
  BEYOND_MONITOR_REACH(Severity.WARNING),
  CHANGES_PUNCTUATION(Severity.WARNING),
  NO_WORD_MARK_AFTER(Severity.WARNING),
  OVERLAID_TAG(Severity.WARNING),
  UNIT_NOT_ON_TAPE(Severity.WARNING),
  LATE_OPERANDS(Severity.WARNING),
  /** A blank among the operands makes remarks of the rest. */
  CUT_OPERANDS(Severity.WARNING),
  IDENTIFICATION_IN_CONSTANT(Severity.WARNING),
  SURPLUS_PARAMETER(Severity.WARNING),
  TAG_IN_MARK_COLUMN(Severity.WARNING),
  LETTER_FOR_DIGIT(Severity.WARNING),
  TAG_ON_EMPTY_AREA(Severity.WARNING),
  OVERLAPPING_LOAD(Severity.WARNING),
  UNNAMED_SEGMENT(Severity.WARNING),
  NO_START_ADDRESS(Severity.WARNING),
  WRONG_ADDRESS_MODE(Severity.WARNING),
  /** The table of a MAT or MIT, named by an address that the processor will not take as it is. */
  TABLE_ADDRESS(Severity.WARNING),
  /** A branch to a loader-monitor that is assembled for two or four characters. */
  RETURN_NOT_IN_MODE_3(Severity.WARNING),
  /** A branch to a loader-monitor from above 32K, with the A-address register still up there. */
  RETURN_WITH_SECTOR_BITS(Severity.WARNING),
  /** An SCR that names a branch's op code, and not the end of its address. */
  STORES_OVER_OP_CODE(Severity.WARNING),
  /** The empty unit that an END makes after a unit with a special call. */
  SPECIAL_CALL_TO_NOTHING(Severity.WARNING),
  /** A branch to a loader-monitor, in a program that is loaded without one. */
  NO_MONITOR(Severity.WARNING),
  /** A loader-monitor without one of the tags by which it is followed and checked. */
  MISSING_MONITOR_TAG(Severity.WARNING),
  /** A program that begins below a loader-monitor and runs into it. */
  NO_ROOM_FOR_MONITOR(Severity.WARNING);

  /** A program with errors yields no units. */
  public enum Severity {
    ERROR,
    WARNING
  }

  private final Severity severity;

  Problem() {
    this(Severity.ERROR);
  }

  Problem(Severity severity) {
    this.severity = severity;
  }

  public Severity severity() {
    return severity;
  }
}
