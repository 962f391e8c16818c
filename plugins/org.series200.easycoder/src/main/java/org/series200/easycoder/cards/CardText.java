package org.series200.easycoder.cards;

import org.series200.media.Characters;

/**
 * The card that a line of a text file stands for. Scanners, mail programs and word processors leave
 * characters that take up no column, or that only look like the ones meant. Columns and indexes
 * count from 0.
 */
public final class CardText {
  /** Hyphens, the en dash and the minus sign. An em dash may stand for two, so it is not here. */
  private static final String DASHES = "\u2010\u2011\u2012\u2013\u2212";

  private static final String APOSTROPHES = "\u2018\u2019\u2032\u00b4";
  private static final String QUOTES = "\u201c\u201d\u201e\u2033";
  private static final char FIRST_FULL_WIDTH = '\uff01';
  private static final char LAST_FULL_WIDTH = '\uff5e';

  private CardText() {}

  /**
   * The line without its invisible characters, and with plain blanks, dashes and quotes. Remarks
   * keep their own dashes and quotes. A tab stays only where it hides the column of a field.
   */
  public static String clean(String line) {
    return isPlain(line) ? line : withPlainSigns(withoutIdleTabs(visible(line)));
  }

  /** The first step of {@link #clean}, which does not depend on where the fields are. */
  public static String visible(String line) {
    if (isPlain(line)) {
      return line;
    }
    int kept = keptColumns(line);
    var card = new StringBuilder(line.length());
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      if (!isInvisible(c)) {
        card.append(Character.getType(c) == Character.SPACE_SEPARATOR ? ' ' : c);
      } else if (i < kept) {
        card.append(' ');
      }
    }
    return card.toString();
  }

  /** Where a column of the card is in the line. Columns past the card's end follow the line's. */
  public static int index(String line, int column) {
    if (isPlain(line)) {
      return column;
    }
    int kept = keptColumns(line);
    int left = column;
    for (int i = 0; i < line.length(); i++) {
      if ((i < kept || !isInvisible(line.charAt(i))) && left-- == 0) {
        return i;
      }
    }
    return line.length() + left;
  }

  /** The column of a place in the line. A dropped character has that of the one after it. */
  public static int column(String line, int index) {
    if (isPlain(line)) {
      return index;
    }
    int column = index;
    for (int i = keptColumns(line); i < Math.min(index, line.length()); i++) {
      column -= isInvisible(line.charAt(i)) ? 1 : 0;
    }
    return column;
  }

  private static boolean isPlain(String line) {
    for (int i = 0; i < line.length(); i++) {
      if (line.charAt(i) < ' ' || line.charAt(i) > '~') {
        return false;
      }
    }
    return true;
  }

  /** Page breaks, the end-of-file mark of DOS, and Unicode's marks that have no width. */
  private static boolean isInvisible(char c) {
    return c == '\f' || c == 0x0b || c == 0x1a || Character.getType(c) == Character.FORMAT;
  }

  /**
   * How far into the line an invisible character fills a column. It does so where the fields after
   * it are in their columns only if it is counted.
   */
  private static int keptColumns(String line) {
    if (CardFormat.isRemarks(line)) {
      return CardFormat.TYPE;
    }
    if (CardFormat.ofProgCard(line).isPresent() && isPlain(firstOperand(line))) {
      // Nothing may move into or out of column 75.
      return CardFormat.COLUMNS;
    }
    String type = Characters.fold(CardFormat.columns(line, CardFormat.TYPE, CardFormat.MARK));
    if (type.equals("C") || type.equals("L")) {
      return CardFormat.TYPE;
    }
    boolean aligned =
        type.equals(" ")
            && (isAligned(line, CardFormat.STANDARD) || isAligned(line, CardFormat.ALTERNATE));
    return aligned ? CardFormat.LOCATION : 0;
  }

  private static String firstOperand(String progCard) {
    int start = CardFormat.ofProgCard(progCard).orElseThrow().operands();
    return CardFormat.columns(progCard, start, CardFormat.COLUMNS).split(" ", 2)[0];
  }

  /** Whether the op code is in its column; or, on the field card of a DA, the operands. */
  private static boolean isAligned(String line, CardFormat format) {
    String field = format.opCodeField(line);
    if (field.isBlank()) {
      return line.length() > format.operands() && line.charAt(format.operands()) != ' ';
    }
    return CardFormat.holdsOpCode(field);
  }

  /** The format that a card seems to be in, by itself. */
  private static CardFormat layout(String card) {
    if (CardFormat.holdsOpCode(CardFormat.STANDARD.opCodeField(card))) {
      return CardFormat.STANDARD;
    }
    int opCode = CardFormat.ALTERNATE.opCode();
    boolean alternate =
        isAligned(card, CardFormat.ALTERNATE)
            && (CardFormat.holdsOpCode(CardFormat.ALTERNATE.opCodeField(card))
                || CardFormat.STANDARD.opCodeField(card).isBlank());
    boolean startsThere =
        card.length() > opCode && card.charAt(opCode - 1) == ' ' && card.charAt(opCode) != ' ';
    return alternate || startsThere ? CardFormat.ALTERNATE : CardFormat.STANDARD;
  }

  private static String withoutIdleTabs(String card) {
    int tab = card.indexOf('\t');
    if (tab < 0) {
      return card;
    }
    String spaced = card.replace('\t', ' ');
    int end = endOfStatement(spaced);
    if (card.substring(tab).isBlank()
        || (tab > CardFormat.TYPE && CardFormat.isRemarks(card))
        || (tab >= end
            && tab > layout(spaced).operands()
            && (tab > end || card.charAt(tab - 1) != ','))) {
      return spaced;
    }
    return card;
  }

  private static String withPlainSigns(String card) {
    if (isPlain(card) || CardFormat.isRemarks(card)) {
      return card;
    }
    char[] signs = card.toCharArray();
    for (int i = 0; i < signs.length; i++) {
      signs[i] = plain(signs[i]);
    }
    String plain = new String(signs);
    int end = endOfStatement(plain.replace('\t', ' '));
    return plain.substring(0, end) + card.substring(end);
  }

  private static char plain(char c) {
    if (c >= FIRST_FULL_WIDTH && c <= LAST_FULL_WIDTH) {
      return (char) (c - FIRST_FULL_WIDTH + '!');
    }
    if (DASHES.indexOf(c) >= 0) {
      return '-';
    }
    return APOSTROPHES.indexOf(c) >= 0 ? '\'' : QUOTES.indexOf(c) >= 0 ? '"' : c;
  }

  /** The column after the last field that is not remarks. */
  private static int endOfStatement(String card) {
    int end = 0;
    for (Token token : CardScanner.scan(card, layout(card))) {
      switch (token.kind()) {
        case BLANKS, REMARKS, OVERFLOW -> {}
        default -> end = token.end();
      }
    }
    return end;
  }
}
