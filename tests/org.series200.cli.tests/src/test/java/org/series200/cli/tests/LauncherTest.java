package org.series200.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs ./h200 itself, from another folder, as the README tells a user to. */
class LauncherTest {
  private static final Path CHECKOUT = Path.of(System.getProperty("checkout"));
  private static final Path EXAMPLES = CHECKOUT.resolve("examples/first-steps");

  @TempDir Path folder;

  @BeforeEach
  void copyTheExample() throws IOException {
    for (String name : List.of("payroll.ezc", "payroll.txt", "payroll.ops")) {
      Files.copy(EXAMPLES.resolve(name), folder.resolve(name));
    }
    Files.copy(EXAMPLES.resolve("payroll-call.txt"), folder.resolve("payroll-call.txt"));
  }

  @Test
  void runAndTheManualsProcedureGiveTheReport() throws Exception {
    String report = Files.readString(CHECKOUT.resolve("tests/payroll-report.txt"));
    assertEquals(
        report, h200(0, "run", "payroll.ezc", "--cards", "payroll.txt", "--limit", "1000000"));

    assertEquals("", h200(0, "asm", "payroll.ezc", "-o", "payroll.brt"));
    List<String> lines = h200(0, "operate", "payroll.ops").lines().toList();
    assertEquals(
        List.of("halt: A=000124 B=017001", "halt: A=000100 B=017002"),
        lines.subList(0, 2).stream().map(line -> line.substring(0, 23)).toList());
    assertEquals(report.lines().toList(), lines.subList(2, lines.size() - 2));
  }

  @Test
  void exitStatusComesThroughTheScript() throws Exception {
    assertEquals("", h200(1, "run", "missing.ezc"));
    assertEquals("", h200(2, "nonsense"));
    assertEquals("", h200(3, "run", "payroll.ezc", "--limit", "10"));
    assertTrue(h200(0, "ide", "--help").contains("--workspace"));
  }

  private String h200(int status, String... arguments) throws IOException, InterruptedException {
    Path errors = folder.resolve("errors");
    Process process =
        new ProcessBuilder(
                Stream.concat(Stream.of(CHECKOUT.resolve("h200").toString()), Stream.of(arguments))
                    .toList())
            .directory(folder.toFile())
            .redirectError(errors.toFile())
            .start();
    process.getOutputStream().close();
    String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(status, process.waitFor(), Files.readString(errors));
    return out;
  }
}
