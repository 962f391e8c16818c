package org.series200.debugger.execution;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.series200.machine.Machine;
import org.series200.machine.processor.Registers;
import org.series200.machine.stops.Stop;
import org.series200.media.BadInputException;
import org.series200.media.brt.UnitName;
import org.series200.mod1.job.DeviceStatus;
import org.series200.mod1.job.Devices;
import org.series200.mod1.operating.MonitorOperator;
import org.series200.mod1.operating.ReadyJob;
import org.series200.mod1.operating.RunSheet;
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

  private record Procedure(MonitorOperator operator, LoaderWatch loader) {}

  private final Devices devices;
  private final Machine machine;
  private final Runner runner;
  private final List<Supplier<Runnable>> parts = new ArrayList<>();
  private final History history = new History(this::save);
  private final boolean[] traps;
  private @Nullable Procedure procedure;
  private List<HaltReport> halts = List.of();

  private Execution(Devices devices, Operator operator) {
    this.devices = devices;
    machine = devices.machine();
    runner = new Runner(machine, operator);
    traps = new boolean[machine.memory().size()];
    parts.add(machine::save);
    parts.add(devices::save);
    parts.add(operator::save);
    parts.add(
        () -> {
          List<HaltReport> saved = halts;
          return () -> halts = saved;
        });
  }

  /** A job's machine, operated by hand. */
  public static Execution byHand(Devices devices) {
    return new Execution(devices, Operator.BY_HAND);
  }

  /** Bootstraps a job's machine. Its operator will answer the halts. */
  public static Execution of(ReadyJob ready) throws BadInputException {
    MonitorOperator operator = ready.operator();
    RunSheet sheet = operator.sheet();
    var execution = new Execution(ready.devices(), operator);
    var loader = new LoaderWatch(operator.machine(), sheet);
    operator.begin();
    if (sheet.direct()) {
      operator
          .placedUnit()
          .flatMap(unit -> sheet.map().unit(unit.header()))
          .ifPresent(loader::assume);
    } else if (sheet.image().headers().isEmpty()) {
      // A self-loading deck has no headers to tell its units apart by, so the first is assumed.
      sheet.map().units().stream().limit(1).forEach(loader::assume);
    }
    execution.procedure = new Procedure(operator, loader);
    execution.parts.add(loader::save);
    execution.trap(IntStream.empty());
    return execution;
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
    action.accept(machine);
  }

  /** Says that the job's devices have been seen to, which a replay could not repeat. */
  public void actedOn() {
    history.actedOn();
  }

  /** Lets go of the past, to free memory. */
  public void forget() {
    history.clear();
  }

  public Residency residency() {
    return procedure == null ? Residency.EMPTY : procedure.loader.residency();
  }

  /** The latest calls, oldest first. */
  public List<LoaderCall> loaderCalls() {
    return procedure == null ? List.of() : procedure.loader.calls();
  }

  /** Whether one of our loader-monitors is in memory, so that its phases are known. */
  public boolean followsMonitor() {
    return procedure != null && monitorReady() && procedure.loader.knowsMonitor();
  }

  /** Whether anyone's loader-monitor has reached its first console call. */
  public boolean monitorReady() {
    return procedure != null && procedure.operator.monitorReady();
  }

  /** Whether the next instruction begins a phase of a loader call. */
  public boolean isAt(LoaderPhase phase) {
    return procedure != null
        && procedure.loader.phaseAt(machine.registers().get(Registers.SR)) == phase;
  }

  /** The latest halts, oldest first. */
  public List<HaltReport> halts() {
    return halts;
  }

  /** Has {@link #run} make an event of arriving at these addresses, in place of earlier ones. */
  public void trap(IntStream addresses) {
    Arrays.fill(traps, false);
    IntStream.concat(
            addresses, procedure == null ? IntStream.empty() : procedure.loader.addresses())
        .filter(address -> address >= 0 && address < traps.length)
        .forEach(address -> traps[address] = true);
  }

  /** Runs for as long as the course goes on, and for no more than so many instructions. */
  public Stop run(long limit, Course course) {
    return runner.run(limit, new Recorder(course)).stop();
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
    }
  }

  /** Goes back to the last saved state before now, from which nothing but running has happened. */
  public void goBackToCheckpoint() {
    history.restore(machine.instructions() - 1);
  }

  /** Runs up to a count that has been reached before. Nothing is printed. */
  public void replay(long instructions, Course course) {
    if (machine.instructions() < instructions) {
      runner.replay(instructions - machine.instructions(), new Recorder(course));
    }
  }

  private Runnable save() {
    List<Runnable> saved = parts.stream().map(Supplier::get).toList();
    return () -> saved.forEach(Runnable::run);
  }

  /** Keeps the history, the halts and the loader's calls up to date as the runner goes. */
  private final class Recorder implements Watcher {
    private final Course course;
    private boolean wasReady;

    Recorder(Course course) {
      this.course = course;
    }

    @Override
    public long allowance() {
      wasReady = monitorReady();
      return Math.min(
          history.record(machine.instructions()), course.oneInstruction() ? 1 : Long.MAX_VALUE);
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
      return course.goesOn(
          new Event(slice, procedure == null ? null : follow(slice, procedure.loader)));
    }

    private @Nullable LoaderPhase follow(Slice slice, LoaderWatch loader) {
      if (slice.stop() instanceof Stop.Halt halt) {
        UnitName unit =
            residency().owner(halt.address()).map(Residency.Resident::name).orElse(null);
        halts =
            LoaderWatch.appended(
                halts,
                new HaltReport(halt, slice.coded(), unit, machine.instructions()),
                HALTS_KEPT);
      }
      if (!wasReady && monitorReady()) {
        loader.monitorReady();
      }
      return wasReady && slice.stop() instanceof Stop.Breakpoint at
          ? loader.arrived(at.address())
          : null;
    }
  }
}
