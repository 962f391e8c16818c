package org.series200.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.series200.cli.Invocation.EXAMPLES;
import static org.series200.cli.Invocation.GREETING;
import static org.series200.cli.Invocation.HELLO;
import static org.series200.cli.Invocation.h200;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AsmAndRunTest {
  @TempDir Path folder;

  private Path program(String cards) throws IOException {
    return Files.writeString(
        folder.resolve("t.ezc"),
        "00010         PROG  T\n00020         ORG   2000\n"
            + cards
            + "99990         NOP\n99999         END   2000\n");
  }

  @ParameterizedTest
  @CsvSource({"brt, tape-3c", "tap, tape-4c", "mti, tape-3c", "pcd, card", "txt, card"})
  void assembledImageRunsAsItsSourceDoes(String extension, String monitor) {
    Path image = folder.resolve("image." + extension);
    assertEquals(
        new Invocation(0, "", ""),
        h200("asm", HELLO, EXAMPLES.resolve("payroll.ezc"), "-o", image, "--monitor", monitor));
    assertTrue(h200("inspect", image).output().endsWith(" units, 0 faults\n"));
    assertEquals(new Invocation(0, GREETING, ""), h200("run", image));
    Path cards = EXAMPLES.resolve("payroll.txt");
    assertEquals(
        GREETING + h200("run", EXAMPLES.resolve("payroll.ezc"), "--cards", cards).output(),
        h200("run", image, "--call", "hello:01", "--call", "PAYROL", "--cards", cards).output());
  }

  @Test
  void selfLoadingDeckAndNoMonitorStartInTheModeOfTheFirstInstruction() throws IOException {
    Path source =
        program(
            "00030         ADMODE2\n00040         PDT   2011,11,02\n00050         H     1,2\n00060         DCW   0\n00070         DCW   @TWO@\n00080 L       DCW   0\n");
    Path deck = folder.resolve("deck.pcd");
    h200("asm", source, "-o", deck, "--monitor", "self-loading").output();
    assertEquals("TWO\n", h200("run", deck).ends(0, "A=000001 B=000002").out());
    assertEquals("TWO\n", h200("run", source, "--monitor", "none").output());
  }

  @Test
  void imageWithoutAMonitorNeedsOneToBeNamed() {
    Path units = folder.resolve("units.brt");
    h200("asm", HELLO, "-o", units, "--monitor", "none").output();
    h200("run", units).ends(1, "cannot be bootstrapped").ends(1, "--monitor puts one there");
    assertEquals(GREETING, h200("run", units, "--monitor", "card").output());
  }

  @Test
  void errorsAreAllReportedAndNoFileIsTouched() throws IOException {
    Path source = program("00030         B     NOSUCH\n00040         XYZ\n");
    Path image = Files.writeString(folder.resolve("old.brt"), "old");
    Invocation result = h200("asm", source, "-o", image, "--listing", folder.resolve("t.lst"));
    assertEquals(
        new Invocation(
            1,
            "",
            source
                + ":3:21: error: undefined tag NOSUCH\n"
                + "    00030         B     NOSUCH\n"
                + "                        ^^^^^^\n"
                + source
                + ":4:15: error: unknown op code XYZ\n"
                + "    00040         XYZ\n"
                + "                  ^^^\n"),
        result);
    assertEquals("old", Files.readString(image));
    assertFalse(Files.exists(folder.resolve("t.lst")));
  }

  @Test
  void libraryListingAndWarnings() throws IOException {
    Files.writeString(
        Files.createDirectory(folder.resolve("lib")).resolve("done.ezc"),
        "00010         PROG  DONE\n00020         CW    $01\n00030         END\n");
    h200(
            "asm",
            program("00030L        DONE  74\n"),
            "-o",
            folder.resolve("t.brt"),
            "--library",
            folder.resolve("lib"),
            "--listing",
            folder.resolve("t.lst"))
        .ends(
            0,
            "t.ezc:3:15: warning: this changes the punctuation of the communication area at 74 (Segment Name)");
    assertTrue(Files.readString(folder.resolve("t.lst")).contains("23000112"));
  }

  @Test
  void machineThatStopsShortIsExplained() throws IOException {
    h200("run", HELLO, "--call", "NOSUCH").ends(3, "B=014010 (halt 7 of Tape Loader-Monitor C");
    h200("run", HELLO, "--call", "NOSUCH", "--monitor", "card")
        .ends(3, "B=014011 (halt 8 of Card Loader-Monitor B");
    h200("run", EXAMPLES.resolve("payroll.ezc")).ends(3, "hopper is empty");
    h200("run", program("00030         B     *\n"), "--limit", 5000).ends(3, "instruction limit");
    h200("run", program("00030         B     9000\n")).ends(3, "illegal op code 00");
    h200("run", program("00030         FAA   01,10\n"), "--model", 200, "--memory", "4K")
        .ends(3, "Model 200 lacks");
  }

  @Test
  void programsOwnHaltIsNotTakenForTheMonitorsWhateverItsCode() throws IOException {
    h200("run", program("00030         H     0,6152\n")).ends(0, "the program's own halt");
  }

  @Test
  void reelsAreWrittenOnlyIfPermitted() throws IOException {
    Path source =
        program(
            "00030         PDT   3000,11,47,00\n00040         PDT   3000,11,00,21\n00050         PDT   3000,11,01\n00060         H\n00070 L3002   DCW   0\n");
    Path reel = folder.resolve("out.tap");
    h200("run", source, "--tape", "1=" + reel).ends(1, "no such file");
    h200(
            "run",
            source,
            "--tape",
            "1=" + reel,
            "--permit",
            1,
            "--type",
            "AB",
            "--punch",
            folder.resolve("out.txt"))
        .output();
    byte[] written = Files.readAllBytes(reel);
    assertEquals("020000001112" + "02000000", HexFormat.of().formatHex(written));
    assertEquals("AB\n", Files.readString(folder.resolve("out.txt")));
    h200("run", source, "--tape", "1=" + reel, "--type", "CD")
        .ends(0, "1 punched card was not kept");
    assertArrayEquals(written, Files.readAllBytes(reel));
  }

  @Test
  void badFilesAreNamedWithTheirPlace() throws IOException {
    h200("run", Files.write(folder.resolve("cut.brt"), new byte[] {9, 0, 0, 0, 1}))
        .ends(1, "cut.brt: record 1, offset 0: error: the file is cut short");
    h200("run", HELLO, "--cards", Files.writeString(folder.resolve("c.txt"), "OK\nA_"))
        .ends(1, "c.txt:2:2: error:");
    h200("asm", folder.resolve("none.ezc"), "-o", folder.resolve("x.brt")).ends(1, "no such file");
    h200("asm", HELLO, "-o", folder.resolve("no/x.brt")).ends(1, "cannot write");
  }

  @Test
  void wrongUsageIsStatusTwo() throws IOException {
    h200().ends(2, "Usage");
    h200("asm").ends(2, "SOURCE");
    h200("asm", HELLO, "-o", "x.brt", "--monitor", "card").ends(2, "cannot go on a tape");
    h200("run", HELLO, "--monitor", "drum").ends(2, "tape-3c");
    h200("run", HELLO, "--call", "TOOLONGNAME").ends(2, "six");
    Path source = program("");
    h200("asm", source, "-o", folder.resolve("x.brt"), "--listing", source).ends(2, "named twice");
  }

  @ParameterizedTest
  @ValueSource(strings = {"ide", "asm", "run", "inspect", "operate"})
  void everySubcommandHasHelp(String subcommand) {
    assertTrue(h200(subcommand, "--help").output().startsWith("Usage: h200 " + subcommand));
  }

  @Test
  void inspectListsWhatItCanReadAndThenFails() throws IOException {
    Path tape = folder.resolve("t.brt");
    h200("asm", HELLO, "-o", tape, "--monitor", "none").output();
    byte[] whole = Files.readAllBytes(tape);
    Files.write(tape, Arrays.copyOf(whole, whole.length - 200));

    String text =
        h200("inspect", tape)
            .ends(1, "t.brt: record 3, offset 0: error: the file is cut short")
            .out();
    assertTrue(
        text.contains("HELLO:01  revision 000, visibility A, loads 1340-1426, starts at 1340"),
        text);
    var json =
        JsonParser.parseString(h200("inspect", tape, "--json").ends(1, "cut short").out())
            .getAsJsonObject();
    assertEquals(
        "HELLO",
        json.getAsJsonArray("units").get(0).getAsJsonObject().get("program").getAsString());
    assertEquals(
        3, json.getAsJsonArray("faults").get(0).getAsJsonObject().get("record").getAsInt());
  }
}
