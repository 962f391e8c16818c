package org.series200.ui.tape;

/**
 * What is selected in an image. Records and offsets count from 0.
 *
 * @param offset a character of the record, or {@link #RECORD}, or {@link #SECTION}
 */
record Spot(int record, int offset) {
  /** The record as a whole. */
  static final int RECORD = -1;

  /** The whole section that the record is in. */
  static final int SECTION = -2;
}
