package org.series200.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.series200.cli.terminal.Screen;
import org.series200.cli.terminal.StopButton;
import org.series200.cli.terminal.Terminal;
import org.series200.media.BadInputException;

class WorkbenchTest {
  @TempDir Path folder;

  private final ByteArrayOutputStream said = new ByteArrayOutputStream();

  /** Stands for Eclipse: it restarts once, then switches its workspace, and then exits. */
  static final class Launcher {
    private Launcher() {}

    public static void main(String[] arguments) throws IOException {
      Path workspace = Path.of(arguments[1]);
      System.out.println("opened " + workspace.getFileName());
      if (Files.notExists(workspace) && workspace.endsWith("first")) {
        Files.createDirectory(workspace);
        System.exit(23);
      } else if (workspace.endsWith("first")) {
        System.out.println("-data\n" + workspace.resolveSibling("the second") + "\n");
        System.exit(24);
      }
    }
  }

  @Test
  void restartAndSwitchWorkspaceStartItAgain() throws Exception {
    var manifest = new Manifest();
    Attributes main = manifest.getMainAttributes();
    main.put(Attributes.Name.MANIFEST_VERSION, "1.0");
    main.put(Attributes.Name.MAIN_CLASS, Launcher.class.getName());
    main.put(
        Attributes.Name.CLASS_PATH,
        Launcher.class.getProtectionDomain().getCodeSource().getLocation().toString());
    Path jar =
        Files.createDirectory(folder.resolve("plugins"))
            .resolve("org.eclipse.equinox.launcher_1.jar");
    new JarOutputStream(Files.newOutputStream(jar), manifest).close();

    assertTrue(workbench().open());
    assertEquals(
        List.of("opened first", "opened first", "opened the second"),
        said.toString(StandardCharsets.UTF_8).lines().toList());
  }

  @Test
  void missingWorkbenchIsExplained() {
    assertEquals(
        "there is no workbench here to start",
        assertThrows(BadInputException.class, () -> workbench().open()).cause());
  }

  private Workbench workbench() {
    var stream = new PrintStream(said, true, StandardCharsets.UTF_8);
    return new Workbench(
        folder,
        folder.resolve("first"),
        new Terminal(InputStream.nullInputStream(), stream, stream, Screen.NONE, new StopButton()));
  }
}
