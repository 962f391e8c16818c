package org.series200.debugger;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.series200.media.BadInputException;
import org.series200.mod1.job.JobFiles;
import org.series200.mod1.loader.Monitor;

/** A launch writes its files again and again, while its user goes back and edits them. */
class DeviceFilesTest extends CopyingCase {
  private long start;

  @BeforeEach
  void launch() throws IOException, BadInputException {
    tape("old.tap", "ONE TWO");
    launch(Monitor.TAPE_3C, "AB*C*");
    start = ready.devices().machine().instructions();
    mount("old.tap", true);
  }

  @Test
  void goingBackPastTheGivingOfAFileRestoresOrRemovesIt() throws Exception {
    deck("old.txt", "XY");
    punchTo("old.txt");
    printTo("new.txt");
    resume();
    assertEquals(
        "A B|A B|A B", recordsIn("old.tap") + "|" + cardsIn("old.txt") + "|" + cardsIn("new.txt"));
    debugger.execution().goBackTo(start - 1);
    terminate();
    assertEquals("ONE TWO|X Y", recordsIn("old.tap") + "|" + cardsIn("old.txt"));
    assertFiles("data.txt", "old.tap", "old.txt", "run.brt");
    assertSaid("old.tap", "has its first content again");
    assertSaid("new.txt", "it is removed");
  }

  @Test
  void goingBackToBeforeAnythingWasPunchedSparesTheFileAfterAll() throws Exception {
    deck("old.txt", "XY");
    punchTo("old.txt");
    resume();
    debugger.execution().goBackTo(start);
    terminate();
    assertEquals("ONE TWO|X Y", recordsIn("old.tap") + "|" + cardsIn("old.txt"));
  }

  @Test
  void fileThatIsGivenUpIsReadAsItWasAtFirst() throws Exception {
    deck("old.txt", "XYZ*");
    punchTo("old.txt");
    printTo("new.txt");
    resume();
    debugger.execution().goBackTo(start - 1);
    assertThrows(BadInputException.class, () -> load("new.txt", true));
    load("old.txt", true);
    mount("copy.tap", true);
    resume();
    resume();
    assertEquals("X Y Z", recordsIn("copy.tap"));
  }

  @Test
  void fileThatAnotherHasChangedIsNotPutBack() throws Exception {
    printTo("new.txt");
    resume();
    tape("old.tap", "THEIRS");
    deck("new.txt", "Q");
    debugger.execution().goBackTo(start - 1);
    terminate();
    assertEquals("THEIRS|Q", recordsIn("old.tap") + "|" + cardsIn("new.txt"));
    assertSaid("old.tap", "changed outside this job");
    assertSaid("new.txt", "changed outside this job");
  }

  @Test
  void editedDeckIsLoadedAsItNowIsAndStaysSo() throws Exception {
    punchTo("z1.txt");
    resume();
    punchTo("z9.txt");
    deck("z1.txt", "ABE");
    load("z1.txt", true);
    assertSaid("z1.txt", "is taken as it is now");
    resume();
    terminate();
    assertEquals("A B E|A B E C", cardsIn("z1.txt") + "|" + cardsIn("z9.txt"));
    assertFiles("data.txt", "old.tap", "run.brt", "z1.txt", "z9.txt");
  }

  @Test
  void punchThatIsGivenItsEditedFileAgainAddsToIt() throws Exception {
    punchTo("z.txt");
    resume();
    Files.writeString(file("z.txt"), "B\nE");
    punchTo("z.txt");
    resume();
    assertEquals("B E C", cardsIn("z.txt"));
    debugger.execution().goBackTo(start - 1);
    terminate();
    assertEquals("B\nE", Files.readString(file("z.txt")));
  }

  @Test
  void editedReelIsMountedAsItNowIs() throws Exception {
    resume();
    tape("old.tap", "X Y Z");
    mount("old.tap", true);
    assertEquals("at the beginning of 3 records, PERMIT", status("tape drive 1").media());
    terminate();
    assertEquals("X Y Z", recordsIn("old.tap"));
    assertFiles("data.txt", "old.tap", "run.brt");
  }

  @Test
  void outputForAFileThatAnotherHasChangedGoesBesideIt() throws Exception {
    punchTo("z.txt");
    tape("old.tap", "THEIRS");
    resume();
    deck("z.txt", "Q");
    deck("z-2.txt", "R");
    resume();
    assertEquals("THEIRS|A B C", recordsIn("old.tap") + "|" + recordsIn("old-2.tap"));
    assertEquals(
        "Q|R|A B C", cardsIn("z.txt") + "|" + cardsIn("z-2.txt") + "|" + cardsIn("z-3.txt"));
    assertSaid("z.txt", "goes to " + file("z-3.txt"));
    load("z-3.txt", false);
    assertEquals(3, status("card reader 41").hopper());
    debugger.execution().goBackTo(start - 1);
    terminate();
    assertFiles("data.txt", "old.tap", "run.brt", "z-2.txt", "z.txt");
  }

  @Test
  void atABreakpointThePunchedCardsCanBeLoadedAndADismountedReelIsOnDisk() throws Exception {
    punchTo("z.txt");
    debugger.setBreakpoints(List.of(Programs.at(11)));
    resume();
    operate(devices -> devices.runOut(READER, OptionalInt.empty()));
    load("z.txt", false);
    assertEquals(1, status("card reader 41").hopper());
    resume();
    operate(devices -> devices.dismount(DRIVE));
    assertEquals("A A", recordsIn("old.tap"));
  }

  @Test
  void deckThatIsTakenBackFromThePrinterUnusedCanBeLoaded() throws Exception {
    deck("deck.txt", "XY*");
    printTo("deck.txt");
    assertThrows(BadInputException.class, () -> load("deck.txt", true));
    printTo("report.txt");
    load("deck.txt", true);
    resume();
    assertEquals("X Y *|X Y", cardsIn("deck.txt") + "|" + cardsIn("report.txt"));
  }

  @Test
  void reelsAndFilesAreOfferedToTheLocalHistoryOnce() throws Exception {
    deck("old.txt", "X");
    punchTo("old.txt");
    printTo("new.txt");
    JobFiles files = ready.job().files();
    assertEquals(List.of(file("old.tap"), file("old.txt")), files.replaceable());
    files.remembered(file("old.tap"));
    assertEquals(List.of(file("old.txt")), files.replaceable());
  }

  @Test
  void growingLossIsSaidAtFirstAndAtTheEnd() throws Exception {
    mount("old.tap", false);
    deck("more.txt", "D*");
    load("more.txt", false);
    resume();
    resume();
    resume();
    terminate();
    for (String loss : List.of("not kept; Send to File", "not written")) {
      assertEquals(
          List.of("2", "4"),
          said.stream()
              .filter(line -> line.contains(loss))
              .map(line -> line.replaceFirst(".*: (\\d+) .*", "$1"))
              .toList());
    }
  }

  @Test
  void missingReelIsRefusedWithTheRemedy() {
    String cause = assertThrows(BadInputException.class, () -> mount("no.tap", false)).cause();
    assertTrue(cause.matches(".*no such file.*PERMIT.*blank reel"), cause);
  }

  private void punchTo(String name) throws BadInputException {
    operate(devices -> devices.punchTo(PUNCH, file(name)));
  }

  private void printTo(String name) throws BadInputException {
    operate(devices -> devices.printTo(PRINTER, file(name)));
  }
}
