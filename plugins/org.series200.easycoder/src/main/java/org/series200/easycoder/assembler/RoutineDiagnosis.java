package org.series200.easycoder.assembler;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.series200.easycoder.cards.CardFormat;
import org.series200.easycoder.cards.Directive;
import org.series200.easycoder.library.Library;
import org.series200.easycoder.library.Routine;
import org.series200.easycoder.library.RoutineCard;
import org.series200.easycoder.problems.Diagnostic;
import org.series200.easycoder.problems.Problem;
import org.series200.easycoder.program.Program;

/** Where a library routine has been taken for a program, puts one message in place of its many. */
final class RoutineDiagnosis {
  private RoutineDiagnosis() {}

  /** {@code known} are the routines of which it may be a changed copy. */
  static List<Diagnostic> explain(Program program, Library known, List<Diagnostic> found) {
    Set<Integer> faulty =
        found.stream()
            .filter(each -> each.isError() && each.problem() != Problem.SOURCE_FORM)
            .map(each -> each.place().line())
            .collect(Collectors.toSet());
    if (faulty.isEmpty() || hasStart(program)) {
      return found;
    }
    return Library.routine(program.file(), String.join("\n", program.lines()))
        .filter(routine -> needsCall(routine, faulty) || isCopy(routine, known))
        .map(
            routine ->
                List.of(
                    new Diagnostic(
                        Problem.ROUTINE_AS_PROGRAM,
                        routine.place(),
                        routine.name()
                            + " is a library routine, not a program; a project uses only the routines in its"
                            + " top-level folder library, and the command those in a --library",
                        List.of())))
        .orElse(found);
  }

  private static boolean hasStart(Program program) {
    return program.cards().stream()
        .filter(card -> card.is(Directive.END) || card.is(Directive.EX) || card.is(Directive.XFR))
        .anyMatch(card -> !card.operands().isEmpty());
  }

  /** Whether a card with an error is one that only a macro call makes sense of. */
  private static boolean needsCall(Routine routine, Set<Integer> faulty) {
    List<RoutineCard> cards = RoutineCard.of(routine);
    for (int i = 0; i < cards.size(); i++) {
      RoutineCard card = cards.get(i);
      if (faulty.contains(routine.lineOf(i)) && (card.isCond() || !card.references().isEmpty())) {
        return true;
      }
    }
    return false;
  }

  /** It has a routine's name, and most of its cards, whatever their numbers. */
  private static boolean isCopy(Routine routine, Library known) {
    Optional<List<String>> original = known.routine(routine.name()).map(RoutineDiagnosis::texts);
    return original.isPresent()
        && 2 * original.get().stream().filter(Set.copyOf(texts(routine))::contains).count()
            > original.get().size();
  }

  private static List<String> texts(Routine routine) {
    return routine.cards().stream()
        .map(card -> CardFormat.columns(card, CardFormat.TYPE, CardFormat.COLUMNS).stripTrailing())
        .toList();
  }
}
