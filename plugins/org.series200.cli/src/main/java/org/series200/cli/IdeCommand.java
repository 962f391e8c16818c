package org.series200.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.series200.cli.terminal.Terminal;
import org.series200.media.BadInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code h200 ide}. The start script says where the workbench is. */
@Command(
    name = "ide",
    description = "Open the Eclipse workbench, and on first use the example projects.")
final class IdeCommand implements Callable<Integer> {
  @Option(
      names = "--workspace",
      paramLabel = "DIR",
      description = "Where projects are kept. Default: easycoder-workspace in your home folder.")
  Path workspace = Path.of(System.getProperty("user.home"), "easycoder-workspace");

  private final Terminal terminal;

  IdeCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws BadInputException, InterruptedException {
    String unpacked = System.getProperty("h200.workbench");
    Path folder =
        unpacked != null
            ? Path.of(unpacked)
            : Workbench.among(Path.of(System.getProperty("h200.products", ".")));
    if (!new Workbench(folder, workspace, terminal).open()) {
      throw new BadInputException(
          workspace.toString(),
          "the workbench did not start, or did not end properly; its log is .metadata/.log in this folder");
    }
    return Main.DONE;
  }
}
