package org.series200.debugger.stops;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.Predicate;
import org.series200.debugger.execution.Execution;
import org.series200.debugger.execution.Residency;
import org.series200.debugger.execution.Stretch;
import org.series200.machine.Machine;
import org.series200.machine.instructions.OpCode;
import org.series200.machine.processor.Registers;
import org.series200.machine.stops.Stop;
import org.series200.media.brt.UnitName;

/**
 * Answers questions about an execution's past by running parts of it again. The work is rationed,
 * and a question that there is no more time for has no answer.
 */
final class Past {
  /** How many instructions may be run again in all, at full speed. */
  private static final long RATION = 10_000_000;

  /**
   * For programs whose every instruction works through most of memory. It is allowed twice: by the
   * clock, and then in the thread's own time, so that a busy host gives the same answers.
   */
  private static final long PATIENCE = TimeUnit.MILLISECONDS.toNanos(600);

  /** So many instructions before the time that is asked about are looked at one by one. */
  private static final int CLOSELY = 2_000;

  /** How many steps are kept from before a change. */
  private static final int LEAD = 200;

  /**
   * The step by which something came to be as it is.
   *
   * @param lead those that ran just before it
   */
  record Change(List<Step> lead, Step by) {
    Optional<Step> previous() {
      return lead.isEmpty() ? Optional.empty() : Optional.of(lead.get(lead.size() - 1));
    }
  }

  /** Two counts: something was not yet so at the first, and was so at the second. */
  private record Interval(long from, long to) {}

  private final Execution execution;
  private final Machine machine;
  private final List<Stretch> stretches;
  private final long deadline = System.nanoTime() + PATIENCE;

  /** How many instructions the machine has begun. */
  private final long attempted;

  private long ration = RATION;
  private long ownDeadline;
  private boolean incomplete;

  Past(Execution execution, Stop stop) {
    this.execution = execution;
    machine = execution.machine();
    stretches = execution.stretches();
    boolean failed = stop instanceof Stop.Fault || stop instanceof Stop.NotReady;
    attempted = machine.instructions() + (failed ? 1 : 0);
  }

  /** Whether every search so far could have gone back to the start, so that "never" can be said. */
  boolean isWhole() {
    return !incomplete && !stretches.isEmpty() && stretches.get(0).from() == 0;
  }

  /** The steps between two counts; none if they cannot all be had. */
  List<Step> steps(long from, long to) {
    List<Step> steps = new ArrayList<>();
    return trace(from, to, steps, () -> {}) ? steps : List.of();
  }

  /** Something about the machine as the instruction with a count found it. */
  <T> Optional<T> at(long count, Function<Machine, T> look) {
    List<T> seen = new ArrayList<>();
    for (Stretch stretch : stretches) {
      if (isLastUpTo(stretch, count)) {
        execution.visit(
            stretch,
            () -> {
              if (run(count, false, () -> {})) {
                seen.add(look.apply(machine));
                settle(() -> seen.set(0, look.apply(machine)));
              }
            });
      }
    }
    return seen.stream().findFirst();
  }

  Optional<byte[]> memoryAt(long count) {
    return at(count, then -> then.memory().cells().clone());
  }

  /** What last changed the selected bits in a range of locations, before a count. */
  Optional<Change> lastChange(int first, int last, int bits, long before) {
    if (first < 0 || last >= machine.memory().size()) {
      return Optional.empty();
    }
    return at(before, then -> then.memory().get(first, last - first + 1))
        .flatMap(value -> whenStored(first, last, cells -> has(cells, first, value, bits), before));
  }

  /** The store in a range of locations by which memory last came to be as it was at a count. */
  Optional<Change> whenStored(int first, int last, Predicate<byte[]> isSo, long before) {
    // What another unit or empty memory had there is not the same, even if it looks it.
    return at(before, then -> owner(first))
        .flatMap(
            owner ->
                whenBecame(
                    then -> isSo.test(then.memory().cells()) && owner(first).equals(owner), before))
        .filter(change -> change.by.mayHaveStored(first, last));
  }

  private Optional<UnitName> owner(int address) {
    return execution.residency().owner(address).map(Residency.Resident::name);
  }

  /**
   * The step by which the machine last came to be as it was at a count. Long before that count, a
   * change that was soon undone may go unseen.
   */
  Optional<Change> whenBecame(Predicate<Machine> isSo, long before) {
    boolean latest = true;
    long end = before;
    for (int i = stretches.size() - 1; i >= 0 && !incomplete; i--) {
      Stretch stretch = stretches.get(i);
      if (stretch.from() <= before) {
        Optional<Interval> found = search(stretch, end, isSo, before, latest);
        if (found.isPresent()) {
          return pinDown(found.get(), isSo);
        }
        latest = before - stretch.from() < CLOSELY;
        end = stretch.from();
      }
    }
    return Optional.empty();
  }

  /** Unless it is the first or one of the latest, a stretch is run only if it begins otherwise. */
  private Optional<Interval> search(
      Stretch stretch, long end, Predicate<Machine> isSo, long before, boolean latest) {
    long[] found = {-1, -1};
    Runnable look =
        () -> {
          if (!isSo.test(machine)) {
            Arrays.fill(found, machine.instructions());
          } else if (found[0] >= 0 && found[1] == found[0]) {
            found[1] = machine.instructions();
          }
        };
    execution.visit(
        stretch,
        () -> {
          look.run();
          if (latest || found[0] >= 0 || stretch.from() == 0) {
            run(Math.min(end, before - CLOSELY), false, look);
            run(end, true, look);
            if (isLastUpTo(stretch, before)) {
              settle(look);
            }
          }
        });
    return found[0] < 0 || incomplete
        ? Optional.empty()
        : Optional.of(new Interval(found[0], found[1]));
  }

  private Optional<Change> pinDown(Interval interval, Predicate<Machine> isSo) {
    List<Step> steps = new ArrayList<>();
    // How many steps had run when it was last not so, and when it was first so after that.
    int[] turn = {-1, -1};
    Runnable look =
        () -> {
          if (!isSo.test(machine)) {
            turn[0] = steps.size();
            turn[1] = -1;
          } else if (turn[1] < 0) {
            turn[1] = steps.size();
          }
        };
    if (!trace(interval.from - LEAD, interval.to, steps, look) || turn[0] < 0 || turn[1] < 0) {
      return Optional.empty();
    }
    int by = turn[1] - 1;
    // If no step did it, then the operator did, or a read that had been waiting for the operator.
    while (turn[0] == turn[1] && by >= 0 && !steps.get(by).isRead()) {
      by--;
    }
    return by < 0 || (turn[0] == turn[1] && steps.get(by).transferred() > 0)
        ? Optional.empty()
        : Optional.of(new Change(steps.subList(0, by), steps.get(by)));
  }

  /** Adds each step between two counts to a list. The onlooker is called before and after each. */
  private boolean trace(long from, long to, List<Step> steps, Runnable onlooker) {
    for (Stretch stretch : stretches) {
      if (stretch.to() >= from && stretch.from() <= to) {
        execution.visit(
            stretch,
            () -> {
              if (run(from, false, () -> {})) {
                var tracer = new Tracer(steps, onlooker);
                run(Math.min(to, stretch.to()), true, tracer::follow);
                if (isLastUpTo(stretch, to)) {
                  settle(tracer::follow);
                }
              }
            });
      }
    }
    return !incomplete;
  }

  private boolean isLastUpTo(Stretch stretch, long count) {
    return stretch.from() <= count
        && (count < stretch.to() || stretch.equals(stretches.get(stretches.size() - 1)));
  }

  /** Replays up to a count. Returns false if the ration or the time does not allow it. */
  private boolean run(long until, boolean singly, Runnable onlooker) {
    ration -= Math.max(0, until - machine.instructions());
    incomplete |= ration < 0;
    if (!incomplete) {
      replay(
          until,
          singly,
          event -> {
            onlooker.run();
            incomplete |= isOverdue();
            return !incomplete;
          });
    }
    return !incomplete;
  }

  private boolean isOverdue() {
    if (System.nanoTime() - deadline < 0) {
      return false;
    }
    long used = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    ownDeadline = ownDeadline == 0 ? used + PATIENCE : ownDeadline;
    return used < 0 || used > ownDeadline;
  }

  /**
   * Shows what happened before the next instruction could run: an operator may have brought the
   * card that it was waiting for. The machine is left beyond that.
   */
  private void settle(Runnable onlooker) {
    long count = machine.instructions();
    if (!incomplete && count < attempted) {
      replay(
          count + 1,
          true,
          event -> {
            if (machine.instructions() == count && event.stop() instanceof Stop.NotReady) {
              onlooker.run();
            }
            return false;
          });
    }
  }

  private void replay(long until, boolean singly, Predicate<Execution.Event> goesOn) {
    execution.replay(
        until,
        new Execution.Course() {
          @Override
          public boolean goesOn(Execution.Event event) {
            return goesOn.test(event);
          }

          @Override
          public boolean oneInstruction() {
            return singly;
          }
        });
  }

  private static boolean has(byte[] cells, int first, byte[] value, int bits) {
    for (int i = 0; i < value.length; i++) {
      if (((cells[first + i] ^ value[i]) & bits) != 0) {
        return false;
      }
    }
    return true;
  }

  /** Makes steps of a replay that goes one instruction at a time. */
  private final class Tracer {
    private final List<Step> steps;
    private final Runnable onlooker;
    private final Registers registers = machine.registers();
    private Step due = next();
    private int external = registers.get(Registers.EIR);
    private int internal = registers.get(Registers.IIR);

    Tracer(List<Step> steps, Runnable onlooker) {
      this.steps = steps;
      this.onlooker = onlooker;
      onlooker.run();
    }

    void follow() {
      if (machine.instructions() > due.count) {
        // After an interrupt, what has run is the first instruction of its routine.
        Step ran =
            interruptedThrough(Registers.EIR, external)
                ? extract(due.count, external)
                : interruptedThrough(Registers.IIR, internal) ? extract(due.count, internal) : due;
        ran.ran(registers);
        steps.add(ran);
      }
      onlooker.run();
      due = next();
      external = registers.get(Registers.EIR);
      internal = registers.get(Registers.IIR);
    }

    private boolean interruptedThrough(int register, int before) {
      return registers.get(register) == due.address
          && before != due.address
          && !(due.op == OpCode.LCR && due.variant == register);
    }

    private Step next() {
      return extract(machine.instructions(), registers.get(Registers.SR));
    }

    private Step extract(long count, int address) {
      return new Step(
          count,
          machine.memory().cells(),
          address,
          registers.mode(),
          registers,
          execution.residency());
    }
  }
}
