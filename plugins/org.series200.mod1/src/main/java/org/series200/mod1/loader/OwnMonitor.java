package org.series200.mod1.loader;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.series200.easycoder.assembler.Assembler;
import org.series200.easycoder.assembler.Assembly;
import org.series200.easycoder.library.Library;
import org.series200.easycoder.objectcode.SourceMap;
import org.series200.easycoder.problems.Diagnostic;
import org.series200.easycoder.problems.Problem;
import org.series200.media.BadInputException;
import org.series200.media.brt.ProgramUnit;
import org.series200.media.brt.RunTape;
import org.series200.media.brt.UnitName;
import org.series200.media.cards.Card;
import org.series200.media.tape.TapeRecord;
import org.series200.mod1.programs.SelfLoadingDeck;
import org.series200.mod1.programs.SystemProgram;
import org.series200.mod1.programs.SystemSources;

/** A loader-monitor assembled from a user's source, as a rule a changed copy of one of ours. */
public final class OwnMonitor implements MonitorChoice {
  /** The names of every tape monitor, which the bootstrap routine looks for. */
  public static final UnitName ON_TAPE = new UnitName(RunTape.MONITOR_NAME, "S1");

  private final String file;
  private final Loader loader;
  private final ProgramUnit unit;
  private final SourceMap map;
  private final List<Card> cards;

  private OwnMonitor(String file, Assembly assembly) throws BadInputException {
    this.file = file;
    unit = assembly.units().get(0);
    map = assembly.map();
    loader = Loader.named(unit.name());
    cards = loader == Loader.CARD ? SelfLoadingDeck.of(file, List.of(unit), map) : List.of();
  }

  /** Whether a routine has been taken for the monitor, so that its errors mean nothing. */
  public static boolean isRoutine(Assembly assembly) {
    return SystemSources.monitorLibrary().routine(assembly.name()).isPresent();
  }

  /** Takes what {@link MonitorSources} has had assembled and checked, unless it has errors. */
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
          (error.get().problem() == Problem.BAD_MONITOR ? "" : "the monitor does not assemble: ")
              + error.get().message());
    }
    return new OwnMonitor(file, assembly);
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
    int last = Math.max(loader.lastLocation(), unit.locations().length() - 1);
    return new MonitorSources(file)
        .assembler(library, new Area("the monitor " + file, last, MonitorTag.isFourCharacter(map)));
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
