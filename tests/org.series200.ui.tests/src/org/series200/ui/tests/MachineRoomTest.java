package org.series200.ui.tests;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class MachineRoomTest extends WorkbenchCase {
  @Test
  void payrollIsBootstrappedFromAColdMachineByClicksOnThePanel() throws Exception {
    Drawn room = Drawn.in("machineRoom");
    room.click("RUN");
    room.await("Notice", "The machine is off");
    room.click("AC ON");
    room.await("Notice", "Press DC ON");
    room.click("DC ON", "INITIALIZE");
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
  }
}
