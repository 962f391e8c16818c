package org.series200.easycoder.parsing;

import java.util.ArrayDeque;
import java.util.Deque;
import org.antlr.runtime.CharStream;
import org.series200.easycoder.cards.CardFormat;
import org.series200.easycoder.cards.CardScanner;
import org.series200.easycoder.cards.Token;
import org.series200.easycoder.cards.TokenKind;
import org.series200.easycoder.syntax.parser.antlr.internal.InternalEasycoderLexer;

/** Feeds the generated parser with the tokens of {@link CardScanner}. */
public final class CardLexer extends InternalEasycoderLexer {
  private final Deque<Token> pending = new ArrayDeque<>();
  private CardFormat format = CardFormat.STANDARD;

  @Override
  public void mTokens() {
    if (input.index() == 0) {
      pending.clear();
      format = CardFormat.of(input.substring(0, input.size() - 1));
    }
    if (pending.isEmpty()) {
      scanCard();
    }
    Token token = pending.remove();
    for (int i = token.start(); i < token.end(); i++) {
      input.consume();
    }
    state.type = terminal(token.kind());
  }

  private void scanCard() {
    var line = new StringBuilder();
    int next = input.LA(1);
    while (next != CharStream.EOF && next != '\n' && next != '\r') {
      line.append((char) next);
      next = input.LA(line.length() + 1);
    }
    pending.addAll(CardScanner.scan(line.toString(), format));
    if (next != CharStream.EOF) {
      int length = next == '\r' && input.LA(line.length() + 2) == '\n' ? 2 : 1;
      pending.add(new Token(TokenKind.END_OF_CARD, line.length(), line.length() + length));
    }
  }

  private static int terminal(TokenKind kind) {
    return switch (kind) {
      case BLANKS -> RULE_BLANKS;
      case END_OF_CARD -> RULE_END_OF_CARD;
      case CARD_NUMBER -> RULE_CARD_NUMBER;
      case TYPE -> RULE_TYPE;
      case MARK -> RULE_MARK;
      case INDENT -> RULE_INDENT;
      case LOCATION -> RULE_LOCATION;
      case OP_CODE -> RULE_OP_CODE;
      case FILL -> RULE_FILL;
      case MACHINE_CODE -> RULE_MACHINE_CODE;
      case MISPLACED_OP_CODE -> RULE_MISPLACED_OP_CODE;
      case COMMA -> RULE_COMMA;
      case OPEN -> RULE_OPEN;
      case CLOSE -> RULE_CLOSE;
      case SIGN -> RULE_SIGN;
      case DIGITS -> RULE_DIGITS;
      case TAG -> RULE_TAG;
      case REGISTER -> RULE_REGISTER;
      case ASTERISK -> RULE_ASTERISK;
      case APOSTROPHE -> RULE_APOSTROPHE;
      case DECIMAL -> RULE_DECIMAL;
      case FLOATING -> RULE_FLOATING;
      case DELIMITED -> RULE_DELIMITED;
      case LENGTH -> RULE_LENGTH;
      case KIND -> RULE_KIND;
      case BODY -> RULE_BODY;
      case AREA_TAG -> RULE_AREA_TAG;
      case TEXT -> RULE_TEXT;
      case STRAY -> RULE_STRAY;
      case REMARKS -> RULE_REMARKS;
      case TABBED -> RULE_TABBED;
      case OVERFLOW -> RULE_OVERFLOW;
    };
  }
}
