package org.series200.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import org.eclipse.ui.console.IConsoleConstants;
import org.junit.jupiter.api.Test;

class MachineRoomTest extends WorkbenchCase {
  @Test
  void payrollIsBootstrappedFromAColdMachineByClicksOnThePanel() throws Exception {
    Drawn room = Drawn.in("machineRoom");
    Ui.page().toggleZoom(Ui.page().getActivePartReference());
    assertEquals(List.copyOf(new LinkedHashSet<>(room.names())), room.names());
    for (String name : room.names()) {
      assertFalse(room.keys(name).isEmpty(), name);
      assertNotNull(room.tooltip(name), name);
    }
    assertEquals("RUN  (R)\nStarts the processor at the sequence register.", room.tooltip("RUN"));
    room.click("RUN");
    room.await("Notice", "The machine is off");
    assertNull(room.tooltip("RUN"), "it would cover the notice");
    assertNotNull(room.tooltip("RUN"), "the mouse has left and come back");
    room.click("AC ON", "DC ON", "INITIALIZE");
    room.await("Notice", "Mount a run tape on drive 0");
    Path examples = ROOT.getProject("first-steps").getLocation().toPath();
    room.drop("tape drive 0", examples.resolve("bin/first-steps.brt"));
    room.await("Notice", "press CONTENTS 40");
    room.click("CONTENTS 40", "BOOTSTRAP", "BOOTSTRAP", "RUN");
    room.await("Registers", "B 017001");
    room.click("RUN");
    room.await("Notice", "Put a call card in the reader");
    room.drop(
        "card reader 41", examples.resolve("payroll-call.txt"), examples.resolve("payroll.txt"));
    room.await("Notice", "It reads the call card");
    room.click("RUN");
    awaitConsole("TOTALS");
    room.await("Notice", "Put a call card in the reader");
    assertEquals("Machine Room", Ui.page().getActivePart().getTitle());
    assertTrue(Ui.page().isPageZoomed());
    assertFalse(Ui.page().isPartVisible(Ui.page().findView(IConsoleConstants.ID_CONSOLE_VIEW)));
    Ui.await("the lamps of halt 3", () -> room.glows("WORD") && !room.glows("ITEM"));
    Ui.screenshot("machine-room-payroll");

    String end = room.value("Registers");
    target().getThreads()[0].stepInto();
    Ui.await("the step", () -> target().isSuspended() && !room.value("Registers").equals(end));
    Ui.command("org.series200.stepBack");
    room.await("Registers", end);

    Ui.inDialog(
        "Save as Operator Script",
        () -> {
          room.click("Save as Operator Script");
          return null;
        },
        dialog -> {
          Ui.fill(dialog, "File", "session.ops");
          Ui.press(dialog, "Name its files");
          Ui.press(dialog, "OK");
        });
    Path saved = ROOT.getLocation().toPath().resolve("session.ops");
    Ui.await("the script", () -> Files.exists(saved));
    assertEquals(
        List.of(
            "machine 262144 2200",
            "initialize",
            "mount 0 first-steps/bin/first-steps.brt",
            "bootstrap 40 0",
            "bootstrap 40 0",
            "run",
            "run",
            "hopper first-steps/payroll-call.txt",
            "hopper first-steps/payroll.txt",
            "run",
            "status"),
        Files.readAllLines(saved).stream().filter(line -> !line.matches("#.*|expect.*")).toList());
    Files.delete(saved);
    room.click("AC OFF");
    room.await("Notice", "Press AC ON");
    assertTrue(target().isTerminated());
  }

  @Test
  void keysBootstrapItTooAndABreakpointInTheTapesSourceStopsIt() throws Exception {
    toggleBreakpoint(open("first-steps/payroll.ezc"), "A     GROSS,SUMGRS");
    Drawn room = Drawn.in("machineRoom");
    Path examples = ROOT.getProject("first-steps").getLocation().toPath();
    room.drop("tape drive 0", examples.resolve("bin/first-steps.brt"));
    room.await("Notice", "Press DC ON");
    room.drop(
        "card reader 41", examples.resolve("payroll-call.txt"), examples.resolve("payroll.txt"));
    room.await("card reader 41", "payroll.txt");
    room.type("oic40bbr");
    room.await("Registers", "B 017001");
    room.type("r");
    room.await("Notice", "It reads the call card");
    room.type("r");
    awaitCard("PAYROL:PR", "A     GROSS,SUMGRS");
  }
}
