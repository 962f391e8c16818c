package org.series200.debugger;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.series200.debugger.execution.Execution;
import org.series200.debugger.execution.LoaderCall;
import org.series200.debugger.execution.LoaderPhase;
import org.series200.debugger.execution.Residency;
import org.series200.debugger.sources.Sources;
import org.series200.easycoder.objectcode.SourceMap;
import org.series200.machine.stops.Stop;
import org.series200.media.brt.UnitName;
import org.series200.mod1.operating.RunSheet;

/** Decides whether any breakpoint fires, and keeps their addresses trapped as units come and go. */
final class Breakpoints implements Execution.Follower {
  private final Execution execution;
  private final Sources sources;
  private final LineBreakpoints lines;
  private final Watchpoints watchpoints;
  private List<Breakpoint> all = List.of();
  private Map<String, String> texts = Map.of();
  private Supplier<IntStream> otherTraps = IntStream::empty;
  private @Nullable Residency located;
  private @Nullable RunSheet known;
  private boolean started;

  Breakpoints(Execution execution, Sources sources) {
    this.execution = execution;
    this.sources = sources;
    lines = new LineBreakpoints(execution);
    watchpoints = new Watchpoints(execution);
  }

  /** The lines are those of {@code presentTexts}, for the files that it has. */
  void set(List<Breakpoint> breakpoints, Map<String, String> presentTexts) {
    all = List.copyOf(breakpoints);
    texts = presentTexts;
    takeSheet();
    setLines();
    watchpoints.set(only(Breakpoint.Watch.class).toList());
    locate(otherTraps);
  }

  void copy(Breakpoints other) {
    set(other.all, other.texts);
  }

  /** Those on cards that were not assembled, and so cannot fire. */
  List<Breakpoint.Line> onNewCards() {
    return only(Breakpoint.Line.class).filter(line -> assembled(line).isEmpty()).toList();
  }

  Map<Breakpoint.Line, Integer> counts() {
    return lines.counts();
  }

  /** Starts from memory as it now is, and traps some more addresses besides the breakpoints'. */
  void locate(Supplier<IntStream> others) {
    otherTraps = others;
    trap();
    watchpoints.locate();
  }

  private void trap() {
    if (takeSheet()) {
      setLines();
    }
    located = execution.residency();
    execution.trap(IntStream.concat(lines.locate(), otherTraps.get()));
  }

  /** Whether memory has to be looked at after every instruction. */
  boolean watching() {
    return watchpoints.isActive();
  }

  /** The first time that it is called, the hits at the first instruction, to which none leads. */
  List<LineBreakpoints.Hit> start(Consumer<String> log) {
    if (started) {
      return List.of();
    }
    started = true;
    lines.countArrival();
    lines.log(log);
    return lines.hits();
  }

  /** The next instruction is again one to which none has led. */
  void startAgain() {
    started = false;
  }

  @Override
  public void follow(Execution.Event event) {
    if (execution.residency() != located) {
      trap();
    }
    if (isArrival(event)) {
      lines.countArrival();
    }
  }

  @Override
  public Runnable save() {
    Runnable counts = lines.save();
    return () -> {
      trap();
      counts.run();
    };
  }

  @Override
  public void wentBack() {
    started = true;
    lines.wentBack();
  }

  /** The line breakpoints that fire where the machine is, the outermost first. */
  List<LineBreakpoints.Hit> here() {
    return lines.hits();
  }

  /** The line breakpoints that an event has brought the machine to. */
  List<LineBreakpoints.Hit> arrivedAt(Execution.Event event) {
    return isArrival(event) ? lines.hits() : List.of();
  }

  /** Gives the messages of the logging breakpoints that an event has brought the machine to. */
  void log(Execution.Event event, Consumer<String> log) {
    if (isArrival(event)) {
      lines.log(log);
    }
  }

  /** The pause that an event calls for by any other kind of breakpoint. */
  @Nullable Pause check(Execution.Event event) {
    Pause changed = watchpoints.check();
    if (event.phase() == LoaderPhase.LOADED || event.stop() instanceof Stop.Halt) {
      watchpoints.locate();
    }
    if (changed != null) {
      return changed;
    }
    if (event.stop() instanceof Stop.Fault
        && event.slice().attended()
        && all.contains(new Breakpoint.Fault())) {
      return new Pause(
          Pause.Kind.BREAKPOINT,
          Pause.describe(event.stop()),
          new Breakpoint.Fault(),
          event.stop());
    }
    if (event.stop() instanceof Stop.Halt
        && event.slice().attended()
        && all.contains(new Breakpoint.Halt())) {
      return new Pause(Pause.Kind.BREAKPOINT, "halt", new Breakpoint.Halt(), event.stop());
    }
    return event.phase() == LoaderPhase.LOADED ? loadedUnit() : null;
  }

  /** A halt is reported before the processor looks where it has come to. */
  private static boolean isArrival(Execution.Event event) {
    return event.stop() instanceof Stop.Breakpoint || event.stop() instanceof Stop.Halt;
  }

  private @Nullable Pause loadedUnit() {
    List<LoaderCall> calls = execution.loaderCalls();
    UnitName name = calls.isEmpty() ? null : calls.get(calls.size() - 1).found().orElse(null);
    return name == null
        ? null
        : only(Breakpoint.UnitLoaded.class)
            .filter(loaded -> loaded.unit() == null || loaded.unit().matches(name))
            .map(loaded -> new Pause(Pause.Kind.BREAKPOINT, name + " loaded", loaded, null))
            .findFirst()
            .orElse(null);
  }

  /** Returns whether another image has been bootstrapped, with sources of its own. */
  @SuppressWarnings("ReferenceEquality") // To compare two would be to compare their tapes.
  private boolean takeSheet() {
    RunSheet sheet = execution.sheet().orElse(null);
    if (sheet == null || sheet == known) {
      return false;
    }
    known = sheet;
    sources.add(SourceMap.join(List.of(sheet.monitorMap(), sheet.map())));
    return true;
  }

  private void setLines() {
    Map<Breakpoint.Line, Breakpoint.Line> byAssembledLine = new LinkedHashMap<>();
    only(Breakpoint.Line.class)
        .forEach(line -> assembled(line).ifPresent(old -> byAssembledLine.put(old, line)));
    lines.set(byAssembledLine, started ? execution.machine().instructions() : -1);
  }

  private Optional<Breakpoint.Line> assembled(Breakpoint.Line line) {
    String text = texts.get(line.file());
    return text == null
        ? Optional.of(line)
        : sources
            .assembledLine(line.file(), text, line.line())
            .map(
                old ->
                    new Breakpoint.Line(
                        line.file(), old, line.hitCount(), line.condition(), line.message()));
  }

  private <T extends Breakpoint> Stream<T> only(Class<T> kind) {
    return all.stream().filter(kind::isInstance).map(kind::cast);
  }
}
