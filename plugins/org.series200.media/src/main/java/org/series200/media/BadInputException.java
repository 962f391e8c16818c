package org.series200.media;

/** Something the user supplied cannot be used. The message is complete: place, then cause. */
public class BadInputException extends Exception {
  private static final long serialVersionUID = 1L;

  private final String place;
  private final String cause;

  /**
   * Creates the report.
   *
   * @param place a file, with its line and column or its record and offset where they are known
   */
  public BadInputException(String place, String cause) {
    super(place + ": error: " + cause);
    this.place = place;
    this.cause = cause;
  }

  public String place() {
    return place;
  }

  public String cause() {
    return cause;
  }

  /** A fault in a text file. Lines and columns count from 1. */
  public static BadInputException atColumn(String file, int line, int column, String cause) {
    return new BadInputException(file + ":" + line + ":" + column, cause);
  }

  /** A fault in an image. Records count from 1 and offsets from 0. */
  public static BadInputException atRecord(String file, int record, int offset, String cause) {
    return new BadInputException(file + ": record " + record + ", offset " + offset, cause);
  }

  /** The place and the cause, for a dialog or a view, where the word "error" is not needed. */
  public String explanation() {
    return place() + ": " + cause();
  }
}
