package org.series200.easycoder.editing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.series200.easycoder.assembler.Assembly;
import org.series200.easycoder.cards.CardFormat;
import org.series200.easycoder.cards.Directive;
import org.series200.easycoder.language.Analysis;
import org.series200.easycoder.library.Library;
import org.series200.easycoder.library.MacroCall;
import org.series200.easycoder.library.Routine;
import org.series200.easycoder.parsing.Place;
import org.series200.easycoder.program.Occurrence;
import org.series200.easycoder.program.Program;
import org.series200.easycoder.program.Symbol;
import org.series200.media.Characters;

/**
 * Renames a tag or a routine throughout a project, or says why it cannot.
 *
 * <p>What is changed is text, and one piece of text can spell many tags: a routine's in every copy,
 * a parameter wherever it is put in. So the change spreads, from symbols to the places that spell
 * them and back, until nothing more follows. Every program that it reaches is then assembled again,
 * and must load the same.
 */
public final class Rename {
  private record Use(Program program, Occurrence occurrence) {}

  private final Analysis analysis;
  private final List<Assembly> assemblies;
  private final List<Program> specimens;
  private final Map<Place, String> edits = new LinkedHashMap<>();
  private final Map<Symbol, String> names = new LinkedHashMap<>();
  private final Map<Symbol, Program> homes = new HashMap<>();
  private final Deque<Symbol> waiting = new ArrayDeque<>();

  private Rename(Analysis analysis) {
    this.analysis = analysis;
    assemblies = analysis.assembliesOfProject();
    Library library = analysis.assembler().library();
    specimens =
        library.routines().stream()
            .filter(routine -> analysis.project().isRoutine(routine.file()))
            .map(
                routine ->
                    routine.file().equals(analysis.file())
                        ? analysis.whole().orElseThrow()
                        : Program.specimen(routine, library))
            .toList();
  }

  /** The name that a rename at a column would change. */
  public static Place subject(Analysis analysis, int line, int column) throws RenameRefused {
    Routine routine = analysis.routineAt(line, column).orElse(null);
    if (routine != null) {
      requireOwn(analysis, routine.name(), routine.file());
      return analysis
          .callAt(line)
          .map(call -> call.first().place(call.first().opCodeSpan()))
          .orElse(routine.place());
    }
    Occurrence occurrence = tagAt(analysis, line, column);
    requireOwn(analysis, occurrence.written(), analysis.file());
    return occurrence.mentions().stream()
        .filter(place -> place.file().equals(analysis.file()))
        .findFirst()
        .orElseThrow();
  }

  /** The new text of each card that changes, by file and by line from 0. */
  public static Map<String, Map<Integer, String>> of(
      Analysis analysis, int line, int column, String newName) throws RenameRefused {
    String name = Characters.fold(newName).strip();
    if (subject(analysis, line, column).text().equals(name)) {
      return Map.of();
    }
    var rename = new Rename(analysis);
    Routine routine = analysis.routineAt(line, column).orElse(null);
    if (routine == null) {
      rename.tag(tagAt(analysis, line, column), name);
    } else {
      rename.routine(routine, name);
    }
    Map<String, Map<Integer, String>> cards = rename.cards();
    RenameProof.check(analysis, rename.assemblies, cards);
    return cards;
  }

  /** The programs' symbols that a rename gives another name, if {@link #of} accepts it. */
  public static List<RenamedTag> tags(Analysis analysis, int line, int column, String newName)
      throws RenameRefused {
    var rename = new Rename(analysis);
    if (analysis.routineAt(line, column).isEmpty()) {
      rename.tag(tagAt(analysis, line, column), Characters.fold(newName).strip());
    }
    return rename.assemblies.stream()
        .map(Assembly::program)
        .flatMap(
            program ->
                rename.names.entrySet().stream()
                    .filter(name -> program.equals(rename.homes.get(name.getKey())))
                    .map(name -> new RenamedTag(program, name.getKey().name(), name.getValue())))
        .toList();
  }

  private static Occurrence tagAt(Analysis analysis, int line, int column) throws RenameRefused {
    return analysis.whole().stream()
        .flatMap(program -> program.occurrencesAt(analysis.file(), line, column).stream())
        .findFirst()
        .orElseThrow(
            () ->
                new RenameRefused(
                    "Put the caret on a tag, or on the name of a routine, to rename it."));
  }

  private static void requireOwn(Analysis analysis, String name, String file) throws RenameRefused {
    if (analysis.assembler().library().inFile(file).isPresent()
        && !analysis.project().isRoutine(file)) {
      throw new RenameRefused(
          name
              + " is written in "
              + file
              + ", which is built in. To change it, copy that routine into the library.");
    }
  }

  private void routine(Routine routine, String name) throws RenameRefused {
    if (!name.matches("[A-Z][A-Z0-9]{0,5}")) {
      throw new RenameRefused("A routine's name is a letter, then up to five letters and digits.");
    }
    Routine other = analysis.assembler().library().routine(name).orElse(null);
    if (other != null) {
      throw new RenameRefused("There is already a routine " + name + ", in " + other.file() + ".");
    }
    edits.put(routine.place(), name);
    for (MacroCall call : programs().flatMap(program -> program.calls().stream()).toList()) {
      if (call.name().equals(routine.name())) {
        respell(call.first().spelling(call.first().opCodeSpan()), routine.name(), name);
      }
    }
  }

  private void tag(Occurrence chosen, String name) throws RenameRefused {
    Program program = analysis.whole().orElseThrow();
    String written = name;
    String sample = name;
    if (analysis.assembly().isEmpty()) {
      // In a specimen a parameter is its two digits.
      for (String number :
          Pattern.compile("[^A-Z0-9][0-9]{2}")
              .matcher(chosen.mentions().get(0).text())
              .results()
              .map(MatchResult::group)
              .toList()) {
        if (!name.contains(number)) {
          throw new RenameRefused(
              "The new name must keep " + number + ", which gives each copy a tag of its own.");
        }
        written = written.replace(number, number.substring(1));
        sample = sample.replace(number, "A");
      }
    }
    Optional<String> objection = chosen.card().format().objectionToTag(sample);
    if (objection.isPresent()) {
      throw RenameRefused.because(objection.get().replace(sample, name));
    }
    want(program, chosen.symbol(), program.nameOn(chosen.card(), written));
    spread();
    for (var renamed : names.entrySet()) {
      requireFree(renamed.getKey(), renamed.getValue());
    }
  }

  private Stream<Program> programs() {
    return Stream.concat(assemblies.stream().map(Assembly::program), specimens.stream());
  }

  private void want(Program program, Symbol symbol, String name) throws RenameRefused {
    String earlier = name.equals(symbol.name()) ? null : names.putIfAbsent(symbol, name);
    if (earlier == null && names.containsKey(symbol)) {
      homes.put(symbol, program);
      waiting.add(symbol);
    } else if (earlier != null && !earlier.equals(name)) {
      throw new RenameRefused(
          "In "
              + program.file()
              + ", "
              + symbol
              + " would have to become both "
              + earlier
              + " and "
              + name
              + ".");
    }
  }

  private void spread() throws RenameRefused {
    Map<Place, List<Use>> spelt = spellings();
    while (!waiting.isEmpty()) {
      Symbol symbol = waiting.remove();
      Program program = Objects.requireNonNull(homes.get(symbol));
      String name = Objects.requireNonNull(names.get(symbol));
      List<Place> changed = new ArrayList<>();
      for (Occurrence occurrence : symbol.occurrences()) {
        String written =
            program
                .writingOn(occurrence.card(), name)
                .orElseThrow(() -> unwritable(program, occurrence, name));
        respell(occurrence.spelling(), occurrence.written(), written).ifPresent(changed::add);
      }
      for (Use use :
          changed.stream()
              .flatMap(place -> spelt.getOrDefault(place, List.of()).stream())
              .toList()) {
        Occurrence other = use.occurrence;
        want(
            use.program,
            other.symbol(),
            use.program.nameOn(other.card(), joined(other.spelling())));
      }
      reachCardsLeftOut(program, symbol, name);
    }
  }

  /** A routine may name its caller's tag on cards that a COND leaves out of every present copy. */
  private void reachCardsLeftOut(Program program, Symbol symbol, String name) throws RenameRefused {
    for (Program specimen : specimens) {
      Symbol same =
          specimen.symbol(symbol.name()).filter(found -> found.definition().isEmpty()).orElse(null);
      if (same != null
          && !specimens.contains(program)
          && program.uses(specimen.file())
          && same.occurrences().stream()
              .allMatch(use -> program.cardsAt(specimen.file(), use.card().line() - 1).isEmpty())) {
        want(specimen, same, name);
      }
    }
  }

  /** The occurrences that each place helps to spell, among those of copied cards. */
  private Map<Place, List<Use>> spellings() {
    Map<Place, List<Use>> spelt = new HashMap<>();
    programs()
        .forEach(
            program ->
                program.cards().stream()
                    .filter(card -> card.call() != null)
                    .flatMap(card -> program.occurrencesOn(card).stream())
                    .forEach(
                        occurrence ->
                            occurrence.spelling().stream()
                                .filter(place -> !isParameterOfSpecimen(place))
                                .forEach(
                                    place ->
                                        spelt
                                            .computeIfAbsent(place, absent -> new ArrayList<>())
                                            .add(new Use(program, occurrence)))));
    return spelt;
  }

  private static boolean isParameterOfSpecimen(Place place) {
    return place.file().isEmpty();
  }

  private String joined(List<Place> pieces) {
    return pieces.stream()
        .map(place -> edits.getOrDefault(place, place.text()))
        .collect(Collectors.joining());
  }

  /** Changes one of the pieces of a name so that together they spell another, and returns it. */
  private Optional<Place> respell(List<Place> pieces, String old, String wanted)
      throws RenameRefused {
    if (joined(pieces).equals(wanted)) {
      return Optional.empty();
    }
    for (int i = 0; i < pieces.size(); i++) {
      Place piece = pieces.get(i);
      String before = joined(pieces.subList(0, i));
      String after = joined(pieces.subList(i + 1, pieces.size()));
      if (!edits.containsKey(piece)
          && !isParameterOfSpecimen(piece)
          && wanted.length() > before.length() + after.length()
          && wanted.startsWith(before)
          && wanted.endsWith(after)) {
        requireOwn(analysis, old, piece.file());
        edits.put(piece, wanted.substring(before.length(), wanted.length() - after.length()));
        return Optional.of(piece);
      }
    }
    Place first =
        pieces.stream()
            .filter(piece -> !isParameterOfSpecimen(piece))
            .findFirst()
            .orElse(pieces.get(0));
    throw new RenameRefused(
        "%s is put together from %s (%s), and no change to one of these makes %s."
            .formatted(
                old,
                pieces.stream().map(Place::text).collect(Collectors.joining(" and ")),
                RenameRefused.where(first),
                wanted));
  }

  private static RenameRefused unwritable(Program program, Occurrence occurrence, String name) {
    return new RenameRefused(
        "%s cannot be written in %s, where SFX adds %s to every tag."
            .formatted(
                name,
                RenameRefused.where(occurrence.place()),
                program.suffixOn(occurrence.card())));
  }

  private void requireFree(Symbol symbol, String name) throws RenameRefused {
    Program program = Objects.requireNonNull(homes.get(symbol));
    Symbol other = program.symbol(name).filter(found -> !names.containsKey(found)).orElse(null);
    if (other != null) {
      Occurrence shown = other.definition().orElse(other.occurrences().get(0));
      throw new RenameRefused(
          "%s already has a tag %s: see %s."
              .formatted(program.file(), name, RenameRefused.where(shown.place())));
    }
    if (name.length() == 1 && symbol.isDefinedBy(Directive.CEQU)) {
      throw new RenameRefused("As a variant, one letter would be taken for that character.");
    }
  }

  /** Every tag keeps its indentation, and everything else its columns. */
  private Map<String, Map<Integer, String>> cards() throws RenameRefused {
    Map<String, Map<Integer, String>> cards = new TreeMap<>();
    for (Place place :
        edits.keySet().stream()
            .sorted(Comparator.comparingInt(edit -> -edit.span().start()))
            .toList()) {
      Map<Integer, String> lines = cards.computeIfAbsent(place.file(), file -> new TreeMap<>());
      String card = lines.getOrDefault(place.line(), place.card());
      CardFormat format = CardFormat.ofProgCard(card).orElseGet(() -> formatOf(place.file()));
      String text = Objects.requireNonNull(edits.get(place));
      String changed =
          Columns.replace(
                  withRoom(card, format, place, text),
                  format,
                  place.span().start() - shift(card, format, place, text),
                  place.span().end() - shift(card, format, place, text),
                  text)
              .orElseThrow(
                  () ->
                      new RenameRefused(
                          "There is no room for "
                              + text
                              + " in its field, in "
                              + RenameRefused.where(place)
                              + "."));
      if (changed.stripTrailing().length() > Math.max(CardFormat.COLUMNS, card.length())) {
        throw RenameRefused.because(RenameRefused.where(place) + ", would go past column 80");
      }
      lines.put(place.line(), changed);
    }
    return cards;
  }

  /** How far a deeply indented tag must move left for its new name to fit. */
  private static int shift(String card, CardFormat format, Place place, String text) {
    if (place.span().start() >= format.opCode()) {
      return 0;
    }
    String field = CardFormat.columns(card, CardFormat.LOCATION, format.opCode()).stripTrailing();
    int excess =
        CardFormat.LOCATION
            + field.length()
            + text.length()
            - place.span().length()
            - format.opCode();
    return Math.max(0, Math.min(excess, field.length() - field.stripLeading().length() - 1));
  }

  private static String withRoom(String card, CardFormat format, Place place, String text) {
    int shift = shift(card, format, place, text);
    return shift == 0
        ? card
        : card.substring(0, CardFormat.LOCATION)
            + CardFormat.columns(card, CardFormat.LOCATION + shift, format.opCode())
            + " ".repeat(shift)
            + CardFormat.columns(card, format.opCode(), card.length());
  }

  private CardFormat formatOf(String file) {
    return analysis
        .assembler()
        .library()
        .inFile(file)
        .map(Routine::format)
        .orElseGet(
            () ->
                programs()
                    .filter(program -> program.file().equals(file))
                    .findFirst()
                    .orElseThrow()
                    .cards()
                    .get(0)
                    .format());
  }
}
