package org.series200.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.series200.cli.Invocation.h200;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What {@code h200 run --check} says, and what it does not. */
class RunTimeChecksTest {
  private static final long LIMIT = 20_000;

  /** The assembler's warnings have a column as well. */
  private static final Pattern FINDING =
      Pattern.compile("[^:]*:[0-9]+: warning: .*|.*: warning: at octal .*");

  private static final Path SYSTEM =
      Path.of(System.getProperty("checkout"), "plugins/org.series200.mod1/src/main/easycoder");

  @TempDir Path folder;

  @BeforeEach
  void writeInputs() throws IOException {
    Files.writeString(folder.resolve("cards.txt"), "FIRST123\nLATER456\nEND\n");
    Files.writeString(
        Files.createDirectory(folder.resolve("library")).resolve("BUMP.ezc"),
        """
                      PROG  BUMP
                      A     +1,$01
                      END
        """);
  }

  @TestFactory
  Stream<DynamicTest> plantedBugIsFoundOnceAtItsCardAndTheRunIsUnchanged() throws IOException {
    return ProgramTable.tests(
        "findings.txt",
        folder,
        row -> {
          Invocation plain = row.run(LIMIT);
          Invocation checked = row.run(LIMIT, "--check");
          assertFalse(row.expected().isEmpty());
          assertLinesMatch(row.expected(), findings(checked));
          assertEquals(plain.status(), checked.status());
          assertEquals(plain.out(), checked.out());
          assertEquals(
              plain.err().lines().toList(),
              checked.err().lines().filter(FINDING.asMatchPredicate().negate()).toList());
        });
  }

  @TestFactory
  Stream<DynamicTest> idiomIsNoFinding() throws IOException {
    return ProgramTable.tests("idioms.txt", folder, row -> assertQuiet(row.run(LIMIT, "--check")));
  }

  @TestFactory
  Stream<DynamicTest> idiomIsNoFindingWithoutAMap() throws IOException {
    return ProgramTable.tests(
        "idioms.txt", folder, row -> assertQuiet(row.run(image(row), LIMIT, "--check")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "A +5,TOTAL;H;NOP;TOTAL RESV 1|002474 in TRY:01, this A reads octal 002505",
        "CW N-1;ZA +1,N;H;DCW 500;N DCW 00|002500 in TRY:01, this ZA runs out of octal 002514",
        "B ON;N DCW 0;ON LCA @123@,N;H|002501 in TRY:01, this LCA runs out of octal 002500",
        "A +1,N;N DCW 00|002474 in TRY:01, after this instruction the machine runs on",
        "MCW @X@,700;H|002474 in TRY:01, this MCW stores at decimal 700",
        "PDT N,12,02,01;MCW @X@,N;H;N DCW #132|002503 in TRY:01, this MCW changes",
        "A @AB@,N;H;N DCW 00|002474 in TRY:01, this A takes",
        "CAM 60;B (139);NOP|002476 in TRY:01, this branch goes to the loader-monitor at (139)"
      })
  void imageWithNoMapIsCheckedByAddresses(String statements, String finding) throws IOException {
    var cards = new StringBuilder();
    for (String statement : ("PROG TRY;ORG 1340;" + statements + ";END 1340").split(";", -1)) {
      String tagged = statement.chars().filter(c -> c == ' ').count() == 2 ? "" : " ";
      cards.append(
          "       %-7s%-6s%s\n".formatted((Object[]) (tagged + statement + " ").split(" ", -1)));
    }
    Path tape = folder.resolve("try.brt");
    h200("asm", Files.writeString(folder.resolve("try.ezc"), cards), "-o", tape).output();
    assertLinesMatch(
        List.of(Pattern.quote("try.brt: warning: at octal " + finding) + ".*"),
        findings(h200("run", tape, "--check", "--limit", LIMIT)));
  }

  /** A monitor is judged too when it is named by its source. */
  @ParameterizedTest
  @ValueSource(strings = {"TAPE3C", "TAPE4C", "CARDMON"})
  void payrollAndEachMonitorAreQuiet(String monitor) {
    assertQuiet(
        h200(
            "run",
            "--check",
            Invocation.EXAMPLES.resolve("payroll.ezc"),
            "--cards",
            Invocation.EXAMPLES.resolve("payroll.txt"),
            "--monitor",
            SYSTEM.resolve(monitor + ".ezc"),
            "--limit",
            100_000));
  }

  @Test
  void otherExamplesAreQuiet() throws IOException {
    assertQuiet(h200("run", "--check", Invocation.HELLO, "--limit", LIMIT));
    assertQuiet(h200("run", "--check", Invocation.EXAMPLES.resolve("pi.ezc"), "--limit", LIMIT));
    Path tape = folder.resolve("calls.brt");
    try (Stream<Path> files = Files.list(Invocation.EXAMPLES.resolveSibling("loader-calls"))) {
      Stream<Object> options =
          Stream.of(
              "asm",
              "-o",
              tape,
              "--map",
              folder.resolve("calls.map"),
              "--monitor",
              SYSTEM.resolve("TAPE4C.ezc"));
      h200(Stream.concat(options, files.filter(file -> file.toString().endsWith(".ezc")).sorted())
              .toArray())
          .output();
    }
    for (String call : "EX1 EX2 EX3 EX4 EX5 EX6 EX7 SPECAL OWNCOD".split(" ", -1)) {
      assertQuiet(h200("run", "--check", tape, "--call", call, "--limit", LIMIT));
    }
    assertQuiet(
        h200("run", "--check", tape, "--call", "PONE", "--visibility", "B", "--limit", LIMIT));
  }

  @Test
  void monitorOfTheUsersOwnIsJudged() throws IOException {
    String source = Files.readString(SYSTEM.resolve("library/LOADS.ezc"));
    Files.writeString(
        folder.resolve("library/LOADS.ezc"), source.replace("BA    IDLEN,X5 ", "BA    IDLEN,X4 "));
    Path monitor = Files.copy(SYSTEM.resolve("CARDMON.ezc"), folder.resolve("MINE.ezc"));
    assertLinesMatch(
        List.of("library.LOADS.ezc:[0-9]+: warning: this BA runs out of X4 .*"),
        findings(h200("run", "--check", Invocation.HELLO, "--monitor", monitor, "--limit", LIMIT)));
  }

  @Test
  void manualsExampleIsWhatTheCommandSays() throws IOException {
    Path source = Invocation.EXAMPLES.resolveSibling("lost-word-mark").resolve("saving.ezc");
    Invocation run = h200("run", Files.copy(source, folder.resolve("saving.ezc")), "--check");
    assertEquals(1, findings(run).size(), run.err());
    String manual = Files.readString(Path.of(System.getProperty("checkout"), "docs/why.md"));
    assertTrue(manual.contains(findings(run).get(0).indent(4)), run.err());
  }

  /** The tape or deck for the row's monitor. */
  private Path image(ProgramTable.Row row) throws IOException {
    String monitor =
        row.lines().stream()
            .filter(line -> line.contains("--monitor "))
            .map(line -> line.replaceFirst(".*--monitor (\\S+).*", "$1"))
            .findFirst()
            .orElse("tape-3c");
    Path image = folder.resolve(monitor.matches("card|self-loading") ? "try.pcd" : "try.brt");
    h200("asm", row.source(), "-o", image, "--monitor", monitor).output();
    return image;
  }

  private void assertQuiet(Invocation run) {
    assertEquals(List.of(), findings(run));
    assertEquals(0, run.status(), run.err());
  }

  private List<String> findings(Invocation run) {
    return run.err()
        .lines()
        .filter(FINDING.asMatchPredicate())
        .map(
            line ->
                line.replaceAll(
                    "[^ (]*" + Pattern.quote(folder.getFileName() + File.separator), ""))
        .toList();
  }
}
