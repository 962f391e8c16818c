package org.series200.mod1.operating;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.series200.easycoder.objectcode.SourceMap;
import org.series200.media.BadInputException;
import org.series200.media.brt.Banner;
import org.series200.media.brt.Inspection;
import org.series200.media.brt.ProgramUnit;
import org.series200.media.brt.RunDeck;
import org.series200.media.brt.RunTape;
import org.series200.media.brt.UnitHeader;
import org.series200.media.cards.Card;
import org.series200.media.cards.DeckFormat;
import org.series200.media.tape.TapeFormat;
import org.series200.media.tape.TapeRecord;
import org.series200.mod1.job.Job;
import org.series200.mod1.job.Reading;
import org.series200.mod1.job.Role;
import org.series200.mod1.loader.Loader;
import org.series200.mod1.loader.Monitor;
import org.series200.mod1.loader.MonitorChoice;
import org.series200.mod1.programs.SelfLoadingDeck;
import org.series200.mod1.programs.SystemProgram;

/** Units on a tape or in a deck, with whatever goes in front to load them. */
public sealed interface RunImage {

  static RunImage tape(MonitorChoice monitor, List<ProgramUnit> units) {
    return new Tape(monitor.tape(units));
  }

  /** The file's name is for messages. */
  static RunImage deck(String file, MonitorChoice monitor, List<ProgramUnit> units, SourceMap map)
      throws BadInputException {
    if (monitor == Monitor.SELF_LOADING) {
      return new Deck(SelfLoadingDeck.of(file, units, map));
    }
    List<Card> cards = new ArrayList<>(monitor.cards());
    cards.addAll(RunDeck.write(units));
    return new Deck(cards);
  }

  /** A tape if the monitor can go on one, and otherwise a deck. */
  static RunImage of(String file, MonitorChoice monitor, List<ProgramUnit> units, SourceMap map)
      throws BadInputException {
    return monitor.goesOnTape() ? tape(monitor, units) : deck(file, monitor, units, map);
  }

  /** Reads one of a job's inputs. */
  static RunImage read(Job job, Path file, Reading reading) throws BadInputException {
    String name = file.toString();
    if (reading.isTape(file)) {
      return new Tape(job.tape(Role.IMAGE, file, reading));
    }
    if (DeckFormat.find(name).isEmpty()) {
      throw new BadInputException(
          name,
          "the name must end in .ezc for a source, "
              + TapeFormat.EXTENSIONS
              + " for a tape, or .txt or .pcd for a deck");
    }
    return new Deck(RunDeck.interpreted(job.deck(Role.IMAGE, file, reading)));
  }

  /** The content of a host file with this name. */
  byte[] write(String file) throws BadInputException;

  /** Every unit but a loader-monitor, refusing any that is malformed. */
  List<ProgramUnit> units(String file) throws BadInputException;

  /** The header of every unit but a loader-monitor. */
  List<UnitHeader> headers();

  boolean isBootable();

  Inspection inspection();

  /** The manual whose operating procedure applies. */
  Loader loader();

  /** Which of our own loader-monitors it carries, if any. */
  Optional<SystemProgram> systemProgram();

  /** A binary run tape. */
  record Tape(List<TapeRecord> records) implements RunImage {
    @Override
    public byte[] write(String file) throws BadInputException {
      return TapeFormat.of(file).write(records);
    }

    @Override
    public List<ProgramUnit> units(String file) throws BadInputException {
      return RunTape.read(file, records).stream()
          .filter(unit -> !unit.name().program().equals(RunTape.MONITOR_NAME))
          .toList();
    }

    @Override
    public List<UnitHeader> headers() {
      return RunTape.headers(records).stream()
          .filter(header -> !header.name().program().equals(RunTape.MONITOR_NAME))
          .toList();
    }

    @Override
    public boolean isBootable() {
      return records.size() > 1
          && records.get(1).length() > 0
          && records.get(1).characters()[0] == Banner.FIRST_BOOTSTRAP;
    }

    @Override
    public Inspection inspection() {
      return Inspection.ofTape(records);
    }

    @Override
    public Loader loader() {
      return Loader.TAPE;
    }

    @Override
    public Optional<SystemProgram> systemProgram() {
      return SystemProgram.TAPE_MONITORS.stream()
          .filter(program -> program.leads(records))
          .findFirst();
    }
  }

  /** A binary run deck, or a self-loading one. */
  record Deck(List<Card> cards) implements RunImage {
    @Override
    public byte[] write(String file) throws BadInputException {
      return DeckFormat.of(file).write(file, cards);
    }

    @Override
    public List<ProgramUnit> units(String file) throws BadInputException {
      return RunDeck.read(file, cards);
    }

    @Override
    public List<UnitHeader> headers() {
      return RunDeck.headers(cards);
    }

    @Override
    public boolean isBootable() {
      return SelfLoadingDeck.origin(cards).isPresent();
    }

    @Override
    public Inspection inspection() {
      return Inspection.ofDeck(cards);
    }

    @Override
    public Loader loader() {
      return Loader.CARD;
    }

    @Override
    public Optional<SystemProgram> systemProgram() {
      return SystemProgram.CARD_MONITORS.stream()
          .filter(program -> program.leadsDeck(cards))
          .findFirst();
    }
  }
}
