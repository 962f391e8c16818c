package org.series200.easycoder.editing;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.series200.easycoder.cards.CardFormat;
import org.series200.easycoder.cards.CardScanner;
import org.series200.easycoder.cards.Token;
import org.series200.easycoder.cards.TokenKind;
import org.series200.easycoder.forms.Remarks;
import org.series200.easycoder.forms.Shapes;
import org.series200.easycoder.problems.Lookalikes;
import org.series200.media.Characters;

/** Puts sound cards into upper case, and their remarks into one column. The meaning stays. */
final class Tidying {

  private static final Pattern LAST_WORDS = Pattern.compile("  (\\S.{0,7})$");

  private final CardFormat format;
  private final Set<String> tags = new HashSet<>();
  private char designator = '$';

  private Tidying(CardFormat format) {
    this.format = format;
  }

  static List<String> tidy(List<String> cards, CardFormat format) {
    var tidying = new Tidying(format);
    List<String> tidied = new ArrayList<>();
    for (String card : cards) {
      tidying.tags.add(
          Characters.fold(CardFormat.columns(card, CardFormat.LOCATION, format.opCode())).strip());
    }
    cards.forEach(card -> tidied.add(tidying.tidy(tidying.numbered(card.stripTrailing()))));
    return tidied;
  }

  private String tidy(String card) {
    if (CardFormat.isRemarks(card) || !Shapes.isSound(card, format)) {
      return card;
    }
    int remarks = Remarks.start(card, format).orElse(card.length());
    int end = Math.min(remarks, endOfStatement(card));
    boolean substituted = hasParameter(card);
    followSetp(card);
    if (substituted && Character.isLetter(designator)) {
      return card;
    }
    String folded = Characters.fold(card.substring(0, end)) + card.substring(end);
    // Column 75 of a PROG card has a meaning, and a parameter may change where the operands end.
    // Text that may be slipped operands keeps its column, and with it its warning.
    if (remarks >= Math.min(card.length(), CardFormat.IDENTIFICATION)
        || card.length() > CardFormat.COLUMNS
        || substituted
        || CardFormat.ofProgCard(card).isPresent()
        || (end <= format.operands() && remarks < format.operands() + Remarks.INDENT / 2)
        || (remarks - end <= 2 && goesOn(card.substring(remarks)))) {
      return folded;
    }
    Matcher last = LAST_WORDS.matcher(card);
    int tail =
        last.find() && last.start(1) >= CardFormat.IDENTIFICATION ? last.start(1) : card.length();
    String moved =
        Columns.padded(folded.substring(0, end) + " ", format.operands() + Remarks.INDENT)
            + card.substring(remarks, tail).stripTrailing();
    if (tail < card.length()) {
      return moved.length() + 2 <= tail
          ? Columns.padded(moved, tail) + card.substring(tail)
          : folded;
    }
    return moved.length() <= CardFormat.COLUMNS ? moved : folded;
  }

  /** Digits for the letters that a scanner has read in a card number. */
  private String numbered(String card) {
    String number = CardFormat.columns(card, 0, CardFormat.TYPE);
    return number.matches("[0-9OoIl]{5}") && Shapes.isSound(card, format)
        ? Lookalikes.digits(Characters.fold(number)) + card.substring(CardFormat.TYPE)
        : card;
  }

  /** Whether remarks may be the rest of the operands. */
  private boolean goesOn(String remarks) {
    return remarks.matches("[,+-] ?\\w.*")
        || (Character.isLetter(remarks.charAt(0))
            && tags.contains(Characters.fold(remarks).split("[,+-]|  ", -1)[0]));
  }

  private int endOfStatement(String card) {
    return CardScanner.scan(card, format).stream()
        .filter(
            token ->
                !List.of(TokenKind.REMARKS, TokenKind.BLANKS, TokenKind.OVERFLOW)
                    .contains(token.kind()))
        .mapToInt(Token::end)
        .max()
        .orElse(0);
  }

  private boolean hasParameter(String card) {
    String folded = Characters.fold(card);
    for (int i = folded.indexOf(designator); i >= 0; i = folded.indexOf(designator, i + 1)) {
      if (CardFormat.columns(folded, i + 1, i + 3).matches("[0-9]{2}")) {
        return true;
      }
    }
    return false;
  }

  private void followSetp(String card) {
    if (format.opCodeField(card).strip().equalsIgnoreCase("SETP")) {
      String operand = CardFormat.columns(card, format.operands(), card.length()).split(" ", -1)[0];
      int code = Characters.parse(operand);
      designator = code == Characters.FOREIGN ? designator : Characters.ascii(code);
    }
  }
}
