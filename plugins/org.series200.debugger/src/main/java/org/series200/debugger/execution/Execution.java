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
import org.series200.mod1.operating.Job;
import org.series200.mod1.operating.Operator;

/**
 * A machine whose recent past can be returned to. Going back is a saved state and a replay, which
 * works because the machine and the operator's procedure are deterministic.
 */
public final class Execution {
  private static final int HALTS_KEPT = 100;

  /**
   * Why {@link #advance} returned.
   *
   * @param attended whether the operator's procedure has dealt with the stop
   */
  public record Event(Stop stop, boolean attended, @Nullable LoaderPhase phase) {
    /** Whether the machine cannot go on until someone sees to it. */
    public boolean needsOperator() {
      return !attended && !(stop instanceof Stop.Limit) && !(stop instanceof Stop.Breakpoint);
    }
  }

  private record Procedure(Operator operator, LoaderWatch loader) {}

  private final Machine machine;
  private final List<Supplier<Runnable>> parts = new ArrayList<>();
  private final History history = new History(this::save);
  private final boolean[] traps;
  private @Nullable Procedure procedure;
  private List<HaltReport> halts = List.of();
  private boolean replaying;

  /** A machine that is operated by hand. */
  public Execution(Machine machine) {
    this.machine = machine;
    traps = new boolean[machine.memory().size()];
    parts.add(machine::save);
    parts.add(
        () -> {
          List<HaltReport> saved = halts;
          return () -> halts = saved;
        });
  }

  /** A machine on which a job has been bootstrapped, and whose halts the operator answers. */
  public static Execution of(Machine machine, Job job) throws BadInputException {
    var execution = new Execution(machine);
    var operator = new Operator(machine, job);
    var loader = new LoaderWatch(machine, job);
    operator.begin();
    if (job.direct()) {
      operator
          .placedUnit()
          .flatMap(unit -> job.map().unit(unit.header()))
          .ifPresent(loader::assume);
    } else if (job.image().headers().isEmpty()) {
      // A self-loading deck has no headers to tell its units apart by, so the first is assumed.
      job.map().units().stream().limit(1).forEach(loader::assume);
    }
    execution.procedure = new Procedure(operator, loader);
    execution.include(operator::save);
    execution.include(loader::save);
    execution.trap(IntStream.empty());
    return execution;
  }

  /** For looking at. Changes go through {@link #act}. */
  public Machine machine() {
    return machine;
  }

  /** Does something to the machine as its operator. */
  public void act(Consumer<Machine> action) {
    history.actedOn();
    action.accept(machine);
  }

  /** Has going back restore some state outside the machine as well. */
  public void include(Supplier<Runnable> save) {
    parts.add(save);
    history.actedOn();
  }

  /** Whether what the devices print now has been printed before. */
  public boolean replaying() {
    return replaying;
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

  /** Has {@link #advance} return on arriving at these addresses, in place of earlier ones. */
  public void trap(IntStream addresses) {
    Arrays.fill(traps, false);
    IntStream.concat(
            addresses, procedure == null ? IntStream.empty() : procedure.loader.addresses())
        .filter(address -> address >= 0 && address < traps.length)
        .forEach(address -> traps[address] = true);
  }

  /** Runs until something happens, and for no more than so many instructions; perhaps fewer. */
  public Event advance(long limit) {
    Stop stop = machine.panel().run(Math.min(limit, history.record(machine.instructions())), traps);
    if (procedure == null) {
      return new Event(stop, false, null);
    }
    Operator operator = procedure.operator;
    boolean ready = operator.monitorReady();
    if (stop instanceof Stop.Halt halt) {
      UnitName unit = residency().owner(halt.address()).map(Residency.Resident::name).orElse(null);
      halts =
          LoaderWatch.appended(
              halts,
              new HaltReport(
                  halt, operator.decode(halt).orElse(null), unit, machine.instructions()),
              HALTS_KEPT);
    }
    boolean attended = operator.attend(stop);
    if (!ready && operator.monitorReady()) {
      procedure.loader.monitorReady();
    }
    return new Event(
        stop,
        attended,
        ready && stop instanceof Stop.Breakpoint at
            ? procedure.loader.arrived(at.address())
            : null);
  }

  /** The lowest instruction count that can be gone back to. */
  public long earliest() {
    return history.earliest(machine.instructions());
  }

  /** Undoes instructions, and any actions among them, until the count is as given. */
  public void goBackTo(long instructions) {
    if (instructions < machine.instructions()) {
      history.restore(instructions);
      replay(instructions, () -> advance(instructions - machine.instructions()));
    }
  }

  /** Goes back to the last saved state before now, from which nothing but running has happened. */
  public void goBackToCheckpoint() {
    history.restore(machine.instructions() - 1);
  }

  /** Repeats {@code step}, which must advance, until the count is reached. Nothing is printed. */
  public void replay(long instructions, Runnable step) {
    replaying = true;
    try {
      while (machine.instructions() < instructions) {
        step.run();
      }
    } finally {
      replaying = false;
    }
  }

  private Runnable save() {
    List<Runnable> saved = parts.stream().map(Supplier::get).toList();
    return () -> saved.forEach(Runnable::run);
  }
}
