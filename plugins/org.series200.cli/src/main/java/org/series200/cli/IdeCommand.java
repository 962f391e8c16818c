package org.series200.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.series200.media.BadInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code h200 ide}. The launcher has built the workbench, and says where it is. */
@Command(
    name = "ide",
    description = "Open the Eclipse workbench, and on first use the example projects.")
final class IdeCommand extends Subcommand {
  /**
   * Each keystroke makes a new model of the source, which this lets die young. The start scripts in
   * releng/archives say the same.
   */
  private static final List<String> HEAP = List.of("-XX:+UseParallelGC", "-Xmn600m", "-Xmx4g");

  @Option(
      names = "--workspace",
      paramLabel = "DIR",
      description = "Where projects are kept. Default: easycoder-workspace in your home folder.")
  Path workspace = Path.of(System.getProperty("user.home"), "easycoder-workspace");

  @Override
  public Integer call() throws BadInputException, InterruptedException {
    String system = System.getProperty("os.name", "");
    boolean mac = system.startsWith("Mac");
    String processor = System.getProperty("os.arch", "").replace("amd64", "x86_64");
    Path product =
        Path.of(System.getProperty("h200.products", "."))
            .resolve(
                mac
                    ? "macosx/cocoa/" + processor + "/Eclipse.app/Contents/Eclipse"
                    : (system.startsWith("Windows") ? "win32/win32/" : "linux/gtk/") + processor);
    try (Stream<Path> plugins = Files.list(product.resolve("plugins"))) {
      Path launcher =
          plugins
              .filter(
                  plugin ->
                      String.valueOf(plugin.getFileName())
                          .startsWith("org.eclipse.equinox.launcher_"))
              .findFirst()
              .orElseThrow(IOException::new);
      List<String> command =
          new ArrayList<>(
              List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
      command.addAll(HEAP);
      command.addAll(mac ? List.of("-XstartOnFirstThread") : List.of());
      command.addAll(
          List.of("-jar", launcher.toString(), "-data", workspace.toAbsolutePath().toString()));
      Process workbench = new ProcessBuilder(command).inheritIO().start();
      Runtime.getRuntime().addShutdownHook(new Thread(workbench::destroy));
      return workbench.waitFor() == 0 ? Main.DONE : Main.BAD_INPUT;
    } catch (IOException e) {
      throw new BadInputException(
          product.toString(), "there is no workbench here for " + system + " on " + processor);
    }
  }
}
