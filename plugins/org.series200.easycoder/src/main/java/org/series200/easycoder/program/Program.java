package org.series200.easycoder.program;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.series200.easycoder.cards.Directive;
import org.series200.easycoder.library.Expansion;
import org.series200.easycoder.library.Library;
import org.series200.easycoder.library.LibraryProcessor;
import org.series200.easycoder.library.MacroCall;
import org.series200.easycoder.library.Routine;
import org.series200.easycoder.parsing.ParsedSource;
import org.series200.easycoder.parsing.SourceCard;
import org.series200.easycoder.problems.Diagnostics;
import org.series200.easycoder.syntax.easycoder.Address;
import org.series200.easycoder.syntax.easycoder.AreaLiteral;
import org.series200.easycoder.syntax.easycoder.DecimalNumber;
import org.series200.easycoder.syntax.easycoder.Definition;
import org.series200.easycoder.syntax.easycoder.IndexRegister;
import org.series200.easycoder.syntax.easycoder.LocationField;
import org.series200.easycoder.syntax.easycoder.Operand;
import org.series200.easycoder.syntax.easycoder.TagReference;
import org.series200.easycoder.syntax.easycoder.Term;
import org.series200.easycoder.syntax.easycoder.Word;

/**
 * A resolved program: its cards with macros expanded, and every tag on them bound to its symbol
 * with SFX applied. A program has one scope, across all its segments. Nothing else decides what a
 * tag means: the passes give these symbols their values, and the editor follows their occurrences.
 */
public final class Program {
  /** A location field that holds an address, where a statement is put out of sequence. */
  public static final Pattern OUT_OF_SEQUENCE = Pattern.compile("'?[0-9]{1,9}");

  private static final String NO_INDEX = "X0";

  private final String file;
  private final List<String> lines;
  private final Library library;
  private final Expansion expansion;
  private final Diagnostics found;
  private final Map<String, Symbol> symbols = new HashMap<>();
  private final Map<EObject, Occurrence> byNode = new HashMap<>();
  private final Map<SourceCard, List<Occurrence>> byCard = new HashMap<>();
  private final Map<SourceCard, String> suffixes = new HashMap<>();

  private Program(
      String file, List<String> lines, Library library, Expansion expansion, Diagnostics found) {
    this.lines = lines;
    this.file = file;
    this.library = library;
    this.expansion = expansion;
    this.found = found;
    String suffix = "";
    for (SourceCard card : expansion.cards()) {
      if (!suffix.isEmpty()) {
        suffixes.put(card, suffix);
      }
      forEachTag(card, node -> bind(card, node));
      if (card.is(Directive.SFX)) {
        suffix =
            !card.operands().isEmpty() && card.operands().get(0) instanceof Word word
                ? word.getText()
                : "";
      }
    }
    dropIndexRemovals();
  }

  public static Program resolve(String file, ParsedSource source, Library library) {
    var found = new Diagnostics();
    return new Program(
        file,
        source.written(),
        library,
        LibraryProcessor.expand(SourceCard.of(file, source), library, found),
        found);
  }

  /** See {@link LibraryProcessor#specimen}. It is never assembled. */
  public static Program specimen(Routine routine, Library library) {
    return new Program(
        routine.file(),
        routine.lines(),
        library,
        LibraryProcessor.specimen(routine, library),
        new Diagnostics());
  }

  private static void forEachTag(SourceCard card, Consumer<EObject> action) {
    // A call's location and operands are text, until a routine makes tags of them.
    if (card.isMacroCall()) {
      return;
    }
    LocationField location = card.statement().getLocation();
    if (location != null
        && (Character.isLetter(location.getName().charAt(0))
            || !OUT_OF_SEQUENCE.matcher(location.getName()).matches())) {
      action.accept(location);
    }
    for (Operand operand : card.operands()) {
      if (operand instanceof AreaLiteral) {
        action.accept(operand);
      } else if (operand instanceof Address address) {
        for (Term term : address.getTerms()) {
          if (term.getValue() instanceof TagReference reference) {
            action.accept(reference);
          }
        }
      }
    }
  }

  private void bind(SourceCard card, EObject node) {
    String written =
        node instanceof Definition definition
            ? definition.getName()
            : ParsedSource.tag((TagReference) node);
    Symbol symbol = symbols.computeIfAbsent(nameOn(card, written), Symbol::new);
    var occurrence = new Occurrence(symbol, card, node, written);
    symbol.add(occurrence);
    byNode.put(node, occurrence);
    byCard.computeIfAbsent(card, first -> new ArrayList<>(3)).add(occurrence);
  }

  /** A last term of {@code +X0} removes an index, unless a location field defines such a tag. */
  private void dropIndexRemovals() {
    for (Symbol symbol :
        symbols.values().stream().filter(tag -> tag.name().startsWith(NO_INDEX)).toList()) {
      if (symbol.occurrences().stream().anyMatch(found -> found.node() instanceof LocationField)) {
        continue;
      }
      var kept = new Symbol(symbol.name());
      for (Occurrence old : symbol.occurrences()) {
        List<Occurrence> onCard = Objects.requireNonNull(byCard.get(old.card()));
        if (isIndexRemoval(old)) {
          byNode.remove(old.node());
          onCard.remove(old);
        } else {
          var occurrence = new Occurrence(kept, old.card(), old.node(), old.written());
          kept.add(occurrence);
          byNode.put(old.node(), occurrence);
          onCard.set(onCard.indexOf(old), occurrence);
        }
      }
      symbols.compute(symbol.name(), (name, old) -> kept.occurrences().isEmpty() ? null : kept);
    }
  }

  private static boolean isIndexRemoval(Occurrence occurrence) {
    return occurrence.written().equals(NO_INDEX)
        && occurrence.node().eContainer() instanceof Term term
        && "+".equals(term.getSign())
        && term.eContainer() instanceof Address address
        && address.getTerms().size() > 1
        && address.getTerms().indexOf(term) == address.getTerms().size() - 1;
  }

  public Library library() {
    return library;
  }

  public String file() {
    return file;
  }

  /** The lines of its file, as they are written. */
  public List<String> lines() {
    return lines;
  }

  /** The source's own cards, each macro call followed by its copy. */
  public List<SourceCard> cards() {
    return expansion.cards();
  }

  /** Calls within routines too, each after the call that copied it. */
  public List<MacroCall> calls() {
    return expansion.calls();
  }

  /** False if a macro call failed, so that an undefined tag may be one that it would define. */
  public boolean isComplete() {
    return expansion.complete();
  }

  /** Adds what the library processor found wrong to a collection. */
  public void reportTo(Diagnostics diagnostics) {
    diagnostics.addAll(found);
  }

  /** In alphabetical order. */
  public List<Symbol> symbols() {
    return symbols.values().stream().sorted(Comparator.comparing(Symbol::name)).toList();
  }

  public Optional<Symbol> symbol(String name) {
    return Optional.ofNullable(symbols.get(name));
  }

  /** Empty for a part of the model that is no tag. */
  public Optional<Occurrence> occurrence(EObject node) {
    return Optional.ofNullable(byNode.get(node));
  }

  /** From left to right. */
  public List<Occurrence> occurrencesOn(SourceCard card) {
    return Collections.unmodifiableList(byCard.getOrDefault(card, List.of()));
  }

  /** The suffix in force at a card; empty if there is none. */
  public String suffixOn(SourceCard card) {
    return suffixes.isEmpty() ? "" : suffixes.getOrDefault(card, "");
  }

  /** The name of the symbol that a tag would mean if it were written on a card. */
  public String nameOn(SourceCard card, String written) {
    String suffix = suffixOn(card);
    return suffix.isEmpty() ? written : card.format().suffixed(written, suffix);
  }

  /** What to write on a card to mean a symbol; empty if the suffix there leaves no way. */
  public Optional<String> writingOn(SourceCard card, String name) {
    String suffix = suffixOn(card);
    return Stream.of(name.substring(0, Math.max(0, name.length() - suffix.length())), name)
        .filter(written -> !written.isEmpty() && nameOn(card, written).equals(name))
        .findFirst();
  }

  /** The cards made from a line of a file, counted from 0: for a routine, one in each copy. */
  public List<SourceCard> cardsAt(String inFile, int line) {
    return cards().stream()
        .filter(card -> card.line() == line + 1 && card.file().equals(inFile))
        .toList();
  }

  /** The calls that have a card on a line of a file. */
  public List<MacroCall> callsAt(String inFile, int line) {
    return calls().stream()
        .filter(
            call ->
                call.cards().stream()
                    .anyMatch(card -> card.line() == line + 1 && card.file().equals(inFile)))
        .toList();
  }

  /** The occurrences that are mentioned at a column of a file's line, or just before it. */
  public List<Occurrence> occurrencesAt(String inFile, int line, int column) {
    return Stream.concat(
            cardsAt(inFile, line).stream(),
            callsAt(inFile, line).stream().flatMap(call -> call.expansion().stream()))
        .flatMap(card -> occurrencesOn(card).stream())
        .filter(
            occurrence ->
                occurrence.mentions().stream()
                    .anyMatch(
                        place ->
                            place.line() == line
                                && place.file().equals(inFile)
                                && place.span().touches(column)))
        .toList();
  }

  /** Whether the program copies a routine in this file. */
  public boolean uses(String routineFile) {
    return calls().stream()
        .map(MacroCall::routine)
        .anyMatch(routine -> routine != null && routine.file().equals(routineFile));
  }

  /**
   * Whether an operand is an address that stays the same wherever the program is placed. Only for a
   * program without errors, in which an EQU names earlier tags alone.
   */
  public boolean isNumber(SourceCard card, int position) {
    return position < card.operands().size()
        && card.operands().get(position) instanceof Address address
        && address.getTerms().stream().map(Term::getValue).allMatch(this::isNumber);
  }

  private boolean isNumber(EObject term) {
    return term instanceof DecimalNumber
        || term instanceof IndexRegister
        || occurrence(term)
            .flatMap(use -> use.symbol().definition())
            .map(Occurrence::card)
            .filter(card -> card.is(Directive.EQU) && isNumber(card, 0))
            .isPresent();
  }

  /** Whether a tag, as it would be written on a card, has a definition. */
  public boolean defines(SourceCard card, String written) {
    return symbol(nameOn(card, written)).flatMap(Symbol::definition).isPresent();
  }
}
