package org.series200.media.brt;

import org.series200.media.BadInputException;

/** Something wrong in an image. Records count from 0 here, and from 1 in messages. */
public record Fault(int record, int offset, String cause) {
  public BadInputException in(String file) {
    return BadInputException.atRecord(file, record + 1, offset, cause);
  }
}
