package org.series200.easycoder.editing;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.series200.easycoder.cards.CardFormat;
import org.series200.easycoder.cards.CardScanner;
import org.series200.easycoder.cards.Token;
import org.series200.easycoder.cards.TokenKind;

/** Where the fields are on a card that may be half typed, or out of its columns. */
record CardLayout(String card, CardFormat format) {
  /** The column of a PROG card that selects the format. */
  private static final int SELECTOR = 74;

  static CardLayout of(String card, CardFormat programFormat) {
    return new CardLayout(card, CardFormat.ofProgCard(card).orElse(programFormat));
  }

  /** Where the fields of fixed width end. */
  IntStream fixedEnds() {
    if (CardFormat.isRemarks(card)) {
      return IntStream.of(CardFormat.TYPE, CardFormat.MARK);
    }
    return IntStream.of(
        CardFormat.TYPE, CardFormat.MARK, CardFormat.LOCATION, format.opCode(), format.operands());
  }

  /** Where the remarks begin, as far as an edit that ends at a column has to know. */
  OptionalInt remarks(int editEnd) {
    if (CardFormat.isRemarks(card) || !isInPlace(format.opCode())) {
      return OptionalInt.empty();
    }
    List<Token> tokens = CardScanner.scan(card, format);
    int end = Columns.endOfOperands(card, format);
    int scanned = nextText(end);
    boolean sound =
        tokens.stream().noneMatch(token -> token.kind() == TokenKind.STRAY || isUnclosed(token));
    // Before remarks in their usual column, other text is operands that a stray blank has cut off.
    boolean cut = scanned < usualRemarks() && remarksInTheirUsualColumn().isPresent();
    if (sound && !cut && (scanned == usualRemarks() || isOutsideConstants(scanned))) {
      return scanned < card.length() && editEnd <= scanned
          ? OptionalInt.of(scanned)
          : OptionalInt.empty();
    }
    // A constant is being typed, and takes in the remarks or turns another inside out.
    return IntStream.concat(
            remarksInTheirUsualColumn().stream(),
            IntStream.range(format.operands() + 1, card.length()).filter(this::startsRemarks))
        .filter(at -> at > editEnd && (!sound || at >= scanned))
        .findFirst();
  }

  OptionalInt remarksInTheirUsualColumn() {
    return startsRemarks(usualRemarks()) ? OptionalInt.of(usualRemarks()) : OptionalInt.empty();
  }

  /** Text just after the start of an empty operands field is more likely operands than remarks. */
  boolean hasSlippedOperands() {
    return !CardFormat.isRemarks(card)
        && isBlank(format.operands())
        && nextText(format.operands()) < Math.min(card.length(), farRight());
  }

  /** Column 75 of a PROG card, if that is punched. */
  OptionalInt selector() {
    return CardFormat.ofProgCard(card).isPresent() && !isBlank(SELECTOR)
        ? OptionalInt.of(SELECTOR)
        : OptionalInt.empty();
  }

  /** Whether what follows the end of a field is in its own columns, and so should stay there. */
  boolean isInPlace(int fieldEnd) {
    if (fieldEnd <= CardFormat.LOCATION
        && !CardFormat.columns(card, 0, CardFormat.TYPE).matches("[0-9 ]*")) {
      return false;
    }
    if (CardFormat.isRemarks(card) || fieldEnd > format.operands()) {
      return true;
    }
    String opCode = format.opCodeField(card);
    if (fieldEnd <= format.opCode() && !opCode.isBlank()) {
      return CardFormat.holdsOpCode(opCode)
          || (startsWord(format.opCode()) && !opCode.strip().contains(" "));
    }
    int next = nextText(Math.max(fieldEnd, format.operands()));
    if (next >= card.length() || next >= farRight()) {
      return true;
    }
    return next == format.operands()
        && (opCode.isBlank()
            ? !CardFormat.isOpCode(card.substring(next).split(" ", 2)[0])
            : isBlank(next - 1) || !isBlank(format.opCode()));
  }

  /** Whether the card is plainly one in its columns: remarks, or a statement with an op code. */
  boolean isWhole() {
    String type = CardFormat.columns(card, CardFormat.TYPE, CardFormat.MARK);
    return isInPlace(CardFormat.TYPE)
        && (CardFormat.isRemarks(card)
            || CardFormat.holdsOpCode(format.opCodeField(card))
            || (type.matches("[CLcl]") && startsWord(format.opCode())));
  }

  private int usualRemarks() {
    return format.operands() + Columns.REMARKS_INDENT;
  }

  private int farRight() {
    return format.operands() + Columns.REMARKS_INDENT / 2;
  }

  private boolean isUnclosed(Token token) {
    return token.kind() == TokenKind.DELIMITED
        && (token.end() - token.start() < 2
            || card.charAt(token.end() - 1) != card.charAt(token.start()));
  }

  private boolean isOutsideConstants(int column) {
    return card.chars().skip(column).filter(c -> c == '@').count() % 2 == 0;
  }

  private int nextText(int from) {
    int column = from;
    while (column < card.length() && isBlank(column)) {
      column++;
    }
    return column;
  }

  private boolean startsRemarks(int column) {
    return startsWord(column) && isBlank(column - 2) && isOutsideConstants(column);
  }

  private boolean startsWord(int column) {
    return isBlank(column - 1) && !isBlank(column);
  }

  private boolean isBlank(int column) {
    return column >= card.length() || card.charAt(column) == ' ';
  }
}
