package org.series200.cli;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.series200.cli.terminal.Terminal;
import org.series200.media.BadInputException;

/** Starts a built workbench, and does for it what Eclipse's native launcher would. */
final class Workbench {
  /** Each keystroke makes a new model of the source, which this lets die young. */
  private static final List<String> HEAP = List.of("-XX:+UseParallelGC", "-Xmn600m", "-Xmx4g");

  private static final int RESTART = 23;

  /** As {@link #RESTART}, after printing the arguments to change, one to a line. */
  private static final int RELAUNCH = 24;

  private static final String DATA = "-data";
  private static final String SYSTEM = System.getProperty("os.name", "");

  private final Path folder;
  private final Terminal terminal;
  private String workspace;

  Workbench(Path folder, Path workspace, Terminal terminal) {
    this.folder = folder;
    this.workspace = workspace.toAbsolutePath().toString();
    this.terminal = terminal;
  }

  /** The one for this computer, among those that the build has made. */
  static Path among(Path products) {
    String processor = System.getProperty("os.arch", "").replace("amd64", "x86_64");
    return products.resolve(
        SYSTEM.startsWith("Mac")
            ? "macosx/cocoa/" + processor + "/Eclipse.app/Contents/Eclipse"
            : (SYSTEM.startsWith("Windows") ? "win32/win32/" : "linux/gtk/") + processor);
  }

  /** Returns, once the user has left the workbench, whether it ended properly. */
  boolean open() throws BadInputException, InterruptedException {
    try {
      int status;
      do {
        status = runOnce();
      } while (status == RESTART || status == RELAUNCH);
      return status == 0;
    } catch (IOException e) {
      throw new BadInputException(folder.toString(), "there is no workbench here to start");
    }
  }

  private int runOnce() throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(command()).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    Runtime.getRuntime().addShutdownHook(new Thread(process::destroy));
    try (BufferedReader printed = process.inputReader()) {
      for (String line = printed.readLine(); line != null; line = printed.readLine()) {
        if (line.equals(DATA)) {
          workspace = Objects.requireNonNullElse(printed.readLine(), workspace);
        } else if (!line.isEmpty()) {
          terminal.explain(line);
        }
      }
    }
    return process.waitFor();
  }

  private List<String> command() throws IOException {
    // Windows would give plain java a console window of its own.
    String java = SYSTEM.startsWith("Windows") ? "javaw" : "java";
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", java).toString());
    command.addAll(HEAP);
    command.add("-D" + Main.GUICE_GENERATION + "=DISABLED");
    if (SYSTEM.startsWith("Mac")) {
      command.add("-XstartOnFirstThread");
    }
    try (Stream<Path> plugins = Files.list(folder.resolve("plugins"))) {
      Path launcher =
          plugins
              .filter(
                  plugin ->
                      String.valueOf(plugin.getFileName())
                          .startsWith("org.eclipse.equinox.launcher_"))
              .findFirst()
              .orElseThrow(IOException::new);
      command.addAll(List.of("-jar", launcher.toString(), DATA, workspace));
    }
    return command;
  }
}
