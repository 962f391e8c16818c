package org.series200.debugger;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.series200.debugger.execution.Execution;
import org.series200.easycoder.library.Library;
import org.series200.machine.devices.TapeControl;
import org.series200.media.BadInputException;
import org.series200.media.Characters;
import org.series200.media.cards.CardCode;
import org.series200.media.tape.TapeFormat;
import org.series200.media.tape.TapeRecord;
import org.series200.mod1.job.DeviceStatus;
import org.series200.mod1.job.FrontEnd;
import org.series200.mod1.job.Job;
import org.series200.mod1.job.Reading;
import org.series200.mod1.job.Role;
import org.series200.mod1.loader.Monitor;
import org.series200.mod1.operating.Call;
import org.series200.mod1.operating.ReadyJob;
import org.series200.mod1.punch.Directors;
import org.series200.mod1.punch.PunchOperator;
import org.series200.mod1.running.Observer;
import org.series200.mod1.scope.Conversion;
import org.series200.mod1.scope.ScopeOperator;

/** An operator's procedure is part of what is replayed, so any job can be debugged. */
class SystemProgramJobsTest {
  @TempDir Path folder;

  private final List<String> said = new ArrayList<>();
  private Debugger debugger;
  private JobEnding ending;

  @Test
  void conversionOfSeveralFilesComesOutTheSameAfterGoingBack() throws Exception {
    debug(print(List.of("ONE", "&", "TWO", "&", "THREE")), true);
    assertFalse(resume());
    long end = instructions();
    List<String> log = List.copyOf(said);
    assertEquals(List.of(folder.resolve("out.txt") + " is written", "Done"), lastSaid(2));
    assertEquals(List.of("ONE", "TWO", "THREE"), printed());

    debugger.execution().goBackTo(end - 15_000);
    assertEquals(log, said);
    assertFalse(resume());

    assertEquals(end, instructions());
    assertEquals(List.of("Done"), said.subList(log.size(), said.size()));
    assertEquals(List.of("ONE", "TWO", "THREE"), printed());
  }

  @Test
  void goingBackFromTheEndTakesNothingAway() throws Exception {
    debug(print(List.of("ONE", "TWO")), true);
    resume();
    debugger.begin(Debugger.Step.REVERSE);
    debugger.run(1);
    terminate();
    assertEquals(List.of("ONE", "TWO"), printed());
    assertEquals(List.of("Done"), lastSaid(1));
  }

  @Test
  void terminatingKeepsWhatHasBeenConverted() throws Exception {
    debug(print(Collections.nCopies(400, "LINE")), true);
    while (said.stream().noneMatch(line -> line.endsWith("100 records"))) {
      assertTrue(debugger.run(10_000).isEmpty());
    }
    terminate();
    assertTrue(printed().size() > 90 && printed().size() < 400, printed().size() + " lines");
    assertTrue(lastSaid(3).get(0).contains("terminated; the conversion of"), said.toString());
    assertEquals(List.of("Stopped"), lastSaid(1));
  }

  @Test
  void runOfPunchEndsWithThePlainRunsDeck() throws Exception {
    punch("DEMO", "plain.pcd").carryOut(Observer.NONE, PunchOperator.LIMIT);
    debug(punch("DEMO", "deck.pcd"), false);
    assertTrue(resume());
    terminate();
    assertEquals(List.of(folder.resolve("deck.pcd") + " is written", "Done"), said);
    assertArrayEquals(
        Files.readAllBytes(folder.resolve("plain.pcd")),
        Files.readAllBytes(folder.resolve("deck.pcd")));
  }

  @Test
  void punchWaitsAtAnErrorWithItsDirectorAndThenWritesNoDeck() throws Exception {
    debug(punch("ABSENT", "deck.pcd"), false);
    assertFalse(resume());
    assertEquals(List.of("director card 2 is SELPABSENT   1"), lastSaid(1));
    terminate();
    assertEquals(List.of("Stopped"), lastSaid(1));
    assertFalse(Files.exists(folder.resolve("deck.pcd")));
  }

  @Test
  void devicesShowTheFilesOfAConversion() throws IOException, BadInputException {
    ReadyJob ready = print(List.of("1ONE"));
    debug(ready, true);
    resume();
    assertEquals(
        List.of(folder.resolve("out.txt"), folder.resolve("in.tap")),
        ready.devices().status().stream()
            .map(DeviceStatus::file)
            .filter(Objects::nonNull)
            .toList());
  }

  private ReadyJob print(List<String> records) throws IOException, BadInputException {
    List<TapeRecord> tape =
        records.stream().map(text -> new TapeRecord(Characters.encode(text))).toList();
    var conversion =
        new Conversion(
            Conversion.Kind.TAPE_TO_PRINTER,
            Files.write(folder.resolve("in.tap"), TapeFormat.SIMH.write(tape)),
            folder.resolve("out.txt"),
            TapeControl.Width.HALF_INCH,
            CardCode.STANDARD,
            OptionalInt.of(1),
            true,
            Reading.USUAL);
    return ScopeOperator.setUp(
        new Job(FrontEnd.WORKBENCH, said::add), List.of(conversion), said::add);
  }

  private ReadyJob punch(String program, String deck) throws BadInputException {
    Monitor monitor = Monitor.TAPE_3C;
    List<List<TapeRecord>> tapes =
        List.of(
            monitor.tape(
                monitor.assembler(Library.EMPTY).assemble("demo", Programs.OVERLAYS).units()));
    var directors = new Directors(tapes);
    directors.select(Call.parse(program).orElseThrow());
    var job = new Job(FrontEnd.WORKBENCH, said::add);
    return PunchOperator.setUp(
        job, tapes, directors.cards(), job.files().output(Role.OUTPUT, folder.resolve(deck)));
  }

  private void debug(ReadyJob ready, boolean debugging) throws BadInputException {
    debugger = new Debugger(Execution.of(ready));
    ending = new JobEnding(ready, debugging, said::add, files -> {});
  }

  /** Returns whether the session would end there. */
  private boolean resume() {
    debugger.begin(Debugger.Step.RESUME);
    return ending.paused(debugger.snapshot(debugger.run(Programs.LIMIT).orElseThrow()));
  }

  private void terminate() {
    ending.ended(debugger.snapshot(Pause.of(Pause.Kind.REQUEST, "")));
  }

  private long instructions() {
    return debugger.execution().machine().instructions();
  }

  private List<String> lastSaid(int lines) {
    return said.subList(said.size() - lines, said.size());
  }

  private List<String> printed() throws IOException {
    try (Stream<String> lines = Files.lines(folder.resolve("out.txt"))) {
      return lines.map(String::strip).toList();
    }
  }
}
