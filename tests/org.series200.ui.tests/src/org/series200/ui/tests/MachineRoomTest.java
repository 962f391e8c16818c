package org.series200.ui.tests;

import java.util.List;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchPart;
import org.junit.jupiter.api.Test;

class MachineRoomTest extends WorkbenchCase {
  @Test
  void payrollIsBootstrappedFromAColdMachineByClicksOnThePanel() throws Exception {
    Drawn room = Drawn.in("machineRoom");
    IWorkbenchPart view = Ui.page().getActivePart();
    room.click("RUN");
    room.await("Notice", "The machine is off");
    room.click("AC ON");
    room.await("Notice", "Press DC ON");
    room.click("DC ON", "INITIALIZE");
    room.await("Notice", "Mount a run tape on drive 0");
    Composite devices = Ui.view("controlPanel");
    DevicesPageTest.select(devices, "tape drive 0");
    Ui.inDialog(
        "Mount",
        () -> {
          Ui.press(devices, "Mount");
          return null;
        },
        dialog -> {
          Ui.fill(dialog, "Tape image", "first-steps/bin/first-steps.brt");
          Ui.press(dialog, "OK");
        });
    Ui.page().activate(view);
    room.await("Notice", "press CONTENTS 40");
    room.click("CONTENTS 40", "BOOTSTRAP", "BOOTSTRAP", "RUN");
    room.await("Registers", "B 017001");
    room.click("RUN");
    room.await("Notice", "Put a call card in the reader");
    DevicesPageTest.select(devices, "card reader");
    for (String deck : List.of("payroll-call.txt", "payroll.txt")) {
      Ui.inDialog(
          "Load",
          () -> {
            Ui.press(devices, "Load");
            return null;
          },
          dialog -> {
            Ui.fill(dialog, "Card deck", "first-steps/" + deck);
            Ui.press(dialog, "OK");
          });
    }
    room.await("Notice", "It reads the call card");
    room.click("RUN");
    awaitConsole("TOTALS");
    room.await("Notice", "Put a call card in the reader");
  }
}
