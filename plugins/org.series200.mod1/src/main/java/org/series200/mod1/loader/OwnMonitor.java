package org.series200.mod1.loader;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.series200.easycoder.assembler.Assembler;
import org.series200.easycoder.assembler.Assembly;
import org.series200.easycoder.cards.CardFormat;
import org.series200.easycoder.checks.Loading;
import org.series200.easycoder.library.Library;
import org.series200.easycoder.objectcode.SourceMap;
import org.series200.easycoder.problems.Diagnostic;
import org.series200.machine.instructions.AddressMode;
import org.series200.media.BadInputException;
import org.series200.media.brt.ProgramUnit;
import org.series200.media.brt.RunTape;
import org.series200.media.brt.UnitName;
import org.series200.media.cards.Card;
import org.series200.media.tape.TapeRecord;
import org.series200.mod1.programs.ScopeEditions;
import org.series200.mod1.programs.SelfLoadingDeck;
import org.series200.mod1.programs.SystemProgram;
import org.series200.mod1.programs.SystemSources;

/** A loader-monitor assembled from a user's source, as a rule a changed copy of one of ours. */
public final class OwnMonitor implements MonitorChoice {
  /** The names of every tape monitor, which the bootstrap routine looks for. */
  public static final UnitName ON_TAPE = new UnitName(RunTape.MONITOR_NAME, "S1");

  /** By the names on our monitors' PROG cards, a source is known for a monitor wherever it is. */
  private static final Assembler.Monitors SOURCES =
      new Assembler.Monitors(Set.of(ON_TAPE.program(), "CRDMON"), SystemSources::monitorLibrary);

  private final String file;
  private final Loader loader;
  private final ProgramUnit unit;
  private final SourceMap map;
  private final List<Card> cards;

  private OwnMonitor(String file, Assembly assembly) throws BadInputException {
    this.file = file;
    unit = assembly.units().get(0);
    map = assembly.map();
    loader = loaderOf(unit.name());
    new MonitorChecks(assembly, loader).check();
    cards = loader == Loader.CARD ? SelfLoadingDeck.of(file, List.of(unit), map) : List.of();
  }

  /** Whether a text is a monitor's source, and no program for one to load. */
  public static boolean isSource(String text) {
    return SOURCES.names().contains(CardFormat.programName(text.lines()));
  }

  /**
   * Whether a program is a monitor that is made of our monitors' routines, or of copies of them.
   */
  public static boolean isCopyOfOurs(Assembly assembly) {
    return SOURCES.names().contains(assembly.name())
        && assembly.program().calls().stream()
            .anyMatch(call -> SystemSources.monitorLibrary().routine(call.name()).isPresent());
  }

  /** Assembles a monitor's source. The library's routines replace ours of the same names. */
  public static Assembly assemble(String file, String text, Library library) {
    return new Assembler(library.over(SystemSources.monitorLibrary()), null).assemble(file, text);
  }

  /** Whether a routine has been taken for the monitor, so that its errors mean nothing. */
  public static boolean isRoutine(Assembly assembly) {
    return SystemSources.monitorLibrary().routine(assembly.name()).isPresent();
  }

  /** Refuses an assembly with errors, or one that cannot work as a monitor. */
  public static OwnMonitor of(Assembly assembly) throws BadInputException {
    String file = assembly.program().file();
    if (isRoutine(assembly)) {
      throw new BadInputException(
          file,
          assembly.name()
              + " is one of the monitors' routines; put it in the folder library, and name a copy of TAPE3C.ezc, TAPE4C.ezc or CARDMON.ezc beside that folder");
    }
    Optional<Diagnostic> error =
        assembly.diagnostics().stream().filter(Diagnostic::isError).findFirst();
    if (error.isPresent()) {
      throw BadInputException.atColumn(
          file,
          error.get().line(),
          error.get().firstColumn(),
          "the monitor does not assemble: " + error.get().message());
    }
    return new OwnMonitor(file, assembly);
  }

  /** The part of a run image's map that is a user's monitor's; empty if it has none. */
  public static SourceMap partOf(SourceMap map, Loader loader) {
    return map.units().stream()
        .limit(1)
        .filter(first -> loaderOf(first.header().name()) == loader && loadsTheArea(first))
        .map(first -> first.header().name().program())
        .map(
            name ->
                new SourceMap(
                    map.units().stream()
                        .takeWhile(each -> each.header().name().program().equals(name))
                        .toList()))
        .findFirst()
        .orElse(SourceMap.EMPTY);
  }

  /** The map of the programs alone. */
  public static SourceMap without(SourceMap map) {
    int own =
        Stream.of(Loader.values()).mapToInt(loader -> partOf(map, loader).units().size()).sum();
    return new SourceMap(map.units().subList(own, map.units().size()));
  }

  static Assembler assembler(Library library, Loading loading) {
    return new Assembler(
        library.over(SystemSources.scopeLibrary()), loading, SOURCES, ScopeEditions::alone);
  }

  private static Loader loaderOf(UnitName name) {
    return name.program().equals(ON_TAPE.program()) ? Loader.TAPE : Loader.CARD;
  }

  static boolean loadsTheArea(SourceMap.Unit unit) {
    return unit.placeAt(CommunicationField.FIRST).isPresent()
        && unit.placeAt(CommunicationField.NORMAL_CALL.first()).isPresent();
  }

  @Override
  public String id() {
    return file;
  }

  @Override
  public boolean goesOnTape() {
    return loader == Loader.TAPE;
  }

  @Override
  public boolean goesOnCards() {
    return loader == Loader.CARD;
  }

  @Override
  public Assembler assembler(Library library) {
    boolean fourCharacter =
        map.units().get(0).places().stream().anyMatch(place -> place.mode() == AddressMode.FOUR);
    int last = Math.max(loader.lastLocation(), unit.locations().length() - 1);
    return assembler(library, new Area("the monitor " + file, last, fourCharacter));
  }

  @Override
  public List<TapeRecord> tape(List<ProgramUnit> units) {
    return RunTape.write(
        SystemProgram.TAPE_MONITOR_3C.bootstrap(),
        Stream.concat(Stream.of(unit), units.stream()).toList());
  }

  @Override
  public List<Card> cards() {
    return cards;
  }

  @Override
  public SourceMap map(SourceMap programs) {
    return SourceMap.join(List.of(map, programs));
  }
}
