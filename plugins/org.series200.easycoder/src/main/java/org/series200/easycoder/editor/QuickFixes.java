package org.series200.easycoder.editor;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.series200.easycoder.assembler.Diagnostic;
import org.series200.easycoder.assembler.Problem;
import org.series200.easycoder.assembler.SourceMap;
import org.series200.easycoder.cards.CardFormat;
import org.series200.easycoder.cards.Directive;
import org.series200.easycoder.cards.Mnemonic;
import org.series200.easycoder.syntax.easycoder.Statement;
import org.series200.machine.instructions.OpCode;
import org.series200.media.Characters;

/** Proposes corrections for diagnostics. */
public final class QuickFixes {
  /** The problems that laying the card out again can mend. */
  static final Set<Problem> REFLOWED =
      Set.of(
          Problem.TAB,
          Problem.WRONG_COLUMN,
          Problem.SUSPECT_COLUMN,
          Problem.BAD_TYPE,
          Problem.MISSING_OPERAND);

  private static final Set<Problem> MENDED =
      Set.of(
          Problem.UNDEFINED_TAG,
          Problem.UNKNOWN_OP_CODE,
          Problem.MISSING_END,
          Problem.NO_WORD_MARK_AFTER,
          Problem.LOADS_INTO_MONITOR);

  private static final int MAX_SUGGESTIONS = 3;

  /** A correction: the new text of some lines, counted from 0. A text may be of several cards. */
  public record Fix(String label, Map<Integer, String> edits) {}

  private QuickFixes() {}

  /** Whether problems of this name can have fixes at all. */
  public static boolean mayFix(String problem) {
    return Stream.concat(REFLOWED.stream(), MENDED.stream())
        .anyMatch(known -> known.name().equals(problem));
  }

  public static List<Fix> of(Analysis analysis, Diagnostic found) {
    int line = found.line() - 1;
    String card = analysis.card(line);
    CardFormat format = analysis.format();
    if (REFLOWED.contains(found.problem())) {
      String label =
          found.problem() == Problem.TAB
              ? "Replace the tabs, putting the fields in their columns"
              : "Put the fields in their columns";
      return CardEdits.reflow(card, format)
          .filter(laid -> !laid.equals(card.stripTrailing()))
          .map(laid -> new Fix(label, Map.of(line, laid)))
          .stream()
          .toList();
    }
    return switch (found.problem()) {
      case UNDEFINED_TAG ->
          respell(
              analysis, found, analysis.occurrences().all().stream().map(Occurrences.Tag::name));
      case UNKNOWN_OP_CODE ->
          respell(
              analysis,
              found,
              Stream.concat(
                  Stream.of(OpCode.values()).map(OpCode::name),
                  Stream.concat(
                      Stream.of(Directive.values()).map(Directive::name),
                      Mnemonic.all().stream().map(Mnemonic::name))));
      case MISSING_END -> List.of(addCard(analysis, line, "END", firstInstruction(analysis)));
      case NO_WORD_MARK_AFTER -> List.of(addCard(analysis, line, "NOP", ""));
      case LOADS_INTO_MONITOR -> moveOrigin(analysis, line);
      default -> List.of();
    };
  }

  private static List<Fix> respell(Analysis analysis, Diagnostic found, Stream<String> candidates) {
    int line = found.line() - 1;
    String card = analysis.card(line);
    int end = Math.min(card.length(), found.lastColumn());
    String written = Characters.fold(CardFormat.columns(card, found.firstColumn() - 1, end));
    int most = written.length() <= 3 ? 1 : 2;
    return candidates
        .distinct()
        .filter(
            candidate ->
                distance(written, candidate) <= most
                    && !candidate.equals(written)
                    && !analysis.statement(line).map(Statement::getType).isPresent())
        .sorted(
            Comparator.comparingInt(
                candidate ->
                    2 * distance(written, candidate)
                        + (sorted(candidate).equals(sorted(written)) ? 0 : 1)))
        .limit(MAX_SUGGESTIONS)
        .flatMap(
            candidate ->
                Columns.replace(card, analysis.format(), found.firstColumn() - 1, end, candidate)
                    .map(fixed -> new Fix("Change to " + candidate, Map.of(line, fixed)))
                    .stream())
        .toList();
  }

  /** Changes the ORG that leads to a card, or adds one before the program's first load. */
  private static List<Fix> moveOrigin(Analysis analysis, int line) {
    String origin = Integer.toString(analysis.firstFreeLocation());
    CardFormat format = analysis.format();
    for (int earlier = line; earlier >= 0; earlier--) {
      if (analysis.hasOpCode(earlier, Directive.ORG)) {
        String card = analysis.card(earlier);
        int at = earlier;
        return Columns.replace(
                card, format, format.operands(), Columns.endOfOperands(card, format), origin)
            .map(fixed -> new Fix("Change the ORG to " + origin, Map.of(at, fixed)))
            .stream()
            .toList();
      }
    }
    return List.of(
        new Fix(
            "Add ORG " + origin,
            Map.of(line, format.card("", "ORG", origin) + "\n" + analysis.card(line))));
  }

  private static Fix addCard(Analysis analysis, int after, String opCode, String operands) {
    String number = Columns.startOfNextCard(analysis.card(after), analysis.card(after + 1)).strip();
    return new Fix(
        ("Add " + opCode + " " + operands).strip(),
        Map.of(
            after, analysis.card(after) + "\n" + analysis.format().card(number, opCode, operands)));
  }

  /** The tag of the last unit's first instruction, or else its address. */
  private static String firstInstruction(Analysis analysis) {
    List<SourceMap.Unit> units = analysis.assembly().map().units();
    SourceMap.Unit last = units.get(units.size() - 1);
    return last.places().stream()
        .filter(place -> place.mode() != null)
        .findFirst()
        .map(
            place ->
                last.tags().stream()
                    .filter(tag -> tag.instruction() && tag.value() == place.address())
                    .map(SourceMap.Tag::name)
                    .findFirst()
                    .orElse(Integer.toString(place.address())))
        .orElse("");
  }

  /** Edit distance, with an exchange of neighbours counting as one. */
  private static int distance(String one, String other) {
    int[][] cost = new int[one.length() + 1][other.length() + 1];
    for (int i = 0; i <= one.length(); i++) {
      for (int j = 0; j <= other.length(); j++) {
        cost[i][j] =
            i == 0 || j == 0
                ? i + j
                : Math.min(
                    Math.min(cost[i - 1][j], cost[i][j - 1]) + 1,
                    cost[i - 1][j - 1] + (one.charAt(i - 1) == other.charAt(j - 1) ? 0 : 1));
        if (i > 1
            && j > 1
            && one.charAt(i - 1) == other.charAt(j - 2)
            && one.charAt(i - 2) == other.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[one.length()][other.length()];
  }

  private static List<Integer> sorted(String word) {
    return word.chars().sorted().boxed().toList();
  }
}
