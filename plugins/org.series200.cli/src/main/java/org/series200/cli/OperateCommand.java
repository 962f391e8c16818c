package org.series200.cli;

import java.nio.file.Path;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;
import org.series200.media.BadInputException;
import org.series200.media.host.HostFiles;
import org.series200.mod1.operating.OutputFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code h200 operate}. */
@Command(
    name = "operate",
    description = "The operator's control panel, from a script or standard input.",
    footer = {
      "%nCommands, one to a line. Addresses and characters are octal; counts are decimal.",
      "  machine SIZE [MODEL]       mount DRIVE FILE [3/4] [permit]",
      "  hopper FILE                stacker FILE         printer FILE",
      "  type TEXT                  sense N on|off       admode 2|3|4",
      "  initialize                 bootstrap CONTROL ADDRESS",
      "  enter ADDRESS CHARACTER... enter SR|AAR|BAR VALUE",
      "  display ADDRESS COUNT      display SR|AAR|BAR",
      "  run [LIMIT]                step [N]             back [N]",
      "  break ADDRESS              unbreak ADDRESS      expect TEXT",
      "  interrupt                  refeed               restart reader|punch",
      "  printer-type 206|222       fault KIND DEVICE [after N] [times N]"
    })
final class OperateCommand extends Subcommand {
  @Parameters(arity = "0..1", paramLabel = "SCRIPT", description = "A file of commands.")
  @Nullable Path script;

  private final Terminal terminal;

  OperateCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws BadInputException {
    var files = new OutputFiles();
    var panel = new PanelCommands(terminal, files);
    boolean conversing = script == null && terminal.interactive();
    Iterator<String> lines = script == null ? null : HostFiles.readText(script).lines().iterator();
    int status = Main.DONE;
    for (int number = 1; status == Main.DONE; number++) {
      String line =
          lines == null ? terminal.readLine("h200> ") : lines.hasNext() ? lines.next() : null;
      if (line == null) {
        break;
      }
      var command = new ScriptLine(script == null ? "<stdin>" : script.toString(), number, line);
      if (conversing) {
        converse(panel, command, files);
      } else if (!panel.obey(command)) {
        status = Main.STOPPED_SHORT;
      }
    }
    files.write();
    return status;
  }

  /** At a terminal a slip does not end the sitting, and files are kept up to date. */
  private void converse(PanelCommands panel, ScriptLine command, OutputFiles files) {
    try {
      panel.obey(command);
      files.write();
    } catch (BadInputException e) {
      terminal.explain(String.valueOf(e.getMessage()));
    }
  }
}
