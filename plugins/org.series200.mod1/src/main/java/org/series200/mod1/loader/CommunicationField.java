package org.series200.mod1.loader;

import org.series200.easycoder.checks.MonitorArea;
import org.series200.media.Punctuation;

/** The fields of the communication area (Table 2-1 of both manuals). Addresses are decimal. */
public enum CommunicationField implements MonitorArea.Field {
  ENTRY_METHOD(64, 64, "Method of Entry"),
  REVISION_NUMBER(65, 67, "Revision Number"),
  PROGRAM_NAME(68, 73, "Program Name"),
  SEGMENT_NAME(74, 75, "Segment Name"),
  TAPE_DRIVE(76, 76, "Tape Drive Number"),
  HALT_NAME(77, 84, "Halt Name"),
  CALL_CARD_ID(85, 85, "Call Card ID Character"),
  FIXED_START_0(86, 89, "Fixed Start 0"),
  FIXED_START_1(90, 93, "Fixed Start 1"),
  FIXED_START_2(94, 97, "Fixed Start 2"),
  FIXED_START_3(98, 101, "Fixed Start 3"),
  OWN_CODE_EXIT(102, 105, "Exit to Own-Code"),
  SEARCH_DIRECTION(106, 106, "Search Direction"),
  RELOCATION_AUGMENT(107, 109, "Relocation Augment"),
  RELATIVE_POSITION(110, 110, "Relative Position"),
  SEARCH_MODE(111, 111, "Search Mode"),
  START_MODE(112, 112, "Start Mode"),
  VISIBILITY_MASK(113, 118, "Visibility Mask"),
  SPECIAL_START(119, 121, "Special Start Location"),
  OWN_CODE_RETURN_1(122, 125, "Own-Code Return 1"),
  OWN_CODE_RETURN_2(126, 129, "Own-Code Return 2"),
  NORMAL_CALL(130, 138, "Return for Normal Call"),
  GENERAL_RETURN(139, 141, "General Return Address"),
  CURRENT_DATE(142, 146, "Current Date"),
  TRAPPING_MODE(147, 147, "Trapping Mode"),
  ALTERNATE_RETURN(148, 150, "Alternate Return Address"),
  ECD_FIELD(151, 154, "ECD Field"),
  TYPEWRITER(155, 155, "Console Typewriter");

  public static final int FIRST = 64;
  public static final int LAST = 155;

  /** The branch that follows the SCR in the return for normal call. */
  private static final int SEARCH_BRANCH = 135;

  private final int first;
  private final int last;
  private final String title;

  CommunicationField(int first, int last, String title) {
    this.first = first;
    this.last = last;
    this.title = title;
  }

  @Override
  public int first() {
    return first;
  }

  @Override
  public int last() {
    return last;
  }

  @Override
  public String title() {
    return title;
  }

  public int length() {
    return last - first + 1;
  }

  @Override
  public int punctuationAt(int address) {
    if (this == TYPEWRITER) {
      return Punctuation.ITEM_MARK;
    }
    return address == first || address == SEARCH_BRANCH ? Punctuation.WORD_MARK : Punctuation.NONE;
  }

  public boolean isUsedBy(Loader loader) {
    return switch (this) {
      case ENTRY_METHOD, TAPE_DRIVE, CALL_CARD_ID, SEARCH_DIRECTION, VISIBILITY_MASK ->
          loader == Loader.TAPE;
      default -> true;
    };
  }

  /** Branches are entered at their left ends; data is moved to its right end. */
  @Override
  public String operand() {
    return switch (this) {
      case GENERAL_RETURN, ALTERNATE_RETURN -> "(" + first + ")";
      case FIXED_START_0, OWN_CODE_RETURN_1, OWN_CODE_RETURN_2, NORMAL_CALL ->
          Integer.toString(first);
      default -> Integer.toString(last);
    };
  }
}
