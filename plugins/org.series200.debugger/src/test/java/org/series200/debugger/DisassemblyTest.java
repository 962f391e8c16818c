package org.series200.debugger;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.series200.debugger.Debugger.Step;
import org.series200.debugger.fields.ExpressionException;
import org.series200.debugger.views.Disassembly;
import org.series200.debugger.views.DisassemblyRow;
import org.series200.debugger.views.MemoryEdits;
import org.series200.machine.instructions.AddressMode;
import org.series200.mod1.loader.Monitor;

class DisassemblyTest extends ViewCase {
  private static final String TWO_MODES =
      """
      00010         PROG  DEMO
      00020         ORG   1340
      00030         ADMODE3
      00040  START  B     SHORT
      00050  WORDS  DCW   @VERY LONG TEXT@
      00055  SHORT  CAM   20
      00060         ADMODE2
      00070         MCW   WORDS,WORDS-1
      00080         H
      00090         NOP
      00100         END   START
      """;

  private final Disassembly view = new Disassembly();

  @Test
  void instructionsHaveTheTagsOfTheResidentSegmentsAndTheirCards() {
    runTo(16);
    assertEquals(
        new DisassemblyRow(
            2000, 4, "ONE", "B     DOUBLE", "65 00 25 22", "ONE    B     DOUBLE", "test.ezc:16"),
        rows().get(0));
    runTo(23);
    assertEquals(List.of("PDT   TOTAL-2,11,02,01", "PCB   2007,11,02,10"), texts(rows(), 2));
  }

  @Test
  void listingStaysPutForStepsAndFollowsTheChosenFrame() {
    runTo(9);
    assertEquals("A     TOTAL", rows().get(0).text());
    go(Step.INTO);
    assertEquals("A     TOTAL", rows().get(0).text());
    assertEquals(2000, view.rows(shown, now().frames().get(1).address()).get(0).address());
  }

  @Test
  void goToHoldsUntilTheMachinePausesAgain() throws ExpressionException {
    runTo(16);
    rows();
    for (String place : List.of("start", "1342", "0o2474")) {
      view.goTo(now(), place);
      assertEquals("START", rows().get(0).tag(), place);
      view.goTo(now(), "");
      assertEquals("ONE", rows().get(0).tag());
    }
    view.goTo(now(), "8191");
    assertEquals(1, view.rows(shown.resumed(), 2000).size());
    go(Step.INTO);
    assertEquals("DOUBLE", rows().get(0).tag());
  }

  @Test
  void eachStatementIsReadAsItWasAssembled() {
    debug(TWO_MODES, Monitor.TAPE_3C);
    runTo(4);
    assertEquals(
        List.of(
            "B     SHORT", "DCW   @VERY LON@", "DC    @G TEXT@", "CAM   20", "MCW   WORDS,WORDS-1"),
        texts(rows(), 5));
    assertEquals(Optional.empty(), Disassembly.warning(now()));
    runTo(8);
    act(machine -> machine.registers().setMode(AddressMode.THREE));
    assertEquals("MCW   WORDS,WORDS-1", rows().get(4).text());
    assertEquals(
        Optional.of(
            "The next instruction was assembled in 2-character mode, but the machine is in 3."),
        Disassembly.warning(now()));
  }

  @Test
  void patchedInstructionLosesItsCardAndDataThatIsNextIsReadAsCode() {
    debug(TWO_MODES, Monitor.TAPE_3C);
    runTo(4);
    act(MemoryEdits.data(1340, new byte[] {040}));
    DisassemblyRow patched = rows().get(0);
    assertTrue(patched.text().startsWith("NOP"), patched.text());
    assertEquals("", patched.card() + patched.source());
    go(Step.INTO);
    assertTrue(rows().get(1).text().startsWith("BCT"));
  }

  private List<DisassemblyRow> rows() {
    return view.rows(shown, now().frames().get(0).address());
  }

  private static List<String> texts(List<DisassemblyRow> rows, int count) {
    return rows.stream().limit(count).map(DisassemblyRow::text).toList();
  }
}
