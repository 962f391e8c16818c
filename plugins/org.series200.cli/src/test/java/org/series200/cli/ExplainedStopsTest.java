package org.series200.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static org.series200.cli.Invocation.h200;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** What {@code h200 run} says after the line that begins {@code stop:}. */
class ExplainedStopsTest {
  private static final String DOUBLE =
      """
      00010         PROG  DOUBLE
      00020         ORG   1340
      00030  START  B     TWICE
      00040         C     N,@8@
      00050         BCT   START,45
      00060  TWICE  SCR   EXIT,70
      00070         A     N
      00080   EXIT  B     0
      00090  N      DCW   1
      00100         END   START
      """;

  /** The console call for it. */
  private static final String CALL =
      "enter 100 01\nenter 104 24 46 64 22 43 25 00 01\nrun 100000\n";

  /** Cards, branches and places in the monitors, which the table leaves out. */
  private static final Pattern DETAIL =
      Pattern.compile("    .*|  the last branches.*|mod1:.*|  in the call of .* at mod1:.*");

  @TempDir Path folder;

  @TestFactory
  Stream<DynamicTest> mistakeIsNamed() throws IOException {
    Files.writeString(folder.resolve("cards.txt"), "FIRST\nSECOND\nEND\n");
    Files.writeString(
        Files.createDirectory(folder.resolve("library")).resolve("WRITE.ezc"),
        """
                      PROG  WRITE
               $00    PDT   REC,11,00,$01
                      END
        """);
    return ProgramTable.tests("mistakes.txt", folder, this::check);
  }

  private void check(ProgramTable.Row row) throws IOException {
    List<String> report = report(row.run(13_000_000));
    assertLinesMatch(
        row.expected(),
        report.stream().filter(DETAIL.asMatchPredicate().negate()).map(String::strip).toList(),
        String.join("\n", report));
  }

  @Test
  void manualsExampleIsWhatTheCommandSays() throws IOException {
    Invocation run = run(Files.writeString(folder.resolve("double.ezc"), DOUBLE));
    String manual = Files.readString(Path.of(System.getProperty("checkout"), "docs/debugging.md"));
    assertEquals("", run.out());
    assertTrue(manual.contains(DOUBLE.indent(4)));
    assertTrue(manual.contains(within(run.err()).indent(4)), run.err());
  }

  @Test
  void imageIsExplainedByTheMapBesideItOrElseByAddresses() throws IOException {
    Path source = Files.writeString(folder.resolve("double.ezc"), DOUBLE);
    Path tape = folder.resolve("double.brt");
    Path map = folder.resolve("double.map");
    h200("asm", source, "-o", tape, "--map", map).output();
    run(tape).ends(3, "double.ezc:5: likely cause: after this card the program falls into");

    Files.writeString(map, "no map");
    List<String> damaged = report(run(tape).ends(3, "double.map: warning: not used"));
    Files.delete(map);
    assertEquals(damaged, report(run(tape)));
    assertEquals(damaged, report(run(tape, "--monitor", "none")));
    assertLinesMatch(
        List.of(
            "octal 002532 in DOUBLE:01: stopped here",
            ">> what is there, and the branches >>",
            "octal 002507: likely cause: after this instruction the program falls into the .*",
            "    in memory, with decimal addresses: BCT   1340,45"),
        damaged);
  }

  @Test
  void sourceThatHasBeenEditedIsNamedByItsPresentLines() throws IOException {
    Path script = Files.writeString(folder.resolve("job.ops"), bootstrapOfDouble() + CALL);
    Files.writeString(
        folder.resolve("double.ezc"),
        "     * NEW\n     * REMARKS\n" + DOUBLE.replace("00090  N      DCW   1\n", ""));
    for (Invocation run : List.of(run(folder.resolve("double.brt")), h200("operate", script))) {
      String report = within(run.err());
      assertTrue(report.contains("double.ezc:7: likely cause: after this card"), report);
      assertTrue(report.contains("double.ezc:10 goes to N (double.ezc:9 [old line])"), report);
      assertEquals(1, report.lines().filter(line -> line.contains("has changed since")).count());
    }
    Files.delete(folder.resolve("double.ezc"));
    assertFalse(
        run(folder.resolve("double.brt"))
            .ends(3, "double.ezc:5: likely")
            .err()
            .contains("changed"));
  }

  @Test
  void startThatTheOperatorHasSetIsNotPutDownToACard() throws IOException {
    Path script =
        Files.writeString(
            folder.resolve("job.ops"), bootstrapOfDouble() + CALL + "enter SR N\nrun 100\n");
    String reports = within(h200("operate", script).err());
    assertLinesMatch(
        List.of(
            ">> the first stop >>",
            "  the operator had set SR to N (double.ezc:9), which is data",
            ">> the branches >>"),
        reports.lines().toList());
    assertEquals(1, reports.lines().filter(line -> line.contains("from there")).count(), reports);
    assertEquals(1, reports.lines().filter(line -> line.contains("likely cause")).count(), reports);
  }

  /**
   * Assembles a tape with its map, and returns the commands that bring its monitor to the console
   * call.
   */
  private String bootstrapOfDouble() throws IOException {
    Path source = Files.writeString(folder.resolve("double.ezc"), DOUBLE);
    Path tape = folder.resolve("double.brt");
    h200("asm", source, "-o", tape, "--map", folder.resolve("double.map")).output();
    return "mount 0 " + tape + "\nbootstrap 40 0\nbootstrap 40 0\nrun 100000\nrun 100000\n";
  }

  @Test
  void whatWasTypedAtTheTerminalIsThereInTheReplay() throws IOException {
    Path source =
        Files.writeString(
            folder.resolve("ask.ezc"),
            """
            00010         PROG  ASK
            00020         ORG   1340
            00030  START  PDT   REPLY,11,47,00
            00040         PCB   *,11,47,10
            00050         BCE   START,REPLY,A
            00060         B     DONE
            00070   REPLY DCW   #2
            00080  DONE   B     (139)
            00090         NOP
            00100         END   START
            """);
    Invocation run = Invocation.withInput("A\nNO0\n", true, "run", source, "--limit", 1000);
    run.ends(3, "ask.ezc:3: likely cause: this card reads into REPLY");
    run.ends(3, "ask.ezc:5 to START (ask.ezc:3)");
    assertEquals("A\nNO0\n", run.out());
  }

  @Test
  void branchToItselfIsEndlessEvenWhereTheMonitorsCallsAreWatched() throws IOException {
    Path source =
        Files.writeString(
            folder.resolve("idle.ezc"),
            """
            00010         PROG  IDLE
            00020         ORG   130
            00030  START  B     START
            00040         NOP
            00050         END   START
            """);
    run(source, "--monitor", "none").ends(3, "stop: endless loop").ends(3, "idle.ezc:3: stopped");
  }

  private static Invocation run(Object... arguments) {
    return h200(
        Stream.concat(Stream.of("run", "--limit", 100_000), Stream.of(arguments)).toArray());
  }

  private List<String> report(Invocation run) {
    return within(run.ends(3, "stop: ").err())
        .lines()
        .dropWhile(line -> !line.startsWith("stop: "))
        .skip(1)
        .toList();
  }

  private String within(String text) {
    return text.replace(folder + File.separator, "").replace(File.separatorChar, '/');
  }
}
