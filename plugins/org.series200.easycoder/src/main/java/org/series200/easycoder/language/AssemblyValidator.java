package org.series200.easycoder.language;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.diagnostics.Severity;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.CheckType;
import org.eclipse.xtext.validation.IResourceValidator;
import org.eclipse.xtext.validation.Issue;
import org.jspecify.annotations.Nullable;
import org.series200.easycoder.assembler.Assembly;
import org.series200.easycoder.library.Library;
import org.series200.easycoder.parsing.Place;
import org.series200.easycoder.parsing.Span;
import org.series200.easycoder.problems.Diagnostic;
import org.series200.easycoder.problems.Problem;

/**
 * Gives the assembler's diagnostics as issues, with the names of {@link Problem} for codes. A
 * routine gets the faults that its callers meet in it.
 */
public final class AssemblyValidator implements IResourceValidator {
  private record Mark(Problem problem, Place place) {}

  @Override
  public List<Issue> validate(
      Resource resource, CheckMode mode, @Nullable CancelIndicator cancellation) {
    Analysis analysis = Analysis.of(resource);
    Map<Mark, Set<String>> marks = new LinkedHashMap<>();
    for (Library.Refusal refusal : analysis.refusals()) {
      int line = refusal.line() - 1;
      marks.put(
          new Mark(
              Problem.BAD_ROUTINE, analysis.place(line, new Span(0, analysis.card(line).length()))),
          Set.of(refusal.cause()));
    }
    for (Assembly assembly : analysis.assemblies()) {
      for (Diagnostic found : assembly.diagnostics()) {
        Stream.concat(
                Stream.of(new Diagnostic.Note(found.place(), found.message())),
                found.notes().stream())
            .filter(note -> note.place().file().equals(analysis.file()))
            .forEach(
                note ->
                    marks
                        .computeIfAbsent(
                            new Mark(found.problem(), note.place()), mark -> new LinkedHashSet<>())
                        .add(note.message()));
      }
    }
    if (marks.isEmpty()) {
      return List.of();
    }
    var lines = new LineOffsets(analysis.text());
    // In a routine, one mark is enough however many programs meet the fault.
    long most = analysis.assembly().isPresent() ? Long.MAX_VALUE : 1;
    return marks.entrySet().stream()
        .flatMap(
            mark ->
                mark.getValue().stream()
                    .limit(most)
                    .map(message -> issue(resource, lines, mark.getKey(), message)))
        .sorted(Comparator.comparing(Issue::getOffset))
        .toList();
  }

  private static Issue issue(Resource resource, LineOffsets lines, Mark mark, String message) {
    Place place = mark.place;
    // A fault in no text is shown on the character at it, or on the last one.
    int end =
        Math.min(place.written().length(), Math.max(place.endIndex(), place.startIndex() + 1));
    int start = Math.max(0, Math.min(place.startIndex(), end - 1));
    var issue = new Issue.IssueImpl();
    issue.setCode(mark.problem.name());
    issue.setSeverity(
        mark.problem.severity() == Problem.Severity.ERROR ? Severity.ERROR : Severity.WARNING);
    issue.setType(CheckType.FAST);
    issue.setMessage(message);
    issue.setUriToProblem(resource.getURI().appendFragment("//@statements." + place.line()));
    issue.setLineNumber(place.line() + 1);
    issue.setLineNumberEnd(place.line() + 1);
    issue.setColumn(start + 1);
    issue.setColumnEnd(end + 1);
    issue.setOffset(lines.start(place.line()) + start);
    issue.setLength(end - start);
    return issue;
  }
}
