package org.series200.easycoder.forms;

import static org.series200.easycoder.cards.CardFormat.LOCATION;
import static org.series200.easycoder.cards.CardFormat.MARK;
import static org.series200.easycoder.cards.CardFormat.TYPE;
import static org.series200.easycoder.cards.CardFormat.columns;

import java.util.regex.Pattern;
import org.series200.easycoder.cards.CardFormat;
import org.series200.easycoder.cards.CardText;
import org.series200.easycoder.cards.Directive;
import org.series200.easycoder.cards.Mnemonic;
import org.series200.media.Characters;

/** What can be told of a card by itself, without assembling it. */
public final class Shapes {
  private static final String MARKS = "ABCDEFGHIJKLMNPRST";

  /** Scanners take 0 for O, and 1 for I or l. */
  private static final String LIKE_DIGITS = "OoIl";

  private static final Pattern PARAMETER = Pattern.compile("\\S*[^\\w\\s,][0-9]{2}\\S* *");
  private static final Pattern NAME = Pattern.compile("[^\\s,]* *");

  private Shapes() {}

  /** Whether every field is in its columns. It may be a card of a library routine. */
  public static boolean isSound(String line, CardFormat format) {
    return hasNumberField(line) && isSoundAfterNumber(line, format);
  }

  static boolean isSoundAfterNumber(String line, CardFormat format) {
    String card = CardText.clean(line);
    if (card.indexOf('\t') >= 0) {
      return false;
    }
    if (CardFormat.isRemarks(card) || columns(card, TYPE, card.length()).isBlank()) {
      return true;
    }
    CardFormat own = CardFormat.ofProgCard(card).orElse(format);
    String location = columns(card, LOCATION, own.opCode()).strip();
    String field = own.opCodeField(card);
    char mark = at(card, MARK);
    if (location.indexOf(' ') >= 0 || location.startsWith("*")) {
      return false;
    }
    if (isMacroCall(card)) {
      return NAME.matcher(field).matches()
          && (location.isEmpty() || (mark == ' ' && !field.isBlank() && !isDigit(field.charAt(0))));
    }
    if (at(card, TYPE) != ' ') {
      return false;
    }
    if (field.isBlank()) {
      char first = at(card, own.operands());
      return first == ' '
          ? location.isEmpty() && mark == ' '
          : (mark == ' ' || isMark(mark)) && !Character.isLetter(first) && first != '*';
    }
    return (CardFormat.holdsOpCode(field) || PARAMETER.matcher(field).matches())
        && (mark == ' ' || isMark(mark) || (location.isEmpty() && ignoresMark(field)));
  }

  /** Whether a card is a statement with its operands in place, or with nothing like operands. */
  static boolean isInPlace(String card, CardFormat format) {
    CardFormat own = CardFormat.ofProgCard(card).orElse(format);
    return isStatement(card, format)
        && (at(card, own.operands()) != ' '
            || columns(card, own.operands(), own.operands() + Remarks.INDENT).isBlank());
  }

  /** Whether a card is sound, and has an op code or is a macro call. */
  static boolean isStatement(String card, CardFormat format) {
    return !CardFormat.isRemarks(card)
        && (isMacroCall(card) || !format.opCodeField(card).isBlank() || isProg(card))
        && isSound(card, format);
  }

  static boolean isProg(String card) {
    return !CardFormat.isRemarks(card) && CardFormat.ofProgCard(card).isPresent();
  }

  static boolean isMacroCall(String card) {
    return "CLcl".indexOf(at(card, TYPE)) >= 0;
  }

  static boolean hasNumberField(String card) {
    boolean digit = false;
    boolean lookalike = false;
    for (int i = 0; i < TYPE; i++) {
      char c = at(card, i);
      if (isDigit(c)) {
        digit = true;
      } else if (LIKE_DIGITS.indexOf(c) >= 0) {
        lookalike = true;
      } else if (c != ' ') {
        return false;
      }
    }
    return digit || !lookalike;
  }

  /** Whether a line begins with all five digits of a card number. */
  static boolean isNumbered(String line) {
    return line.length() >= TYPE && line.lastIndexOf(' ', TYPE - 1) < 0 && hasNumberField(line);
  }

  static boolean isMark(char letter) {
    return MARKS.indexOf(Characters.fold(letter)) >= 0;
  }

  static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  /** Whether an op code is an error with no operands. */
  static boolean needsOperands(String opCode) {
    return Mnemonic.named(opCode)
        .map(mnemonic -> mnemonic.requiredOperands() > 0)
        .or(() -> Directive.named(opCode).map(directive -> !directive.form().startsWith("[")))
        .orElse(CardFormat.ROUTINE_OP_CODES.contains(opCode) || opCode.startsWith("RESV,"));
  }

  static String opCode(String card, CardFormat format) {
    return Characters.fold(format.opCodeField(card)).strip();
  }

  /** The character in a column; a blank beyond the end. */
  static char at(String card, int column) {
    return column >= 0 && column < card.length() ? card.charAt(column) : ' ';
  }

  static String padded(String text, int length) {
    return text + " ".repeat(Math.max(0, length - text.length()));
  }

  /** A line with its tabs turned into blanks, for stops so many columns apart. */
  static String expanded(String line, int width) {
    if (line.indexOf('\t') < 0) {
      return line;
    }
    var text = new StringBuilder();
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      text.append(c == '\t' ? " ".repeat(width - text.length() % width) : String.valueOf(c));
    }
    return text.toString();
  }

  private static boolean ignoresMark(String field) {
    return Directive.named(Characters.fold(field).strip())
        .filter(directive -> directive.compareTo(Directive.PROG) >= 0)
        .isPresent();
  }
}
