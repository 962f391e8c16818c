package org.series200.easycoder.parsing;

import org.series200.easycoder.cards.CardFormat;
import org.series200.easycoder.cards.CardText;
import org.series200.media.Characters;

/**
 * Some columns of a card as it stands in a file.
 *
 * @param line counted from 0
 * @param written the whole line, which may hold characters that take no column
 */
public record Place(String file, int line, Span span, String written) {
  /** The card that the line stands for. */
  public String card() {
    return CardText.clean(written);
  }

  /** What the columns hold, in upper case. */
  public String text() {
    return Characters.fold(CardFormat.columns(card(), span.start(), span.end()));
  }

  /** Where the first column is in {@link #written}. */
  public int startIndex() {
    return index(span.start());
  }

  public int endIndex() {
    return index(span.end());
  }

  private int index(int column) {
    return Math.min(written.length(), CardText.index(written, Math.min(column, card().length())));
  }
}
