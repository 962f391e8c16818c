package org.series200.debugger;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.series200.debugger.execution.Execution;
import org.series200.debugger.views.DeviceEdit;
import org.series200.easycoder.assembler.Assembly;
import org.series200.easycoder.library.Library;
import org.series200.machine.devices.DriveAddress;
import org.series200.machine.devices.Peripherals;
import org.series200.machine.processor.Model;
import org.series200.media.BadInputException;
import org.series200.media.Characters;
import org.series200.media.tape.TapeFormat;
import org.series200.media.tape.TapeImage;
import org.series200.media.tape.TapeRecord;
import org.series200.mod1.job.DeviceStatus;
import org.series200.mod1.job.FrontEnd;
import org.series200.mod1.job.Installation;
import org.series200.mod1.job.Job;
import org.series200.mod1.job.Mount;
import org.series200.mod1.job.Reading;
import org.series200.mod1.loader.Monitor;
import org.series200.mod1.operating.ReadyJob;
import org.series200.mod1.operating.RunImage;
import org.series200.mod1.operating.RunRequest;

/** A launch of a program that uses every device, and a user who sees to them. */
abstract class CopyingCase {
  static final int READER = Peripherals.CARD_READER;
  static final int PUNCH = Peripherals.CARD_PUNCH;
  static final int PRINTER = 02;
  static final DriveAddress DRIVE = new DriveAddress(Peripherals.TAPE, 1);

  /** Prints, punches and writes on drive 1 each card's first column, and halts at an asterisk. */
  private static final String COPY =
      """
      00010         PROG  COPY
      00020         ORG   1400
      00030  START  H
      00040  NEXT   PDT   CARD,11,41
      00050         PCB   *,11,41,10
      00060         C     CARD,@*@
      00070         BCT   START,42
      00080         PDT   CARD,12,02,01
      00090         PDT   CARD,12,01
      00100         PDT   CARD,12,00,21
      00110         B     NEXT
      00120   CARD  DCW   #1
      00130 L       DCW   #1
      00140         LITORG
      00150         EX    START
      00160         SEG   02
      00170         ORG   2000
      00180  LATER  H
      00190         NOP
      00200         END   LATER
      """;

  @TempDir Path folder;
  final List<String> said = new ArrayList<>();
  ReadyJob ready;
  Debugger debugger;
  JobEnding ending;

  /** Runs to the program's first halt, with a data card for each character. */
  final void launch(Monitor monitor, String cards) throws IOException, BadInputException {
    Assembly assembly = monitor.assembler(Library.EMPTY).assemble(Programs.FILE, COPY);
    String name = monitor.goesOnTape() ? "run.brt" : "run.pcd";
    Files.write(
        file(name), RunImage.of(name, monitor, assembly.units(), assembly.map()).write(name));
    ready =
        new RunRequest(
                null,
                List.of(),
                null,
                deck("data.txt", cards),
                Installation.bare(Model.H2200, 4096),
                Reading.USUAL)
            .ofImage(new Job(FrontEnd.WORKBENCH, said::add), file(name), assembly.map());
    debugger = new Debugger(Execution.of(ready));
    ending = new JobEnding(ready, true, said::add, files -> {});
    resume();
  }

  final void resume() {
    debugger.begin(Debugger.Step.RESUME);
    ending.paused(debugger.snapshot(debugger.run(Programs.LIMIT).orElseThrow()));
  }

  final void operate(DeviceEdit edit) throws BadInputException {
    debugger.execution().actedOn();
    edit.to(ready.devices());
    ending.operated();
  }

  final void mount(String name, boolean permit) throws BadInputException {
    operate(devices -> devices.mount(new Mount(DRIVE, file(name), permit)));
  }

  final void load(String name, boolean inFront) throws BadInputException {
    operate(devices -> devices.loadHopper(READER, file(name), Reading.USUAL, inFront));
  }

  final void terminate() {
    ending.ended(debugger.snapshot(Pause.of(Pause.Kind.REQUEST, "")));
  }

  final DeviceStatus status(String device) {
    return ready.devices().status().stream()
        .filter(status -> status.address().toString().equals(device))
        .findFirst()
        .orElseThrow();
  }

  final Path file(String name) {
    return folder.resolve(name);
  }

  final Path deck(String name, String cards) throws IOException {
    return Files.writeString(file(name), cards.replaceAll(".", "$0\n"));
  }

  final String cardsIn(String name) throws IOException {
    return Files.readString(file(name)).replace('\n', ' ').strip();
  }

  final void tape(String name, String records) throws IOException {
    Files.write(
        file(name),
        TapeFormat.SIMH.write(
            Stream.of(records.split(" "))
                .map(text -> new TapeRecord(Characters.encode(text)))
                .toList()));
  }

  final String recordsIn(String name) throws IOException {
    return String.join(
        " ",
        TapeImage.as(TapeFormat.SIMH, Files.readAllBytes(file(name))).records().stream()
            .map(record -> Characters.text(record.characters()))
            .toList());
  }

  final void assertSaid(String name, String words) {
    assertTrue(
        said.stream().anyMatch(line -> line.startsWith(file(name) + ": ") && line.contains(words)),
        said.toString());
  }

  final void assertFiles(String... names) {
    assertEquals(List.of(names), Stream.of(folder.toFile().list()).sorted().toList());
  }
}
