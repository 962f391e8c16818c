package org.series200.easycoder.cards;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.series200.media.Characters;

/** Walks along a card, turning the columns it passes into tokens. */
final class TokenCursor {
  private final String card;
  private final List<Token> tokens = new ArrayList<>();
  private int column;

  TokenCursor(String card) {
    this.card = Characters.fold(card);
  }

  List<Token> tokens() {
    return tokens;
  }

  int column() {
    return column;
  }

  /** The character so many columns ahead; a blank beyond the end of the card. */
  char peek(int ahead) {
    return column + ahead < card.length() ? card.charAt(column + ahead) : ' ';
  }

  String ahead(int length) {
    return CardFormat.columns(card, column, column + length);
  }

  int remaining() {
    return card.length() - column;
  }

  /** How far the run of matching characters that starts so many columns ahead extends. */
  int span(int from, IntPredicate matches) {
    int length = from;
    while (length < remaining() && matches.test(peek(length))) {
      length++;
    }
    return length;
  }

  /** Makes a token of the next columns, if there are any. */
  void take(TokenKind kind, int length) {
    int end = Math.min(card.length(), column + length);
    if (end > column) {
      tokens.add(new Token(kind, column, end));
      column = end;
    }
  }

  /** Takes a field as one token between blanks. */
  void takeField(TokenKind kind, int end) {
    String field = ahead(end - column);
    int first = 0;
    int last = field.length();
    while (first < last && field.charAt(first) == ' ') {
      first++;
    }
    while (first < last && field.charAt(last - 1) == ' ') {
      last--;
    }
    take(kind == TokenKind.LOCATION && first < last ? TokenKind.INDENT : TokenKind.BLANKS, first);
    take(kind, last - first);
    take(TokenKind.BLANKS, field.length() - last);
  }
}
