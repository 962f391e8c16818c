package org.series200.easycoder.forms;

/** What has happened to a source. Where several things have, the first of these is named. */
public enum Form {
  RECORDS("the cards follow one another with no line ends"),
  LINE_ENDS("the lines end in Unicode separators, which are not line ends here"),
  QUOTED_PRINTABLE("the text is encoded for mail, as quoted-printable"),
  LISTING("this is an assembly listing, not a source: the cards stand to the right of other text"),
  QUOTED("the lines are quoted as in mail, which shifts the cards out of their columns"),
  LINE_NUMBERS("a line number stands before each card, and shifts it out of its columns"),
  NO_NUMBERS(
      "the card number columns are missing, so every field is too far left;"
          + " tags belong in column 8"),
  SHIFTED("all the cards are shifted out of their columns"),
  TABS("the fields are separated by tabs, but a card's fields are found by column"),
  FREE("the fields are in free form, but a card's fields are found by column"),
  SELECTED(
      "the A in column 75 of the PROG card selects the alternate format, but the cards are in the"
          + " standard one; identification or remarks must not put an A there"),
  NOT_SELECTED(
      "the cards are in the alternate format, with op codes in column 19, but the PROG card has no"
          + " A in column 75 to select it"),
  WRAPPED("long cards are wrapped onto a second line, as by mail"),
  OVERLONG("many cards have remarks or identification past column 80"),
  TITLE("this text before the PROG card is no card; a title or other remark needs * in column 6"),
  PAGE_HEADS("this is the head of a printed page, and no card; a remark needs * in column 6"),
  TRAILER("this text after the END card is no card; a remark needs * in column 6"),
  REMARKS("a remarks card has its * in column 6, and this one does not");

  private final String cause;

  Form(String cause) {
    this.cause = cause;
  }

  public String cause() {
    return cause;
  }

  /** Whether the statements are as they should be, so that what is said of them can be trusted. */
  public boolean sparesStatements() {
    return compareTo(OVERLONG) >= 0;
  }
}
