package org.series200.mod1.loader;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.series200.mod1.loader.Console.source;
import static org.series200.mod1.loader.Console.tape;
import static org.series200.mod1.loader.Console.unit;
import static org.series200.mod1.loader.TapeLoaderConformanceTest.NOT_FOUND;
import static org.series200.mod1.loader.TapeLoaderConformanceTest.booted;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.series200.machine.devices.CardReader;
import org.series200.machine.devices.DriveAddress;
import org.series200.machine.devices.Faults;
import org.series200.machine.devices.TapeControl;
import org.series200.machine.devices.TapeDrive;
import org.series200.machine.stops.Stop;
import org.series200.media.BadInputException;
import org.series200.media.Punctuation;
import org.series200.media.brt.ProgramUnit;
import org.series200.media.brt.RunTape;
import org.series200.media.brt.UnitHeader;
import org.series200.media.brt.UnitName;
import org.series200.media.brt.Visibility;
import org.series200.media.cards.Card;
import org.series200.media.cards.CardCode;
import org.series200.media.tape.Reel;
import org.series200.media.tape.TapeRecord;
import org.series200.mod1.operating.MonitorOperator;
import org.series200.mod1.programs.SystemProgram;

/** Tape Loader-Monitor C and its bootstrap routine against Section IV of their manual. */
class TapeLoaderOperatingConformanceTest {
  @Retention(RetentionPolicy.RUNTIME)
  @ParameterizedTest
  @EnumSource(names = {"TAPE_3C", "TAPE_4C"})
  @interface ForBothVersions {}

  private static final String NOT_IN_PROGRAM = "A=000000 B=014012";
  private static final int HALT_1 = 017001;
  private static final int HALT_3 = 017002;
  private static final int HALT_4 = 010010;
  private static final int TRIES = 16;

  /** The header label and the first record of the bootstrap routine. */
  private static final int READ_BY_THE_BUTTON = 2;

  private static final int TRAILER_LABELS = 3;

  /** Presses RUN, and again if the halt is halt 1. */
  private static int pastHalt1(Console console) {
    int halt = console.halt();
    return halt == HALT_1 ? console.halt() : halt;
  }

  /** Runs to a halt, with the first so many readings of every record failing. */
  private static int withErrorsOnEveryRecord(Console console, TapeDrive drive, int errors) {
    int failed = -1;
    for (int i = 0; i < 100_000; i++) {
      if (failed < 0 || (drive.furthest() > failed && drive.timesFurthest() > errors)) {
        failed = drive.furthest();
        drive.faults().inject(Faults.Kind.READ, 0, errors);
      }
      if (console.machine.panel().run(1) instanceof Stop.Halt halt) {
        return halt.bAddress();
      }
    }
    throw new AssertionError("no halt");
  }

  @ForBothVersions
  void section4Table1Halt7WhenABackwardSearchFailsAndRunSearchesForward(Monitor monitor) {
    Console console = booted(monitor);
    assertEquals(NOT_FOUND, console.call("LAST:02").enter(106, "23").run());
    assertEquals(5, console.halt());
    assertEquals(NOT_FOUND, console.fixedStart().call("NOSUCH:01").run());
    assertEquals(NOT_FOUND, console.run());
  }

  @ForBothVersions
  void section4Table1Halt8AtAnotherProgramAndRunSearchesTheOtherWay(Monitor monitor) {
    Console console = booted(monitor);
    console.call("MID:01").halt();
    assertEquals(4, console.fixedStart().text(74, "02").enter(111, "40").enter(113, "10").halt());
    assertEquals(NOT_IN_PROGRAM, console.fixedStart().text(74, "01").enter(111, "00").run());
    assertEquals(2, console.halt());
    assertEquals(
        NOT_IN_PROGRAM,
        console.fixedStart().text(74, "02").enter(111, "00").enter(106, "23").run());
    assertEquals(3, console.halt());
  }

  @ForBothVersions
  void section4Table1ReadErrorIsRetriedAndThenHalt4NamesTheDrive(Monitor monitor) {
    Console console = booted(monitor);
    TapeDrive drive = console.machine.peripherals().tape(2);
    drive.mount(Reel.protect(tape(Monitor.NONE, unit("OTHER:01", "A", 9))));
    drive.faults().inject(Faults.Kind.READ, 1, 3);
    assertEquals(9, console.call("OTHER:01").text(76, "2").halt());
    drive.faults().inject(Faults.Kind.READ, 0, 16);
    assertEquals("A=000000 B=010012", console.fixedStart().run());
    assertEquals(console.consoleCall(), console.run());
    assertEquals(9, console.halt());
  }

  @ForBothVersions
  void section4Table1TapeWithoutATrailerEndsInHalt4(Monitor monitor) {
    Console console = booted(monitor);
    console
        .machine
        .peripherals()
        .tape(0)
        .mount(Reel.protect(tape(Monitor.NONE, unit("OTHER:01", "A", 9)).subList(0, 2)));
    assertEquals(010010, console.call("NOSUCH:01").halt());
  }

  @ForBothVersions
  void section4Table1Halt5ForAnIllegalPunchOnTheCallCard(Monitor monitor) {
    Console console = booted(monitor);
    console
        .machine
        .peripherals()
        .reader()
        .add(
            List.of(
                Card.ofPunches(new short[] {0xFFF}),
                MonitorOperator.callCard(new UnitName("FIRST", "01"), 0)));
    assertEquals("A=000000 B=010110", console.run());
    assertEquals(1, console.fixedStart().halt());
  }

  @ForBothVersions
  void section4BootstrapStep5AnotherControlsAddressIsEnteredAtThreeLocations(Monitor monitor) {
    var console = new Console(monitor);
    TapeDrive drive =
        new DriveAddress(04, 0)
            .in(console.machine.peripherals(), TapeControl.Width.HALF_INCH)
            .orElseThrow();
    drive.mount(Reel.protect(tape(monitor, unit("ONE:01", "A", 1), unit("TWO:01", "A", 2))));
    console.machine.panel().bootstrap(044, 0);
    console.machine.panel().bootstrap(044, 0);
    console.enter(065, "44").enter(073, "44").enter(0101, "44");
    assertEquals(List.of(017001, 017002), List.of(console.halt(), console.halt()));
    assertEquals(2, console.call("TWO:01").halt());
    assertEquals(1, console.fixedStart().call("ONE:01").halt());
    drive.faults().inject(Faults.Kind.READ, 0, 99);
    assertEquals(010410, console.fixedStart().halt());
  }

  @ParameterizedTest
  @CsvSource({"40, 17002, false", "20, 17002, true", "10, 7, false", "04, 14002, false"})
  void section4BootstrapStep7PicksTheMonitorByVisibilityOrComesToHalt2(
      String key, String halt, boolean fourCharacter) throws BadInputException {
    List<TapeRecord> standard = tape(Monitor.TAPE_3C);
    ProgramUnit wide = RunTape.read("tape", tape(Monitor.TAPE_4C)).get(0);
    var asB =
        new ProgramUnit(
            new UnitHeader(wide.name(), "000", Visibility.parse("B").orElseThrow()),
            wide.loads(),
            wide.start());
    var console = new Console(Monitor.TAPE_3C);
    console.bootstrap(
        RunTape.write(
            standard.subList(1, 16),
            List.of(
                RunTape.read("tape", standard).get(0),
                asB,
                unit("AAAMON:S1", "C", 7),
                unit("OTHER:01", "D", 8))));
    assertEquals(017001, console.halt());
    assertEquals(halt, Integer.toOctalString(console.enter(0124, key).halt()));
    assertEquals(fourCharacter, Punctuation.hasWordMark(console.machine.memory().get(21)));
  }

  /** The code stands for one bit of the six characters at octal 124 (Table A-1). */
  @ParameterizedTest
  @CsvSource({"B, 124, 20", "G, 125, 40", "R, 126, 01", "S, 127, 40", "Z, 130, 20", "9, 131, 01"})
  void section4BootstrapStep7TakesAVisibilityInAnyOfTheSixCharacters(
      String code, String location, String bit) {
    var console = new Console(Monitor.TAPE_3C);
    console.bootstrap(
        RunTape.write(
            SystemProgram.TAPE_MONITOR_3C.bootstrap(),
            List.of(unit("AAAMON:S1", "A", 1), unit("AAAMON:S1", code, 2))));
    assertEquals(HALT_1, console.halt());
    assertEquals(2, console.enter(0124, "00").enter(Integer.parseInt(location, 8), bit).halt());
  }

  @ForBothVersions
  void section4Table1Halt2IsLeftOnlyByBootstrappingAgain(Monitor monitor) {
    var console = new Console(monitor);
    console.bootstrap(tape(monitor));
    assertEquals(HALT_1, console.halt());
    assertEquals("A=000000 B=014002", console.enter(0124, "20").run());
    assertEquals("A=000000 B=014002", console.enter(0124, "40").run());
    assertEquals(1, console.boot(unit("ONE:01", "A", 1)).call("ONE:01").halt());
  }

  @ForBothVersions
  void section4CardEntryWaitsUntilTheReaderIsStarted(Monitor monitor) {
    Console console = booted(monitor);
    CardReader reader = console.machine.peripherals().reader();
    reader.add(List.of(MonitorOperator.callCard(new UnitName("MID", "01"), 0)));
    reader.stop();
    assertInstanceOf(Stop.NotReady.class, console.machine.panel().run(1000));
    reader.restart();
    assertEquals(2, console.halt());
  }

  @ForBothVersions
  void section4BootstrapReadsEveryRecordAgainAfterErrorsOnAnyControl(Monitor monitor) {
    var console = new Console(monitor);
    TapeDrive drive =
        new DriveAddress(05, 0)
            .in(console.machine.peripherals(), TapeControl.Width.HALF_INCH)
            .orElseThrow();
    List<TapeRecord> tape = tape(monitor);
    drive.mount(Reel.protect(tape));
    console.machine.panel().bootstrap(045, 0);
    console.machine.panel().bootstrap(045, 0);
    console.enter(065, "45").enter(073, "45").enter(0101, "45");
    assertEquals(HALT_1, withErrorsOnEveryRecord(console, drive, TRIES - 1));
    assertEquals(HALT_3, withErrorsOnEveryRecord(console, drive, TRIES - 1));
    assertEquals(TRIES, drive.timesFurthest());
    assertArrayEquals(
        new Console(monitor).boot().machine.memory().get(64, 92),
        console.machine.memory().get(64, 92));
  }

  @ForBothVersions
  void section4Table1Halt4AtAnyRecordOfTheBootstrapAndRunTriesAgain(Monitor monitor) {
    List<TapeRecord> tape = tape(monitor, unit("ONE:01", "A", 1));
    int records = tape(monitor).size() - READ_BY_THE_BUTTON - TRAILER_LABELS;
    for (int good = 0; good < records; good++) {
      var console = new Console(monitor);
      console.bootstrap(tape);
      console.machine.peripherals().tape(0).faults().inject(Faults.Kind.READ, good, TRIES);
      assertEquals(HALT_4, pastHalt1(console), "after " + good);
      assertEquals(HALT_3, pastHalt1(console), "after " + good);
      assertEquals(1, console.call("ONE:01").halt());
    }
  }

  @ForBothVersions
  void section4Table1Halt4ForATapeThatEndsWithinTheBootstrap(Monitor monitor) {
    List<TapeRecord> tape = tape(monitor);
    for (int length = READ_BY_THE_BUTTON; length < tape.size() - TRAILER_LABELS; length++) {
      var console = new Console(monitor);
      console.bootstrap(tape.subList(0, length));
      assertEquals(HALT_4, pastHalt1(console), length + " records");
    }
  }

  @ForBothVersions
  void section4Table1Halt4IsOnlyForARecordThatCannotBeRead(Monitor monitor) {
    ProgramUnit large = source("LARGE:01", "START|H|0,1", "|REP|400", "|DCW|@ABCDEFGHIJKLMNO@");
    Console console = new Console(monitor).boot(unit("PASSED:01", "A", 2), large).call("LARGE:01");
    TapeDrive drive = console.machine.peripherals().tape(0);
    assertEquals(1, withErrorsOnEveryRecord(console, drive, TRIES - 1));
    assertEquals(TRIES, drive.timesFurthest());
    assertEquals("ABCDEFGHIJKLMNO".repeat(400), console.text(2007, 6000));
  }

  @ForBothVersions
  void section4Table1Halt4AtAnyRecordOfASearchIsMendedByAnotherConsoleCall(Monitor monitor) {
    Console console = booted(monitor);
    console.call("MID:01").halt();
    Runnable called = console.fixedStart().call("MID:01").machine.save();
    // Four records forward, four backward, and then those of the unit itself.
    for (int good = 0; good < 10; good++) {
      called.run();
      console.machine.peripherals().tape(0).faults().inject(Faults.Kind.READ, good, TRIES);
      assertEquals(HALT_4, console.halt(), "after " + good);
      assertEquals(2, console.fixedStart().halt(), "after " + good);
    }
  }

  @ForBothVersions
  void section4Table1Halt5ForAFaultOfTheReaderAndTheCardIsReadAgain(Monitor monitor) {
    Console console = booted(monitor);
    CardReader reader = console.machine.peripherals().reader();
    reader.add(List.of(MonitorOperator.callCard(new UnitName("MID", "01"), 0)));
    reader.faults().inject(Faults.Kind.ILLEGAL_PUNCH, 0, 1);
    assertEquals("A=000000 B=010110", console.run());
    reader.refeed();
    assertEquals(2, console.fixedStart().halt());
  }

  @ForBothVersions
  void section4ObtainingHalt3WhileTheMonitorWaitsForACallCard(Monitor monitor) {
    Console console = booted(monitor);
    CardReader reader = console.machine.peripherals().reader();
    byte[] area = console.machine.memory().get(64, 92);
    assertTrue(console.run().contains("hopper is empty"));
    assertArrayEquals(area, console.fixedStart().machine.memory().get(64, 92));
    assertEquals(CardCode.STANDARD, reader.code());
    Runnable atHalt3 = console.machine.save();

    reader.add(List.of(Card.ofText("DATA")));
    assertEquals(2, console.call("MID:01").halt());
    assertEquals(1, reader.hopper().size());

    atHalt3.run();
    reader.add(List.of(MonitorOperator.callCard(new UnitName("LAST", "02"), 0)));
    assertEquals(5, console.halt());
  }

  @ForBothVersions
  void section4ObtainingHalt3WhenTheCallCardNamesAnEmptyDrive(Monitor monitor) {
    Console console = booted(monitor);
    console.machine.peripherals().reader().add(List.of(Card.ofText("FIRST 01         *")));
    assertTrue(console.run().contains("tape drive 5 has no reel"));
    assertEquals(1, console.fixedStart().call("FIRST:01").enter(76, "00").halt());
  }

  @Test
  void section4BootstrapLoadsAnyMonitorThatTheProductHasWritten() {
    for (SystemProgram monitor : SystemProgram.TAPE_MONITORS) {
      var console = new Console(Monitor.TAPE_3C);
      console.bootstrap(monitor.tape(List.of(unit("ONE:01", "A", 1))));
      assertEquals(HALT_3, pastHalt1(console));
      assertEquals(1, console.call("ONE:01").halt());
    }
  }
}
