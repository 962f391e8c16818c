package org.series200.easycoder.problems;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.series200.easycoder.cards.CardFormat;
import org.series200.easycoder.parsing.Origin;
import org.series200.easycoder.parsing.Place;
import org.series200.easycoder.parsing.SourceCard;
import org.series200.easycoder.syntax.easycoder.Omitted;
import org.series200.easycoder.syntax.easycoder.Operand;

/** Tells the findings that name a slip from those that only follow from one. */
final class Consequences {
  private static final Set<Problem> OF_COLUMNS =
      EnumSet.of(Problem.WRONG_COLUMN, Problem.UNKNOWN_OP_CODE, Problem.BAD_TYPE, Problem.TAB);
  private static final Set<Problem> OF_OPERANDS =
      EnumSet.of(Problem.MALFORMED_OPERAND, Problem.BAD_VARIANT, Problem.MISSING_OPERAND);

  private Consequences() {}

  /** The findings without the consequences, in the same order. */
  static List<Finding> removedFrom(List<Finding> findings) {
    Map<SourceCard, List<Finding>> byCard =
        findings.stream().collect(Collectors.groupingBy(Finding::card));
    List<Finding> causes =
        findings.stream()
            .filter(
                finding ->
                    byCard.getOrDefault(finding.card(), List.of()).stream()
                        .noneMatch(other -> explains(other, finding)))
            .toList();
    // A wrong parameter spoils every card that it is put into, each in its own way.
    Map<SourceCard, Finding> leaders = new HashMap<>();
    causes.stream()
        .filter(Consequences::comesFromCall)
        .forEach(
            finding ->
                leaders.merge(
                    finding.card().outermost(),
                    finding,
                    (one, other) -> clarity(other) > clarity(one) ? other : one));
    return causes.stream()
        .filter(
            finding ->
                !comesFromCall(finding)
                    || leaders
                        .getOrDefault(finding.card().outermost(), finding)
                        .slip()
                        .equals(finding.slip()))
        .map(Consequences::withEmptyParameter)
        .toList();
  }

  /** Of two findings on one card. */
  private static boolean explains(Finding cause, Finding finding) {
    Problem problem = cause.problem();
    return switch (finding.problem()) {
      case BAD_CARD_NUMBER, MISSING_PROG -> OF_COLUMNS.contains(problem);
      case PAST_COLUMN_80 -> OF_COLUMNS.contains(problem) || problem == Problem.MISSING_OPERAND;
      case BAD_CONSTANT ->
          problem == Problem.PAST_COLUMN_80 && finding.span().end() >= CardFormat.COLUMNS;
      case LONG_NAME -> problem == Problem.MALFORMED_OPERAND;
      // Too few operands, since a comma is mistyped or a blank has ended them.
      case MISSING_OPERAND ->
          OF_OPERANDS.contains(problem)
              && finding.span().equals(finding.card().opCodeSpan())
              && cause.span().start() > finding.span().start();
      // With a comma lost, each later operand is taken for the one before it.
      case UNDEFINED_TAG, BAD_VARIANT ->
          problem == Problem.MALFORMED_OPERAND && cause.span().start() < finding.span().start();
      default -> false;
    };
  }

  private static boolean comesFromCall(Finding finding) {
    SourceCard card = finding.card();
    if (card.call() == null || !finding.isError()) {
      return false;
    }
    return switch (finding.problem()) {
      case UNDEFINED_TAG, UNKNOWN_ROUTINE, TOO_LARGE -> false;
      case DUPLICATE_TAG, BAD_MACRO_CALL -> true;
      case UNKNOWN_OP_CODE, WRONG_COLUMN, BAD_MARK, BAD_TYPE ->
          card.parameters().stream()
              .anyMatch(piece -> finding.span().touches(piece.copy().start()));
      default -> !card.parameters().isEmpty();
    };
  }

  /**
   * Best is a finding that can be shown on the parameter; and then one that a parameter is absent.
   */
  private static int clarity(Finding finding) {
    if (finding.problem() == Problem.DUPLICATE_TAG) {
      return 0;
    }
    return finding.card().mentions(finding.span()).size() > 1
        ? 3
        : emptyParameter(finding).isPresent() ? 2 : 1;
  }

  private static Optional<Origin.Piece> emptyParameter(Finding finding) {
    return finding.card().parameters().stream()
        .filter(piece -> piece.copy().length() == 0 && OF_OPERANDS.contains(finding.problem()))
        .filter(piece -> piece.copy().start() >= finding.card().format().operands())
        .filter(
            piece ->
                finding.problem() == Problem.MISSING_OPERAND
                    || finding.span().touches(piece.copy().start()))
        .findFirst();
  }

  private static Finding withEmptyParameter(Finding finding) {
    SourceCard card = finding.card();
    return emptyParameter(finding)
        .map(piece -> new Place("", 0, piece.routine(), card.place(piece.copy()).written()).text())
        .map(
            number ->
                new Finding(
                    finding.slip(),
                    finding.problem(),
                    card,
                    finding.span(),
                    "the call gives no parameter "
                        + number
                        + endedByBlank(card)
                        + ": "
                        + finding.message()))
        .orElse(finding);
  }

  /** Names the blank that makes remarks of text which stands where parameters would. */
  private static String endedByBlank(SourceCard card) {
    SourceCard call = Objects.requireNonNull(card.call());
    List<Operand> operands = call.operands();
    boolean open = operands.isEmpty() || operands.get(operands.size() - 1) instanceof Omitted;
    return open && call.statement().getRemarks() != null
        ? ", since its parameters end at the first blank"
        : "";
  }
}
