package org.series200.easycoder.assembler;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.series200.easycoder.cards.CardFormat;
import org.series200.easycoder.cards.CardText;
import org.series200.easycoder.forms.Recovery;
import org.series200.easycoder.forms.SourceForms;
import org.series200.easycoder.library.Library;
import org.series200.easycoder.library.Routine;
import org.series200.easycoder.parsing.ParsedSource;
import org.series200.easycoder.parsing.Place;
import org.series200.easycoder.parsing.Span;
import org.series200.easycoder.problems.Diagnostic;
import org.series200.easycoder.problems.Problem;

/** Where a source or a routine is in another form, puts one message in the place of its many. */
final class FormDiagnosis {
  /** No form gives only these, so with nothing else wrong the text is not looked at again. */
  private static final Set<Problem> OF_MEANING =
      EnumSet.of(
          Problem.UNDEFINED_TAG,
          Problem.DUPLICATE_TAG,
          Problem.FORWARD_REFERENCE,
          Problem.ADDRESS_FORM,
          Problem.OUT_OF_RANGE,
          Problem.TOO_LARGE);

  /** What a line of prose does to the cards round it. */
  private static final Set<Problem> OF_ORDER =
      EnumSet.of(Problem.MISSING_PROG, Problem.MISPLACED_STATEMENT, Problem.DUPLICATE_TAG);

  private FormDiagnosis() {}

  static List<Diagnostic> explain(
      String file, ParsedSource source, Library library, List<Diagnostic> found) {
    List<Diagnostic> telling =
        found.stream()
            .filter(
                each ->
                    each.isError()
                        ? !OF_MEANING.contains(each.problem())
                        : each.problem() == Problem.BAD_CARD_NUMBER)
            .toList();
    if (telling.isEmpty() || found.stream().noneMatch(Diagnostic::isError)) {
      return found;
    }
    Recovery recovery = SourceForms.recover(String.join("\n", source.written()));
    boolean misread = recovery.format() != source.format();
    Recovery.Cause cause = recovery.cause().orElse(null);
    if (cause == null
        || !(misread
            || telling.stream().anyMatch(each -> recovery.changed().contains(each.line() - 1)))) {
      return inRoutines(file, library, found, telling);
    }
    List<Diagnostic> left = new ArrayList<>();
    left.add(
        new Diagnostic(
            Problem.SOURCE_FORM, place(file, source.written(), cause), cause.message(), List.of()));
    if (cause.form().sparesStatements() && !misread) {
      found.stream()
          .filter(each -> !recovery.changed().contains(each.line() - 1))
          .filter(each -> !OF_ORDER.contains(each.problem()))
          .forEach(left::add);
    }
    left.sort(Comparator.comparingInt(Diagnostic::line));
    return left;
  }

  /** Such a routine defines none of its tags, so nothing else that was found can be trusted. */
  private static List<Diagnostic> inRoutines(
      String file, Library library, List<Diagnostic> found, List<Diagnostic> telling) {
    List<Diagnostic> left = new ArrayList<>();
    Map<String, Recovery> recoveries = new HashMap<>();
    Set<String> named = new HashSet<>();
    for (Diagnostic each : telling) {
      Place place = each.notes().isEmpty() ? each.place() : each.notes().get(0).place();
      String other = place.file();
      if (other.equals(file) || named.contains(other)) {
        continue;
      }
      List<String> written = library.inFile(other).map(Routine::lines).orElse(List.of());
      Recovery recovery =
          recoveries.computeIfAbsent(other, key -> SourceForms.recover(String.join("\n", written)));
      Recovery.Cause cause = recovery.cause().orElse(null);
      if (cause != null
          && (!cause.form().sparesStatements() || recovery.changed().contains(place.line()))) {
        named.add(other);
        left.add(
            new Diagnostic(
                Problem.BAD_MACRO_CALL,
                each.place(),
                "in " + other + ", " + cause.message(),
                List.of(new Diagnostic.Note(place(other, written, cause), cause.form().cause()))));
      }
    }
    return left.isEmpty() ? found : left;
  }

  private static Place place(String file, List<String> written, Recovery.Cause cause) {
    String line = written.get(cause.line());
    String card = CardText.clean(line);
    int column =
        switch (cause.form()) {
          case SELECTED, NOT_SELECTED -> CardFormat.SELECTOR;
          case REMARKS -> card.indexOf('*');
          default -> -1;
        };
    return new Place(
        file, cause.line(), column < 0 ? Span.ofText(card) : new Span(column, column + 1), line);
  }
}
