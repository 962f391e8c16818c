package org.series200.easycoder.problems;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;
import org.series200.easycoder.cards.CardFormat;
import org.series200.easycoder.parsing.Place;
import org.series200.easycoder.parsing.SourceCard;
import org.series200.easycoder.parsing.Span;

/** Collects what is wrong, so that one run reports everything, and each slip once. */
public final class Diagnostics {
  private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");
  private static final int MAX_LINES_NAMED = 8;

  private final Set<Finding> found = new LinkedHashSet<>();
  private final Set<SourceCard> concerned = new HashSet<>();
  private final Set<SourceCard> givenUp = new HashSet<>();
  private final Set<SourceCard> faulty = new HashSet<>();
  private boolean errors;

  public void report(Problem problem, SourceCard card, EObject part, String message) {
    report(problem, card, card.span(part), message);
  }

  public void report(
      Problem problem,
      SourceCard card,
      EObject owner,
      EStructuralFeature attribute,
      String message) {
    report(problem, card, card.span(owner, attribute), message);
  }

  /** Reports at the op code. */
  public void report(Problem problem, SourceCard card, String message) {
    report(problem, card, card.opCodeSpan(), message);
  }

  public void report(Problem problem, SourceCard card, Span span, String message) {
    reportAs(null, problem, card, span, message);
  }

  /** Reports a card that has a {@link SourceCard#tagFromTypeColumn}. */
  public void reportTagInTypeColumn(Problem problem, SourceCard card) {
    String tag = card.tagFromTypeColumn().orElseThrow();
    report(
        problem,
        card,
        new Span(CardFormat.TYPE, CardFormat.TYPE + tag.length()),
        "%s starts in column 6, where its %s makes %s of the card; a tag starts in column 8"
            .formatted(tag, tag.charAt(0), card.isRemarks() ? "remarks" : "a macro call"));
  }

  /** Reports with a cause. Whatever has an equal one becomes one message, at the first place. */
  public void reportAs(
      @Nullable Object cause, Problem problem, SourceCard card, Span span, String message) {
    if (givenUp.contains(card)) {
      return;
    }
    concerned.add(card);
    // Messages quote the source, and a control character in it must not reach a terminal.
    found.add(new Finding(cause, problem, card, span, CONTROL.matcher(message).replaceAll("?")));
    if (problem.severity() == Problem.Severity.ERROR) {
      errors = true;
      faulty.add(card);
    }
  }

  /** Takes over what another collection has found. */
  public void addAll(Diagnostics other) {
    found.addAll(other.found);
    concerned.addAll(other.concerned);
    givenUp.addAll(other.givenUp);
    faulty.addAll(other.faulty);
    errors |= other.errors;
  }

  /** Drops whatever else is reported on a card, whose fault has been told there or elsewhere. */
  public void giveUp(SourceCard card) {
    givenUp.add(card);
    concerned.add(card);
  }

  public boolean isGivenUp(SourceCard card) {
    return givenUp.contains(card);
  }

  /** Whether anything has been reported on a card. */
  public boolean concern(SourceCard card) {
    return concerned.contains(card);
  }

  /** Whether a card has an error, and not just a warning. */
  public boolean isFaulty(SourceCard card) {
    return faulty.contains(card) || (errors && givenUp.contains(card));
  }

  public boolean hasErrors() {
    return errors;
  }

  /** In the order of the source. */
  public List<Diagnostic> sorted() {
    List<Finding> inOrder =
        found.stream()
            .sorted(Comparator.comparingInt(finding -> finding.card().outermost().line()))
            .toList();
    return Consequences.removedFrom(inOrder).stream()
        .collect(Collectors.groupingBy(Finding::slip, LinkedHashMap::new, Collectors.toList()))
        .values()
        .stream()
        .map(Diagnostics::diagnostic)
        .sorted(Comparator.comparingInt(Diagnostic::line).thenComparingInt(Diagnostic::firstColumn))
        .toList();
  }

  private static Diagnostic diagnostic(List<Finding> slip) {
    Map<Place, String> places = new LinkedHashMap<>();
    Map<Place, String> inRoutines = new LinkedHashMap<>();
    for (Finding finding : slip) {
      List<Place> trail = finding.trail();
      Place call = trail.get(trail.size() - 1);
      SourceCard card = finding.card();
      places.putIfAbsent(
          call, finding.message() + (card.call() == null ? "" : within("in", trail.get(0))));
      trail
          .subList(0, trail.size() - 1)
          .forEach(
              place ->
                  inRoutines.putIfAbsent(place, finding.message() + within("called from", call)));
    }
    Place first = places.keySet().iterator().next();
    String message = Objects.requireNonNull(places.remove(first));
    List<Integer> others =
        places.keySet().stream()
            .map(place -> place.line() + 1)
            .filter(line -> line != first.line() + 1)
            .distinct()
            .toList();
    return new Diagnostic(
        slip.get(0).problem(),
        first,
        message + alsoOn(others),
        Stream.concat(inRoutines.entrySet().stream(), places.entrySet().stream())
            .map(note -> new Diagnostic.Note(note.getKey(), note.getValue()))
            .toList());
  }

  private static String within(String relation, Place place) {
    return " (" + relation + " " + place.file() + ", line " + (place.line() + 1) + ")";
  }

  private static String alsoOn(List<Integer> lines) {
    return lines.isEmpty()
        ? ""
        : (lines.size() == 1 ? "; also on line " : "; also on lines ")
            + lines.stream()
                .limit(MAX_LINES_NAMED)
                .map(String::valueOf)
                .collect(Collectors.joining(", "))
            + (lines.size() > MAX_LINES_NAMED
                ? " and " + (lines.size() - MAX_LINES_NAMED) + " more"
                : "");
  }
}
