package org.series200.debugger.stops;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.series200.debugger.execution.Execution;
import org.series200.debugger.execution.LoaderCall;
import org.series200.debugger.sources.Sources;
import org.series200.debugger.stops.Past.Change;
import org.series200.machine.Machine;
import org.series200.machine.processor.Registers;
import org.series200.machine.stops.Stop;
import org.series200.media.Characters;

/** What the rules have to go on: the stop, the steps that led to it, and the more distant past. */
final class Evidence {
  /** Enough for three turns of any loop that a reader could follow. */
  private static final int TRAIL = 6_000;

  final Execution execution;
  final Machine machine;
  final Stop stop;
  final Past past;
  final Layout layout;
  final OverlayRules overlays;

  /** Memory before the stop. An instruction that runs away has changed much of it since. */
  final byte[] memory;

  /** The instruction at which the machine has stopped. It has not run. */
  final Step due;

  /** The last steps that ran, oldest first. */
  final List<Step> trail;

  private @Nullable List<Step> instructions;

  Evidence(Execution execution, Stop stop, Sources sources) {
    this.execution = execution;
    this.stop = stop;
    machine = execution.machine();
    past = new Past(execution, stop);
    long now = machine.instructions();
    List<Step> steps = past.steps(now - TRAIL, now);
    memory =
        (stop instanceof Stop.Fault ? past.memoryAt(now) : Optional.<byte[]>empty())
            .orElseGet(() -> machine.memory().cells().clone());
    layout = new Layout(execution, memory, sources);
    overlays = new OverlayRules(this);
    Registers registers = machine.registers();
    due =
        new Step(
            now,
            memory,
            registers.get(Registers.SR),
            registers.mode(),
            registers,
            execution.residency());
    trail = List.copyOf(steps);
  }

  /** The step that led to one of the trail, or to the one that is due, unless the operator did. */
  Optional<Step> before(Step step) {
    return previous(step).filter(last -> !isOperatorsChoice(step));
  }

  /** Whether the machine came to a step because the operator had set the sequence register. */
  boolean isOperatorsChoice(Step step) {
    return previous(step)
            .filter(
                last ->
                    last.next != step.address
                        && last.next != machine.registers().get(Registers.EIR))
            .isPresent()
        && execution.stretches().stream()
            .anyMatch(stretch -> stretch.afterAction() && stretch.from() == step.count);
  }

  private Optional<Step> previous(Step step) {
    long index = trail.size() - 1 - (due.count - step.count);
    return index >= 0 && index < trail.size()
        ? Optional.of(trail.get((int) index))
        : Optional.empty();
  }

  /** The latest step of the trail that is of a kind. */
  Optional<Step> latest(Predicate<Step> kind) {
    return backwards().filter(kind).findFirst();
  }

  Stream<Step> backwards() {
    return Stream.iterate(trail.size() - 1, i -> i >= 0, i -> i - 1).map(trail::get);
  }

  /** Whether steps ran before the trail's first. */
  boolean isTrailCut() {
    return trail.size() < due.count;
  }

  /** The program's last step before one of a loader's, however long that has been at work. */
  Optional<Step> lastOfProgram(Step loaders) {
    Optional<Step> recent = latest(step -> step.count < loaders.count && layout.isProgram(step));
    if (recent.isPresent() || !layout.hasMonitor()) {
      return recent;
    }
    int calls = calls();
    return past.whenBecame(then -> calls() == calls, loaders.count).stream()
        .flatMap(change -> change.lead().stream())
        .filter(layout::isProgram)
        .reduce((earlier, later) -> later);
  }

  private int calls() {
    List<LoaderCall> calls = execution.loaderCalls();
    return calls.isEmpty() ? 0 : calls.get(calls.size() - 1).number();
  }

  /** The program's last change to the data of a field before a step. Loading is no such change. */
  Optional<Change> programsChange(int first, int last, Step before) {
    return past.lastChange(first, last, Characters.DATA, before.count)
        .filter(change -> layout.isProgram(change.by()));
  }

  /** Every instruction that has been assembled and is still in memory, as it stands there. */
  List<Step> instructions() {
    if (instructions == null) {
      instructions = extractAll();
    }
    return instructions;
  }

  private List<Step> extractAll() {
    List<Step> all = new ArrayList<>();
    for (var unit : layout.residency(due).residents()) {
      for (var place : unit.map().map(map -> map.places()).orElse(List.of())) {
        int address = place.address() + unit.augment();
        var mode = place.mode();
        if (mode != null && place.length() > 0 && unit.owns(address)) {
          all.add(new Step(due.count, memory, address, mode, machine.registers(), due.residency));
        }
      }
    }
    return all;
  }
}
