package org.series200.debugger;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.series200.debugger.sources.Sources;
import org.series200.debugger.stops.CardReference;
import org.series200.debugger.stops.StopReport;
import org.series200.machine.Machine;
import org.series200.machine.processor.Registers;
import org.series200.mod1.loader.Monitor;

/** A stop's report under the debugger. The command's tests have the table of mistakes. */
class StopReportTest {
  /** It spoils its last card at once, and then punches and writes for three checkpoints. */
  private static final String SPOILT =
      """
      00010         PROG  DEMO
      00020         ORG   1340
      00030  START  LCA   @000000@,N
      00040  WRITE  PDT   TEXT,11,01
      00050         PDT   TEXT,11,00,21
      00060  COUNT  A     +1,TURNS
      00070         C     TURNS,@0000@
      00080         BCT   COUNT,45
      00090         A     +1,CARDS
      00100         C     CARDS,@20@
      00110         BCT   WRITE,45
      00120         B     (139)
      00130  N      DCW   00
      00140  TURNS  DCW   0000
      00150  CARDS  DCW   00
      00160   TEXT  DCW   @TEXT@
      00170 L       DCW   #1
      00180         END   START
      """;

  @Test
  void explainingLeavesTheMachineItsOutputAndItsPastAsTheyWere() {
    Debugger debugger = Programs.debug(SPOILT, Monitor.TAPE_3C);
    Machine machine = debugger.execution().machine();
    Pause pause = resume(debugger);
    assertTrue(
        text(pause).contains("test.ezc:3: likely cause: this card stores at N"), text(pause));
    assertEquals(20, machine.peripherals().punch().stacker().size());
    assertEquals(20, machine.peripherals().tape(1).reel().orElseThrow().size());

    long count = machine.instructions();
    byte[] memory = machine.memory().cells().clone();
    debugger.execution().goBackTo(count / 2);
    assertEquals(10, machine.peripherals().punch().stacker().size());
    assertEquals(pause, resume(debugger));
    assertEquals(count, machine.instructions());
    assertArrayEquals(memory, machine.memory().cells());
  }

  @Test
  void noCardIsBlamedForWhatTheOperatorHasDone() {
    Debugger debugger = Programs.debug(SPOILT.replace("@000000@", "@00@"), Monitor.TAPE_3C);
    debugger.run(50_000);
    debugger.execution().act(machine -> machine.memory().setData(1398, 0));
    String entered = text(resume(debugger));
    assertTrue(entered.startsWith("test.ezc:12: stopped here"), entered);
    assertEquals(List.of(), entered.lines().filter(line -> line.contains("cause")).toList());

    debugger.execution().act(machine -> machine.registers().set(Registers.SR, 5000));
    String started = text(resume(debugger));
    assertTrue(started.contains("the operator had set SR to octal 011610"), started);
    assertEquals(List.of(), started.lines().filter(line -> line.contains("cause")).toList());
  }

  @Test
  void cardsAreNamedByTheLinesThatTheyHaveInTheEditor() {
    var edited =
        new Sources(
            file -> Optional.of("     * NEW\n" + SPOILT).filter(text -> file.equals("test.ezc")));
    String report =
        text(resume(new Debugger(Programs.debug(SPOILT, Monitor.TAPE_3C).execution(), edited)));
    assertTrue(
        report.contains("test.ezc:4: likely cause: this card stores at N (test.ezc:14)"), report);
    assertTrue(report.contains("note: test.ezc has changed since the assembly"), report);
  }

  @Test
  void haltNeedsNoReport() {
    assertEquals(
        StopReport.NONE, resume(Programs.debug(Programs.OVERLAYS, Monitor.TAPE_3C)).report());
  }

  @Test
  void cardIsFoundInAMessageByTheFilesThatExist() {
    Set<String> files = Set.of("my job/pay roll.ezc", "roll.ezc");
    assertEquals(
        Optional.of(new CardReference(9, "my job/pay roll.ezc", 12)),
        CardReference.atEndOf("to EDIT (my job/pay roll.ezc:12", files::contains));
    assertEquals(Optional.empty(), CardReference.atEndOf("in PAYROL:01", files::contains));
  }

  private static Pause resume(Debugger debugger) {
    debugger.begin(Debugger.Step.RESUME);
    return debugger.run(Programs.LIMIT).orElseThrow();
  }

  private static String text(Pause pause) {
    return pause.report().text().orElseThrow();
  }
}
