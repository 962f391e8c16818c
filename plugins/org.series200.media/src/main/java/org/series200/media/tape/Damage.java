package org.series200.media.tape;

import org.series200.media.BadInputException;

/**
 * A stretch of an image that is no record, tape mark or marker.
 *
 * @param position how many records and tape marks come before it
 * @param offset where it begins in the file
 * @param length how many bytes were passed over to find something sound again
 * @param faultOffset the byte of the file at which the fault shows
 */
public record Damage(int position, int offset, int length, int faultOffset, String cause) {
  public BadInputException in(String file) {
    return BadInputException.atRecord(file, position + 1, faultOffset, cause);
  }
}
