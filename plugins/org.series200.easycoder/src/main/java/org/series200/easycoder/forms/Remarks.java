package org.series200.easycoder.forms;

import static org.series200.easycoder.cards.CardFormat.COLUMNS;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.series200.easycoder.cards.CardFormat;
import org.series200.easycoder.cards.CardScanner;
import org.series200.easycoder.cards.CardText;
import org.series200.easycoder.cards.Token;
import org.series200.easycoder.cards.TokenKind;

/** Finds room on cards for text that has no effect, so that none of it is lost. */
public final class Remarks {
  /** Where this project's sources begin their remarks, counted from the operands field. */
  public static final int INDENT = 20;

  private static final String START = "     * ";

  private Remarks() {}

  /** The column where a card's remarks begin, if it has any within its 80 columns. */
  public static Optional<Integer> start(String card, CardFormat format) {
    return CardScanner.scan(card, format).stream()
        .filter(token -> token.kind() == TokenKind.REMARKS)
        .map(Token::start)
        .findFirst();
  }

  /** Any text as remarks cards. */
  static List<Line> cards(Line line) {
    List<Line> cards = new ArrayList<>();
    String text = Shapes.expanded(line.text(), Margins.USUAL_TAB).strip();
    int room = COLUMNS - START.length();
    for (int from = 0; from < text.length(); ) {
      int to = text.length() - from <= room ? text.length() : breakBefore(text, from, from + room);
      cards.add(line.with(START + text.substring(from, to).stripTrailing()));
      from = to;
      while (from < text.length() && text.charAt(from) == ' ') {
        from++;
      }
    }
    return cards;
  }

  /** Carries what is past column 80 over to remarks cards, unless it belongs to the operands. */
  static void carryOver(Draft draft) {
    List<Line> cards = new ArrayList<>();
    List<Line> overlong = new ArrayList<>();
    for (Line line : draft.lines()) {
      String card =
          line.text().length() > COLUMNS ? CardText.clean(line.text()).stripTrailing() : "";
      int first = card.length() > COLUMNS ? firstBreak(card, draft.format()) : -1;
      if (first < 0) {
        cards.add(line);
        continue;
      }
      overlong.add(line);
      int to = Math.max(first, breakBefore(card, first - 1, COLUMNS));
      cards.add(line.with(card.substring(0, to).stripTrailing()));
      cards.addAll(cards(line.with(card.substring(to))));
    }
    if (Slips.areMany(overlong.size(), draft.lines().size())) {
      draft.found(Form.OVERLONG, overlong.get(0));
    }
    draft.replace(cards);
  }

  /** The first column at which a card may be cut; -1 if its operands reach its end. */
  private static int firstBreak(String card, CardFormat format) {
    if (!Shapes.isSound(card, format)) {
      return -1;
    }
    if (CardFormat.isRemarks(card)) {
      return CardFormat.LOCATION;
    }
    List<Token> tokens = CardScanner.scan(card.substring(0, COLUMNS), format);
    TokenKind last = tokens.get(tokens.size() - 1).kind();
    return start(card, format).orElse(last == TokenKind.BLANKS ? COLUMNS : -1);
  }

  /** The last blank up to a limit; the limit itself if one word fills the room. */
  private static int breakBefore(String text, int from, int limit) {
    int blank = text.lastIndexOf(' ', limit);
    if (blank >= from && blank > 0) {
      return blank;
    }
    return Character.isLowSurrogate(text.charAt(limit)) ? limit - 1 : limit;
  }
}
