package org.series200.mod1.loader;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** The single slips that a typist makes on one card. */
enum Slip {
  DROP_CARD((card, random) -> ""),
  REPEAT_CARD((card, random) -> card + "\n" + card),
  END_EARLY(
      (card, random) -> card.charAt(7) == ' ' ? card : " ".repeat(14) + "END   1340\n" + card),
  DROP_TYPE((card, random) -> put(card, 5, " ")),
  DROP_TAG((card, random) -> put(card, 7, " ".repeat(7))),
  DROP_OP_CODE((card, random) -> put(card, 14, " ".repeat(6))),
  DROP_OPERANDS((card, random) -> card.substring(0, 20)),
  MISSPELL_TAG((card, random) -> misspelt(card, 7, 14, random)),
  MISSPELL_OP_CODE((card, random) -> misspelt(card, 14, 20, random)),
  MISSPELL_OPERAND((card, random) -> misspelt(card, 20, card.indexOf(' ', 20), random)),
  TAG_EARLY(
      (card, random) -> card.charAt(6) == ' ' ? put(card, 6, card.substring(7, 14) + " ") : card),
  OP_CODE_LATE(
      (card, random) ->
          card.charAt(19) == ' ' ? put(card, 14, " " + card.substring(14, 19)) : card),
  OPERANDS_LATE((card, random) -> inserted(card, 20, 1 + random.nextInt(3))),
  OPERANDS_EARLY(
      (card, random) -> card.charAt(19) == ' ' ? card.substring(0, 19) + card.substring(20) : card),
  CARD_LATE((card, random) -> inserted(card, 5, 1 + random.nextInt(3))),
  CARD_EARLY((card, random) -> card.substring(1 + random.nextInt(3))),
  BLANK_AFTER_COMMA((card, random) -> card.replaceFirst(",", ", ")),
  PERIOD_FOR_COMMA((card, random) -> card.replaceFirst(",", "."));

  private static final String KEYS = "QZJ9O4";

  private interface Edit {
    String apply(String card, Random random);
  }

  // The edits keep no state.
  @SuppressWarnings("ImmutableEnumChecker")
  private final Edit edit;

  Slip(Edit edit) {
    this.edit = edit;
  }

  /** The source with this slip on the card at an index. Some slips leave some cards as they are. */
  String on(List<String> cards, int index, Random random) {
    List<String> changed = new ArrayList<>(cards);
    changed.set(index, edit.apply("%-81s".formatted(cards.get(index)), random).stripTrailing());
    return String.join("\n", changed) + "\n";
  }

  private static String put(String card, int column, String text) {
    return card.substring(0, column) + text + card.substring(column + text.length());
  }

  private static String inserted(String card, int column, int blanks) {
    return card.substring(0, column) + " ".repeat(blanks) + card.substring(column);
  }

  private static String misspelt(String card, int from, int to, Random random) {
    int[] columns =
        IntStream.range(from, to)
            .filter(column -> Character.isLetterOrDigit(card.charAt(column)))
            .toArray();
    return columns.length == 0
        ? card
        : put(
            card,
            columns[random.nextInt(columns.length)],
            "" + KEYS.charAt(random.nextInt(KEYS.length())));
  }
}
