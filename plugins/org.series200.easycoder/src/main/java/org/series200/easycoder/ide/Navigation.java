package org.series200.easycoder.ide;

import com.google.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.WorkspaceSymbol;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.xtext.findReferences.IReferenceFinder;
import org.eclipse.xtext.ide.server.symbol.DocumentSymbolService;
import org.eclipse.xtext.resource.IEObjectDescription;
import org.eclipse.xtext.resource.IResourceDescriptions;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.xbase.lib.Procedures;
import org.jspecify.annotations.Nullable;
import org.series200.easycoder.assembler.Assembly;
import org.series200.easycoder.flow.UnitCall;
import org.series200.easycoder.language.Analysis;
import org.series200.easycoder.language.Index;
import org.series200.easycoder.library.Routine;
import org.series200.easycoder.parsing.Place;
import org.series200.easycoder.program.Occurrence;
import org.series200.easycoder.syntax.easycoder.Statement;
import org.series200.media.Characters;
import org.series200.media.brt.UnitName;

/**
 * Definitions and references of tags, routines and units; and the index's entries as symbols. Other
 * files are reached through the project, so no access to resources is needed.
 */
@Singleton
public final class Navigation extends DocumentSymbolService {
  @Override
  public List<Location> getDefinitions(
      XtextResource resource,
      int offset,
      IReferenceFinder.@Nullable IResourceAccess access,
      CancelIndicator cancellation) {
    Analysis analysis = Analysis.of(resource);
    return definitions(analysis, Positions.position(analysis, offset));
  }

  @Override
  public List<Location> getReferences(
      XtextResource resource,
      int offset,
      IReferenceFinder.@Nullable IResourceAccess access,
      IResourceDescriptions index,
      CancelIndicator cancellation) {
    Analysis analysis = Analysis.of(resource);
    return references(analysis, Positions.position(analysis, offset), false);
  }

  /** Assembles nothing, so a unit is found only in the program that calls it. */
  List<Location> definitions(Analysis analysis, Position position) {
    int line = position.getLine();
    int column = Positions.column(analysis, position);
    Stream<Place> tags =
        analysis.occurrencesAt(line, column).stream()
            .flatMap(found -> found.symbol().definition().stream())
            .map(Occurrence::place);
    Stream<Place> routine = analysis.routineAt(line, column).map(Routine::place).stream();
    List<Place> places = Positions.sorted(Stream.concat(tags, routine));
    return locations(
        analysis,
        places.isEmpty()
            ? headings(analysis.assemblies(), unitAt(analysis, line, column))
            : places.stream());
  }

  List<Location> references(Analysis analysis, Position position, boolean withDefinition) {
    int line = position.getLine();
    int column = Positions.column(analysis, position);
    List<Assembly> assemblies = analysis.assembliesOfProject();
    Routine routine = analysis.routineAt(line, column).orElse(null);
    if (routine != null) {
      Stream<Place> calls =
          assemblies.stream()
              .flatMap(assembly -> assembly.program().calls().stream())
              .filter(call -> call.name().equals(routine.name()))
              .flatMap(call -> call.first().mentions(call.first().opCodeSpan()).stream());
      return locations(
          analysis,
          Stream.concat(withDefinition ? Stream.of(routine.place()) : Stream.empty(), calls));
    }
    List<Occurrence> tags = analysis.occurrencesAt(line, column);
    if (!tags.isEmpty()) {
      return locations(
          analysis,
          tags.stream()
              .map(Occurrence::symbol)
              .distinct()
              .flatMap(
                  symbol -> withDefinition ? symbol.occurrences().stream() : symbol.references())
              .flatMap(occurrence -> occurrence.mentions().stream()));
    }
    Optional<UnitName> unit = unitAt(analysis, line, column);
    Stream<Place> calls =
        assemblies.stream()
            .flatMap(assembly -> UnitCall.in(assembly.code()).stream())
            .filter(call -> unit.equals(Optional.of(call.unit())))
            .map(UnitCall::place);
    return locations(
        analysis,
        Stream.concat(withDefinition ? headings(assemblies, unit) : Stream.empty(), calls));
  }

  /** The tag, or the name of a routine or unit, at a position. */
  static Optional<Range> nameAt(Analysis analysis, Position position) {
    int line = position.getLine();
    int column = Positions.column(analysis, position);
    Stream<Place> routine =
        analysis.routineAt(line, column).stream()
            .flatMap(
                found ->
                    Stream.concat(
                        Stream.of(found.place()),
                        analysis
                            .callAt(line)
                            .map(call -> call.first().place(call.first().opCodeSpan()))
                            .stream()));
    Stream<Place> tags =
        analysis.occurrencesAt(line, column).stream().flatMap(found -> found.mentions().stream());
    return Stream.of(routine, tags, unitsAt(analysis, line).map(Map.Entry::getKey))
        .flatMap(Function.identity())
        .filter(place -> isAt(analysis, place, line, column))
        .findFirst()
        .map(Positions::range);
  }

  /** The unit that is named at a column: by its SEG card, or by a call. */
  static Optional<UnitName> unitAt(Analysis analysis, int line, int column) {
    return unitsAt(analysis, line)
        .filter(named -> isAt(analysis, named.getKey(), line, column))
        .map(Map.Entry::getValue)
        .findFirst();
  }

  private static Stream<Map.Entry<Place, UnitName>> unitsAt(Analysis analysis, int line) {
    // Finding the calls reads the whole program, which most cards do not need.
    String opCode = analysis.statement(line).map(Statement::getOpCode).orElse("");
    return analysis.assemblies().stream()
        .map(Assembly::code)
        .flatMap(
            code ->
                switch (opCode) {
                  case "MCW", "LCA" ->
                      UnitCall.in(code).stream().map(call -> Map.entry(call.place(), call.unit()));
                  case "SEG", "PROG" ->
                      code.units().stream()
                          .flatMap(
                              unit ->
                                  unit
                                      .heading()
                                      .map(card -> Map.entry(Index.heading(card), unit.name()))
                                      .stream());
                  default -> Stream.empty();
                });
  }

  private static boolean isAt(Analysis analysis, Place place, int line, int column) {
    return place.file().equals(analysis.file())
        && place.line() == line
        && place.span().touches(column);
  }

  private static Stream<Place> headings(List<Assembly> assemblies, Optional<UnitName> name) {
    return assemblies.stream()
        .flatMap(assembly -> assembly.code().units().stream())
        .filter(unit -> name.equals(Optional.of(unit.name())))
        .flatMap(unit -> unit.heading().stream())
        .map(Index::heading);
  }

  private static List<Location> locations(Analysis analysis, Stream<Place> places) {
    return Positions.sorted(places).stream()
        .map(place -> Positions.location(analysis, place))
        .toList();
  }

  @Override
  protected boolean filter(IEObjectDescription description, String query) {
    return description.getName().getLastSegment().contains(Characters.fold(query));
  }

  @Override
  protected void createSymbol(
      IEObjectDescription description,
      IReferenceFinder.@Nullable IResourceAccess access,
      Procedures.Procedure1<? super WorkspaceSymbol> acceptor) {
    Index.Entry entry = Index.Entry.of(description);
    Location location = Positions.location(entry);
    acceptor.apply(
        new WorkspaceSymbol(
            entry.name(), Outline.kind(entry.kind()), Either.forLeft(location), entry.container()));
  }
}
