package org.series200.debugger.script;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.series200.machine.Machine;
import org.series200.machine.processor.Registers;
import org.series200.machine.stops.Stop;
import org.series200.mod1.halts.CodedHalt;
import org.series200.mod1.halts.PunchHalt;
import org.series200.mod1.halts.ScopeHalt;
import org.series200.mod1.halts.SystemHalt;
import org.series200.mod1.loader.Loader;
import org.series200.mod1.running.Operator;

/**
 * A script's part in the runner: it sees a {@code run} or a {@code step} to its end, and then asks
 * for its turn. The commands are carried out in that turn, where no replay reaches them.
 */
final class ScriptOperator implements Operator {
  /** An endless loop is looked for after so many instructions, wherever the slices end. */
  private static final long BETWEEN_LOOKS = 5_000;

  /** What a script asks for when it presses RUN. */
  enum Kind {
    /** Up to the usual limit, or an endless loop. */
    RUN,
    /** The program may be idling on purpose, and then gets all that was asked for. */
    LIMITED_RUN,
    /** Halts and breakpoints do not end it. */
    STEP
  }

  /**
   * One press of RUN.
   *
   * @param place the script's name and line
   * @param stop null until it has ended
   */
  record Run(Kind kind, String place, long from, long count, @Nullable Stop stop) {
    Run endedBy(Stop last) {
      return new Run(kind, place, from, count, last);
    }
  }

  private final Machine machine;
  private final Transcript transcript;
  private final Supplier<Runnable> place;
  private final Predicate<Tags.Address> resident;
  private @Nullable Run run;
  private Set<Tags.Address> breakpoints = Set.of();
  private boolean gone;

  /** Whose halt codes apply: those of the medium last bootstrapped. */
  private Loader loader = Loader.TAPE;

  /**
   * {@code place} captures how far the script has been read, and {@code resident} tells whether a
   * breakpoint's unit is in memory.
   */
  ScriptOperator(
      Machine machine,
      Transcript transcript,
      Supplier<Runnable> place,
      Predicate<Tags.Address> resident) {
    this.resident = resident;
    this.machine = machine;
    this.transcript = transcript;
    this.place = place;
  }

  void press(Kind kind, String line, long count) {
    run = new Run(kind, line, machine.instructions(), count, null);
  }

  /** The STOP button ends a run, whatever the machine has stopped for. */
  void interrupt(Stop.Pressed stop) {
    run = run == null ? null : run.endedBy(stop);
  }

  /** The run that has ended, once. */
  Optional<Run> takeEnded() {
    Optional<Run> ended = Optional.ofNullable(run).filter(last -> last.stop != null);
    run = ended.isPresent() ? null : run;
    return ended;
  }

  /** The script is over, and from now on the machine is operated by hand. */
  void leave() {
    gone = true;
  }

  /** Another unit's breakpoint at the same address outlasts the removal of a tag's. */
  void setBreakpoint(Tags.Address address, boolean set) {
    Set<Tags.Address> changed = new HashSet<>(breakpoints);
    if (set) {
      changed.add(address);
    } else {
      changed.removeIf(address::mayBe);
    }
    breakpoints = changed;
  }

  void bootstrapped(Loader medium) {
    loader = medium;
  }

  @Override
  public boolean hasTurn() {
    return !gone && (run == null || run.stop != null);
  }

  @Override
  public IntStream traps() {
    return breakpoints.stream().mapToInt(Tags.Address::value);
  }

  @Override
  public long patience() {
    if (run == null || run.stop != null) {
      return Long.MAX_VALUE;
    }
    long done = machine.instructions() - run.from;
    return Math.min(run.count - done, BETWEEN_LOOKS - done % BETWEEN_LOOKS);
  }

  @Override
  public void read(String printed) {
    transcript.append(printed);
  }

  @Override
  public Optional<SystemHalt> decode(Stop stop) {
    return stop instanceof Stop.Halt halt
        ? ScopeHalt.of(machine, halt)
            .or(() -> PunchHalt.of(machine, halt))
            .or(
                () ->
                    Stream.concat(Stream.of(loader), Stream.of(Loader.values()))
                        .flatMap(known -> CodedHalt.of(known, halt).stream())
                        .findFirst())
        : Optional.empty();
  }

  @Override
  public boolean attend(Stop stop) {
    Run now = run;
    if (now != null && now.stop == null) {
      run = end(now, stop).map(now::endedBy).orElse(now);
    }
    return !gone;
  }

  @Override
  public Runnable save() {
    Run savedRun = run;
    Set<Tags.Address> savedBreakpoints = breakpoints;
    boolean wasGone = gone;
    Loader savedLoader = loader;
    Runnable savedOutput = transcript.save();
    Runnable savedPlace = place.get();
    return () -> {
      run = savedRun;
      breakpoints = savedBreakpoints;
      gone = wasGone;
      loader = savedLoader;
      savedOutput.run();
      savedPlace.run();
    };
  }

  /** A debugger's traps, and the endless loops that it finds, are nothing to the script. */
  private Optional<Stop> end(Run now, Stop stop) {
    boolean passes =
        switch (now.kind) {
          case STEP -> stop.isPassing() || stop instanceof Stop.Halt;
          default ->
              stop instanceof Stop.Breakpoint at
                  ? breakpoints.stream()
                      .filter(set -> set.value() == at.address())
                      .noneMatch(resident)
                  : stop.isPassing();
        };
    if (!passes && !(stop instanceof Stop.Endless)) {
      return Optional.of(stop);
    }
    long done = machine.instructions() - now.from;
    int next = machine.registers().get(Registers.SR);
    if (now.kind == Kind.RUN && done > 0 && done % BETWEEN_LOOKS == 0 && machine.idling()) {
      return Optional.of(new Stop.Endless(next));
    }
    return done == now.count ? Optional.of(new Stop.Limit(next)) : Optional.empty();
  }
}
