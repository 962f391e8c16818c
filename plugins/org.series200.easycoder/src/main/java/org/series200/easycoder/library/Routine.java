package org.series200.easycoder.library;

import java.util.List;
import org.series200.easycoder.cards.CardFormat;
import org.series200.easycoder.parsing.Place;

/**
 * A library routine. It is not Easycoder until its parameters are in, so it is kept as text.
 *
 * @param place of its name, on the PROG card
 * @param lines all the lines of its file
 * @param cards those between PROG and END
 * @param endNumber the card number of the END, which a COND may name
 */
public record Routine(
    String name,
    Place place,
    CardFormat format,
    List<String> lines,
    List<String> cards,
    String endNumber) {
  public String file() {
    return place.file();
  }

  /** The line of the file that holds one of its cards. Both count from 0. */
  public int lineOf(int card) {
    return place.line() + 1 + card;
  }
}
