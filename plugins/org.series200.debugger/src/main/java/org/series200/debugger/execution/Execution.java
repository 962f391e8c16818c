package org.series200.debugger.execution;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.series200.easycoder.objectcode.SourceMap;
import org.series200.machine.Machine;
import org.series200.machine.processor.Registers;
import org.series200.machine.stops.Stop;
import org.series200.media.BadInputException;
import org.series200.media.brt.ProgramUnit;
import org.series200.media.brt.UnitName;
import org.series200.mod1.halts.SystemHalt;
import org.series200.mod1.job.DeviceStatus;
import org.series200.mod1.job.Devices;
import org.series200.mod1.job.Job;
import org.series200.mod1.loader.CommunicationField;
import org.series200.mod1.loader.Loader;
import org.series200.mod1.operating.MonitorOperator;
import org.series200.mod1.operating.ReadyJob;
import org.series200.mod1.operating.RunSheet;
import org.series200.mod1.running.Ending;
import org.series200.mod1.running.Observer;
import org.series200.mod1.running.Operator;
import org.series200.mod1.running.Runner;
import org.series200.mod1.running.Slice;
import org.series200.mod1.running.Watcher;

/**
 * A machine whose recent past can be returned to. Going back is a saved state and a replay, which
 * works because the machine and the operator's procedure are deterministic.
 */
public final class Execution {
  private static final int HALTS_KEPT = 100;

  /** The end of a slice, and the phase of a loader call that begins there, if one does. */
  public record Event(Slice slice, @Nullable LoaderPhase phase) {
    public Stop stop() {
      return slice.stop();
    }
  }

  /** Steers a run. */
  public interface Course {
    boolean goesOn(Event event);

    /** Whether there is to be an event after the very next instruction. */
    default boolean oneInstruction() {
      return false;
    }

    /**
     * Whether a branch to itself is to be executed like any other instruction, and not reported.
     */
    default boolean mayIdle() {
      return true;
    }
  }

  /** Keeps an account that goes back with the machine. It hears of every event, replayed or not. */
  public interface Follower {
    void follow(Event event);

    /** Captures the account. Running the result puts it back, after the machine has been. */
    Runnable save();

    /** The machine has gone back for good, and what came after is forgotten. */
    default void wentBack() {}

    /** The operator is about to {@linkplain Execution#act act}. */
    default void acting() {}

    /** The operator has done something, which may have changed memory, registers or devices. */
    default void actedOn() {}
  }

  private final Devices devices;
  private final Machine machine;
  private final Operator operator;
  private final Runner runner;
  private final List<Supplier<Runnable>> parts = new ArrayList<>();
  private final History history = new History(this::save);
  private final boolean[] traps;
  private final List<Follower> followers = new ArrayList<>();
  private final List<Instrument> instruments = new ArrayList<>();
  private boolean visiting;
  private int[] trapped = {};
  private int[] wanted = {};
  private @Nullable LoaderWatch watch;
  private List<HaltReport> halts = List.of();

  private Execution(Devices devices, Operator operator) {
    this.devices = devices;
    this.operator = operator;
    machine = devices.machine();
    runner = new Runner(machine, operator);
    traps = new boolean[machine.memory().size()];
    parts.add(machine::save);
    parts.add(devices::save);
    parts.add(operator::save);
    parts.add(
        () -> {
          List<HaltReport> savedHalts = halts;
          LoaderWatch savedWatch = watch;
          Runnable calls = savedWatch == null ? () -> {} : savedWatch.save();
          return () -> {
            halts = savedHalts;
            watch = savedWatch;
            calls.run();
            setTraps();
          };
        });
  }

  /** A job's machine, operated by hand. */
  public static Execution byHand(Devices devices) {
    return of(devices, Operator.BY_HAND);
  }

  /** A job's machine, as it stands. */
  public static Execution of(Devices devices, Operator operator) {
    return new Execution(devices, operator);
  }

  /** Bootstraps a job's machine. Its operator will answer the halts. */
  public static Execution of(ReadyJob ready) throws BadInputException {
    MonitorOperator operator = ready.operator();
    var execution = new Execution(ready.devices(), operator);
    operator.begin();
    LoaderWatch loader = execution.watch(operator.sheet(), () -> SourceMap.EMPTY);
    operator
        .placedUnit()
        .flatMap(unit -> operator.sheet().map().unit(unit))
        .ifPresent(loader::assume);
    execution.warnOfBlindSpots(ready.job());
    return execution;
  }

  /** Says what cannot be followed of the monitor, if there are sources to follow. */
  public void warnOfBlindSpots(Job job) {
    LoaderWatch loader = watch;
    if (loader != null && !loader.sheet().map().units().isEmpty()) {
      loader.blindSpots().forEach(lack -> job.warn(loader.sheet().file(), lack));
    }
  }

  /**
   * Says which image has just been bootstrapped, so that its monitor and units are followed. {@code
   * others} is the map of the units that may be loaded from elsewhere.
   */
  public void bootstrapped(RunSheet sheet, Supplier<SourceMap> others) {
    watch(sheet, others);
    actedOn();
  }

  private LoaderWatch watch(RunSheet sheet, Supplier<SourceMap> others) {
    var loader = new LoaderWatch(machine, sheet, others);
    if (!sheet.direct() && sheet.image().headers().isEmpty()) {
      // A self-loading deck has no headers to tell its units apart by, so the first is assumed.
      sheet.map().units().stream().limit(1).forEach(loader::assume);
    }
    watch = loader;
    setTraps();
    return loader;
  }

  /** What has been bootstrapped, if that is known. */
  public Optional<RunSheet> sheet() {
    return Optional.ofNullable(watch).map(LoaderWatch::sheet);
  }

  /** The unit that was put straight into memory, if one was. */
  public Optional<ProgramUnit> placedUnit() {
    return operator instanceof MonitorOperator loading ? loading.placedUnit() : Optional.empty();
  }

  /** Whose manual applies; the tape monitor's until something has been bootstrapped. */
  public Loader loader() {
    return sheet().map(sheet -> sheet.image().loader()).orElse(Loader.TAPE);
  }

  /** To be called before the first run. */
  public void add(Follower follower) {
    followers.add(follower);
    parts.add(follower::save);
  }

  /** To be called before the first run. */
  public void attach(Instrument instrument) {
    instruments.add(instrument);
    parts.add(instrument::save);
    machine.attach(instruments);
  }

  /** The instrument of a kind, if one is attached. */
  public <T extends Instrument> Optional<T> instrument(Class<T> kind) {
    return instruments.stream().filter(kind::isInstance).map(kind::cast).findFirst();
  }

  /** Where printing goes, and who may stop a run. */
  public void reportTo(Observer observer) {
    runner.reportTo(observer);
  }

  /** For looking at. Changes go through {@link #act}. */
  public Machine machine() {
    return machine;
  }

  public List<DeviceStatus> deviceStatus() {
    return devices.status();
  }

  /** Does something to the machine as its operator. */
  public void act(Consumer<Machine> action) {
    history.actedOn();
    followers.forEach(Follower::acting);
    action.accept(machine);
    followers.forEach(Follower::actedOn);
    instruments.forEach(Instrument::actedOn);
  }

  /** Says that the devices or the operator have changed, in a way that no replay would repeat. */
  public void actedOn() {
    setTraps();
    history.actedOn();
    instruments.forEach(Instrument::actedOn);
  }

  /** Lets go of the past, to free memory. */
  public void forget() {
    history.clear();
  }

  public Residency residency() {
    return watch == null ? Residency.EMPTY : watch.residency();
  }

  /** The latest calls, oldest first. */
  public List<LoaderCall> loaderCalls() {
    return watch == null ? List.of() : watch.calls();
  }

  /** Whether a loader-monitor whose source is known is in memory. */
  public boolean followsMonitor() {
    return watch != null && watch.hasStarted() && watch.knowsMonitor();
  }

  /** Whether the monitor has the tags for {@link LoaderPhase#START} to end every loader call. */
  public boolean seesUnitsStarted() {
    return watch != null && watch.seesStart();
  }

  /** Whether a unit is the monitor that is followed. */
  public boolean isMonitor(Residency.Resident unit) {
    return watch != null && watch.isMonitor(unit);
  }

  /** Whether a location is the loader-monitor's, with some units in memory. */
  public boolean isMonitor(Residency residency, int address) {
    // A user's monitor may have more than the manual's space, and a unit may be loaded within it.
    return (monitorReady() || followsMonitor())
        && residency
            .owner(address)
            .map(this::isMonitor)
            .orElse(address >= CommunicationField.FIRST && address <= loader().lastLocation());
  }

  /** Whether anyone's loader-monitor has reached its first console call. */
  public boolean monitorReady() {
    return watch != null && watch.isReady();
  }

  /** Whether the next instruction begins a phase of a loader call. */
  public boolean isAt(LoaderPhase phase) {
    return watch != null && watch.phaseAt(machine.registers().get(Registers.SR)) == phase;
  }

  /** Whether the operator has stopped the machine because the job is done. */
  public boolean isWorkOver() {
    return operator.isFinished();
  }

  /** The latest halts, oldest first. */
  public List<HaltReport> halts() {
    return halts;
  }

  /** Has {@link #run} make an event of arriving at these addresses, in place of earlier ones. */
  public void trap(IntStream addresses) {
    wanted = addresses.toArray();
    setTraps();
  }

  private void setTraps() {
    IntStream.of(trapped).forEach(address -> traps[address] = false);
    trapped =
        IntStream.concat(
                IntStream.concat(IntStream.of(wanted), operator.traps()),
                watch == null ? IntStream.empty() : watch.addresses())
            .filter(address -> address >= 0 && address < traps.length)
            .toArray();
    IntStream.of(trapped).forEach(address -> traps[address] = true);
  }

  /** Runs for as long as the course goes on, and for no more than so many instructions. */
  public Stop run(long limit, Course course) {
    return runner.run(limit, new Recorder(course)).stop();
  }

  /**
   * Carries out the rest of the operator's procedure, and writes the job's files.
   *
   * @param limit the most instructions after the bootstrap
   */
  public Ending carryOut(Job job, long limit) throws BadInputException {
    Runtime host = Runtime.getRuntime();
    return runner.finish(
        job,
        limit,
        new Recorder(event -> true) {
          @Override
          public long allowance() {
            // The past holds on to what has been written over on a reel. The run matters more.
            if (host.totalMemory() - host.freeMemory() > host.maxMemory() / 4 * 3) {
              forget();
            }
            return super.allowance();
          }
        });
  }

  /** The lowest instruction count that can be gone back to. */
  public long earliest() {
    return history.earliest(machine.instructions());
  }

  /** Undoes instructions, and any actions among them, until the count is as given. */
  public void goBackTo(long instructions) {
    if (instructions < machine.instructions()) {
      history.restore(instructions);
      replay(instructions, event -> true);
      followers.forEach(Follower::wentBack);
      instruments.forEach(Instrument::wentBack);
    }
  }

  /** Runs up to a count that has been reached before. Nothing is printed. */
  public void replay(long instructions, Course course) {
    if (machine.instructions() < instructions) {
      runner.replay(instructions - machine.instructions(), new Recorder(course));
    }
  }

  /**
   * Runs the past again, from a count or from as far back as the history reaches, and leaves
   * everything as it is now. {@code begun} is called whenever a stretch of it is about to run: at
   * the start, and after anything that an operator did. The course must always go on.
   */
  public void review(long from, Runnable begun, Course course) {
    long start = Math.max(from, earliest());
    for (Stretch stretch : stretches()) {
      if (stretch.to() > Math.max(start, stretch.from())) {
        visit(
            stretch,
            () -> {
              replay(start, event -> true);
              begun.run();
              replay(stretch.to(), course);
            });
      }
    }
  }

  /**
   * The stretches of the past that can be run again, oldest first. They reach further than {@link
   * #earliest}, but the older ones are long.
   */
  public List<Stretch> stretches() {
    return history.stretches(machine.instructions());
  }

  /**
   * Puts the machine at the start of a stretch for a visitor, who may {@link #replay} any part of
   * it, and may attach probes to the machine for that time. Afterwards everything is as it is now.
   */
  public void visit(Stretch stretch, Runnable visitor) {
    Runnable present = save();
    visiting = true;
    machine.attach(List.of());
    try {
      history.visit(stretch, visitor);
    } finally {
      visiting = false;
      machine.attach(instruments);
      present.run();
    }
  }

  private Runnable save() {
    List<Runnable> saved = parts.stream().map(Supplier::get).toList();
    return () -> saved.forEach(Runnable::run);
  }

  /** Keeps the history, the halts and the loader's calls up to date as the runner goes. */
  private class Recorder implements Watcher {
    private final Course course;

    Recorder(Course course) {
      this.course = course;
    }

    @Override
    public long allowance() {
      return Math.min(
          history.record(machine.instructions()), course.oneInstruction() ? 1 : Long.MAX_VALUE);
    }

    @Override
    public void actedOn() {
      history.actedOn();
    }

    @Override
    public boolean[] traps() {
      return traps;
    }

    @Override
    public boolean mayIdle() {
      return course.mayIdle();
    }

    @Override
    public boolean goesOn(Slice slice) {
      var event = new Event(slice, follow(slice, watch));
      for (Follower follower : followers) {
        follower.follow(event);
      }
      if (!visiting) {
        for (Instrument instrument : instruments) {
          instrument.follow(event);
        }
      }
      return course.goesOn(event);
    }

    private @Nullable LoaderPhase follow(Slice slice, @Nullable LoaderWatch loader) {
      if (slice.stop() instanceof Stop.Halt halt) {
        UnitName unit =
            residency().owner(halt.address()).map(Residency.Resident::name).orElse(null);
        halts =
            LoaderWatch.appended(
                halts,
                new HaltReport(halt, slice.coded(), unit, machine.instructions()),
                HALTS_KEPT);
      }
      if (loader == null) {
        return null;
      }
      SystemHalt coded = slice.coded();
      boolean started = loader.hasStarted();
      if (coded != null && coded.isConsoleCall()) {
        loader.consoleCall();
      }
      LoaderPhase phase =
          slice.stop() instanceof Stop.Breakpoint at ? loader.arrived(at.address()) : null;
      if (loader.hasStarted() != started) {
        setTraps();
      }
      return phase;
    }
  }
}
