package org.series200.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.series200.cli.terminal.Terminal;
import org.series200.cli.terminal.TerminalObserver;
import org.series200.debugger.script.Interpreter;
import org.series200.debugger.script.ScriptCommand;
import org.series200.debugger.script.ScriptLine;
import org.series200.media.BadInputException;
import org.series200.mod1.job.FrontEnd;
import org.series200.mod1.job.Job;
import org.series200.mod1.job.Role;
import org.series200.mod1.running.Runner;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code h200 operate}. */
@Command(
    name = "operate",
    description = "The operator's control panel, from a script or standard input.")
final class OperateCommand extends Subcommand {
  @Parameters(arity = "0..1", paramLabel = "SCRIPT", description = "A file of commands.")
  @Nullable Path script;

  private final TerminalObserver observer;

  OperateCommand(Terminal terminal) {
    super(terminal);
    observer = new TerminalObserver(terminal, false);
  }

  /** The help lists the grammar's own commands. */
  @Spec
  void listCommands(CommandSpec command) {
    List<String> footer = new ArrayList<>();
    footer.add(
        "%nCommands, one to a line. Addresses and characters are octal; counts are decimal.");
    footer.add(
        "An address may also be decimal, as 0d1340, or a tag from a source map, as TOTAL-4.");
    Stream.of(ScriptCommand.values()).forEach(each -> footer.add("  " + each.usage()));
    footer.add("A REGISTER is SR, AAR, BAR, or register and its octal number.");
    footer.add("A FORMAT is simh, e11, tpc, p7b or mti.");
    footer.add("A DEVICE is reader, punch, printer, typewriter or a DRIVE, such as 1 or 45:1.");
    footer.add("An address picks another of a kind: printer:03 FILE, refeed:43 2, stop punch:03.");
    command.usageMessage().footer(footer.toArray(String[]::new));
  }

  @Override
  FrontEnd frontEnd() {
    return FrontEnd.SCRIPT;
  }

  @Override
  int perform(Job job) throws BadInputException {
    if (script == null) {
      // A script may be a file all the same, given with "<".
      job.files().keep(Role.SCRIPT, Path.of("/dev/stdin"));
    }
    Iterator<String> lines =
        script == null ? null : job.files().readText(Role.SCRIPT, script).lines().iterator();
    var panel = new Interpreter(job, observer);
    terminal.stopButton().connect();
    return lines == null && terminal.interactive() ? converse(panel, job) : obey(panel, job, lines);
  }

  /** With no lines, they come from standard input. */
  private int obey(Interpreter panel, Job job, @Nullable Iterator<String> lines)
      throws BadInputException {
    boolean met = true;
    int number = 0;
    try {
      while (met && terminal.stopRequest().isEmpty()) {
        String line = lines == null ? terminal.readLine("") : lines.hasNext() ? lines.next() : null;
        if (line == null) {
          break;
        }
        met = panel.obey(new ScriptLine(name(), ++number, line), observer);
      }
    } catch (BadInputException e) {
      panel.giveUp(e);
      return Main.BAD_INPUT;
    }
    terminal.flush();
    panel.finish();
    Optional<String> interruption = terminal.stopRequest();
    List<Path> written = job.write();
    if (interruption.isPresent()) {
      terminal.explain(name() + ":" + number + ": the script ends here, " + interruption.get());
      Runner.kept(written).ifPresent(terminal::explain);
    }
    return met && interruption.isEmpty() ? Main.DONE : Main.STOPPED_SHORT;
  }

  /** At a terminal neither a slip nor Ctrl-C ends the sitting, and files are kept up to date. */
  private int converse(Interpreter panel, Job job) throws BadInputException {
    for (int number = 1; terminal.stopRequest().isEmpty(); number++) {
      String line = terminal.readLine("h200> ");
      if (line == null && terminal.stopRequest().isEmpty()) {
        panel.finish();
        job.write();
        job.sumUp();
        return Main.DONE;
      }
      try {
        if (line != null) {
          panel.obey(new ScriptLine(name(), number, line), observer);
          job.write();
        }
      } catch (BadInputException e) {
        terminal.explain(String.valueOf(e.getMessage()));
      }
      if (terminal.stopButton().release() && line == null) {
        terminal.explain(
            "\nThe machine is already stopped. Ctrl-D, or Ctrl-Z on Windows, ends the sitting.");
      }
    }
    return Main.STOPPED_SHORT;
  }

  private String name() {
    return script == null ? "<stdin>" : script.toString();
  }
}
