package org.series200.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.series200.cli.Invocation.h200;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OperateTest {
  /**
   * At 0, in two-character mode: print from 100 without spacing, punch it, write it on drive 1,
   * halt.
   */
  private static final String OUTPUT_PROGRAM =
      """
      enter 0 166 01 00 11 02 00 166 01 00 11 01 166 01 00 11 00 21 145 140
      enter 100 21 22 300
      """;

  @TempDir Path folder;

  private static Invocation operate(String script) {
    return Invocation.withInput(script, false, "operate");
  }

  @Test
  void entersDisplaysStepsAndBreaks() {
    assertEquals(
        """
        004000: 136 000 050
        stop: breakpoint at 004004
        SR: 004004
        halt: A=000047 B=000047
        000050: 104
        000050: 102
        stop: instruction limit reached at 004005
        """,
        operate(
                """
            # doubles location 50, twice
            MACHINE 4096

            enter 4000 136 000 050 140 136 000 050 145 140
            enter 50 177
            enter 50 01
            Enter sr 4000
            display 4000 3
            break 4004
            run 100
            display SR
            run 100
            display 50 1
            back 2
            display 50
            enter 4004 140 140
            run 1
            """)
            .output());
  }

  @Test
  void haltCountsAsAStepAndDoesNotEndTheCount() {
    assertEquals("SR: 000003\n", operate("enter 0 145 145 140 140\nstep 3\ndisplay SR").output());
  }

  @Test
  void commandsLineStartsOnANewLine() {
    assertEquals(
        "AB\r\nstop: waiting for a device that is not ready: tape drive 1 has no reel\n",
        operate(OUTPUT_PROGRAM + "run 100").output());
  }

  @Test
  void outputGoesToFilesAndCanBeUndoneOrReadBack() throws IOException {
    String script =
        "printer @/p.txt\nstacker @/my cards.txt\nmount 1 @/t.mti permit\n"
            + OUTPUT_PROGRAM
            + "run 100\nback 4\nrun 100\n"
            + "machine 2K\nmount 0 @/t.mti\nbootstrap 40 200\ndisplay 200 3\nhopper @/my cards.txt\nbootstrap 41 300\ndisplay 300 3\n";
    assertTrue(
        operate(script.replace("@", folder.toString()))
            .output()
            .endsWith("000200: 021 022 000\n000300: 021 022 015\n"));
    assertEquals("AB\r", Files.readString(folder.resolve("p.txt")));
    assertEquals("AB\n", Files.readString(folder.resolve("my cards.txt")));
    assertEquals(3, Files.size(folder.resolve("t.mti")));
  }

  @Test
  void haltIsDecodedForTheLoaderThatWasBootstrapped() {
    Path deck = folder.resolve("d.pcd");
    h200("asm", Invocation.HELLO, "-o", deck).output();
    String out =
        operate(
                "hopper "
                    + deck
                    + "\nbootstrap 41 1620\nrun 99999\nenter 157 00\nfault hole-count reader after 1\nrun 99999\nrefeed\nrun 99999")
            .output();
    assertEquals(
        List.of("halt 3 of Card", "halt 5 of Card", "halt 9 of Card"),
        out.lines().map(line -> line.substring(25, 39)).toList());
  }

  @Test
  void addressesMayBeDecimalOrTagsAndAStopNamesItsCard() throws IOException {
    Path source =
        Files.writeString(
            folder.resolve("t.ezc"),
            """
            00010         PROG  T
            00020         ORG   1340
            00030  START  A     TOTAL
            00040  NEXT   PDT   TOTAL,11,00,21
            00050         H
            00060  TOTAL  DCW   21
            00070         END   START
            """);
    Path deck = folder.resolve("t.pcd");
    h200("asm", source, "-o", deck, "--map", folder.resolve("t.map")).output();
    String load = "hopper " + deck + "\nbootstrap 41 1620\nrun 99999\n";
    Invocation run =
        operate(
                load
                    + "break next\nrun 99999\ndisplay TOTAL-1 2\nenter sr 0d1340\n"
                    + "disassemble START 1\nunbreak 0o2500\nrun 9")
            .ends(0, "t.ezc:4");
    assertEquals(
        List.of(
            "stop: breakpoint at 002500",
            "002510: 104 002",
            "002474: A TOTAL 136 000 025 011",
            "stop: waiting for a device that is not ready: tape drive 1 has no reel"),
        run.out().lines().skip(1).map(line -> line.replaceAll(" +", " ")).toList());
    operate(load + "run 99999\nbreak NEXZ").ends(1, "<stdin>:5:7: error: 'nexz' is not an address");
    operate(load + "display START-1341").ends(1, "outside memory");
    assertEquals("", operate(load + "break NEXT\nrun 5\nstep 5\nrun 99999").err());
  }

  @Test
  void injectedReadFaultReachesTheLoader() {
    Path tape = folder.resolve("t.brt");
    h200("asm", Invocation.HELLO, "-o", tape).output();
    operate(
            "mount 0 "
                + tape
                + "\nbootstrap 40 0\nbootstrap 40 0\nrun 99999\nrun 99999\nenter 100 01\nfault read 0 times 99\nrun 99999\nexpect B=010010 (halt 4")
        .output();
  }

  @Test
  void typedLinesAndSenseSwitchesReachTheProgram() {
    assertEquals(
        "A B\nhalt: A=000020 B=000012\n",
        operate(
                "sense 2 on\ntype a b\nenter 0 166 01 00 11 47 00 165 00 20 02 140\nenter 20 145 140\nrun 9")
            .output());
  }

  @Test
  void expectLooksOnlySinceThePreviousOne() {
    operate("display SR\nexpect SR: 000000\nexpect SR\ndisplay AAR")
        .ends(3, "<stdin>:3: expected 'SR'");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "frobnicate|1|unknown command",
        "enter 8 1|7|in octal",
        "enter 100 400|11|three octal digits",
        "enter 777777 00 00|17|beyond memory",
        "display 0 0|11|from 1 to",
        "sense 1 maybe|9|on or off",
        "machine 7|9|memory size",
        "run 1 2|7|unexpected '2'",
        "mount 9 x.tap|7|a drive",
        "mount 0 missing.tap|9|no such file",
        "mount 2:0 x.tap|7|another kind",
        "type a_b|6|U+005F",
        "bootstrap 40|13|missing"
      })
  void badCommandIsRefusedAtItsColumnAndNothingIsWritten(String command, int column, String words) {
    Path printed = folder.resolve("p.txt");
    operate("printer " + printed + "\n" + command)
        .ends(1, "<stdin>:2:" + column + ": error: ")
        .ends(1, words);
    assertFalse(Files.exists(printed));
  }

  @Test
  void atATerminalThereIsAPromptAndASlipIsForgiven() {
    assertEquals(
        "SR: 000000\n",
        Invocation.withInput("oops\ndisplay sr\n", true, "operate").ends(0, "h200> ").out());
  }
}
