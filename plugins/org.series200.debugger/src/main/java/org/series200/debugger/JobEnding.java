package org.series200.debugger;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.series200.machine.processor.Registers;
import org.series200.machine.stops.Stop;
import org.series200.media.BadInputException;
import org.series200.mod1.job.Job;
import org.series200.mod1.operating.ReadyJob;
import org.series200.mod1.running.Ending;
import org.series200.mod1.running.Operator;

/**
 * What becomes of a job whenever its machine stops for the user, and when its session ends: what
 * the operator keeps, what is written, and what is said. It is called on the session's thread.
 *
 * <p>A plain run has one ending. Under a debugger the user may carry on from an error, or go back
 * from the end and reach it again, and each time the files are those of a plain run. Going back
 * from the end never takes away what a system program has made.
 */
public final class JobEnding implements SessionEnding {
  interface Writing {
    List<Path> of(Job job) throws BadInputException;
  }

  private final Job job;
  private final Operator operator;
  private final boolean debugging;
  private final Consumer<String> say;
  private final Consumer<List<Path>> written;

  /** The machine when it last stopped for the user. */
  private @Nullable Snapshot lastStop;

  private boolean reachedTheEnd;

  /**
   * The job says its own remarks as well.
   *
   * @param debugging whether the machine is left on when the work is over
   * @param written hears of the files that have changed, if any have
   */
  public JobEnding(
      ReadyJob ready, boolean debugging, Consumer<String> say, Consumer<List<Path>> written) {
    this(ready.job(), ready.operator(), debugging, say, written);
  }

  /** For any operator. */
  public JobEnding(
      Job job,
      Operator operator,
      boolean debugging,
      Consumer<String> say,
      Consumer<List<Path>> written) {
    this.job = job;
    this.debugging = debugging;
    this.say = say;
    this.written = written;
    this.operator = operator;
  }

  @Override
  public boolean paused(Snapshot snapshot) {
    if (snapshot.pause().kind() != Pause.Kind.MACHINE) {
      return false;
    }
    lastStop = snapshot;
    Stop stop = Objects.requireNonNull(snapshot.pause().stop());
    if (!snapshot.awaitsCall() && !operator.isFinished()) {
      // The user may want to look at the files while the machine waits.
      write();
      say.accept(explanation(snapshot));
      operator.circumstance(stop).ifPresent(say);
      snapshot.pause().report().text().ifPresent(say);
      return false;
    }
    reachedTheEnd = true;
    settle(stop);
    if (debugging && !operator.collectsOutputs()) {
      say.accept(explanation(snapshot));
    }
    return !debugging;
  }

  @Override
  public void operated() {
    write(job, Job::writeSoFar, say, written);
  }

  /** Work that was under way counts as interrupted. */
  @Override
  public void ended(Snapshot snapshot) {
    if (!reachedTheEnd || debugging) {
      terminated(snapshot);
    }
    job.sumUp();
  }

  private void terminated(Snapshot snapshot) {
    if (reachedTheEnd || !operator.collectsOutputs()) {
      write();
    } else if (lastStop != null && lastStop.instructions() == snapshot.instructions()) {
      settle(Objects.requireNonNull(lastStop.pause().stop()));
    } else {
      int sequence = snapshot.register(Registers.SR);
      settle(new Stop.Pressed(sequence, "the machine was terminated"));
    }
  }

  private void settle(Stop stop) {
    Ending ending = operator.end(stop, job);
    Optional<List<Path>> changed = write();
    if (operator.collectsOutputs()) {
      ending.messages().forEach(say);
      changed.orElse(List.of()).forEach(file -> say.accept(file + " is written"));
      say.accept(changed.isPresent() && ending.finished() ? "Done" : "Stopped");
    }
  }

  private Optional<List<Path>> write() {
    return write(job, Job::write, say, written);
  }

  /** Returns the files that have changed; empty if they cannot be written. */
  static Optional<List<Path>> write(
      Job job, Writing writing, Consumer<String> say, Consumer<List<Path>> written) {
    try {
      List<Path> changed = writing.of(job);
      if (!changed.isEmpty()) {
        written.accept(changed);
      }
      return Optional.of(changed);
    } catch (BadInputException e) {
      say.accept(e.explanation());
    } catch (OutOfMemoryError e) {
      say.accept("Java has too little memory to write " + job.files().due());
    }
    return Optional.empty();
  }

  static String explanation(Snapshot snapshot) {
    String reason = snapshot.pause().reason();
    return snapshot
        .currentHalt()
        .map(halt -> reason + ". " + halt.cause() + ".")
        .orElse("stop: " + reason);
  }
}
