package org.series200.easycoder.library;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.series200.easycoder.cards.CardFormat;
import org.series200.easycoder.parsing.Span;
import org.series200.media.Characters;

/**
 * One card of a routine, read as far as it can be before its parameters are in.
 *
 * @param designator the character that begins a parameter's number on this card
 */
public record RoutineCard(String text, CardFormat format, char designator) {
  /** Where a card names a parameter. */
  public record Reference(int number, Span span) {}

  /** The cards of a routine, as if no COND left out a SETP. */
  public static List<RoutineCard> of(Routine routine) {
    List<RoutineCard> cards = new ArrayList<>();
    char designator = Specialization.FIRST_DESIGNATOR;
    for (String text : routine.cards()) {
      var card = new RoutineCard(text, routine.format(), designator);
      cards.add(card);
      designator = card.isSetp() ? card.newDesignator().orElse(designator) : designator;
    }
    return cards;
  }

  /** The tags that it can define, if it spells some of one itself and short parameters the rest. */
  public Optional<Pattern> tags() {
    String tag =
        Characters.fold(CardFormat.columns(text, CardFormat.LOCATION, format.opCode())).strip();
    String parameter = Pattern.quote(String.valueOf(designator)) + "[0-9]{2}";
    return isVerbatim() || !tag.replaceAll(parameter, "").matches("[A-Z0-9]+")
        ? Optional.empty()
        : Optional.of(Pattern.compile(tag.replaceAll(parameter, ".{1,2}")));
  }

  /** Whether it is copied as it stands. After a tab nothing is known about columns. */
  boolean isVerbatim() {
    return CardFormat.isRemarks(text) || text.contains("\t");
  }

  boolean isSetp() {
    return hasOpCode("SETP");
  }

  public boolean isCond() {
    return hasOpCode("COND");
  }

  /** With a card type it is a call of a routine of that name. */
  boolean isTakes() {
    return hasOpCode("TAKES") && text.charAt(CardFormat.TYPE) == ' ';
  }

  private boolean hasOpCode(String name) {
    return !isVerbatim()
        && Characters.fold(CardFormat.columns(text, format.opCode(), format.operands()))
            .stripTrailing()
            .equals(name);
  }

  /** What a SETP selects; empty if its operand is faulty. */
  Optional<Character> newDesignator() {
    String operand = operandField();
    return operand.matches("[0-7]{2}")
        ? Optional.of(Characters.ascii(Integer.parseInt(operand, 8)))
        : operand.length() == 1 ? Optional.of(operand.charAt(0)) : Optional.empty();
  }

  /** The operands of a COND, SETP or TAKES, which hold no blanks. */
  public String operandField() {
    return Characters.fold(CardFormat.columns(text, format.operands(), text.length()))
        .split(" ", -1)[0];
  }

  /** The parameters that are named in any field. */
  public List<Reference> references() {
    return isVerbatim()
        ? List.of()
        : Stream.of(
                references(text, CardFormat.LOCATION, format.opCode()),
                references(text, format.opCode(), format.operands()),
                references(text, format.operands(), text.length()))
            .flatMap(List::stream)
            .toList();
  }

  /** The parameters named within some columns of a text. */
  List<Reference> references(String within, int start, int end) {
    List<Reference> found = new ArrayList<>();
    int limit = Math.min(end, within.length());
    for (int at = within.indexOf(designator, start); at >= 0 && at + 3 <= limit; ) {
      String digits = within.substring(at + 1, at + 3);
      boolean numbered = digits.chars().allMatch(c -> c >= '0' && c <= '9');
      if (numbered && Integer.parseInt(digits) <= Specialization.MAX_PARAMETER) {
        found.add(new Reference(Integer.parseInt(digits), new Span(at, at + 3)));
      }
      at = within.indexOf(designator, at + (numbered ? 3 : 1));
    }
    return found;
  }
}
