package org.series200.easycoder.ide;

import com.google.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.xtext.ide.server.symbol.HierarchicalDocumentSymbolService;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.CancelIndicator;
import org.series200.easycoder.assembler.Assembly;
import org.series200.easycoder.cards.CardFormat;
import org.series200.easycoder.cards.Directive;
import org.series200.easycoder.editing.Columns;
import org.series200.easycoder.language.Analysis;
import org.series200.easycoder.language.Index;
import org.series200.easycoder.library.MacroCall;
import org.series200.easycoder.library.Routine;
import org.series200.easycoder.objectcode.ObjectUnit;
import org.series200.easycoder.parsing.Place;
import org.series200.easycoder.parsing.SourceCard;
import org.series200.easycoder.program.Occurrence;
import org.series200.easycoder.program.Program;
import org.series200.easycoder.syntax.easycoder.AreaLiteral;

/** A source's structure: its units, each with its tags and macro calls. */
@Singleton
public final class Outline extends HierarchicalDocumentSymbolService {
  /** The cards of a unit that are written in the source, from 0 and inclusive. */
  record Extent(ObjectUnit unit, int first, int heading, int last) {}

  static SymbolKind kind(Index.Kind kind) {
    return switch (kind) {
      case UNIT -> SymbolKind.Module;
      case ROUTINE -> SymbolKind.Constructor;
      case SUBROUTINE -> SymbolKind.Function;
      case INSTRUCTION -> SymbolKind.Method;
      case FIELD -> SymbolKind.Field;
      case VALUE -> SymbolKind.Constant;
    };
  }

  /** A unit that lies wholly in a macro call's copy has the line of that call. */
  static List<Extent> extents(Assembly assembly) {
    List<Extent> extents = new ArrayList<>();
    for (ObjectUnit unit : assembly.code().units()) {
      List<SourceCard> cards = unit.cards();
      unit.heading()
          .ifPresent(
              heading ->
                  extents.add(
                      new Extent(
                          unit,
                          line(cards.get(0)),
                          line(heading),
                          line(cards.get(cards.size() - 1)))));
    }
    return extents;
  }

  private static int line(SourceCard card) {
    return card.outermost().line() - 1;
  }

  @Override
  public List<DocumentSymbol> getSymbols(XtextResource resource, CancelIndicator cancellation) {
    Analysis analysis = Analysis.of(resource);
    Assembly assembly = analysis.assembly().orElse(null);
    if (assembly == null) {
      return analysis.routine().map(routine -> routine(analysis, routine)).stream().toList();
    }
    Set<SourceCard> calls = firstCards(assembly.program());
    List<DocumentSymbol> units = new ArrayList<>();
    for (Extent extent : extents(assembly)) {
      SourceCard heading = extent.unit.heading().orElseThrow();
      Range name =
          heading.call() == null
              ? Positions.range(Index.heading(heading))
              : Positions.lines(analysis, extent.heading, extent.heading);
      units.add(
          new DocumentSymbol(
              extent.unit.name().toString(),
              kind(Index.Kind.UNIT),
              Positions.lines(analysis, extent.first, extent.last),
              name,
              null,
              members(
                  analysis,
                  extent.unit.cards(),
                  calls,
                  definition -> Index.kind(assembly.code(), definition))));
    }
    return units;
  }

  private static DocumentSymbol routine(Analysis analysis, Routine routine) {
    Program specimen = analysis.whole().orElseThrow();
    return new DocumentSymbol(
        routine.name(),
        kind(Index.Kind.ROUTINE),
        Positions.lines(analysis, routine.place().line(), routine.lineOf(routine.cards().size())),
        Positions.range(routine.place()),
        null,
        members(
            analysis,
            specimen.cards(),
            firstCards(specimen),
            definition -> kindInRoutine(analysis, definition)));
  }

  /** As the first copy has it; without one, only the op code can tell. */
  private static Index.Kind kindInRoutine(Analysis analysis, Occurrence definition) {
    SourceCard card = definition.card();
    for (Assembly caller : analysis.assemblies()) {
      for (Occurrence copy :
          caller
              .program()
              .occurrencesAt(
                  card.file(), card.line() - 1, definition.mentions().get(0).span().start())) {
        if (copy.isDefinition()) {
          return Index.kind(caller.code(), copy);
        }
      }
    }
    if (card.is(Directive.EQU) || card.is(Directive.CEQU)) {
      return Index.Kind.VALUE;
    }
    return card.directive().isPresent() || definition.node() instanceof AreaLiteral
        ? Index.Kind.FIELD
        : Index.Kind.INSTRUCTION;
  }

  private static Set<SourceCard> firstCards(Program program) {
    return program.calls().stream().map(MacroCall::first).collect(Collectors.toSet());
  }

  private static List<DocumentSymbol> members(
      Analysis analysis,
      List<SourceCard> cards,
      Set<SourceCard> calls,
      Function<Occurrence, Index.Kind> kinds) {
    Program program = analysis.whole().orElseThrow();
    List<DocumentSymbol> members = new ArrayList<>();
    for (SourceCard card : cards) {
      if (calls.contains(card) && card.file().equals(analysis.file())) {
        Place name = card.place(card.opCodeSpan());
        members.add(member(analysis, name.text(), Index.Kind.ROUTINE, name));
      }
      for (Occurrence definition : program.occurrencesOn(card)) {
        if (definition.isDefinition()) {
          for (Place place : definition.mentions()) {
            if (place.file().equals(analysis.file())) {
              String name =
                  analysis.assembly().isPresent() ? definition.symbol().name() : place.text();
              members.add(member(analysis, name, kinds.apply(definition), place));
              break;
            }
          }
        }
      }
    }
    return members;
  }

  private static DocumentSymbol member(
      Analysis analysis, String name, Index.Kind kind, Place place) {
    CardFormat format = analysis.format();
    String card = place.card();
    String detail =
        CardFormat.columns(
            card,
            kind == Index.Kind.ROUTINE ? format.operands() : format.opCode(),
            Columns.endOfOperands(card, format));
    return new DocumentSymbol(
        name.isBlank() ? "?" : name,
        kind(kind),
        Positions.lines(analysis, place.line(), place.line()),
        Positions.range(place),
        detail.strip(),
        List.of());
  }
}
