package org.series200.mod1.running;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import org.series200.machine.Machine;
import org.series200.machine.devices.Typewriter;
import org.series200.machine.processor.Registers;
import org.series200.machine.stops.Stop;
import org.series200.media.BadInputException;
import org.series200.media.Octal;
import org.series200.mod1.halts.SystemHalt;
import org.series200.mod1.job.Job;

/**
 * Runs a machine: the only loop that does. It owns limits, interruption, progress and output, and
 * works in slices so that all four stay alive whatever the program does. An {@link Operator}
 * answers the stops that a manual provides for, and a {@link Watcher} may look on.
 */
public final class Runner {
  /** Well under a minute, so that a program in an endless loop does not hang a script. */
  public static final long DEFAULT_LIMIT = 1_000_000_000;

  /** Ours takes a few thousand instructions. */
  private static final long BOOTSTRAP_LIMIT = 1_000_000;

  /** Short, because one instruction may work through the whole of memory. */
  private static final long SLICE = 5_000;

  private static final long FIRST_PROGRESS = TimeUnit.SECONDS.toNanos(1);
  private static final long NEXT_PROGRESS = TimeUnit.MILLISECONDS.toNanos(250);

  private final Machine machine;
  private final Operator operator;
  private Observer observer = Observer.NONE;
  private boolean replaying;

  /** Takes the output of the printer and the typewriter. */
  public Runner(Machine machine, Operator operator) {
    this.machine = machine;
    this.operator = operator;
    machine.peripherals().printer().printTo(this::print);
    machine.peripherals().typewriter().printTo(this::print);
  }

  public void reportTo(Observer observer) {
    this.observer = observer;
  }

  /**
   * Carries out the operator's whole procedure, and then writes the job's files. They are written
   * however the machine has stopped, unless the operator has decided otherwise.
   *
   * @param limit the most instructions after the bootstrap
   */
  public Ending carryOut(Job job, long limit) throws BadInputException {
    operator.begin();
    return finish(job, limit, slice -> true);
  }

  /** As {@link #carryOut}, when the operator has begun. The watcher cannot end the run. */
  public Ending finish(Job job, long limit, Watcher onlooker) throws BadInputException {
    Stop stop = runToEnd(limit, () -> !job.files().hasFailed(), onlooker);
    Ending ending = operator.end(stop, job);
    List<Path> written = job.write();
    return kept(written)
        .filter(note -> stop instanceof Stop.Pressed && !operator.isFinished())
        .map(ending::with)
        .orElse(ending);
  }

  /** Says that files, if there are any, have what was made before an interruption. */
  public static Optional<String> kept(List<Path> files) {
    return Optional.of(files.stream().map(Path::toString).collect(Collectors.joining(", ")))
        .filter(names -> !names.isEmpty())
        .map(names -> "note: what was written until then is kept in " + names);
  }

  /** Runs until the watcher or the user says no more, and for at most so many instructions. */
  public Slice run(long limit, Watcher watcher) {
    long end = machine.instructions() + Math.min(limit, Long.MAX_VALUE - machine.instructions());
    long progressDue = System.nanoTime() + FIRST_PROGRESS;
    while (true) {
      Slice slice = slice(end - machine.instructions(), watcher);
      boolean goesOn =
          watcher.goesOn(slice)
              && machine.instructions() < end
              && (replaying || !operator.hasTurn());
      if (!replaying) {
        observer.betweenSlices();
      }
      Optional<String> request = replaying ? Optional.empty() : observer.stopRequest();
      // A request may be why nobody has typed what the machine is waiting for.
      if (request.isPresent() && (goesOn || slice.stop() instanceof Stop.NotReady)) {
        return new Slice(new Stop.Pressed(sequence(), request.get()), null, false);
      }
      if (!goesOn) {
        return slice;
      }
      if (System.nanoTime() - progressDue >= 0) {
        observer.progress(progress());
        progressDue = System.nanoTime() + NEXT_PROGRESS;
      }
    }
  }

  /** Runs instructions that have been run before. Nothing is printed, and nothing interrupts it. */
  public void replay(long instructions, Watcher watcher) {
    replaying = true;
    try {
      run(instructions, watcher);
    } finally {
      replaying = false;
    }
  }

  private Stop runToEnd(long limit, BooleanSupplier wanted, Watcher onlooker) {
    if (operator.isBootstrapping()) {
      Slice last = runWhile(operator::isBootstrapping, Math.max(limit, BOOTSTRAP_LIMIT), onlooker);
      if (last.needsUser() || operator.isBootstrapping()) {
        return lastStop(last, false);
      }
    }
    long from = machine.instructions();
    Slice last = runWhile(wanted, limit, onlooker);
    return lastStop(last, machine.instructions() - from == limit);
  }

  private Slice runWhile(BooleanSupplier wanted, long limit, Watcher onlooker) {
    return run(
        limit,
        new Watcher() {
          @Override
          public boolean goesOn(Slice slice) {
            onlooker.goesOn(slice);
            return !slice.needsUser() && wanted.getAsBoolean();
          }

          @Override
          public long allowance() {
            return onlooker.allowance();
          }

          @Override
          public void actedOn() {
            onlooker.actedOn();
          }

          @Override
          public boolean[] traps() {
            // A trap on a branch to itself would end every slice, and hide that it is endless.
            return machine.idling() ? Watcher.super.traps() : onlooker.traps();
          }
        });
  }

  private Stop lastStop(Slice last, boolean atLimit) {
    boolean limited = !last.needsUser() || (atLimit && last.stop() instanceof Stop.Endless);
    return limited ? new Stop.Limit(sequence()) : last.stop();
  }

  private Slice slice(long most, Watcher watcher) {
    long length =
        Math.min(Math.min(SLICE, most), Math.min(operator.patience(), watcher.allowance()));
    Stop stop = machine.panel().run(length, watcher.traps());
    if (stop instanceof Stop.Limit && machine.idling() && !watcher.mayIdle()) {
      stop = new Stop.Endless(sequence());
    }
    SystemHalt coded = operator.decode(stop).orElse(null);
    boolean attended = operator.attend(stop);
    if (!attended && typed(stop)) {
      attended = true;
      watcher.actedOn();
    }
    return operator.isFinished()
        ? new Slice(new Stop.Pressed(sequence(), "the work is over"), null, false)
        : new Slice(stop, coded, attended);
  }

  private boolean typed(Stop stop) {
    Typewriter typewriter = machine.peripherals().typewriter();
    Optional<String> line =
        stop instanceof Stop.NotReady && typewriter.awaitingInput() && !replaying
            ? observer.typing()
            : Optional.empty();
    line.ifPresent(typewriter::type);
    return line.isPresent();
  }

  private String progress() {
    String work = operator.progress();
    return String.format(
        Locale.ROOT,
        "%s%,d instructions, at %s",
        work.isEmpty() ? "" : work + "; ",
        machine.instructions(),
        Octal.address(sequence()));
  }

  private void print(String text) {
    operator.read(text);
    if (!replaying) {
      observer.print(text);
    }
  }

  private int sequence() {
    return machine.registers().get(Registers.SR);
  }
}
