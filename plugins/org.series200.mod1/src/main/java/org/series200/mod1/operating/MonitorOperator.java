package org.series200.mod1.operating;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.series200.machine.ControlPanel;
import org.series200.machine.Machine;
import org.series200.machine.devices.Peripherals;
import org.series200.machine.devices.TapeDrive;
import org.series200.machine.processor.Registers;
import org.series200.machine.stops.Stop;
import org.series200.media.BadInputException;
import org.series200.media.Characters;
import org.series200.media.Count;
import org.series200.media.Octal;
import org.series200.media.brt.ProgramUnit;
import org.series200.media.brt.UnitHeader;
import org.series200.media.brt.UnitName;
import org.series200.media.brt.Visibility;
import org.series200.media.cards.Card;
import org.series200.media.cards.CardCode;
import org.series200.media.tape.Reel;
import org.series200.mod1.halts.CodedHalt;
import org.series200.mod1.halts.PunchHalt;
import org.series200.mod1.halts.ScopeHalt;
import org.series200.mod1.halts.SystemHalt;
import org.series200.mod1.job.Job;
import org.series200.mod1.loader.CommunicationArea;
import org.series200.mod1.loader.CommunicationField;
import org.series200.mod1.loader.Loader;
import org.series200.mod1.loader.MonitorMaps;
import org.series200.mod1.loader.OwnMonitor;
import org.series200.mod1.programs.SelfLoadingDeck;
import org.series200.mod1.running.Ending;
import org.series200.mod1.running.Operator;

/**
 * Operates a loader-monitor as the manuals say: bootstraps, answers halts, and feeds the reader.
 * The operator of a system program adds to this what that program's manual asks.
 */
public class MonitorOperator implements Operator {
  public static final String NOT_BOOTABLE =
      "this image cannot be bootstrapped: it has no loader-monitor in front of its units";

  private static final int CALL_CARD_COLUMN_18 = 17;

  private final Machine machine;
  private final RunSheet sheet;
  private final List<UnitName> calls;

  /** Null unless a deck is bootstrapped. */
  private final @Nullable CardFeed feed;

  private final boolean hasMonitor;
  private @Nullable ProgramUnit placed;
  private Progress progress = new Progress(false, 0, 0);

  /** {@code turns} is {@link LastUnit#turns} as of the last console call. */
  private record Progress(boolean monitorReady, int calls, long turns) {}

  public MonitorOperator(Machine machine, RunSheet sheet) {
    this.machine = machine;
    this.sheet = sheet;
    Visibility visibility = sheet.visibility();
    List<UnitHeader> all = sheet.image().headers();
    List<UnitHeader> visible =
        all.stream()
            .filter(header -> visibility == null || header.visibility().matches(visibility))
            .toList();
    List<UnitHeader> headers = visible.isEmpty() ? all : visible;
    calls =
        sheet.calls().isEmpty()
            ? headers.stream().limit(1).map(UnitHeader::name).toList()
            : sheet.calls().stream().map(call -> call.resolve(headers)).toList();
    hasMonitor = !sheet.direct() && !all.isEmpty();
    feed =
        sheet.image() instanceof RunImage.Deck deck && !sheet.direct()
            ? new CardFeed(machine, deck, sheet.cards())
            : null;
  }

  /** A call card (Tape Loader-Monitor C, Figure 3-1), with no halt name. */
  public static Card callCard(UnitName unit, int drive) {
    return Card.punched(
        Characters.encode(("%-" + CALL_CARD_COLUMN_18 + "s*").formatted(unit.padded() + drive)),
        CardCode.SPECIAL);
  }

  public final Machine machine() {
    return machine;
  }

  public final RunSheet sheet() {
    return sheet;
  }

  @Override
  public void begin() throws BadInputException {
    ControlPanel panel = machine.panel();
    panel.initialize();
    TapeDrive drive = machine.peripherals().tape(0);
    if (sheet.image() instanceof RunImage.Tape tape && drive.reel().isEmpty()) {
      drive.mount(Reel.protect(tape.records()));
    } else if (sheet.image() instanceof RunImage.Tape && !sheet.direct()) {
      throw new BadInputException(
          sheet.file(), "the run tape needs drive 0, but another reel has been put there");
    }
    if (sheet.direct()) {
      place();
    } else if (!sheet.image().isBootable()) {
      throw new BadInputException(sheet.file(), NOT_BOOTABLE);
    } else if (sheet.image() instanceof RunImage.Deck deck) {
      Objects.requireNonNull(feed).begin();
      bootstrap(Peripherals.CARD_READER, SelfLoadingDeck.origin(deck.cards()).orElseThrow());
      return;
    } else {
      // The first press only passes the header label.
      bootstrap(Peripherals.INPUT | Peripherals.TAPE, 0);
      bootstrap(Peripherals.INPUT | Peripherals.TAPE, 0);
    }
    machine.peripherals().reader().add(sheet.cards());
  }

  @Override
  public final boolean isBootstrapping() {
    return hasMonitor && !progress.monitorReady;
  }

  @Override
  public boolean attend(Stop stop) {
    if (stop instanceof Stop.NotReady) {
      return feed != null && feed.feed(progress.monitorReady);
    }
    SystemHalt halt = decode(stop).orElse(null);
    if (halt == null || !halt.isConsoleCall()) {
      return halt == CodedHalt.VISIBILITY_REQUEST;
    }
    boolean more = progress.calls < calls.size();
    if (more) {
      call(calls.get(progress.calls));
    }
    progress = new Progress(true, progress.calls + (more ? 1 : 0), LastUnit.turns(machine));
    return more;
  }

  @Override
  public final Optional<SystemHalt> decode(Stop stop) {
    if (!(stop instanceof Stop.Halt halt)) {
      return Optional.empty();
    }
    boolean inMonitor =
        !sheet.direct()
            && (!progress.monitorReady
                || halt.address() <= sheet.image().loader().lastLocation()
                || isInOwnMonitor(halt.address()));
    return inMonitor
        ? CodedHalt.of(sheet.image().loader(), halt).map(SystemHalt.class::cast)
        : ScopeHalt.of(machine, halt).or(() -> PunchHalt.of(machine, halt));
  }

  @Override
  public String progress() {
    return reloading().map(unit -> unit + " keeps calling itself").orElse("");
  }

  @Override
  public Ending end(Stop stop, Job job) {
    if (!(stop instanceof Stop.Halt halt)) {
      reloading().map(LastUnit::explanation).ifPresent(job::note);
      return Operator.super.end(stop, job);
    }
    SystemHalt coded = decode(halt).orElse(null);
    boolean finished = coded == null || !coded.isError();
    if (finished) {
      noteWhatIsLeft(job);
    }
    if (coded != null && coded.isConsoleCall()) {
      UnitName last =
          new CommunicationArea(machine.memory().cells(), sheet.image().loader()).unit();
      if (progress.calls > 0 && last.equals(OwnMonitor.ON_TAPE)) {
        job.note(
            "the last search found "
                + last
                + ", the loader-monitor, which only awaits a console call");
      }
      return new Ending(stop, true, List.of());
    }
    if (coded == null && isInOwnMonitor(halt.address())) {
      return Ending.stoppedShort(
          stop,
          "halt: %s (the monitor's halt at %s, which is not in the manual)"
              .formatted(halt.explanation(), Octal.address(halt.address())));
    }
    String meaning =
        coded == null
            ? "the program's own halt, at " + Octal.address(halt.address())
            : coded.meaning(halt);
    return new Ending(
        stop, finished, List.of("halt: " + halt.explanation() + " (" + meaning + ")"));
  }

  /** Whether the bootstrap is over, and a loader-monitor has reached its first console call. */
  public boolean monitorReady() {
    return progress.monitorReady;
  }

  /** The unit that was put straight into memory, if one was. */
  public Optional<ProgramUnit> placedUnit() {
    return Optional.ofNullable(placed);
  }

  @Override
  public Runnable save() {
    Progress saved = progress;
    Runnable cards = feed == null ? () -> {} : feed.save();
    return () -> {
      progress = saved;
      cards.run();
    };
  }

  private Optional<UnitName> reloading() {
    return progress.monitorReady && sheet.image().loader() == Loader.TAPE
        ? LastUnit.reloading(machine, progress.turns)
        : Optional.empty();
  }

  private void noteWhatIsLeft(Job job) {
    int data = sheet.cards().size();
    int unread =
        feed != null
            ? feed.dataLeft()
            : Math.min(data, machine.peripherals().reader().hopper().size());
    if (unread > 0) {
      job.note("the program left " + unread + " of its " + Count.of(data, "data card") + " unread");
    }
    if (progress.monitorReady && progress.calls < calls.size()) {
      job.note(
          "the halt came before the call for "
              + calls.stream()
                  .skip(progress.calls)
                  .map(UnitName::toString)
                  .collect(Collectors.joining(", ")));
    }
  }

  private void bootstrap(int control, int address) throws BadInputException {
    Optional<Stop> failure = machine.panel().bootstrap(control, address);
    if (failure.isPresent()) {
      throw new BadInputException(
          sheet.file(), "the bootstrap failed: " + failure.get().explanation());
    }
  }

  private void place() throws BadInputException {
    ProgramUnit unit =
        sheet.image().units(sheet.file()).stream()
            .filter(candidate -> calls.indexOf(candidate.name()) == 0)
            .findFirst()
            .orElseThrow(
                () ->
                    new BadInputException(
                        sheet.file(),
                        "there is no unit " + (calls.isEmpty() ? "to run" : calls.get(0))));
    int size = machine.memory().size();
    if (unit.locations().length() > size) {
      throw new BadInputException(
          sheet.file(),
          "unit "
              + unit.name()
              + " loads location "
              + (unit.locations().length() - 1)
              + ", but the machine has "
              + size
              + " characters");
    }
    unit.loads().forEach(load -> load.applyTo(machine.memory().cells(), 0));
    machine.registers().setMode(sheet.map().startingMode(unit));
    for (int register : List.of(Registers.SR, Registers.AAR, Registers.BAR)) {
      machine.registers().set(register, unit.start());
    }
    placed = unit;
  }

  private void call(UnitName unit) {
    boolean tape = sheet.image().loader() == Loader.TAPE;
    if (!tape && sheet.calls().isEmpty()) {
      // Card Loader-Monitor B is already set to load the next unit.
      return;
    }
    enter(CommunicationField.PROGRAM_NAME.first(), Characters.encode(unit.padded()));
    Visibility visibility = tape ? sheet.visibility() : null;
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

  /** Stores data from the panel, and leaves the punctuation. */
  protected final void enter(int address, byte[] data) {
    for (int i = 0; i < data.length; i++) {
      machine.memory().setData(address + i, data[i]);
    }
  }

  /** A user's monitor may have more than the manual's space. */
  private boolean isInOwnMonitor(int address) {
    return !sheet.direct()
        && !sheet.image().headers().isEmpty()
        && MonitorMaps.monitor(sheet.map(), sheet.image().loader()).units().stream()
            .limit(1)
            .anyMatch(own -> own.placeAt(address).isPresent());
  }
}
