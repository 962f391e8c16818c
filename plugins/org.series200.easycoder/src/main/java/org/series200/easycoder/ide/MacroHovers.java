package org.series200.easycoder.ide;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.series200.easycoder.cards.Token;
import org.series200.easycoder.language.Analysis;
import org.series200.easycoder.library.MacroCall;
import org.series200.easycoder.library.Routine;
import org.series200.easycoder.library.RoutineCard;
import org.series200.easycoder.library.RoutineGuide;
import org.series200.easycoder.parsing.Origin;
import org.series200.easycoder.parsing.SourceCard;

/** Explains macro calls and their parameters, at both ends. */
final class MacroHovers {
  /** The statements that only a routine has, with their forms. */
  static final Map<String, String> DIRECTIVES =
      Map.of(
          "COND",
              "card,parameter,value,test: Leave out cards if the parameter is greater (1), equal (2) or less (4)",
          "SETP", "character: Begin parameters' numbers with another character",
          "TAKES", "parameter[,value,...]: Refuse a call that gives the parameter another value");

  private static final int MAX_CARDS = 30;
  private static final int MAX_VALUES = 6;

  private MacroHovers() {}

  /** Paragraphs; none if the caret is on nothing of the kind. */
  static List<String> at(Caret caret, Token token) {
    Analysis analysis = caret.analysis();
    RoutineCard.Reference reference =
        caret.routineCard().stream()
            .flatMap(card -> card.references().stream())
            .filter(
                found ->
                    found.span().start() <= caret.column() && caret.column() < found.span().end())
            .findFirst()
            .orElse(null);
    if (reference != null) {
      return List.of(passed(caret, analysis.routine().orElseThrow(), reference.number()));
    }
    MacroCall call = analysis.callAt(caret.line()).orElse(null);
    Routine routine =
        call == null
            ? analysis.routineAt(caret.line(), caret.column()).orElse(null)
            : call.routine();
    if (routine == null) {
      return List.of();
    }
    RoutineGuide guide = caret.guideTo(routine);
    if (call == null) {
      return List.of(heading(routine, guide, Map.of()));
    }
    return switch (token.kind()) {
      case TYPE, OP_CODE ->
          Stream.concat(
                  Stream.of(heading(routine, guide, call.parameters())), expansion(call).stream())
              .toList();
      case TEXT, LOCATION -> List.of(parameter(routine, guide, caret.parameterIn(call)));
      default -> List.of();
    };
  }

  private static String heading(
      Routine routine, RoutineGuide guide, Map<Integer, Origin.Parameter> values) {
    var text =
        new StringJoiner("\n")
            .add(
                routine.name()
                    + " ("
                    + routine.file()
                    + ")"
                    + (guide.title().isEmpty() ? "" : ": " + guide.title()));
    for (RoutineGuide.Parameter parameter : guide.parameters()) {
      Origin.Parameter value = values.get(parameter.number());
      if (parameter.number() == 0 && value == null && parameter.description().isEmpty()) {
        continue;
      }
      text.add(
          "  %2s %-8s %s"
              .formatted(
                  parameter.number(), value == null ? "" : value.text(), parameter.description())
              .stripTrailing());
    }
    return text.toString();
  }

  /** Without remarks cards, so that more of the code fits. */
  private static Optional<String> expansion(MacroCall call) {
    List<String> cards =
        call.expansion().stream().filter(card -> !card.isRemarks()).map(SourceCard::text).toList();
    return cards.isEmpty()
        ? Optional.empty()
        : Optional.of(
            String.join("\n", cards.subList(0, Math.min(cards.size(), MAX_CARDS)))
                + (cards.size() > MAX_CARDS
                    ? "\n... and " + (cards.size() - MAX_CARDS) + " more, which the listing shows"
                    : ""));
  }

  static String parameter(Routine routine, RoutineGuide guide, int number) {
    boolean used = guide.parameters().stream().anyMatch(parameter -> parameter.number() == number);
    String description = used ? guide.parameter(number).description() : "not used";
    return "Parameter "
        + number
        + " of "
        + routine.name()
        + (description.isEmpty() ? "" : ": " + description);
  }

  /** A parameter, and what the project's calls give it. */
  private static String passed(Caret caret, Routine routine, int number) {
    List<String> values =
        caret.analysis().assemblies().stream()
            .flatMap(assembly -> assembly.program().calls().stream())
            .filter(call -> call.name().equals(routine.name()))
            .map(
                call -> {
                  Origin.Parameter value = call.parameters().get(number);
                  SourceCard card = call.first().outermost();
                  return "\n  %s in %s, line %s"
                      .formatted(value == null ? "empty" : value.text(), card.file(), card.line());
                })
            .toList();
    return parameter(routine, caret.guideTo(routine), number)
        + String.join("", values.subList(0, Math.min(values.size(), MAX_VALUES)))
        + (values.size() > MAX_VALUES ? "\n  ..." : "");
  }
}
