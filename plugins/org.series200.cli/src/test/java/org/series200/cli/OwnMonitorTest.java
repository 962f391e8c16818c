package org.series200.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.series200.cli.Invocation.GREETING;
import static org.series200.cli.Invocation.HELLO;
import static org.series200.cli.Invocation.h200;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.series200.mod1.programs.SystemSources;

/** A user's changed copy of a monitor's source, named as the monitor. */
class OwnMonitorTest {
  /** Fixed Start 1 is the programs' to fill, so a monitor works whatever it puts there. */
  private static final String SHOWS_FIXED_START_1 =
      Samples.program("MCW   93,REC+2", "PDT   REC,12,02,01", "PCB   *,12,02,10");

  @TempDir Path folder;

  private Path copy(String source, UnaryOperator<String> change) throws IOException {
    Path file = folder.resolve(source);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, change.apply(SystemSources.text(SystemSources.PREFIX + source)));
  }

  private static String beforeLastCard(String text, String cards) {
    int last = text.stripTrailing().lastIndexOf('\n') + 1;
    return text.substring(0, last) + cards + text.substring(last);
  }

  @ParameterizedTest
  @CsvSource({"TAPE3C.ezc,tape-3c,t.brt", "TAPE4C.ezc,tape-4c,t.brt", "CARDMON.ezc,card,t.pcd"})
  void unchangedCopyGivesTheImageThatOursDoes(String source, String ours, String name)
      throws IOException {
    Path own = copy(source, text -> text);
    Path image = folder.resolve(name);
    h200("asm", HELLO, "--monitor", ours, "-o", image).output();
    byte[] expected = Files.readAllBytes(image);
    assertEquals(new Invocation(0, "", ""), h200("asm", HELLO, "--monitor", own, "-o", image));
    assertArrayEquals(expected, Files.readAllBytes(image));
    assertEquals(
        new Invocation(0, GREETING, ""), h200("run", HELLO, "--monitor", own, "--limit", 100_000));
  }

  @ParameterizedTest
  @ValueSource(strings = {"TAPE3C.ezc", "TAPE4C.ezc", "CARDMON.ezc"})
  void changedRoutineBesideTheSourceIsUsedAndHaltsAreStillExplained(String source)
      throws IOException {
    Path own = copy(source, text -> text);
    copy("library/COMMON.ezc", text -> beforeLastCard(text, "       93     DC    @OWN@\n"));
    Path program = Files.writeString(folder.resolve("t.ezc"), SHOWS_FIXED_START_1);
    assertTrue(
        h200("run", program, "--monitor", own, "--limit", 100_000).output().startsWith("OWN"));
    Invocation missing =
        h200("run", program, "--monitor", own, "--call", "NOSUCH", "--limit", 100_000);
    assertTrue(missing.err().contains("Loader-Monitor"), missing.err());
    assertNotEquals(0, missing.status());
  }

  @Test
  void programsAreWarnedOfAMonitorThatHasGrown() throws IOException {
    Path own = copy("TAPE3C.ezc", text -> beforeLastCard(text, "       1349   DCW   #10\n"));
    assertTrue(h200("asm", HELLO, "--monitor", own).err().contains("ORG to 1350 or above"));
  }

  @Test
  void sourceIsCheckedByItselfWithoutAMonitorsRules() throws IOException {
    assertEquals(new Invocation(0, "", ""), h200("asm", copy("TAPE4C.ezc", text -> text)));
  }

  @Test
  void whatCannotBeAMonitorIsRefusedWithItsCause() throws IOException {
    assertRefused(HELLO, "this is no loader-monitor");
    assertRefused(folder.resolve("gone.ezc"), "gone.ezc");
    assertRefused(
        copy("TAPE3C.ezc", text -> text.replace("PROG  AAAMON", "PROG  MINE")),
        "cannot be named MINE:S1");
    assertRefused(
        copy("TAPE3C.ezc", text -> beforeLastCard(text, "              B     NOSUCH\n")),
        "undefined tag NOSUCH");
    assertRefused(
        copy(
            "TAPE4C.ezc",
            text -> beforeLastCard(text, "              ORG   BANNER+50\n              NOP\n")),
        "grown into its buffer");
    assertRefused(
        copy(
            "CARDMON.ezc",
            text -> text.replaceFirst("(?m)^.{7}LAST ", "              DCW   #80\n$0")),
        "grown into its buffer");
    copy("library/READS.ezc", text -> beforeLastCard(text, "              DCW   #200\n"));
    assertRefused(copy("TAPE3C.ezc", text -> text), "part 1 of the monitor has grown");
    assertRefused(copy("library/TAPMON.ezc", text -> text), "is one of the monitors' routines");
  }

  /** The spare locations are those that the guide to the sources gives. */
  @ParameterizedTest
  @CsvSource({
    "CARDMON.ezc, CARDMON.ezc, 68",
    "TAPE3C.ezc, library/TAPMON.ezc, 57",
    "TAPE4C.ezc, library/TAPMON.ezc, 1"
  })
  void growthIsRefusedInTheUsersOwnSourceWithItsAmount(String source, String changed, int spare)
      throws IOException {
    Path own = copy(source, text -> text);
    for (int over : new int[] {0, 3, 300}) {
      String addition = "              DCW   #1\n".repeat(spare + over);
      copy(changed, text -> text.replaceFirst("(?m)^.{5}L +ACCEPT", addition + "$0"));
      Invocation asm = h200("asm", HELLO, "--monitor", own);
      assertEquals(over == 0 ? 0 : 1, asm.status(), asm::toString);
      assertEquals(over > 0, asm.err().contains("by " + over + " locations"), asm.err());
      assertFalse(asm.err().contains("mod1:"), asm.err());
    }
  }

  @Test
  void missingTagIsNamedWithWhatIsLostAndTheMonitorStillRuns() throws IOException {
    Path own =
        copy("CARDMON.ezc", text -> text.replace("HEADER", "HDRX  ").replace("HDRX  ,", "HDRX,"));
    Invocation run = h200("run", HELLO, "--monitor", own, "--limit", 100_000);
    run.ends(0, "CARDMON.ezc:1:15: warning: the monitor has no tag HEADER, so the debugger cannot");
    assertEquals(GREETING, run.out());
  }

  @Test
  void monitorIsKnownForOneUnderAnotherName() throws IOException {
    Path cards = copy("CARDMON.ezc", text -> text.replace("PROG  CRDMON", "PROG  MINE"));
    assertEquals(new Invocation(0, "", ""), h200("asm", cards));
    assertEquals(
        new Invocation(0, GREETING, ""),
        h200("run", HELLO, "--monitor", cards, "--limit", 100_000));
    Path tape = copy("TAPE3C.ezc", text -> text.replace("PROG  AAAMON", "PROG  MINE"));
    assertOneError(h200("asm", tape), "so a tape monitor cannot be named MINE:S1");
  }

  @Test
  void everyRoutineThatIsTakenForAProgramGetsOneMessage() throws IOException {
    for (String file : SystemSources.files()) {
      if (file.contains("/")) {
        Invocation asm =
            h200("asm", copy(file.substring(SystemSources.PREFIX.length()), text -> text));
        // One that needs nothing of its caller is a sound program too.
        if (asm.status() != 0) {
          assertOneError(asm, "is a library routine, not a program");
        }
      }
    }
  }

  private static void assertOneError(Invocation asm, String cause) {
    assertEquals(
        List.of(true),
        asm.err()
            .lines()
            .filter(line -> line.contains("error:"))
            .map(line -> line.contains(cause))
            .toList(),
        asm.err());
  }

  @Test
  void monitorGoesOnlyOnItsOwnMediumAndIsNeverWrittenOver() throws IOException {
    Path own = copy("CARDMON.ezc", text -> text);
    Invocation onTape = h200("asm", HELLO, "--monitor", own, "-o", folder.resolve("t.brt"));
    assertTrue(onTape.err().contains("cannot go on a tape"), onTape.err());
    assertNotEquals(0, h200("asm", HELLO, "--monitor", own, "--listing", own).status());
    assertEquals(SystemSources.text("mod1:CARDMON.ezc"), Files.readString(own));
  }

  private static void assertRefused(Path monitor, String cause) {
    Invocation run = h200("run", HELLO, "--monitor", monitor, "--limit", 100_000);
    assertEquals(1, run.status(), run::toString);
    assertTrue(run.err().contains(cause), run.err());
  }

  @Test
  void routineThatIsMisplacedOrDisplacesOursByChanceIsNamed() throws IOException {
    Path own = copy("TAPE3C.ezc", text -> text);
    Files.writeString(folder.resolve("TAPMON.ezc"), SystemSources.text("mod1:library/TAPMON.ezc"));
    h200("asm", HELLO, "--monitor", own).ends(0, "TAPMON.ezc: warning: this is not used");
    Path mine = Files.createDirectory(folder.resolve("mine"));
    Files.writeString(
        mine.resolve("b.ezc"),
        "              PROG  BUFFER\n              B     $02\n              END\n");
    h200("asm", HELLO, "--monitor", own, "--library", mine)
        .ends(1, "takes the place of the monitors' own routine BUFFER");
  }

  @Test
  void haltThatTheUserHasAddedIsTheMonitorsAndNoSuccess() throws IOException {
    copy("library/TAPMON.ezc", text -> text.replace("ENTRY,7682", "ENTRY,7683"));
    Invocation run =
        h200("run", HELLO, "--monitor", copy("TAPE3C.ezc", text -> text), "--limit", 100_000);
    assertTrue(run.err().contains("the monitor's halt at"), run.err());
    assertNotEquals(0, run.status());
  }

  @Test
  void searchThatLandsOnTheMonitorIsNoted() {
    h200("run", HELLO, "--call", "AAAMON:S1", "--limit", 100_000)
        .ends(0, "the last search found AAAMON:S1");
  }
}
