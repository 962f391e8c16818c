package org.series200.easycoder.editing;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.series200.easycoder.cards.CardFormat;
import org.series200.easycoder.cards.CardScanner;
import org.series200.easycoder.cards.Token;
import org.series200.easycoder.cards.TokenKind;

/** Editing by the fields of the coding form. */
public final class Columns {
  /** Where this project's sources begin their remarks, counted from the operands field. */
  static final int REMARKS_INDENT = 20;

  /** A field of the form; columns count from 0. */
  public record Field(String title, int start) {}

  private Columns() {}

  public static List<Field> fields(CardFormat format) {
    return List.of(
        new Field("Card", 0),
        new Field("T", CardFormat.TYPE),
        new Field("M", CardFormat.MARK),
        new Field("Tag", CardFormat.LOCATION),
        new Field("Op", format.opCode()),
        new Field("Operands", format.operands()),
        new Field("Remarks", format.operands() + REMARKS_INDENT));
  }

  /** Where Tab leads from a column. It passes over type and mark, which are seldom wanted. */
  public static int next(String card, CardFormat format, int column) {
    int remarks = remarksColumn(card, format);
    return IntStream.of(CardFormat.LOCATION, format.opCode(), format.operands(), remarks)
        .filter(stop -> stop > column)
        .findFirst()
        .orElse(column);
  }

  /** Where Shift+Tab leads. It stops at every field. */
  public static int previous(String card, CardFormat format, int column) {
    return IntStream.of(
            remarksColumn(card, format),
            format.operands(),
            format.opCode(),
            CardFormat.LOCATION,
            CardFormat.MARK,
            CardFormat.TYPE)
        .filter(stop -> stop < column)
        .findFirst()
        .orElse(0);
  }

  /**
   * The card with some columns of one field replaced, and the later fields where they were. Empty
   * if the field has no room, or if the columns are in more than one.
   */
  public static Optional<String> replace(
      String card, CardFormat format, int start, int end, String text) {
    boolean crosses =
        CardLayout.of(card, format)
            .fixedEnds()
            .anyMatch(stop -> start < stop && stop < Math.min(end, card.stripTrailing().length()));
    FieldEdit.Result result = new FieldEdit(start, end, text).apply(card, format);
    return crosses || result.pushed() ? Optional.empty() : Optional.of(result.card());
  }

  /**
   * What follows a line break made at the end of a card: a number between its neighbours', and
   * blanks to column 8.
   */
  public static String startOfNextCard(String card, String following) {
    String own = CardFormat.columns(card, 0, CardFormat.TYPE);
    String next = CardFormat.columns(following, 0, CardFormat.TYPE);
    int number = own.matches("[0-9]{5}") ? Integer.parseInt(own) : -1;
    int step = next.matches("[0-9]{5}") ? Math.min(10, (Integer.parseInt(next) - number) / 2) : 10;
    return padded(
        number < 0 || step < 1 || number + step > 99_999
            ? ""
            : String.format(Locale.ROOT, "%05d", number + step),
        CardFormat.LOCATION);
  }

  public static String padded(String text, int length) {
    return text + " ".repeat(Math.max(0, length - text.length()));
  }

  private static int remarksColumn(String card, CardFormat format) {
    return remarks(card, format)
        .map(Token::start)
        .orElse(Math.max(format.operands() + REMARKS_INDENT, card.stripTrailing().length() + 1));
  }

  static Optional<Token> remarks(String card, CardFormat format) {
    return CardScanner.scan(card, format).stream()
        .filter(token -> token.kind() == TokenKind.REMARKS)
        .findFirst();
  }

  public static int endOfOperands(String card, CardFormat format) {
    int end = format.operands();
    for (Token token : CardScanner.scan(card, format)) {
      TokenKind kind = token.kind();
      if (kind != TokenKind.REMARKS && kind != TokenKind.BLANKS && kind != TokenKind.OVERFLOW) {
        end = Math.max(end, token.end());
      }
    }
    return end;
  }
}
