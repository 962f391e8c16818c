package org.series200.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a script's operator does at the devices. In a script here, @ stands for the folder. */
class OperatingDevicesTest {
  @TempDir Path folder;

  @BeforeEach
  void makeDecks() throws IOException {
    Files.writeString(folder.resolve("abc.txt"), "A\nB\nC\n");
    Files.writeString(folder.resolve("x.txt"), "X\n");
  }

  /** One PDT on the character at 100, a wait for its channel, and a halt. */
  private static String transfer(String control) {
    String program =
        "166 001 000 011 0%s 164 000 %03o 011 145 140"
            .formatted(control.replace(" ", " 0"), 4 + control.split(" ").length);
    return "enter 0 " + program + "\nenter 101 300\nenter sr 0\nrun 99\n";
  }

  private static String read(String control) {
    return transfer(control) + "display 100\n";
  }

  private static String put(char letter, String control) {
    return "enter 100 %03o\n".formatted(021 + letter - 'A') + transfer(control);
  }

  private Invocation operate(String... steps) {
    return Invocation.withInput(
        String.join("\n", steps).replace("@", folder + "/"), false, "operate");
  }

  /** The characters that {@link #read} has shown, in octal. */
  private static List<String> seen(Invocation run) {
    return run.output()
        .lines()
        .filter(line -> line.startsWith("000100: "))
        .map(line -> line.substring(9))
        .toList();
  }

  private String content(String name) throws IOException {
    return Files.readString(folder.resolve(name));
  }

  @Test
  void hopperIsClearedWholeOrFromTheFront() {
    assertEquals(
        List.of("23", "67"),
        seen(
            operate(
                "hopper @abc.txt\nrunout 2",
                read("41"),
                "hopper @abc.txt\nrunout\nhopper @x.txt",
                read("41"))));
  }

  @ParameterizedTest
  @CsvSource({"refeed 2", "refeed;refeed"})
  void severalCardsGoBackInTheirOrder(String commands) {
    assertEquals(
        List.of("21", "22", "21", "22", "23"),
        seen(
            operate(
                "hopper @abc.txt",
                read("41").repeat(2),
                commands.replace(';', '\n'),
                read("41").repeat(3))));
  }

  @Test
  void endOfTapeOnADriveThatWritesNothingIsNoted() {
    operate("fault end-of-tape 1 after 2").ends(0, "<stdin>:1: note: this had no effect");
  }

  @Test
  void correctedCardGoesInFront() {
    assertEquals(
        List.of("21", "67", "22"),
        seen(operate("hopper @abc.txt", read("41"), "hopper @x.txt front", read("41").repeat(2))));
  }

  @Test
  void refeedBeforeAnyCardIsNotedAndTheScriptGoesOn() {
    operate("refeed\ndisplay sr").ends(0, "<stdin>:1: note: no card has been read");
  }

  @Test
  void stoppedReaderKeepsAWaitingReadUntilItIsRestarted() {
    assertEquals(
        List.of("00", "00", "21"),
        seen(
            operate(
                read("41"),
                "stop reader\nhopper @abc.txt\nrun 99\nexpect not ready\ndisplay 100",
                "restart reader\nrun 99\nexpect halt\ndisplay 100")));
  }

  @ParameterizedTest
  @CsvSource({
    "reader, 41, the card reader",
    "punch, 01, the card punch",
    "printer, 02 01, the printer",
    "printer:03, 03 01, printer 03",
    "typewriter, 07 01, the console typewriter",
    "1, 00 21, tape drive 1"
  })
  void stoppedDeviceIsNotReadyUntilItIsRestarted(String device, String control, String name) {
    operate(
            "hopper @abc.txt\nprinter:03 @p.txt\nmount 1 @t.tap permit",
            "stop " + device,
            "initialize",
            transfer(control),
            "expect " + name + " has been stopped by the operator",
            "restart " + device,
            "run 99\nexpect halt")
        .output();
  }

  @Test
  void eachDeviceHasItsOwnFileAndAReplacedOneKeepsItsPart() throws IOException {
    Invocation run =
        operate(
            "printer @p2.txt\nprinter:03 @p3.txt\nstacker @c1.txt\nstacker:04 @c4.txt",
            "hopper @abc.txt\nhopper:43 @x.txt",
            put('A', "02 01") + put('B', "03 01") + put('C', "01") + put('D', "04"),
            "printer:03 @later.txt\nstacker:04 @more.txt",
            put('E', "03 01") + put('F', "04") + put('G', "01") + read("43") + read("41"));
    assertEquals(List.of("67", "21"), seen(run));
    assertEquals(
        List.of("A\n", "B\n", "E\n", "C\nG\n", "D\n", "F\n"),
        List.of(
            content("p2.txt"),
            content("p3.txt"),
            content("later.txt"),
            content("c1.txt"),
            content("c4.txt"),
            content("more.txt")));
  }

  @Test
  void fileCanPassFromOnePrinterToAnother() throws IOException {
    operate(
            "printer @p.txt\nprinter @p.txt",
            put('A', "02 01"),
            "printer @other.txt\nprinter:03 @p.txt",
            put('B', "03 01"))
        .output();
    assertEquals("A\nB\n", content("p.txt"));
  }

  @Test
  void discardedCardsAreInNoFileUnlessThatIsUndone() throws IOException {
    operate(
            "stacker @c.txt",
            put('A', "01") + put('B', "01") + put('C', "01"),
            "discard 2",
            put('D', "01"),
            "discard\nback 1\nstatus\nexpect 2 cards in the stacker, 2 discarded")
        .output();
    assertEquals("A\nD\n", content("c.txt"));
  }

  @Test
  void dismountedReelIsStillWrittenAndCanGoOnAnotherDrive() {
    Invocation run =
        operate(
            "mount 1 @t.tap permit",
            put('B', "00 21"),
            "dismount 1",
            put('C', "00 21"),
            "expect tape drive 1 has no reel\nmount 2 @t.tap",
            read("40 62"));
    assertEquals(List.of("22"), seen(run));
    assertEquals(List.of("22"), seen(operate("mount 0 @t.tap", read("40 60"))));
  }

  @Test
  void permitSwitchLeavesTheTapeWhereItIs() {
    operate("mount 1 @t.tap permit", put('A', "00 21"), "protect 1", put('B', "00 21"))
        .ends(0, "1 record was not written");
    operate("mount 1 @t.tap", read("40 61"), "permit 1", put('C', "00 21"), "protect 1").output();
    assertEquals(
        List.of("21", "23", "21"),
        seen(operate("mount 1 @t.tap", read("40 61").repeat(2), "rewind 1", read("40 61"))));
  }

  @Test
  void releasedDriveIsCycledUp() {
    operate(
            "mount 1 @t.tap permit",
            put('A', "00 21"),
            "initialize\nenter 0 164 00 00 00 40 21 145 140\nrun 99",
            "status\nexpect tape drive 1: released; at the beginning of 1 record",
            "restart 1",
            read("40 61"),
            "expect halt")
        .output();
  }

  @Test
  void goingBackUndoesTheOperatorsActions() {
    String before = "hopper @abc.txt\nmount 1 @t.tap permit\nenter 0 140 140 140 140\nstep\n";
    assertEquals(
        operate(before, "back\nstatus").output(),
        operate(
                before,
                "runout\ndismount 1\nstop punch\nprinter:03 @p.txt\nmount 45:0 @u.tap permit",
                "step\nback 2\nstatus")
            .output());
    assertFalse(Files.exists(folder.resolve("p.txt")));
    assertFalse(Files.exists(folder.resolve("u.tap")));
  }

  @Test
  void deckThatIsTakenBackFromThePrinterUnusedCanGoInTheHopper() throws IOException {
    String deck = Files.readString(folder.resolve("abc.txt"));
    operate(
            "printer @abc.txt\nprinter @p.txt\nhopper @abc.txt",
            "status\nexpect 3 cards in the hopper")
        .output();
    assertEquals(deck, Files.readString(folder.resolve("abc.txt")));
  }

  @Test
  void statusShowsEveryDevice() {
    assertEquals(
        """
        processor: SR=000200 A=000200 B=000200; 2-character mode; SENSE 1 4 on
        card reader 41: ready; 2 cards in the hopper, 1 read; @abc.txt
        card punch 01: stopped; 0 cards in the stacker
        printer 02: ready; at line 1 of the form
        printer 03: ready; at line 1 of the form; @p.txt
        console typewriter 07: ready; 1 line typed ahead
        tape drive 0: no reel
        tape drive 1: ready; at the beginning of 0 records, PERMIT; @t.tap
        tape drive 2: no reel
        tape drive 3: no reel
        tape drive 4: no reel
        tape drive 5: no reel
        tape drive 6: no reel
        tape drive 7: no reel
        """
            .replace("@", folder + "/"),
        operate(
                "sense 1 on\nsense 4 on\nhopper @abc.txt\nbootstrap 41 200\nstop punch\ntype G",
                "printer:03 @p.txt\nmount 1 @t.tap permit\nstatus")
            .output());
  }

  @Test
  void disassembleShowsSoManyInstructionsInTheModeOfTheMachineOrAnother() {
    assertEquals(
        """
        000100: B     64                      165 001 000
        000103: H                             145
        000100: DCW   #3C650100               165 001 000
        003777: NOP                           140
        """,
        operate(
                "machine 2K\nenter 100 165 001 000 145 140\nenter 3777 140",
                "disassemble 100 2\ndisassemble 100 1 3\ndisassemble 3777 5")
            .output());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "refeed 2|8|its stacker holds 0 cards, not 2",
        "runout 4|8|its hopper holds 3 cards, not 4",
        "discard|1|its stacker holds 0 cards",
        "dismount 3|10|there is no reel on it",
        "rewind 45:0|8|no such device",
        "stop printer:03|6|no such device",
        "stop lights|6|is not reader, punch, printer",
        "printer:43 @q.txt|1|from 00 to 37",
        "hopper:3 @x.txt|1|from 40 to 77",
        "printer:01 @q.txt|12|a control of another kind",
        "hopper:40 @x.txt|11|a control of another kind",
        "mount 4:0 @u.tap permit|7|another kind",
        "printer:03 @p.txt|12|named twice",
        "stacker:03 @abc.txt|12|named twice",
        "permit 1|8|named twice",
        "mount:03 1 @t.tap|1|unknown command",
        "status now|8|unexpected"
      })
  void impossibleActionIsRefusedAtItsColumn(String command, int column, String words)
      throws IOException {
    Files.write(folder.resolve("t.tap"), new byte[4]);
    operate(
            "hopper @abc.txt\nhopper:44 @x.txt\nprinter @p.txt\nmount 1 @t.tap\nmount 2 @t.tap",
            command)
        .ends(1, "<stdin>:6:" + column + ": error: ")
        .ends(1, words);
    assertEquals("A\nB\nC\n", content("abc.txt"));
  }

  @Test
  void refusedFileInstallsNoDevice() {
    String status =
        Invocation.withInput(
                "hopper:43 missing.txt\nmount 45:0 missing.tap\nstatus\n", true, "operate")
            .output();
    assertTrue(status.contains("card reader 41"), status);
    assertFalse(status.contains("43") || status.contains("control 05"), status);
  }

  @Test
  void disassemblyFollowsAChangeOfMode() {
    String shown = operate("enter 0 142 060 165 000 000 001 000 140", "disassemble 0 2 3").output();
    assertTrue(shown.contains("000002: B     64 "), shown);
  }

  @Test
  void writesRefusedBeforeAReelIsPermittedAreNotCalledLost() throws IOException {
    Files.write(folder.resolve("out.tap"), Samples.tape());
    Invocation run = operate("mount 1 @out.tap", put('A', "00 21"), "permit 1", put('A', "00 21"));
    run.ends(0, "1 write was refused before the reel was permitted");
    assertFalse(run.err().contains("not written"), run.err());
  }

  @Test
  void cardsPunchedBeforeThePunchHasAFileAreAccountedFor() {
    operate(put('A', "01"), "stacker @late.txt")
        .ends(0, "a file gets only what is punched after it is named");
  }
}
