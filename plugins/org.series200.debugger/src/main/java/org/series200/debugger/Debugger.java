package org.series200.debugger;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.series200.debugger.execution.Execution;
import org.series200.debugger.execution.HaltReport;
import org.series200.debugger.execution.LoaderCall;
import org.series200.debugger.execution.LoaderPhase;
import org.series200.debugger.execution.Residency;
import org.series200.debugger.stops.StopReport;
import org.series200.machine.Machine;
import org.series200.machine.instructions.AddressMode;
import org.series200.machine.instructions.Disassembler;
import org.series200.machine.instructions.OpCode;
import org.series200.machine.processor.Registers;
import org.series200.machine.stops.Stop;
import org.series200.media.Punctuation;
import org.series200.mod1.loader.CommunicationField;

/**
 * Stepping and breakpoints over an execution. It runs in slices, so that its caller stays alert.
 */
public final class Debugger {
  /** The ways of going forward. */
  public enum Step {
    RESUME,
    /** One instruction, into the loader-monitor or a subroutine if that is where it leads. */
    INTO,
    /** One instruction, with the whole loader call, subroutine or wait that it begins. */
    OVER,
    /** Out of the loader-monitor or the subroutine. */
    RETURN,
    /** To the next phase of a loader call. */
    LOADER
  }

  private final Execution execution;
  private final Machine machine;

  private final Breakpoints breakpoints;
  private Goal goal = Goal.NONE;
  private Residency located;

  public Debugger(Execution execution) {
    this.execution = execution;
    this.machine = execution.machine();

    breakpoints = new Breakpoints(execution);
    located = execution.residency();
  }

  public Execution execution() {
    return execution;
  }

  public void setBreakpoints(List<Breakpoint> all) {
    breakpoints.set(all);
    locate();
  }

  /** Says where the following calls of {@link #run} are heading. */
  public void begin(Step step) {
    head(
        switch (step) {
          case RESUME -> Goal.NONE;
          case INTO -> Goal.oneStep();
          case OVER -> over(sequence());
          case RETURN -> out();
          case LOADER -> Goal.phase(EnumSet.allOf(LoaderPhase.class), Optional.empty());
        });
  }

  public void beginRunToLine(String file, int line) {
    head(Goal.arrival(() -> execution.residency().addresses(file, line), -1));
  }

  /** Runs for up to so many instructions. Empty if nothing has called for a pause yet. */
  public Optional<Pause> run(long slice) {
    var forward = new Forward();
    execution.run(slice, forward);
    return forward.pause;
  }

  /** Undoes one instruction. */
  public Pause stepBack() {
    if (machine.instructions() == execution.earliest()) {
      return startOfHistory();
    }
    execution.goBackTo(machine.instructions() - 1);
    return Pause.of(Pause.Kind.STEP, "");
  }

  /** Goes back to where a breakpoint last fired, or else as far as the history reaches. */
  public Pause reverseResume() {
    goal = Goal.NONE;
    long now = machine.instructions();
    while (machine.instructions() > execution.earliest()) {
      long end = Math.min(machine.instructions(), now - 1);
      execution.goBackToCheckpoint();
      long start = machine.instructions();
      NavigableMap<Long, Pause> hits = new TreeMap<>();
      locate();
      execution.replay(end, new Search(hits));
      execution.goBackTo(hits.isEmpty() ? start : hits.lastKey());
      if (!hits.isEmpty()) {
        return hits.lastEntry().getValue();
      }
    }
    return startOfHistory();
  }

  /** An immutable picture of the machine, for another thread to show. */
  public Snapshot snapshot(Pause pause) {
    return new Snapshot(execution, execution.loader(), pause, frames());
  }

  /** Why to pause after an event, if there is a reason. */
  private Optional<Pause> pauseAfter(Execution.Event event) {
    Pause hit = breakpoints.check(event, true);
    relocateIfLoaded();
    if (event.slice().needsUser()) {
      Stop stop = event.stop();
      return Optional.of(
          new Pause(
              Pause.Kind.MACHINE, describe(stop), null, stop, StopReport.of(execution, stop)));
    }
    if (hit != null) {
      return Optional.of(hit);
    }
    Optional<Goal> next = goal.after(event);
    if (next.isEmpty()) {
      return Optional.of(Pause.of(Pause.Kind.STEP, event.phase() == null ? "" : loaderProgress()));
    }
    if (next.get() != goal) {
      head(next.get());
    }
    return Optional.empty();
  }

  private Goal over(int from) {
    boolean fromMonitor = inMonitor(from);
    int next =
        from < machine.memory().size()
            ? from + Disassembler.at(memory(), from, mode()).length()
            : -1;
    boolean waits = from < machine.memory().size() && OpCode.ofCode(memory()[from]) == OpCode.PCB;
    return Goal.afterOne(
        () -> {
          int now = sequence();
          if (now == from && waits) {
            return Optional.of(over(from));
          }
          if (inMonitor(now) && !fromMonitor) {
            return Optional.of(outOfMonitor());
          }
          boolean branched = now != next && machine.registers().get(Registers.BAR) == next;
          return Subroutine.at(memory(), now, mode())
              .filter(called -> branched)
              .map(called -> Goal.arrival(() -> called.returns(next), called.exit()));
        });
  }

  private Goal out() {
    int now = sequence();
    return Subroutine.around(memory(), now, mode())
        .map(
            subroutine ->
                subroutine.exit() == now
                    ? Goal.oneStep()
                    : Goal.arrival(IntStream::empty, subroutine.exit()))
        .orElseGet(() -> inMonitor(now) ? outOfMonitor() : Goal.NONE);
  }

  private Goal outOfMonitor() {
    return execution.isAt(LoaderPhase.START)
        ? Goal.oneStep()
        : Goal.phase(EnumSet.of(LoaderPhase.START), Optional.of(Goal.oneStep()));
  }

  /** The instruction that is next, and then the branches that called the routines it is in. */
  private List<Frame> frames() {
    List<Frame> frames = new ArrayList<>();
    Set<Integer> seen = new HashSet<>();
    for (int address = sequence();
        address >= 0 && seen.add(address);
        address = caller(address, frames.size() == 1)) {
      frames.add(Frame.at(memory(), address, mode(), execution.residency()));
    }
    return frames;
  }

  private int caller(int address, boolean innermost) {
    int returnAddress = -1;
    Subroutine subroutine = Subroutine.around(memory(), address, mode()).orElse(null);
    List<LoaderCall> calls = execution.loaderCalls();
    if (subroutine != null) {
      returnAddress =
          innermost && address == subroutine.entry()
              ? machine.registers().get(Registers.BAR)
              : subroutine.returnAddress(memory());
    } else if (inMonitor(address)
        && !calls.isEmpty()
        && calls.get(calls.size() - 1).found().isEmpty()) {
      // Once the unit is found, loading may overwrite the caller.
      returnAddress = calls.get(calls.size() - 1).caller();
    }
    int branch = returnAddress > machine.memory().size() ? -1 : returnAddress - 1;
    while (branch > 0 && !Punctuation.hasWordMark(memory()[branch])) {
      branch--;
    }
    return branch > 0 ? branch : -1;
  }

  private boolean inMonitor(int address) {
    return execution.followsMonitor()
        && address >= CommunicationField.FIRST
        && address <= execution.loader().lastLocation();
  }

  private void head(Goal next) {
    goal = next;
    locate();
  }

  private void relocateIfLoaded() {
    if (execution.residency() != located) {
      locate();
    }
  }

  private void locate() {
    located = execution.residency();
    execution.trap(IntStream.concat(breakpoints.locate(), goal.traps()));
  }

  private String describe(Stop stop) {
    if (stop instanceof Stop.Halt && !execution.halts().isEmpty()) {
      HaltReport report = execution.halts().get(execution.halts().size() - 1);
      return (report.coded() == null ? "halt" : report.title().toLowerCase(Locale.ROOT))
          + ", "
          + stop.explanation();
    }
    return stop.explanation();
  }

  private String loaderProgress() {
    List<LoaderCall> calls = execution.loaderCalls();
    return calls.isEmpty() ? "" : calls.get(calls.size() - 1).progress();
  }

  private static Pause startOfHistory() {
    return Pause.of(Pause.Kind.STEP, "start of the history");
  }

  private int sequence() {
    return machine.registers().get(Registers.SR);
  }

  private AddressMode mode() {
    return machine.registers().mode();
  }

  private byte[] memory() {
    return machine.memory().cells();
  }

  /** Heads for the goal, until there is a reason to pause. */
  private final class Forward implements Execution.Course {
    private Optional<Pause> pause = Optional.empty();

    @Override
    public boolean goesOn(Execution.Event event) {
      pause = pauseAfter(event);
      return pause.isEmpty();
    }

    @Override
    public boolean oneInstruction() {
      return goal.oneInstruction() || breakpoints.watching();
    }

    @Override
    public boolean mayIdle() {
      return goal.oneInstruction();
    }
  }

  /** Goes over the past again, and keeps the last hit of a breakpoint. */
  private final class Search implements Execution.Course {
    private final NavigableMap<Long, Pause> hits;

    Search(NavigableMap<Long, Pause> hits) {
      this.hits = hits;
    }

    @Override
    public boolean goesOn(Execution.Event event) {
      Pause hit = breakpoints.check(event, false);
      if (hit != null) {
        hits.clear();
        hits.put(machine.instructions(), hit);
      }
      if (hit != null && hit.breakpoint() instanceof Breakpoint.Watch) {
        locate();
      }
      relocateIfLoaded();
      return true;
    }

    @Override
    public boolean oneInstruction() {
      return breakpoints.watching();
    }
  }
}
