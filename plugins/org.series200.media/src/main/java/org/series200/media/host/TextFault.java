package org.series200.media.host;

import org.series200.media.BadInputException;

/**
 * What is wrong with a part of a line, for an editor to mark.
 *
 * @param line counted from 0, as are {@code start} and {@code end}, which are equal where something
 *     is missing
 */
public record TextFault(int line, int start, int end, String cause) {
  /** As a command reports it. */
  public BadInputException in(String file) {
    return BadInputException.atColumn(file, line + 1, start + 1, cause);
  }
}
