package org.series200.mod1.operating;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.series200.machine.ControlPanel;
import org.series200.machine.Machine;
import org.series200.machine.devices.CardReader;
import org.series200.machine.devices.Peripherals;
import org.series200.machine.devices.TapeDrive;
import org.series200.machine.processor.Registers;
import org.series200.machine.stops.Stop;
import org.series200.media.BadInputException;
import org.series200.media.Characters;
import org.series200.media.brt.ProgramUnit;
import org.series200.media.brt.UnitHeader;
import org.series200.media.brt.UnitName;
import org.series200.media.brt.Visibility;
import org.series200.media.cards.Card;
import org.series200.media.cards.CardCode;
import org.series200.media.tape.Reel;
import org.series200.mod1.halts.CodedHalt;
import org.series200.mod1.halts.PunchHalt;
import org.series200.mod1.halts.SystemHalt;
import org.series200.mod1.loader.CommunicationField;
import org.series200.mod1.loader.Loader;
import org.series200.mod1.programs.SelfLoadingDeck;

/** Does what the manuals have the operator do: bootstraps, answers halts, and feeds the reader. */
public final class Operator {
  public static final String NOT_BOOTABLE =
      "this image cannot be bootstrapped: it has no loader-monitor in front of its units";

  private static final int CALL_CARD_COLUMN_18 = 17;

  private final Machine machine;
  private final Job job;
  private final List<UnitName> calls;

  /** Where the loader-monitor, or a self-loading deck's loader, reads its cards to. */
  private int firstOfLoader = CommunicationField.FIRST;

  private int lastOfLoader;
  private @Nullable ProgramUnit placed;
  private Progress progress = new Progress(false, 0, 0, 0);

  /** Counts the calls made, and the cards fed from the run deck and from the data. */
  private record Progress(boolean monitorReady, int calls, int deckCards, int dataCards) {}

  public Operator(Machine machine, Job job) {
    this.machine = machine;
    this.job = job;
    Visibility visibility = job.visibility();
    List<UnitHeader> all = job.image().headers();
    List<UnitHeader> visible =
        all.stream()
            .filter(header -> visibility == null || header.visibility().matches(visibility))
            .toList();
    List<UnitHeader> headers = visible.isEmpty() ? all : visible;
    calls =
        job.calls().isEmpty()
            ? headers.stream().limit(1).map(UnitHeader::name).toList()
            : job.calls().stream().map(call -> call.resolve(headers)).toList();
    lastOfLoader = job.image().loader().lastLocation();
  }

  /** A call card (Tape Loader-Monitor C, Figure 3-1), with no halt name. */
  public static Card callCard(UnitName unit, int drive) {
    return Card.punched(
        Characters.encode(("%-" + CALL_CARD_COLUMN_18 + "s*").formatted(unit.padded() + drive)),
        CardCode.SPECIAL);
  }

  /** Carries out the operating procedure up to the first press of RUN. */
  public void begin() throws BadInputException {
    ControlPanel panel = machine.panel();
    panel.initialize();
    TapeDrive drive = machine.peripherals().tape(0);
    if (job.image() instanceof RunImage.Tape tape && drive.reel().isEmpty()) {
      drive.mount(Reel.protect(tape.records()));
    } else if (job.image() instanceof RunImage.Tape && !job.direct()) {
      throw new BadInputException(
          job.file(), "the run tape needs drive 0, but another reel has been put there");
    }
    if (job.direct()) {
      place();
    } else if (!job.image().isBootable()) {
      throw new BadInputException(job.file(), NOT_BOOTABLE);
    } else if (job.image() instanceof RunImage.Deck deck) {
      int origin = SelfLoadingDeck.origin(deck.cards()).orElseThrow();
      if (deck.headers().isEmpty()) {
        firstOfLoader = origin;
        lastOfLoader = origin + Card.COLUMNS - 1;
      }
      // With data to feed, each card waits until it is known who is reading.
      int fed = job.cards().isEmpty() ? deck.cards().size() : 1;
      machine.peripherals().reader().add(deck.cards().subList(0, fed));
      progress = new Progress(false, 0, fed, 0);
      bootstrap(Peripherals.CARD_READER, origin);
      return;
    } else {
      // The first press only passes the header label.
      bootstrap(Peripherals.INPUT | Peripherals.TAPE, 0);
      bootstrap(Peripherals.INPUT | Peripherals.TAPE, 0);
    }
    machine.peripherals().reader().add(job.cards());
  }

  /** Deals with a stop, if the procedure says how. Returns whether to press RUN. */
  public boolean attend(Stop stop) {
    if (stop instanceof Stop.NotReady) {
      return feed();
    }
    SystemHalt halt = decode(stop).orElse(null);
    if (halt == null || !halt.isConsoleCall()) {
      return halt == CodedHalt.VISIBILITY_REQUEST;
    }
    boolean more = progress.calls < calls.size();
    if (more) {
      call(calls.get(progress.calls));
    }
    progress =
        new Progress(true, progress.calls + (more ? 1 : 0), progress.deckCards, progress.dataCards);
    return more;
  }

  /** What a system program means by a stop. A program's own halt has none, whatever its code. */
  public Optional<SystemHalt> decode(Stop stop) {
    if (!(stop instanceof Stop.Halt halt)) {
      return Optional.empty();
    }
    boolean inMonitor =
        !job.direct()
            && (!progress.monitorReady || halt.address() <= job.image().loader().lastLocation());
    return inMonitor
        ? CodedHalt.of(job.image().loader(), halt).map(SystemHalt.class::cast)
        : PunchHalt.of(machine, halt);
  }

  /** Whether the bootstrap is over, and a loader-monitor has reached its first console call. */
  public boolean monitorReady() {
    return progress.monitorReady;
  }

  /** The unit that was put straight into memory, if one was. */
  public Optional<ProgramUnit> placedUnit() {
    return Optional.ofNullable(placed);
  }

  public Runnable save() {
    Progress saved = progress;
    return () -> progress = saved;
  }

  private void bootstrap(int control, int address) throws BadInputException {
    Optional<Stop> failure = machine.panel().bootstrap(control, address);
    if (failure.isPresent()) {
      throw new BadInputException(
          job.file(), "the bootstrap failed: " + failure.get().explanation());
    }
  }

  private void place() throws BadInputException {
    ProgramUnit unit =
        job.image().units(job.file()).stream()
            .filter(candidate -> candidate.name().equals(calls.get(0)))
            .findFirst()
            .orElseThrow(
                () ->
                    new BadInputException(
                        job.file(),
                        "there is no unit " + (calls.isEmpty() ? "to run" : calls.get(0))));
    int size = machine.memory().size();
    if (unit.locations().length() > size) {
      throw new BadInputException(
          job.file(),
          "unit "
              + unit.name()
              + " loads location "
              + (unit.locations().length() - 1)
              + ", but the machine has "
              + size
              + " characters");
    }
    unit.loads().forEach(load -> load.applyTo(machine.memory().cells(), 0));
    machine.registers().setMode(job.map().startingMode(unit));
    for (int register : List.of(Registers.SR, Registers.AAR, Registers.BAR)) {
      machine.registers().set(register, unit.start());
    }
    placed = unit;
  }

  private void call(UnitName unit) {
    boolean tape = job.image().loader() == Loader.TAPE;
    if (!tape && job.calls().isEmpty()) {
      // Card Loader-Monitor B is already set to load the next unit.
      return;
    }
    enter(CommunicationField.PROGRAM_NAME.first(), Characters.encode(unit.padded()));
    Visibility visibility = tape ? job.visibility() : null;
    if (visibility != null) {
      enter(CommunicationField.VISIBILITY_MASK.first(), visibility.characters());
    }
    enter(
        CommunicationField.SEARCH_MODE.first(),
        new byte[] {(byte) (visibility == null ? 020 : 060)});
    if (tape
        && (machine.memory().get(CommunicationField.ENTRY_METHOD.first()) & Characters.DATA) == 0) {
      machine.peripherals().reader().addInFront(List.of(callCard(unit, 0)));
    }
  }

  private void enter(int address, byte[] data) {
    for (int i = 0; i < data.length; i++) {
      machine.memory().setData(address + i, data[i]);
    }
  }

  /** Gives the loader the next card of the run deck, or the program the next card of its data. */
  private boolean feed() {
    CardReader reader = machine.peripherals().reader();
    int address = reader.awaitedAddress().orElse(-1);
    if (address < 0 || job.direct() || !(job.image() instanceof RunImage.Deck deck)) {
      return false;
    }
    boolean forLoader = address >= firstOfLoader && address <= lastOfLoader;
    List<Card> pile = forLoader ? deck.cards() : job.cards();
    int next = forLoader ? progress.deckCards : progress.dataCards;
    if (next == pile.size()) {
      return false;
    }
    progress =
        new Progress(
            progress.monitorReady,
            progress.calls,
            progress.deckCards + (forLoader ? 1 : 0),
            progress.dataCards + (forLoader ? 0 : 1));
    reader.add(List.of(pile.get(next)));
    return true;
  }
}
