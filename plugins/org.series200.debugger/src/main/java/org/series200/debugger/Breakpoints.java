package org.series200.debugger;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.series200.debugger.execution.Execution;
import org.series200.debugger.execution.LoaderCall;
import org.series200.debugger.execution.LoaderPhase;
import org.series200.debugger.fields.ExpressionException;
import org.series200.debugger.fields.Field;
import org.series200.debugger.fields.Fields;
import org.series200.machine.Machine;
import org.series200.machine.processor.Registers;
import org.series200.machine.stops.Stop;
import org.series200.media.Characters;
import org.series200.media.Punctuation;
import org.series200.media.brt.UnitName;

/** Decides whether any breakpoint fires. */
final class Breakpoints {
  private final Execution execution;
  private final Map<Integer, List<Breakpoint.Line>> lines = new HashMap<>();
  private final Map<Breakpoint.Watch, Field> watched = new HashMap<>();
  private final Map<Breakpoint, Integer> arrivals = new HashMap<>();
  private List<Breakpoint> all = List.of();

  Breakpoints(Execution execution) {
    this.execution = execution;
  }

  void set(List<Breakpoint> breakpoints) {
    all = List.copyOf(breakpoints);
    arrivals.keySet().retainAll(all);
  }

  /**
   * Finds where the breakpoints are, for the units now in memory. Returns the addresses to trap.
   */
  IntStream locate() {
    lines.clear();
    watched.clear();
    for (Breakpoint breakpoint : all) {
      if (breakpoint instanceof Breakpoint.Line line) {
        execution
            .residency()
            .addresses(line.file(), line.line())
            .forEach(address -> lines.computeIfAbsent(address, key -> new ArrayList<>()).add(line));
      } else if (breakpoint instanceof Breakpoint.Watch watch) {
        find(watch).ifPresent(field -> watched.put(watch, field));
      }
    }
    return lines.keySet().stream().mapToInt(Integer::intValue);
  }

  /** Whether memory has to be looked at after every instruction. */
  boolean watching() {
    return !watched.isEmpty();
  }

  /**
   * The pause that an event calls for, if any.
   *
   * @param counting false when going backwards, where hit counts do not apply
   */
  @Nullable Pause check(Execution.Event event, boolean counting) {
    Pause changed = watched.isEmpty() ? null : changedField();
    if (changed != null) {
      return changed;
    }
    if (event.stop() instanceof Stop.Halt
        && event.slice().attended()
        && all.contains(new Breakpoint.Halt())) {
      return new Pause(Pause.Kind.BREAKPOINT, "halt", new Breakpoint.Halt(), event.stop());
    }
    if (event.phase() == LoaderPhase.LOADED) {
      return loadedUnit();
    }
    Pause pause = null;
    if (event.stop() instanceof Stop.Breakpoint at) {
      for (Breakpoint.Line line : lines.getOrDefault(at.address(), List.of())) {
        Pause own = arrive(line, counting);
        pause = pause == null ? own : pause;
      }
    }
    return pause;
  }

  private @Nullable Pause arrive(Breakpoint.Line line, boolean counting) {
    try {
      if (!line.condition().isBlank() && !fields().holds(line.condition())) {
        return null;
      }
    } catch (ExpressionException e) {
      return hit(line, "the breakpoint's condition cannot be tested: " + e.reason());
    }
    boolean due =
        !counting
            || line.hitCount() == 0
            || arrivals.merge(line, 1, Integer::sum) == line.hitCount();
    return due ? hit(line, "breakpoint at line " + line.line()) : null;
  }

  private @Nullable Pause loadedUnit() {
    List<LoaderCall> calls = execution.loaderCalls();
    UnitName name = calls.isEmpty() ? null : calls.get(calls.size() - 1).found().orElse(null);
    for (Breakpoint breakpoint : all) {
      if (name != null
          && breakpoint instanceof Breakpoint.UnitLoaded loaded
          && (loaded.unit() == null || loaded.unit().matches(name))) {
        return hit(breakpoint, name + " loaded");
      }
    }
    return null;
  }

  private @Nullable Pause changedField() {
    byte[] memory = execution.machine().memory().cells();
    for (var entry : watched.entrySet()) {
      Breakpoint.Watch watch = entry.getKey();
      int bits =
          (watch.data() ? Characters.DATA : 0)
              | (watch.punctuation() ? Punctuation.RECORD_MARK : 0);
      int changes = entry.getValue().changedBits(memory) & bits;
      if (changes != 0) {
        return hit(
            watch,
            ((changes & Characters.DATA) != 0 ? "data" : "punctuation")
                + " of "
                + watch.field()
                + " changed");
      }
    }
    return null;
  }

  /** Empty while the field's tag is not resident. */
  private Optional<Field> find(Breakpoint.Watch watch) {
    try {
      return Optional.of(fields().field(watch.field()));
    } catch (ExpressionException e) {
      return Optional.empty();
    }
  }

  private Fields fields() {
    Machine machine = execution.machine();
    return new Fields(
        machine.memory().cells(),
        machine.addressing(),
        execution.residency().tagsAt(machine.registers().get(Registers.SR)));
  }

  private static Pause hit(Breakpoint breakpoint, String reason) {
    return new Pause(Pause.Kind.BREAKPOINT, reason, breakpoint, null);
  }
}
