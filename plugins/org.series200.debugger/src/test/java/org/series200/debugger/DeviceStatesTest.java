package org.series200.debugger;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.series200.debugger.views.DeviceAction;
import org.series200.machine.devices.DriveAddress;
import org.series200.machine.devices.Peripherals;
import org.series200.media.BadInputException;
import org.series200.mod1.job.DeviceStatus;
import org.series200.mod1.job.Mount;
import org.series200.mod1.loader.Monitor;

/** What a launch's devices show is true, and what is done at them takes effect. */
class DeviceStatesTest extends CopyingCase {
  @ParameterizedTest
  @EnumSource(names = {"TAPE_3C", "CARD", "SELF_LOADING"})
  void hopperHoldsTheDataHoweverTheProgramIsLoaded(Monitor monitor) throws Exception {
    launch(monitor, "AB*CDE");
    mount("out.tap", true);
    int runDeck = hopper() - 6;
    assertEquals(monitor.goesOnTape(), runDeck == 0);
    assertEquals(
        runDeck > 0, status("card reader 41").media().contains(runDeck + " of the run deck"));
    assertEquals(file("data.txt"), status("card reader 41").file());
    resume();
    long halted = ready.devices().machine().instructions();

    deck("behind.txt", "YZ");
    deck("front.txt", "F");
    operate(devices -> devices.runOut(READER, OptionalInt.of(1)));
    load("behind.txt", false);
    operate(devices -> devices.refeed(READER, 2));
    load("front.txt", true);
    assertEquals(runDeck + 7, hopper());
    resume();
    resume();
    assertEquals("A B F B D E Y Z", recordsIn("out.tap"));
    assertEquals(runDeck, hopper());
    assertEquals(List.of("card reader 41"), needingOperator());

    debugger.execution().goBackTo(halted - 1);
    assertEquals(runDeck + 3, hopper());
    operate(devices -> devices.runOut(READER, OptionalInt.empty()));
    assertEquals(0, hopper());
  }

  @Test
  void readThatIsAboutToBeFedDoesNotCallForTheOperator() throws Exception {
    launch(Monitor.CARD, "A");
    debugger.setBreakpoints(List.of(Programs.at(5)));
    resume();
    assertEquals(List.of(), needingOperator());
  }

  @Test
  void onlyTheEmptyDriveThatIsAwaitedCallsForTheOperator() throws Exception {
    launch(Monitor.TAPE_3C, "A*");
    assertEquals(List.of(), needingOperator());
    resume();
    assertEquals(List.of("tape drive 1"), needingOperator());
    debugger.execution().goBackTo(ready.devices().machine().instructions() - 1);
    assertEquals(List.of(), needingOperator());
    resume();
    mount("out.tap", true);
    assertEquals(List.of(), needingOperator());
  }

  @Test
  void runTapeShowsItsFileAndStaysProtectedWhereverItIsMounted() throws Exception {
    launch(Monitor.TAPE_3C, "A");
    assertEquals(file("run.brt"), status("tape drive 0").file());
    assertFalse(DeviceAction.PERMIT.isPossible(status("tape drive 0")));
    operate(devices -> devices.dismount(new DriveAddress(Peripherals.TAPE, 0)));
    assertEquals("no reel", status("tape drive 0").summary());
    assertThrows(
        BadInputException.class,
        () -> ready.devices().mount(new Mount(DRIVE, file("run.brt"), true)));
    mount("run.brt", false);
    assertFalse(DeviceAction.PERMIT.isPossible(status("tape drive 1")));
    assertEquals(
        "the run tape is always protected",
        assertThrows(BadInputException.class, () -> ready.devices().setPermit(DRIVE, true))
            .cause());
    tape("other.tap", "X");
    mount("other.tap", false);
    assertTrue(DeviceAction.PERMIT.isPossible(status("tape drive 1")));
  }

  private int hopper() {
    return status("card reader 41").hopper();
  }

  private List<String> needingOperator() {
    return ready.devices().status().stream()
        .filter(DeviceStatus::needsOperator)
        .map(status -> status.address().toString())
        .toList();
  }
}
