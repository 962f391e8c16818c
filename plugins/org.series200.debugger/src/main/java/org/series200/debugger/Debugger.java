package org.series200.debugger;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.series200.debugger.checks.RunTimeChecks;
import org.series200.debugger.execution.Execution;
import org.series200.debugger.execution.HaltReport;
import org.series200.debugger.execution.LoaderCall;
import org.series200.debugger.execution.LoaderPhase;
import org.series200.debugger.sources.Sources;
import org.series200.debugger.stops.StopReport;
import org.series200.machine.Machine;
import org.series200.machine.stops.Stop;

/**
 * Stepping and breakpoints over an execution. It runs in slices, so that its caller stays alert.
 *
 * <p>A macro call has no instruction of its own, so its card and the first that it copies are two
 * positions at one moment. To step from one to the other changes nothing but {@code unentered}.
 */
public final class Debugger {
  /** The ways of going. */
  public enum Step {
    RESUME,
    /**
     * One instruction, into the loader-monitor or a subroutine if it leads there; or into a macro
     * call.
     */
    INTO,
    /** One card, with the whole loader call, subroutine, macro call or wait that it begins. */
    OVER,
    /** Out of the loader-monitor, the subroutine or the macro call. */
    RETURN,
    /** To the next phase of a loader call. */
    LOADER,
    /** Undoes what {@link #INTO} does. */
    BACK,
    /**
     * Back to the last breakpoint that fired or finding that paused, or else as far as the history
     * reaches.
     */
    REVERSE
  }

  /**
   * How far back the search for a breakpoint looks first. Each further look is four times as far.
   */
  private static final long FIRST_SEARCH = 250_000;

  /** A slice ends early once it has logged so many characters, for them to be shown. */
  private static final int MAX_LOGGED = 4096;

  private final Execution execution;
  private final Machine machine;
  private final Sources sources;
  private final CallStack stack;
  private final Steps steps;
  private final Breakpoints breakpoints;
  private Consumer<String> log = message -> {};
  private final Optional<RunTimeChecks> checks;

  private Goal goal = Goal.NONE;

  /** The count of instructions when the machine was last told to go. */
  private long begunAt;

  private boolean pausingAtFindings;

  /** How deep in macro calls to stand once the goal is reached. */
  private IntSupplier depthAtGoal;

  /** A pause that needs no running. */
  private @Nullable Pause due;

  /** How many macro calls that begin at the next instruction have not been stepped into. */
  private int unentered;

  /** For sources that nobody edits. */
  public Debugger(Execution execution) {
    this(execution, new Sources(file -> Optional.empty()));
  }

  public Debugger(Execution execution, Sources sources) {
    this.execution = execution;
    this.sources = sources;
    machine = execution.machine();
    machine.peripherals().keepPaper();
    stack = new CallStack(execution);
    steps = new Steps(execution, stack);
    depthAtGoal = stack::entering;
    unentered = stack.entering();
    breakpoints = new Breakpoints(execution, sources);
    execution.add(breakpoints);
    breakpoints.locate(IntStream::empty);
    checks = execution.instrument(RunTimeChecks.class);
    checks.ifPresent(attached -> attached.reportTo(warning -> log.accept(warning), sources));
  }

  /** Has a finding of the run-time checks pause the machine, as well as being logged. */
  public void pauseAtFindings() {
    pausingAtFindings = true;
    checks.ifPresent(RunTimeChecks::pauseAtFindings);
  }

  public Execution execution() {
    return execution;
  }

  public Sources sources() {
    return sources;
  }

  /**
   * Says where the messages of logging breakpoints and of the checks go. Going back logs nothing.
   */
  public void logTo(Consumer<String> reader) {
    log = reader;
  }

  public void setBreakpoints(List<Breakpoint> all) {
    setBreakpoints(all, textsOf(all));
  }

  /** Returns those that are on cards written since the assembly, and so cannot fire. */
  List<Breakpoint.Line> setBreakpoints(List<Breakpoint> all, Map<String, String> texts) {
    breakpoints.set(all, texts);
    return breakpoints.onNewCards();
  }

  /** The texts that the lines of some breakpoints are counted in. Any thread may ask. */
  Map<String, String> textsOf(List<Breakpoint> all) {
    Map<String, String> texts = new HashMap<>();
    for (Breakpoint breakpoint : all) {
      if (breakpoint instanceof Breakpoint.Line line && !texts.containsKey(line.file())) {
        sources.presentText(line.file()).ifPresent(text -> texts.put(line.file(), text));
      }
    }
    return texts;
  }

  /** How often each line breakpoint has been arrived at, with its condition holding. */
  public Map<Breakpoint.Line, Integer> hitCounts() {
    return breakpoints.counts();
  }

  /** Says where the following calls of {@link #run} are heading. */
  public void begin(Step step) {
    unentered = Math.min(unentered, stack.entering());
    depthAtGoal = step == Step.LOADER ? () -> 0 : stack::entering;
    due = null;
    begunAt = machine.instructions();
    head(Goal.NONE);
    switch (step) {
      case BACK -> due = stepBack();
      case REVERSE -> due = reverseResume();
      case INTO -> head(Goal.oneStep());
      case OVER -> head(steps.over(unentered));
      case RETURN ->
          steps
              .out(unentered)
              .ifPresentOrElse(
                  this::head,
                  () -> due = Pause.of(Pause.Kind.STEP, "there is no call to return from"));
      case LOADER -> head(Goal.phase(EnumSet.allOf(LoaderPhase.class), Optional.empty()));
      case RESUME -> {}
    }
    if (due == null && unentered > 0) {
      enter(step == Step.INTO ? unentered - 1 : -1);
    }
  }

  /** Goes back to just before the instruction with a count, which the history must reach. */
  public void beginGoingBack(long count, String reason) {
    goBackTo(count);
    due = Pause.of(Pause.Kind.STEP, reason);
  }

  private void goBackTo(long count) {
    head(Goal.NONE);
    execution.goBackTo(count);
    if (machine.clock().ringing()) {
      // An interrupt may lead to it, and that is no instruction.
      execution.trap(IntStream.range(0, machine.memory().size()));
      execution.replay(count + 1, event -> false);
      execution.goBackTo(count);
      head(Goal.NONE);
    }
    unentered = 0;
  }

  /** Heads for a line as it was assembled. */
  public void beginRunToLine(String file, int line) {
    begin(Step.RESUME);
    depthAtGoal =
        () -> Math.min(stack.entering(), Expansion.depthOf(stack.expansions(), file, line));
    head(steps.toLine(file, line));
    if (due == null
        && depthAtGoal.getAsInt() < unentered
        && execution
            .residency()
            .addresses(file, line)
            .anyMatch(address -> address == stack.sequence())) {
      enter(depthAtGoal.getAsInt());
    }
  }

  /**
   * Goes into the calls that begin here, as far as a breakpoint, or to a depth if that is not -1.
   */
  private void enter(int depth) {
    int from = unentered;
    due =
        breakpoints.here().stream()
            .filter(hit -> hit.depth() < from && hit.depth() >= depth)
            .findFirst()
            .map(this::standAt)
            .orElse(null);
    if (due == null && depth >= 0) {
      unentered = depth;
      due = Pause.of(Pause.Kind.STEP, "");
    }
  }

  /** Runs for up to so many instructions. Empty if nothing has called for a pause yet. */
  public Optional<Pause> run(long slice) {
    Optional<Pause> immediate = breakpoints.start(log).stream().findFirst().map(this::standAt);
    var forward = new Forward();
    forward.pause = immediate.or(() -> Optional.ofNullable(due));
    due = null;
    if (forward.pause.isEmpty()) {
      // Whoever suspends it between slices finds it outside any call that is about to begin.
      unentered = Integer.MAX_VALUE;
      execution.run(slice, forward);
    }
    RunTimeChecks.Alarm alarm = forward.alarm;
    // An instruction that has failed is still the next, and its stop has more to say.
    return alarm == null || (alarm.count() == machine.instructions() && forward.pause.isPresent())
        ? forward.pause
        : Optional.of(standBefore(alarm));
  }

  /** A finding is made once its instruction has run, so that is undone. */
  private Pause standBefore(RunTimeChecks.Alarm alarm) {
    goBackTo(Math.max(alarm.count(), execution.earliest()));
    return Pause.of(Pause.Kind.BREAKPOINT, alarm.reason());
  }

  /** Whether the step that has been begun is over without any running. */
  boolean isPauseDue() {
    return due != null;
  }

  /** A debugger with the same sources and breakpoints, for another machine. */
  Debugger on(Execution other) {
    var next = new Debugger(other, sources);
    next.breakpoints.copy(breakpoints);
    next.log = log;
    if (pausingAtFindings) {
      next.pauseAtFindings();
    }
    return next;
  }

  /**
   * Says that a script has worked the machine, and whether that has moved the sequence register.
   */
  void operated(boolean moved) {
    head(goal);
    if (moved) {
      unentered = stack.entering();
      breakpoints.startAgain();
    }
  }

  /** An immutable picture of the machine, for another thread to show. */
  public Snapshot snapshot(Pause pause) {
    return new Snapshot(execution, pause, stack.frames(Math.min(unentered, stack.entering())));
  }

  private Pause stepBack() {
    if (unentered < stack.entering()) {
      unentered++;
    } else if (machine.instructions() == execution.earliest()) {
      return startOfHistory();
    } else {
      execution.goBackTo(machine.instructions() - 1);
      unentered = 0;
    }
    return Pause.of(Pause.Kind.STEP, "");
  }

  private Pause reverseResume() {
    long now = machine.instructions();
    Optional<LineBreakpoints.Hit> outside =
        breakpoints.here().stream()
            .filter(hit -> hit.depth() > unentered)
            .reduce((outer, inner) -> inner);
    if (outside.isPresent()) {
      return standAt(outside.get());
    }
    var search = new Search(now);
    for (long reach = FIRST_SEARCH, from = now;
        search.found == null && from > execution.earliest();
        reach *= 4) {
      from = Math.max(execution.earliest(), now - reach);
      execution.review(from, () -> breakpoints.locate(IntStream::empty), search);
    }
    Found found = search.found;
    Optional<RunTimeChecks.Alarm> alarm =
        checks
            .flatMap(attached -> attached.before(now))
            .filter(
                last ->
                    last.count()
                        >= (found == null ? execution.earliest() : found.instructions + 1));
    if (alarm.isPresent()) {
      return standBefore(alarm.get());
    }
    execution.goBackTo(found == null ? execution.earliest() : found.instructions);
    if (found == null) {
      unentered = stack.entering();
      return startOfHistory();
    }
    if (stack.sequence() != found.address) {
      // An interrupt led to it, and that is no instruction.
      execution.run(1, event -> false);
    }
    unentered = Math.min(found.hit.depth(), stack.entering());
    return found.hit.pause();
  }

  /** Why to pause after an event, if there is a reason. */
  private Optional<Pause> pauseAfter(Execution.Event event) {
    Pause other = breakpoints.check(event);
    if (event.slice().needsUser()) {
      Stop stop = event.stop();
      // Any other stop is about the next instruction itself.
      unentered = stop instanceof Stop.Halt ? stack.entering() : 0;
      return Optional.of(
          new Pause(
              Pause.Kind.MACHINE,
              describe(stop),
              null,
              stop,
              StopReport.of(execution, stop, sources)));
    }
    if (other != null) {
      return Optional.of(other);
    }
    List<LineBreakpoints.Hit> hits = breakpoints.arrivedAt(event);
    Optional<Goal> next = goal.after(event);
    if (!hits.isEmpty() && (next.isPresent() || hits.get(0).depth() >= depthAtGoal.getAsInt())) {
      return Optional.of(standAt(hits.get(0)));
    }
    if (next.isEmpty()) {
      unentered = depthAtGoal.getAsInt();
      return Optional.of(Pause.of(Pause.Kind.STEP, event.phase() == null ? "" : loaderProgress()));
    }
    if (next.get() != goal) {
      head(next.get());
    }
    return Optional.empty();
  }

  private Pause standAt(LineBreakpoints.Hit hit) {
    unentered = hit.depth();
    return hit.pause();
  }

  private void head(Goal next) {
    goal = next;
    breakpoints.locate(next::traps);
  }

  private String describe(Stop stop) {
    if (stop instanceof Stop.Halt && !execution.halts().isEmpty()) {
      HaltReport report = execution.halts().get(execution.halts().size() - 1);
      return (report.coded() == null ? "halt" : report.title().toLowerCase(Locale.ROOT))
          + ", "
          + Pause.describe(stop);
    }
    return Pause.describe(stop);
  }

  private String loaderProgress() {
    List<LoaderCall> calls = execution.loaderCalls();
    return calls.isEmpty() ? "" : calls.get(calls.size() - 1).progress();
  }

  private static Pause startOfHistory() {
    return Pause.of(Pause.Kind.STEP, "start of the history");
  }

  /** Heads for the goal, until there is a reason to pause. */
  private final class Forward implements Execution.Course {
    private Optional<Pause> pause = Optional.empty();
    private int logged;
    private RunTimeChecks.@Nullable Alarm alarm;

    @Override
    public boolean goesOn(Execution.Event event) {
      breakpoints.log(event, log.andThen(message -> logged += message.length() + 1));
      pause = pauseAfter(event);
      // The finding that the machine has been standing at does not hold it there.
      alarm =
          checks
              .flatMap(RunTimeChecks::takeDue)
              .filter(due -> due.isNew() || due.count() > begunAt)
              .orElse(null);
      return pause.isEmpty() && alarm == null && logged < MAX_LOGGED;
    }

    @Override
    public boolean oneInstruction() {
      return goal.oneInstruction() || breakpoints.watching();
    }

    @Override
    public boolean mayIdle() {
      return goal.mayIdle();
    }
  }

  private record Found(long instructions, int address, LineBreakpoints.Hit hit) {}

  /** Goes over the past again, and keeps the last hit of a breakpoint before some moment. */
  private final class Search implements Execution.Course {
    private final long before;
    private @Nullable Found found;

    Search(long before) {
      this.before = before;
    }

    @Override
    public boolean goesOn(Execution.Event event) {
      Pause other = breakpoints.check(event);
      List<LineBreakpoints.Hit> hits = breakpoints.arrivedAt(event);
      if (machine.instructions() < before && (other != null || !hits.isEmpty())) {
        found =
            new Found(
                machine.instructions(),
                stack.sequence(),
                other != null
                    ? new LineBreakpoints.Hit(other, Integer.MAX_VALUE)
                    : hits.get(hits.size() - 1));
      }
      return true;
    }

    @Override
    public boolean oneInstruction() {
      return breakpoints.watching();
    }
  }
}
