package org.series200.easycoder.library;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.series200.easycoder.cards.CardFormat;
import org.series200.easycoder.cards.CardText;
import org.series200.easycoder.cards.Limits;
import org.series200.easycoder.parsing.Place;
import org.series200.easycoder.parsing.Span;

/**
 * What a caller needs to know of a routine, gathered from its remarks and its use of parameters.
 */
public final class RoutineGuide {
  /**
   * Such as {@code PARAMETER 2}, {@code PARAMETERS 1-3}, {@code PARAMETERS 4 AND 5} or {@code $02}.
   */
  private static final Pattern DESCRIBED =
      Pattern.compile(
          "(?i)(?:PARAMETERS? +|\\$)([0-9]{1,2})(?:(?:-| AND | TO )([0-9]{1,2}))?[ :=-]+(.+)");

  /**
   * One parameter.
   *
   * @param description empty if the remarks have none
   * @param options the values that a COND compares it with
   * @param term whether it stands by itself in some operand, where a tag could
   */
  public record Parameter(int number, String description, List<String> options, boolean term) {}

  private final Library library;
  private final Set<String> visited;
  private final Map<Integer, String> descriptions = new HashMap<>();
  private final Map<Integer, Set<String>> options = new TreeMap<>();
  private final Set<Integer> terms = new HashSet<>();
  private final Map<String, RoutineGuide> called;
  private String title = "";

  public RoutineGuide(Routine routine, Library library) {
    this(routine, library, new HashSet<>(), new HashMap<>());
  }

  private RoutineGuide(
      Routine routine, Library library, Set<String> visited, Map<String, RoutineGuide> called) {
    this.library = library;
    this.visited = visited;
    this.called = called;
    visited.add(routine.name());
    readRemarks(routine);
    RoutineCard.of(routine).forEach(this::read);
    LibraryProcessor.specimen(routine, library).calls().forEach(call -> passOn(routine, call));
  }

  /** The number of the last parameter that a routine uses or describes. It expands nothing. */
  public static int highestParameter(Routine routine) {
    IntStream used =
        RoutineCard.of(routine).stream()
            .flatMap(card -> card.references().stream())
            .mapToInt(RoutineCard.Reference::number);
    IntStream described =
        routine.lines().stream()
            .filter(CardFormat::isRemarks)
            .map(card -> DESCRIBED.matcher(card.substring(CardFormat.MARK).strip()))
            .filter(Matcher::matches)
            .mapToInt(
                found ->
                    Integer.parseInt(Objects.requireNonNullElse(found.group(2), found.group(1))));
    return IntStream.concat(used, described).max().orElse(0);
  }

  /** The first line of the remarks that describe it; empty if there are none. */
  public String title() {
    return title;
  }

  /** Those that the routine uses or describes, by number. */
  public List<Parameter> parameters() {
    return Stream.concat(options.keySet().stream(), descriptions.keySet().stream())
        .distinct()
        .sorted()
        .map(this::parameter)
        .toList();
  }

  public Parameter parameter(int number) {
    return new Parameter(
        number,
        descriptions.getOrDefault(number, ""),
        List.copyOf(options.getOrDefault(number, Set.of())),
        terms.contains(number));
  }

  /** The title heads the paragraph that describes the parameters, or else the first one. */
  private void readRemarks(Routine routine) {
    String heading = "";
    int statements = 0;
    for (String line : routine.lines()) {
      String card = CardText.clean(line);
      String text = CardFormat.columns(card, CardFormat.MARK, card.length()).strip();
      Matcher described = DESCRIBED.matcher(text);
      if (!CardFormat.isRemarks(card) || text.isEmpty()) {
        heading = "";
        statements += text.isEmpty() ? 0 : 1;
      } else if (described.matches()) {
        title = descriptions.isEmpty() && !heading.isEmpty() ? heading : title;
        int first = Integer.parseInt(described.group(1));
        int last = described.group(2) == null ? first : Integer.parseInt(described.group(2));
        IntStream.rangeClosed(first, last)
            .forEach(number -> descriptions.putIfAbsent(number, described.group(3)));
      } else if (heading.isEmpty()) {
        heading = text;
        title = title.isEmpty() && statements <= 1 ? text : title;
      }
    }
  }

  private void read(RoutineCard card) {
    String[] condition = card.isCond() ? card.operandField().split(",", -1) : new String[0];
    boolean call =
        "CcLl".indexOf((card.text() + " ".repeat(CardFormat.MARK)).charAt(CardFormat.TYPE)) >= 0;
    for (RoutineCard.Reference reference : card.references()) {
      Set<String> values =
          options.computeIfAbsent(reference.number(), number -> new LinkedHashSet<>());
      Span span = reference.span();
      String written = card.text().substring(span.start(), span.end());
      if (condition.length == 4
          && condition[1].equals(written)
          && !condition[2].isEmpty()
          && condition[2].indexOf(card.designator()) < 0) {
        values.add(condition[2]);
      } else if (condition.length == 0 && !call && !card.isTakes() && standsAlone(card, span)) {
        terms.add(reference.number());
      }
    }
  }

  private static boolean standsAlone(RoutineCard card, Span span) {
    int operands = card.format().operands();
    return span.start() >= operands
        && (span.start() == operands || ",+-(".indexOf(card.text().charAt(span.start() - 1)) >= 0)
        && ",+-) ".indexOf((card.text() + " ").charAt(span.end())) >= 0;
  }

  /** A parameter that is handed whole to another routine is used as that one uses it. */
  private void passOn(Routine routine, MacroCall call) {
    Routine inner = call.routine();
    if (inner != null && visited.size() < Limits.CALL_DEPTH && !visited.contains(inner.name())) {
      called.put(inner.name(), new RoutineGuide(inner, library, visited, called));
    }
    RoutineGuide guide = called.get(call.name());
    if (guide == null) {
      return;
    }
    call.parameters()
        .forEach(
            (number, passed) -> {
              Place place = passed.card().place(passed.span());
              // In a specimen a parameter is its two digits, and stands for three columns of the
              // routine.
              if (passed.text().matches("[0-9]{2}")
                  && place.span().length() == 3
                  && place.file().equals(routine.file())) {
                int own = Integer.parseInt(passed.text());
                Parameter use = guide.parameter(number);
                options.computeIfAbsent(own, absent -> new LinkedHashSet<>()).addAll(use.options());
                if (use.term()) {
                  terms.add(own);
                }
              }
            });
  }
}
