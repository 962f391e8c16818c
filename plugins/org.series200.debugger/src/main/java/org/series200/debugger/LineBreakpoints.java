package org.series200.debugger;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.series200.debugger.execution.Execution;
import org.series200.debugger.execution.Residency;
import org.series200.debugger.fields.ExpressionException;
import org.series200.debugger.fields.Fields;
import org.series200.debugger.trace.LogMessage;
import org.series200.machine.Machine;
import org.series200.machine.processor.Registers;

/**
 * The breakpoints on cards, and how often each has been arrived at. A count begins when its
 * breakpoint is set, and is part of the machine's state, so that it goes back with it.
 */
final class LineBreakpoints {
  /**
   * A breakpoint that fires where the machine is.
   *
   * @param depth as {@link Expansion#depthOf} gives it
   */
  record Hit(Pause pause, int depth) {}

  /** One breakpoint, from when it is set until it is removed. An edit may change its line. */
  private static final class Tally {
    private Breakpoint.Line given;

    /** Arrivals count after this instruction. */
    private long since;

    private int count;

    Tally(Breakpoint.Line given, long since) {
      this.given = given;
      this.since = since;
    }
  }

  /** {@code call} is the expansion that a breakpoint on a macro call stands for here. */
  private record Site(Tally tally, int depth, @Nullable Expansion call) {}

  private final Execution execution;
  private final Machine machine;
  private final Map<Integer, List<Site>> sites = new HashMap<>();

  /** By the lines that their cards were assembled from. */
  private Map<Breakpoint.Line, Tally> tallies = Map.of();

  LineBreakpoints(Execution execution) {
    this.execution = execution;
    machine = execution.machine();
  }

  /** Takes each breakpoint as the user has it, under the same one at its assembled line. */
  void set(Map<Breakpoint.Line, Breakpoint.Line> byAssembledLine, long since) {
    Map<Breakpoint.Line, Tally> kept = new LinkedHashMap<>();
    byAssembledLine.forEach(
        (assembled, given) -> {
          Tally tally =
              Objects.requireNonNullElseGet(tallies.get(assembled), () -> new Tally(given, since));
          tally.given = given;
          kept.put(assembled, tally);
        });
    tallies = kept;
  }

  /** Finds them in the units now in memory, and returns the addresses to trap. */
  IntStream locate() {
    sites.clear();
    Residency residency = execution.residency();
    tallies.forEach(
        (line, tally) ->
            residency
                .addresses(line.file(), line.line())
                .distinct()
                .forEach(
                    address -> {
                      List<Expansion> around = Expansion.around(residency, address);
                      int depth = Expansion.depthOf(around, line.file(), line.line());
                      sites
                          .computeIfAbsent(address, first -> new ArrayList<>())
                          .add(new Site(tally, depth, depth == 0 ? null : around.get(depth - 1)));
                    }));
    return sites.keySet().stream().mapToInt(Integer::intValue);
  }

  /** The machine has just come to its next instruction. */
  void countArrival() {
    for (Site site : here()) {
      try {
        site.tally.count +=
            machine.instructions() > site.tally.since && holds(site.tally.given) ? 1 : 0;
      } catch (ExpressionException ignored) {
        // It pauses, and says why. That is no hit.
      }
    }
  }

  /** The outermost first. */
  List<Hit> hits() {
    List<Site> here = here();
    return here.isEmpty()
        ? List.of()
        : here.stream()
            .filter(site -> site.tally.given.message().isEmpty())
            .flatMap(
                site ->
                    reason(site.tally)
                        .map(
                            why ->
                                new Hit(
                                    new Pause(Pause.Kind.BREAKPOINT, why, site.tally.given, null),
                                    site.depth))
                        .stream())
            .sorted(Comparator.comparingInt(Hit::depth).reversed())
            .toList();
  }

  /** Gives the messages of those that log here, the outermost first. They are never hits. */
  void log(Consumer<String> log) {
    here().stream()
        .filter(site -> !site.tally.given.message().isEmpty())
        .sorted(Comparator.comparingInt(Site::depth).reversed())
        .forEach(
            site ->
                reason(site.tally)
                    .map(
                        why ->
                            why.equals(Pause.AT_BREAKPOINT)
                                ? new LogMessage(site.tally.given.message()).in(fields())
                                : why)
                    .ifPresent(log));
  }

  Map<Breakpoint.Line, Integer> counts() {
    return tallies.values().stream()
        .collect(Collectors.toMap(tally -> tally.given, tally -> tally.count, Math::max));
  }

  /** The machine is back before some were set, and they count from here. */
  void wentBack() {
    tallies.values().forEach(tally -> tally.since = Math.min(tally.since, machine.instructions()));
  }

  Runnable save() {
    Map<Tally, Integer> saved = new HashMap<>();
    tallies.values().forEach(tally -> saved.put(tally, tally.count));
    return () -> tallies.values().forEach(tally -> tally.count = saved.getOrDefault(tally, 0));
  }

  private List<Site> here() {
    List<Site> all = sites.getOrDefault(machine.registers().get(Registers.SR), List.of());
    return all.isEmpty()
        ? all
        : all.stream()
            .filter(site -> site.call == null || site.call.isBeingEntered(machine.registers()))
            .toList();
  }

  private Optional<String> reason(Tally tally) {
    int wanted = tally.given.hitCount();
    try {
      return holds(tally.given) && (wanted == 0 || wanted == tally.count)
          ? Optional.of(Pause.AT_BREAKPOINT)
          : Optional.empty();
    } catch (ExpressionException e) {
      return Optional.of("the breakpoint's condition cannot be tested: " + e.reason());
    }
  }

  private boolean holds(Breakpoint.Line line) throws ExpressionException {
    return line.condition().isBlank() || fields().holds(line.condition());
  }

  private Fields fields() {
    return new Fields(
        machine.memory().cells(),
        machine.addressing(),
        execution.residency().tagsAt(machine.registers().get(Registers.SR)));
  }
}
