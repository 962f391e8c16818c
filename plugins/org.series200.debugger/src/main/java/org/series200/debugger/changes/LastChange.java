package org.series200.debugger.changes;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.series200.debugger.changes.Change.Cause;
import org.series200.debugger.execution.Execution;
import org.series200.debugger.execution.LoaderCall;
import org.series200.debugger.execution.Residency;
import org.series200.debugger.execution.Stretch;
import org.series200.easycoder.objectcode.TagNames;
import org.series200.machine.Machine;
import org.series200.machine.devices.Activity;
import org.series200.machine.processor.Probe;
import org.series200.machine.processor.Registers;
import org.series200.machine.stops.Stop;
import org.series200.media.Count;
import org.series200.media.brt.UnitName;

/**
 * Finds the last change to a subject. The stretches of the past are run again, the latest first,
 * and the subject is compared after every instruction, so a change that was undone is seen too. To
 * store what is there already is no change.
 */
public final class LastChange {
  /** A card in transcription mode: the most that a read which had to wait is taken to bring. */
  private static final int AWAITED = 160;

  private final Execution execution;
  private final Machine machine;
  private final Subject subject;
  private final long now;
  private final TagNames tags;

  /** The subject as it was after the stretch that is being looked at. */
  private byte[] later;

  private boolean readWaitsLater;
  private @Nullable Change found;

  /** A location changed by a read that had waited for the operator, until its PDT is found. */
  private int awaited = -1;

  private LastChange(Execution execution, Subject subject) {
    this.execution = execution;
    this.subject = subject;
    machine = execution.machine();
    now = machine.instructions();
    tags = execution.residency().tagsAt(subject.first());
    later = subject.in(machine.memory());
    readWaitsLater = readWaits();
  }

  /** Empty if there was none as far back as the history reaches. The execution is left as it is. */
  public static Optional<Change> of(Execution execution, Subject subject) {
    return new LastChange(execution, subject).find();
  }

  /** What there is to say when {@link #of} finds nothing. */
  public static String none(Execution execution, Subject subject) {
    return execution.earliest() == 0
        ? "nothing has changed " + subject.words() + " since the machine was started"
        : "nothing has changed %s in the last %s, which is as far back as the history reaches"
            .formatted(subject.words(), Count.of(reach(execution), "instruction"));
  }

  /** How many instructions are looked through. */
  public static long reach(Execution execution) {
    return execution.machine().instructions() - execution.earliest();
  }

  private Optional<Change> find() {
    List<Stretch> stretches =
        execution.stretches().stream()
            .filter(stretch -> stretch.from() >= execution.earliest())
            .toList();
    for (int i = stretches.size() - 1; i >= 0 && (found == null || awaited >= 0); i--) {
      Stretch stretch = stretches.get(i);
      if (found == null) {
        execution.visit(stretch, () -> search(stretch));
      }
      Change byOperator = found;
      if (byOperator != null && awaited >= 0) {
        execution.visit(
            stretch,
            () -> new AwaitedRead(byOperator).replayTo(Math.min(stretch.to(), byOperator.count())));
      }
    }
    return Optional.ofNullable(found);
  }

  private void search(Stretch stretch) {
    byte[] atStart = subject.in(machine.memory());
    boolean readWaitsAtStart = readWaits();
    new Comparison().replayTo(stretch.to());
    explainGap();
    later = atStart;
    readWaitsLater = readWaitsAtStart;
  }

  /** What differs between the end of one stretch and the start of the next, no instruction did. */
  private void explainGap() {
    byte[] atEnd = subject.in(machine.memory());
    int changed = subject.firstDifference(atEnd, later);
    if (changed < 0) {
      return;
    }
    long count = machine.instructions();
    int sequence = machine.registers().get(Registers.SR);
    Residency residency = execution.residency();
    awaited = readWaits() && !readWaitsLater ? changed : -1;
    // A stretch ends before an instruction that has stopped the machine, since that is not counted.
    execution.replay(count + 1, event -> false);
    boolean fault =
        awaited < 0
            && machine.instructions() == count
            && subject.firstDifference(subject.in(machine.memory()), later) < 0;
    found =
        new Change(
            subject,
            fault ? Cause.FAULT : Cause.OPERATOR,
            count,
            now - count,
            sequence,
            residency,
            null,
            Effect.of(subject, atEnd, later, tags));
  }

  private boolean readWaits() {
    return machine.peripherals().awaitingOperator() != null;
  }

  /** Compares the subject with memory all through a replay. */
  private final class Comparison implements Probe, Execution.Course {
    private final byte[] cells = machine.memory().cells();
    private final int first = subject.first();
    private final byte[] seen = subject.in(machine.memory());
    private long count = machine.instructions();

    /** Whether a device has stored in the subject since it was last compared. */
    private boolean read;

    // The latest change. A counter changes a million times, so nothing is made of each.
    private final byte[] before = seen.clone();
    private final byte[] after = seen.clone();
    private @Nullable Cause cause;
    private long changedAt;
    private int location;
    private Residency residency = execution.residency();
    private List<LoaderCall> calls = List.of();
    private boolean waited;

    void replayTo(long end) {
      machine.attach(List.of(this));
      execution.replay(end, this);
      machine.attach(List.of());
      if (cause != null) {
        boolean loader = cause == Cause.PROGRAM && execution.isMonitor(residency, location);
        UnitName loading =
            calls.isEmpty() ? null : calls.get(calls.size() - 1).arriving().orElse(null);
        found =
            new Change(
                subject,
                loader ? Cause.LOADER : cause,
                changedAt,
                now - changedAt,
                location,
                residency,
                loading,
                Effect.of(subject, before, after, tags));
        awaited = waited ? subject.firstDifference(before, after) : -1;
      }
    }

    @Override
    public void transferred(int from, int length, boolean input, Activity channel) {
      read |= input && differs();
    }

    @Override
    public void executed(int instruction, int next, long cycles) {
      if (differs()) {
        note(read ? Cause.DEVICE : Cause.PROGRAM, instruction);
      }
      count++;
    }

    @Override
    public boolean goesOn(Execution.Event event) {
      if (differs()) {
        note(
            event.stop() instanceof Stop.Fault ? Cause.FAULT : Cause.OPERATOR,
            machine.registers().get(Registers.SR));
      }
      return true;
    }

    private boolean differs() {
      return seen.length == 1
          ? cells[first] != seen[0]
          : !Arrays.equals(seen, 0, seen.length, cells, first, first + seen.length);
    }

    private void note(Cause by, int instruction) {
      int difference = 0;
      for (int i = 0; i < seen.length; i++) {
        difference |= subject.difference(seen[i], cells[first + i]);
      }
      if (difference != 0) {
        System.arraycopy(seen, 0, before, 0, seen.length);
        System.arraycopy(cells, first, after, 0, seen.length);
        cause = by;
        changedAt = count;
        location = instruction;
        residency = execution.residency();
        calls = execution.loaderCalls();
        waited = read && by == Cause.OPERATOR;
      }
      System.arraycopy(cells, first, seen, 0, seen.length);
      read = false;
    }
  }

  /** Looks for the PDT whose cards or typing the operator brought. */
  private final class AwaitedRead implements Probe {
    private final Change byOperator;
    private final int changed = awaited;
    private long count = machine.instructions();
    private boolean begun;

    AwaitedRead(Change byOperator) {
      this.byOperator = byOperator;
    }

    void replayTo(long end) {
      machine.attach(List.of(this));
      execution.replay(end, event -> true);
    }

    @Override
    public void transferred(int from, int length, boolean input, Activity channel) {
      begun = input && length == 0 && changed >= from && changed < from + AWAITED;
    }

    @Override
    public void executed(int instruction, int next, long cycles) {
      if (begun) {
        found =
            new Change(
                subject,
                Cause.DEVICE,
                count,
                now - count,
                instruction,
                execution.residency(),
                null,
                byOperator.effect());
        awaited = -1;
      }
      begun = false;
      count++;
    }
  }
}
