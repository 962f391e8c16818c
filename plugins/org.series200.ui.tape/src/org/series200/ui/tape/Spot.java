package org.series200.ui.tape;

/**
 * What is selected in an image. Records and offsets count from 0.
 *
 * @param record for an interruption, how many records come before it
 * @param offset a character of the record, or {@link #RECORD}, {@link #SECTION} or {@link #FILE}
 * @param interruption which of the image's markers and stretches of damage it is; -1 for none
 */
record Spot(int record, int offset, int interruption) {
  /** The record as a whole. */
  static final int RECORD = -1;

  /** The whole section that the record is in. */
  static final int SECTION = -2;

  /** The whole data file that the record is in. */
  static final int FILE = -3;

  Spot(int record, int offset) {
    this(record, offset, -1);
  }

  boolean isInterruption() {
    return interruption >= 0;
  }
}
