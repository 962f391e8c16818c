package org.series200.easycoder.checks;

import java.util.List;
import org.series200.easycoder.cards.CardFormat;
import org.series200.easycoder.parsing.SourceCard;
import org.series200.easycoder.parsing.Span;
import org.series200.easycoder.problems.Diagnostics;
import org.series200.easycoder.problems.Problem;
import org.series200.easycoder.program.Program;
import org.series200.easycoder.syntax.easycoder.CountedConstant;

/** Finds a constant whose length takes in the deck's identification or sequence number. */
final class Identification {
  private Identification() {}

  static void check(Program program, Diagnostics diagnostics) {
    List<SourceCard> cards = program.cards();
    for (int i = 0; i < cards.size(); i++) {
      SourceCard card = cards.get(i);
      if (isIdentified(card)
          && takesItIn(card)
          && cards.subList(Math.max(0, i - 2), Math.min(cards.size(), i + 3)).stream()
              .anyMatch(near -> isIdentified(near) && !takesItIn(near))) {
        diagnostics.report(
            Problem.IDENTIFICATION_IN_CONSTANT,
            card,
            new Span(CardFormat.IDENTIFICATION, card.text().stripTrailing().length()),
            "the constant's length reaches column 73, so this identification becomes part of it; remove it from this card");
      }
    }
  }

  /** Unlike remarks, which run on into these columns, it stands apart. */
  private static boolean isIdentified(SourceCard card) {
    String text = card.text();
    return text.length() > CardFormat.IDENTIFICATION
        && !text.substring(CardFormat.IDENTIFICATION).isBlank()
        && text.startsWith("  ", CardFormat.IDENTIFICATION - 2);
  }

  private static boolean takesItIn(SourceCard card) {
    return card.operands().stream()
        .filter(CountedConstant.class::isInstance)
        .anyMatch(
            constant ->
                !CardFormat.columns(
                        card.text(),
                        CardFormat.IDENTIFICATION,
                        Math.max(CardFormat.IDENTIFICATION, card.span(constant).end()))
                    .isBlank());
  }
}
