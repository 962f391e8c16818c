package org.series200.mod1.loader;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.series200.easycoder.assembler.Assembler;
import org.series200.easycoder.checks.Loading;
import org.series200.easycoder.library.Library;
import org.series200.easycoder.objectcode.SourceMap;
import org.series200.media.brt.ProgramUnit;
import org.series200.media.brt.RunTape;
import org.series200.media.cards.Card;
import org.series200.media.tape.TapeRecord;
import org.series200.mod1.programs.SystemProgram;
import org.series200.mod1.programs.SystemSources;

/** The product's own ways to load a program's units. */
public enum Monitor implements MonitorChoice {
  TAPE_3C("tape-3c", "Tape Loader-Monitor (3C)", SystemProgram.TAPE_MONITOR_3C),
  TAPE_4C("tape-4c", "Tape Loader-Monitor (4C)", SystemProgram.TAPE_MONITOR_4C),
  CARD("card", Loader.CARD.title(), SystemProgram.CARD_MONITOR),
  SELF_LOADING("self-loading", "Self-loading deck", null),
  NONE("none", "No monitor", null);

  private final String id;
  private final String title;
  private final @Nullable SystemProgram program;

  Monitor(String id, String title, @Nullable SystemProgram program) {
    this.id = id;
    this.title = title;
    this.program = program;
  }

  public static Optional<Monitor> withId(String id) {
    return Stream.of(values()).filter(monitor -> monitor.id.equals(id)).findFirst();
  }

  /** The monitor that a system program is, in this release or an earlier one. */
  public static Optional<Monitor> of(SystemProgram program) {
    return switch (program) {
      case TAPE_MONITOR_3C, TAPE_MONITOR_3C_OF_VERSION_1 -> Optional.of(TAPE_3C);
      case TAPE_MONITOR_4C, TAPE_MONITOR_4C_OF_VERSION_1 -> Optional.of(TAPE_4C);
      case CARD_MONITOR, CARD_MONITOR_OF_VERSION_1 -> Optional.of(CARD);
      case BRT_PUNCH -> Optional.empty();
    };
  }

  /** The name on the command line and in stored settings. */
  @Override
  public String id() {
    return id;
  }

  public String title() {
    return title;
  }

  public Optional<SystemProgram> program() {
    return Optional.ofNullable(program);
  }

  @Override
  public boolean goesOnTape() {
    return this != CARD && this != SELF_LOADING;
  }

  @Override
  public boolean goesOnCards() {
    return this != TAPE_3C && this != TAPE_4C;
  }

  @Override
  public Assembler assembler(Library library) {
    return MonitorSources.NONE_CHOSEN.assembler(
        library,
        program == null
            ? new Loading.Alone("--monitor " + id, TAPE_3C.area(), SystemSources.PREFIX)
            : area());
  }

  @Override
  public List<TapeRecord> tape(List<ProgramUnit> units) {
    return program == null ? RunTape.write(List.of(), units) : program.tape(units);
  }

  @Override
  public List<Card> cards() {
    return program == null ? List.of() : program.deck();
  }

  @Override
  public SourceMap map(SourceMap programs) {
    return programs;
  }

  /** Whether a unit is within reach, and leaves alone all of the monitor but its parameters. */
  public boolean canLoad(ProgramUnit unit) {
    BitSet locations = unit.locations();
    return Math.max(locations.length() - 1, unit.start()) <= area().reach()
        && locations.get(CommunicationField.LAST + 1, area().lastReserved() + 1).isEmpty();
  }

  Area area() {
    return new Area(
        title, (this == CARD ? Loader.CARD : Loader.TAPE).lastLocation(), this == TAPE_4C);
  }
}
