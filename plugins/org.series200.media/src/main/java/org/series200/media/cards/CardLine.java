package org.series200.media.cards;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.series200.media.Characters;
import org.series200.media.Octal;
import org.series200.media.host.TextFault;

/** A line of a text deck, which may or may not be a card. */
public record CardLine(String text) {
  private static final List<String> ROWS =
      List.of("12", "11", "0", "1", "2", "3", "4", "5", "6", "7", "8", "9");

  /** Drops trailing blanks, and blanks only: a trailing tab is still a fault. */
  public CardLine {
    int end = text.length();
    while (end > 0 && text.charAt(end - 1) == ' ') {
      end--;
    }
    text = text.substring(0, end);
  }

  /**
   * Every reason why it is no card. A reader gives the first. {@code index} counts lines from 0.
   */
  public Stream<TextFault> faults(int index) {
    if (text.length() <= Card.COLUMNS && Characters.firstForeign(text) < 0) {
      return Stream.empty();
    }
    return Stream.concat(
        IntStream.iterate(0, at -> at < text.length(), at -> text.offsetByCodePoints(at, 1))
            .filter(this::isForeign)
            .mapToObj(
                at -> new TextFault(index, at, text.offsetByCodePoints(at, 1), objection(at))),
        text.length() > Card.COLUMNS
            ? Stream.of(new TextFault(index, Card.COLUMNS, text.length(), excess()))
            : Stream.empty());
  }

  /** Whether a column, counted from 0, has a character that cannot be punched. */
  public boolean isForeign(int column) {
    return column < text.length() && Characters.code(text.charAt(column)) == Characters.FOREIGN;
  }

  /** As much as can be punched of it. The column of a foreign character stays blank. */
  public Card card() {
    var punchable = new StringBuilder();
    for (int column = 0; column < Math.min(text.length(), Card.COLUMNS); column++) {
      punchable.append(isForeign(column) ? ' ' : text.charAt(column));
    }
    return Card.ofText(punchable.toString());
  }

  /** What a column has, such as "A, octal 21, punched 12-1"; or why it has nothing. */
  public String describe(int column, CardCode code) {
    if (isForeign(column)) {
      return objection(column);
    }
    if (column >= Card.COLUMNS) {
      return text.length() > Card.COLUMNS ? excess() : "beyond the card";
    }
    Card card = card().repunched(code);
    int holes = card.punches(column);
    int character = card.read(code)[column];
    return holes == 0
        ? "blank"
        : "%s, octal %s, punched %s"
            .formatted(
                Characters.ascii(character),
                Octal.digits(character, 2),
                IntStream.range(0, ROWS.size())
                    .filter(row -> (holes >> (ROWS.size() - 1 - row) & 1) != 0)
                    .mapToObj(ROWS::get)
                    .collect(Collectors.joining("-")));
  }

  private String objection(int column) {
    return text.charAt(column) == '\t'
        ? "a tab does not say which column follows; use blanks"
        : Characters.foreignMessage(text.codePointAt(column));
  }

  private String excess() {
    return "the line has " + text.length() + " columns; a card has 80";
  }
}
