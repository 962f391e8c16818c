package org.series200.debugger;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.series200.debugger.Debugger.Step;
import org.series200.debugger.execution.Execution;
import org.series200.debugger.views.DeviceAction;
import org.series200.debugger.views.DeviceEdit;
import org.series200.debugger.views.DeviceQuestions;
import org.series200.debugger.views.Halts;
import org.series200.debugger.views.Highlight;
import org.series200.debugger.views.MemoryEdits;
import org.series200.debugger.views.PanelLights;
import org.series200.debugger.views.RegisterReading;
import org.series200.debugger.views.ShownDevice;
import org.series200.debugger.views.Snapshots;
import org.series200.machine.devices.DeviceAddress;
import org.series200.machine.devices.DriveAddress;
import org.series200.machine.processor.Model;
import org.series200.machine.processor.Registers;
import org.series200.media.BadInputException;
import org.series200.mod1.job.Devices;
import org.series200.mod1.job.FrontEnd;
import org.series200.mod1.job.Installation;
import org.series200.mod1.job.Job;
import org.series200.mod1.job.Mount;

class OperatorViewsTest extends ViewCase {
  @Test
  void haltsAreListedLatestFirstAndOnlyThePresentOneIsMarked() {
    go(Step.RESUME);
    Halts halts = Halts.of(shown);
    assertTrue(
        halts.headline().matches("Halt 3   A=\\d{6} B=017002 \\(octal\\)"), halts.headline());
    assertEquals(
        List.of("Halt 3 CURRENT", "Halt 3 NONE", "Halt 1 NONE"),
        halts.rows().stream().map(row -> row.title() + " " + row.highlight()).toList());
    Halts running = Halts.of(shown.resumed());
    assertEquals("Running", running.headline() + running.advice());
    assertEquals(Highlight.NONE, running.rows().get(0).highlight());
  }

  @Test
  void stopThatIsNoHaltHasItsReportUntilTheMachineGoesOn() {
    runTo(4);
    act(MemoryEdits.data(1340, new byte[] {0}));
    go(Step.RESUME);
    Halts halts = Halts.of(shown);
    assertEquals("Stopped at 1340 (octal 002474), not at a halt", halts.headline());
    assertTrue(halts.advice().contains("illegal op code"), halts.advice());
    assertTrue(String.join("\n", halts.report()).contains("test.ezc:4"), halts.toString());
    assertEquals(List.of(), Halts.of(shown.resumed()).report());
  }

  @Test
  void lightsAndReadingsFollowTheRegisters() {
    runTo(4);
    act(machine -> machine.registers().set(Registers.SR, 86));
    act(MemoryEdits.data(2, new byte[] {0, 1, 2}));
    String lights = PanelLights.of(shown).registers();
    assertTrue(lights.matches("SR 000126   A \\d{6}   B \\d{6} \\(octal\\)"), lights);
    assertTrue(
        RegisterReading.all(now())
            .containsAll(
                List.of(
                    new RegisterReading("SR", "86 (octal 000126)"),
                    new RegisterReading("X1", "66 (octal 000102)"),
                    new RegisterReading("Address mode", "3 characters"))));
  }

  @Test
  void nothingIsOfferedAtADeviceAfterTheEnd() {
    runTo(4);
    Snapshots ended = shown.ended(now());
    assertFalse(
        ShownDevice.all(ended).stream()
            .flatMap(row -> row.offers().stream())
            .anyMatch(ShownDevice.Offer::possible));
  }

  @Test
  void deviceIsOfferedWhatItCanTakeAndItsEditsUseTheAnswers(@TempDir Path folder)
      throws IOException, BadInputException {
    Devices devices =
        new Job(FrontEnd.COMMAND, remark -> {}).install(Installation.bare(Model.H2200, 8192));
    debugger = new Debugger(Execution.byHand(devices));
    shown = Snapshots.started(debugger.snapshot(now().pause()));
    assertEquals(List.of("Load Hopper...", "Stop"), possible(reader()));

    var user =
        new Answers(Files.writeString(folder.resolve("abc.txt"), "A\nB\nC\n"), new ArrayList<>());
    shown = shown.paused(now());
    for (DeviceAction action : List.of(DeviceAction.LOAD_HOPPER, DeviceAction.RUN_OUT)) {
      DeviceEdit.ask(action, reader().status(), user);
      user.edits.remove(0).to(devices);
      act(machine -> {});
    }
    assertEquals(2, reader().status().hopper());
    assertEquals(List.of("Load Hopper...", "Run Out...", "Stop"), possible(reader()));
    DeviceEdit.ask(DeviceAction.MOUNT, reader().status(), user);
    assertEquals(List.of(), user.edits);
  }

  private ShownDevice reader() {
    return ShownDevice.all(shown).get(0);
  }

  private static List<String> possible(ShownDevice row) {
    return row.offers().stream()
        .filter(ShownDevice.Offer::possible)
        .map(ShownDevice.Offer::label)
        .toList();
  }

  /** A user who has a deck, takes one card at a time, and cancels anything else. */
  private record Answers(Path file, List<DeviceEdit> edits) implements DeviceQuestions {
    @Override
    public void none(DeviceEdit edit) {
      edits.add(edit);
    }

    @Override
    public void deck(DeviceAddress reader, Function<DeviceQuestions.Deck, DeviceEdit> edit) {
      edits.add(edit.apply(new DeviceQuestions.Deck(file, false)));
    }

    @Override
    public void cards(
        DeviceAction action,
        DeviceAddress device,
        String question,
        int usual,
        int most,
        Function<Integer, DeviceEdit> edit) {
      edits.add(edit.apply(1));
    }

    @Override
    public void output(DeviceAddress device, Function<Path, DeviceEdit> edit) {}

    @Override
    public void reel(DriveAddress suggested, Function<Mount, DeviceEdit> edit) {}

    @Override
    public void addition(Function<DeviceQuestions.Addition, DeviceEdit> edit) {}
  }
}
