package org.series200.debugger;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.series200.debugger.script.Script;
import org.series200.mod1.job.Job;

/**
 * As with {@code h200 operate}, a script's files are written when it ends or is interrupted, unless
 * it has ended at an error. After that the machine is the user's.
 */
public final class ScriptEnding implements SessionEnding {
  private final Script script;
  private final boolean debugging;
  private final Consumer<String> say;
  private final Consumer<List<Path>> written;

  /** The parameters are as for {@link JobEnding}. */
  public ScriptEnding(
      Script script, boolean debugging, Consumer<String> say, Consumer<List<Path>> written) {
    this.script = script;
    this.debugging = debugging;
    this.say = say;
    this.written = written;
  }

  @Override
  public boolean paused(Snapshot snapshot) {
    Pause.Kind kind = snapshot.pause().kind();
    if (kind == Pause.Kind.SCRIPT && !debugging) {
      return true;
    }
    if (kind == Pause.Kind.SCRIPT || kind == Pause.Kind.MACHINE) {
      write(Job::write);
      say.accept(
          kind == Pause.Kind.SCRIPT ? snapshot.pause().reason() : JobEnding.explanation(snapshot));
      snapshot.pause().report().text().ifPresent(say);
    }
    return false;
  }

  @Override
  public void operated() {
    write(Job::writeSoFar);
  }

  @Override
  public void ended(Snapshot snapshot) {
    if (script.outcome().isEmpty()) {
      Script.Place place = script.place();
      say.accept(place.file() + ":" + place.line() + ": the script ends here, terminated");
    }
    write(Job::write);
    script.job().sumUp();
  }

  private void write(JobEnding.Writing writing) {
    if (!script.outcome().equals(Optional.of(Script.Outcome.FAULTY))) {
      JobEnding.write(script.job(), writing, say, written);
    }
  }
}
