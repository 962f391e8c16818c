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

  @Test
  void inputsPastTheLimitsAreRefusedInASmallHeap() throws Exception {
    String start = "              PROG  BIG\n              ORG   2000\n";
    String end = "              NOP\n              END   2000\n";
    refused(1, "limit of 50000 cards", start + "              NOP\n".repeat(60_000) + end);
    refused(
        1,
        "1048576",
        start
            + "              REP   200000\n              DCW   #1\n              ORG   2000\n"
                .repeat(40)
            + end);
    refused(
        3,
        "stacker is full",
        start + "              PDT   0,11,01\n              B     2000\n" + end);
    refused(
        3,
        "end of the reel",
        start
            + "              PDT   0,11,00,61\n              B     2000\n              ORG   3000\n      L       DCW   #1\n"
            + end);
  }

  @Test
  void fullDiskLeavesTheEarlierFileWhole() throws Exception {
    Path image = Files.writeString(folder.resolve("payroll.brt"), "earlier");
    h200(0, "--help");
    // A limit on the size of files fails a write part-way, as a full disk does.
    Process process =
        new ProcessBuilder(
                "sh",
                "-c",
                "ulimit -f 2; exec \"$0\" asm payroll.ezc -o payroll.brt",
                CHECKOUT.resolve("h200").toString())
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start();
    String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(
        List.of(1, true, "earlier"),
        List.of(process.waitFor(), said.contains("cannot write the file"), Files.readString(image)),
        said);
    try (Stream<Path> files = Files.list(folder)) {
      assertEquals(List.of(), files.filter(file -> file.toString().endsWith(".tmp")).toList());
    }
  }

  @Test
  void signalStopsTheMachineAndKeepsItsReel() throws Exception {
    Files.writeString(
        folder.resolve("spin.ezc"),
        """
                      PROG  SPIN
                      ORG   1340
               START  PDT   REC,11,00,61
                      PDT   REC,12,02,01
               SPIN   NOP
                      B     SPIN
                REC   DCW   @NEW@
              L       DCW   #1
                      END   START
        """);
    Process process =
        new ProcessBuilder(
                CHECKOUT.resolve("h200").toString(),
                "run",
                "spin.ezc",
                "--tape",
                "1=t.tap",
                "--permit",
                "1",
                "--limit",
                "20000000000")
            .directory(folder.toFile())
            .redirectError(folder.resolve("errors").toFile())
            .start();
    assertEquals("NEW", process.inputReader().readLine());
    // TERM, since a build started in the background inherits an INT that is ignored.
    process.toHandle().destroy();
    assertEquals(3, process.waitFor());
    assertTrue(Files.readString(folder.resolve("errors")).contains("is kept in t.tap"));
    assertEquals(12, Files.size(folder.resolve("t.tap")));
  }

  private void refused(int status, String words, String source) throws Exception {
    Files.writeString(folder.resolve("big.ezc"), source);
    h200(status, "run", "big.ezc", "--monitor", "none", "--tape", "1=big.tap", "--permit", "1");
    String said = Files.readString(folder.resolve("errors"));
    assertTrue(said.contains(words), said);
  }

  private String h200(int status, String... arguments) throws IOException, InterruptedException {
    Path errors = folder.resolve("errors");
    ProcessBuilder command =
        new ProcessBuilder(
                Stream.concat(Stream.of(CHECKOUT.resolve("h200").toString()), Stream.of(arguments))
                    .toList())
            .directory(folder.toFile())
            .redirectError(errors.toFile());
    command.environment().put("JAVA_TOOL_OPTIONS", "-Xmx256m");
    Process process = command.start();
    process.getOutputStream().close();
    String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(status, process.waitFor(), Files.readString(errors));
    return out;
  }
}
