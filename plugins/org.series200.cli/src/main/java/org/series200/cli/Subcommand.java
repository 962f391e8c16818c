package org.series200.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.series200.cli.terminal.Terminal;
import org.series200.cli.terminal.TerminalObserver;
import org.series200.media.BadInputException;
import org.series200.media.cards.DeckFormat;
import org.series200.media.tape.TapeFormat;
import org.series200.mod1.job.FileClash;
import org.series200.mod1.job.FrontEnd;
import org.series200.mod1.job.Job;
import org.series200.mod1.loader.MonitorChoice;
import org.series200.mod1.operating.ReadyJob;
import org.series200.mod1.running.Ending;
import org.series200.mod1.running.Observer;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** A subcommand whose work is one job. */
abstract class Subcommand implements Callable<Integer> {
  @Spec CommandSpec spec = CommandSpec.create();

  final Terminal terminal;

  Subcommand(Terminal terminal) {
    this.terminal = terminal;
  }

  /** Returns the exit status. */
  abstract int perform(Job job) throws BadInputException;

  FrontEnd frontEnd() {
    return FrontEnd.COMMAND;
  }

  /** Otherwise, to name one file twice is wrong usage. */
  boolean clashIsBadInput() {
    return false;
  }

  @Override
  public final Integer call() throws BadInputException {
    var job = new Job(frontEnd(), terminal::explain);
    try {
      return perform(job);
    } catch (FileClash e) {
      if (clashIsBadInput()) {
        throw e;
      }
      terminal.explain(String.valueOf(e.getMessage()));
      return CommandLine.ExitCode.USAGE;
    } finally {
      job.files().discard();
    }
  }

  /** Refuses a combination of arguments as wrong usage. */
  final void require(boolean condition, String otherwise) {
    if (!condition) {
      throw new CommandLine.ParameterException(spec.commandLine(), otherwise);
    }
  }

  /** Whether an image that is to be written is a tape. If not, it must be a deck. */
  final boolean namesTape(Path image) {
    String name = image.toString();
    boolean tape = TapeFormat.find(name).isPresent();
    require(
        tape || DeckFormat.find(name).isPresent(),
        name
            + ": the image's name must end in "
            + TapeFormat.EXTENSIONS
            + " for a tape, or .pcd or .txt for a deck");
    return tape;
  }

  final void requireFit(MonitorChoice monitor, boolean tape) {
    require(
        tape ? monitor.goesOnTape() : monitor.goesOnCards(),
        "--monitor " + monitor.id() + " cannot go on a " + (tape ? "tape" : "deck"));
  }

  /** For a job with no machine. From here on, Ctrl-C waits for the files. */
  final void write(Job job) throws BadInputException {
    terminal.stopButton().connect();
    job.write();
  }

  final Ending carryOut(ReadyJob ready, long limit) throws BadInputException {
    return ready.carryOut(attend(), limit);
  }

  /** Puts the user at the machine. From here on, Ctrl-C is the STOP button. */
  final Observer attend() {
    terminal.stopButton().connect();
    return new TerminalObserver(terminal, true);
  }

  /** Returns the exit status. */
  final int report(Ending ending) {
    ending.messages().forEach(terminal::explain);
    return terminal.flush() && ending.finished() ? Main.DONE : Main.STOPPED_SHORT;
  }
}
