package org.series200.easycoder.forms;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import org.series200.easycoder.cards.CardFormat;
import org.series200.easycoder.cards.Mnemonic;

/**
 * Where the typist of a source puts its fields. A column is {@link #ANYWHERE} if there is no usual
 * one.
 *
 * @param onCards whether the source is on the whole in its columns
 * @param numbered whether a short number at the start of a line is a card number
 * @param tag the column of a tag that is not indented
 * @param gap the same, counted from the end of the card number
 * @param trimmed whether the lines are cards without their leading blanks, so that only the
 *     distance to its op code shows a tag's column
 */
record Habits(
    Names names,
    boolean onCards,
    boolean numbered,
    int tag,
    int gap,
    int opCode,
    int operands,
    boolean trimmed) {
  static final int ANYWHERE = -1;
  static final int TAG_FIELD = CardFormat.STANDARD.opCode() - CardFormat.LOCATION;

  static Habits ofCards(CardFormat format, Names names) {
    return new Habits(
        names, true, true, CardFormat.LOCATION, 0, format.opCode(), format.operands(), false);
  }

  static Habits unknown(Names names) {
    return new Habits(names, false, true, ANYWHERE, ANYWHERE, ANYWHERE, ANYWHERE, false);
  }

  static Habits of(List<Line> lines, Names names) {
    List<FreeCard> cards =
        lines.stream()
            .flatMap(line -> FreeCard.read(line.text(), unknown(names), false).stream())
            .filter(card -> !card.opCode().isEmpty())
            .toList();
    List<FreeCard> tagged = cards.stream().filter(card -> card.tag().length() > 1).toList();
    // An instruction's tag is seldom indented.
    List<FreeCard> telling =
        tagged.stream().filter(card -> Mnemonic.named(card.opCode()).isPresent()).toList();
    List<FreeCard> withOperands =
        cards.stream().filter(card -> !card.operands().isEmpty()).toList();
    int opCode = usual(cards, card -> card.places().opCode());
    // Lines that all begin alike, or a few that have no tags, show no column.
    boolean aligned =
        opCode != ANYWHERE
            && (tagged.isEmpty() || usual(tagged, card -> card.places().opCode()) == opCode);
    return new Habits(
        names,
        false,
        2 * cards.stream().filter(card -> !card.number().isEmpty()).count() > cards.size(),
        leftmost(telling, tagged, card -> card.places().tag()),
        leftmost(telling, tagged, card -> card.places().gap()),
        aligned ? opCode : ANYWHERE,
        aligned ? usual(withOperands, card -> card.places().operands()) : ANYWHERE,
        cards.stream()
                .filter(card -> card.tag().isEmpty() && card.mark() == ' ' && card.type() == ' ')
                .allMatch(card -> card.places().opCode() == 0)
            && tagged.stream()
                .anyMatch(
                    card ->
                        card.places().tag() == 0
                            && card.tag().length() < TAG_FIELD - 1
                            && card.places().opCode() == TAG_FIELD));
  }

  private static int leftmost(
      List<FreeCard> telling, List<FreeCard> tagged, ToIntFunction<FreeCard> place) {
    return commonest(telling, place)
        .map(Map.Entry::getKey)
        .orElseGet(() -> tagged.stream().mapToInt(place).min().orElse(ANYWHERE));
  }

  private static int usual(List<FreeCard> cards, ToIntFunction<FreeCard> place) {
    return commonest(cards, place)
        .filter(entry -> 2 * entry.getValue() > cards.size())
        .map(Map.Entry::getKey)
        .orElse(ANYWHERE);
  }

  /** Of equally common places, the leftmost. */
  private static Optional<Map.Entry<Integer, Integer>> commonest(
      List<FreeCard> cards, ToIntFunction<FreeCard> place) {
    Map<Integer, Integer> counts = new TreeMap<>();
    cards.forEach(card -> counts.merge(place.applyAsInt(card), 1, Integer::sum));
    return counts.entrySet().stream().max(Comparator.comparingInt(Map.Entry::getValue));
  }
}
