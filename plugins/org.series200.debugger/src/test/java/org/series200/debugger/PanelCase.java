package org.series200.debugger;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.series200.debugger.Debugger.Step;
import org.series200.debugger.panel.Band;
import org.series200.debugger.panel.Guide;
import org.series200.debugger.panel.Panel;
import org.series200.debugger.panel.PanelKey;
import org.series200.debugger.panel.Wiring;
import org.series200.debugger.script.ColdMachine;
import org.series200.debugger.views.DeviceEdit;
import org.series200.debugger.views.Snapshots;
import org.series200.easycoder.assembler.Assembly;
import org.series200.machine.Machine;
import org.series200.machine.devices.DriveAddress;
import org.series200.machine.processor.Model;
import org.series200.media.BadInputException;
import org.series200.mod1.job.FrontEnd;
import org.series200.mod1.job.Job;
import org.series200.mod1.job.MapFiles;
import org.series200.mod1.job.Mount;
import org.series200.mod1.job.Reading;
import org.series200.mod1.loader.Monitor;
import org.series200.mod1.operating.RunImage;

/** A cold machine and its panel, wired so that each press has its effect at once. */
abstract class PanelCase implements Wiring {
  @TempDir Path folder;
  ColdMachine cold;
  Debugger debugger;
  Snapshots shown;
  Panel panel;
  String said = "";
  Consumer<Runnable> delay = Runnable::run;
  final StringBuilder printed = new StringBuilder();

  @BeforeEach
  void switchOn() throws BadInputException {
    cold = new ColdMachine(new Job(FrontEnd.WORKBENCH, remark -> {}), Model.H2200, 8192, folder);
    debugger = new Debugger(cold.execution());
    cold.execution().reportTo(printed::append);
    Snapshot first = debugger.snapshot(Pause.of(Pause.Kind.REQUEST, ""));
    shown = Snapshots.started(first).paused(first);
    panel = new Panel(this, Optional.of(cold));
  }

  /** Writes an image, with its source and its map beside it. */
  final Path image(String name, String source, Monitor monitor)
      throws IOException, BadInputException {
    Assembly assembly = Programs.assembled(source, monitor);
    Files.writeString(folder.resolve(Programs.FILE), source);
    Files.writeString(
        MapFiles.fileBeside(folder.resolve(name)), monitor.map(assembly.map()).write());
    return Files.write(
        folder.resolve(name),
        RunImage.of(name, monitor, assembly.units(), assembly.map()).write(name));
  }

  final void operate(DeviceEdit edit) {
    act(machine -> assertDoesNotThrow(() -> edit.to(cold.devices())));
    panel.update();
  }

  final void mount(int drive, Path file, boolean permit) {
    operate(devices -> devices.mount(new Mount(new DriveAddress(0, drive), file, permit)));
  }

  final void load(Path deck) {
    operate(devices -> devices.loadHopper(041, deck, Reading.USUAL, false));
  }

  final void press(PanelKey... keys) {
    Stream.of(keys).forEach(key -> panel.press(key, text -> said = text));
  }

  final void key(Band band, int value) {
    band.bits(now().size()).stream()
        .filter(bit -> panel.isLit(bit) != ((value & bit.value()) != 0))
        .forEach(this::press);
  }

  /** Presses what a guide names, until it names no button or has had so many RUNs. */
  final List<String> follow(Guide guide, int runs) {
    List<String> pressed = new ArrayList<>();
    while (Collections.frequency(pressed, "RUN") < runs
        && guide.next(panel).subject() instanceof PanelKey key) {
      assertTrue(pressed.size() < 200, pressed::toString);
      pressed.add(key.title());
      press(key);
      assertEquals("", said);
    }
    return pressed;
  }

  final Snapshot now() {
    return shown.now();
  }

  @Override
  public Snapshots snapshots() {
    return shown;
  }

  @Override
  public void act(Consumer<Machine> action) {
    cold.execution().act(action);
    shown = shown.updated(debugger.snapshot(now().pause()));
  }

  @Override
  public void supply(Consumer<Machine> action) {
    act(action);
  }

  @Override
  public void go(Step step) {
    debugger.begin(step);
    shown = shown.resumed().paused(debugger.snapshot(debugger.run(Programs.LIMIT).orElseThrow()));
    panel.update();
  }

  @Override
  public void stop() {
    shown = shown.paused(debugger.snapshot(Pause.of(Pause.Kind.REQUEST, "")));
  }

  @Override
  public void switchOff() {
    shown = shown.ended(now());
  }

  @Override
  public void afterwards(Runnable next) {
    delay.accept(next);
  }
}
