package org.series200.debugger;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.series200.debugger.panel.Band.CONTENTS;
import static org.series200.debugger.panel.Band.CONTROL;
import static org.series200.debugger.panel.PanelButton.BOOTSTRAP;
import static org.series200.debugger.panel.PanelButton.DC_ON;
import static org.series200.debugger.panel.PanelButton.ENTER_REGISTER;
import static org.series200.debugger.panel.PanelButton.INSTRUCT;
import static org.series200.debugger.panel.PanelButton.INTERRUPT;
import static org.series200.debugger.panel.PanelButton.MODE_4;
import static org.series200.debugger.panel.PanelButton.RUN;
import static org.series200.debugger.panel.PanelButton.SENSE_2;
import static org.series200.debugger.panel.PanelButton.SENSE_4;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.series200.debugger.Debugger.Step;
import org.series200.debugger.execution.Execution;
import org.series200.debugger.panel.Guide;
import org.series200.debugger.script.Script;
import org.series200.debugger.views.MemoryEdits;
import org.series200.machine.devices.DeviceAddress;
import org.series200.machine.devices.DriveAddress;
import org.series200.machine.devices.TapeControl;
import org.series200.media.BadInputException;
import org.series200.media.Characters;
import org.series200.media.brt.UnitName;
import org.series200.media.tape.TapeFormat;
import org.series200.mod1.job.DeviceStatus;
import org.series200.mod1.job.Mount;
import org.series200.mod1.job.Reading;
import org.series200.mod1.loader.Monitor;

/** Each saved script is carried out on another machine, which must come to the same state. */
class LogbookTest extends PanelCase {
  @Test
  void bootstrapIsSavedAsTheManualHasIt() throws Exception {
    mount(0, image("demo.brt", Programs.OVERLAYS, Monitor.TAPE_3C), false);
    follow(Guide.bootstrap(), 2);
    assertEquals(
        """
        # What the operator did in the machine room, from the switching on.
        machine 8192 2200
        mount 0 demo.brt
        initialize
        bootstrap 40 0
        bootstrap 40 0
        run
        expect A=000124 B=017001
        run
        expect A=000100 B=017002
        status
        """,
        cold.script(folder::relativize));
    assertReplays();
  }

  @Test
  void waitsStepsEditsAndGoingBackAreReplayed() throws Exception {
    mount(0, image("a run tape.brt", Programs.OVERLAYS, Monitor.TAPE_3C), false);
    debugger.setBreakpoints(List.of(Programs.at(17)));
    follow(Guide.call(new UnitName("DEMO", "RT")), 3);
    debugger.setBreakpoints(List.of());
    assertReplays();
    press(INSTRUCT, SENSE_4, INSTRUCT, SENSE_2, MODE_4, INSTRUCT);
    assertReplays();
    go(Step.BACK);
    go(Step.BACK);
    act(MemoryEdits.data(5000, Characters.encode("AN EDIT IN THE MEMORY VIEW")));
    key(CONTROL, 064);
    press(ENTER_REGISTER);
    assertFalse(cold.script(file -> file).contains("sense 2"));
    press(RUN, RUN);
    assertEquals("See to the card reader", Guide.bootstrap().next(panel).action());
    assertReplays();
    load(Files.writeString(folder.resolve("data.txt"), "DATA\n"));
    press(RUN);
    mount(1, folder.resolve("new.tap"), true);
    press(RUN, INTERRUPT, INSTRUCT);
    assertReplays();
  }

  @Test
  void everyActionAtADeviceIsReplayedAndARefusedOneIsNot() throws Exception {
    Path deck = Files.writeString(folder.resolve("cards front.txt"), "A\nB\nC\nD\n");
    Path tape = image("demo.brt", Programs.OVERLAYS, Monitor.TAPE_3C);
    var drive = new DriveAddress(5, 2);
    operate(
        devices -> {
          devices.loadHopper(043, deck, new Reading(null, true), true);
          devices.runOut(043, OptionalInt.of(1));
          devices.loadHopper(041, deck, Reading.USUAL, false);
          devices.runOut(041, OptionalInt.empty());
          devices.punchTo(01, folder.resolve("punched.txt"));
          devices.printTo(03, folder.resolve("printed.txt"));
          devices.addTapeControl(6, TapeControl.Width.THREE_QUARTER_INCH);
          devices.mount(
              new Mount(
                  drive,
                  TapeControl.Width.THREE_QUARTER_INCH,
                  tape,
                  false,
                  new Reading(TapeFormat.SIMH, true)));
          devices.setPermit(drive, true);
          devices.rewind(drive);
          devices.mount(new Mount(new DriveAddress(0, 3), folder.resolve("blank.tap"), true));
          devices.dismount(new DriveAddress(0, 3));
          devices.type(" TYPED AHEAD");
          for (DeviceStatus device : devices.status()) {
            devices.stop(device.address());
          }
          devices.restart(DeviceAddress.Kind.READER.at(043));
          assertThrows(BadInputException.class, () -> devices.refeed(043, 1));
        });
    press(DC_ON);
    key(CONTENTS, 043);
    press(BOOTSTRAP, BOOTSTRAP);
    operate(devices -> devices.refeed(043, 1));
    assertReplays();
  }

  private void assertReplays() throws BadInputException, IOException {
    String text = cold.script(file -> file);
    var script =
        new Script(
            Files.writeString(folder.resolve("saved.ops"), text), null, remark -> {}, job -> {});
    while (script.outcome().isEmpty()) {
      if (script.hasTurn()) {
        script.obeyNext();
      } else {
        script.execution().run(Programs.LIMIT, event -> true);
      }
    }
    assertEquals(
        Script.Outcome.DONE, script.outcome().orElseThrow(), script.place() + " of\n" + text);
    assertEquals(state(cold.execution()), state(script.execution()), text);
    assertArrayEquals(now().memory(), script.execution().machine().memory().cells(), text);
  }

  private static List<Object> state(Execution execution) {
    Snapshot now = new Debugger(execution).snapshot(Pause.of(Pause.Kind.REQUEST, ""));
    return List.of(
        now.instructions(),
        now.nanoseconds(),
        now.mode(),
        now.indicators(),
        now.isInterrupted(),
        IntStream.range(0, 64).mapToObj(now::register).toList(),
        IntStream.rangeClosed(1, 4).mapToObj(now::sense).toList(),
        now.devices().status());
  }
}
