package org.series200.mod1.loader;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.series200.mod1.loader.Console.program;
import static org.series200.mod1.loader.Console.unit;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.series200.machine.devices.DriveAddress;
import org.series200.machine.devices.Faults;
import org.series200.machine.devices.TapeControl;
import org.series200.machine.devices.TapeDrive;
import org.series200.machine.instructions.AddressMode;
import org.series200.media.BadInputException;
import org.series200.media.Characters;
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
import org.series200.mod1.operating.RunImage;

class TapeMonitorTest {
  @Retention(RetentionPolicy.RUNTIME)
  @ParameterizedTest
  @EnumSource(names = {"TAPE_3C", "TAPE_4C"})
  @interface ForBothVersions {}

  private static final String NOT_FOUND = "A=000000 B=014010";
  private static final String NOT_IN_PROGRAM = "A=000000 B=014012";

  /** The second unit has several records, so that backward searches must count them. */
  private static Console booted(Monitor monitor) {
    ProgramUnit several =
        Console.units(
                "MID:01",
                "AB",
                "00040  START  H     0,2\n00050         B     (139)\n00060         DCW   #700\n")
            .get(0);
    return new Console(monitor)
        .boot(
            unit("FIRST:01", "A", 1),
            several,
            unit("MID:02", "B", 3),
            unit("MID:02", "C", 4),
            unit("LAST:02", "AB", 5));
  }

  private static List<TapeRecord> tape(Monitor monitor, ProgramUnit... units) {
    return ((RunImage.Tape) RunImage.tape(monitor, List.of(units))).records();
  }

  @ForBothVersions
  void tapeIsLaidOutAsFigureC1(Monitor monitor) throws BadInputException {
    List<TapeRecord> tape = tape(monitor, unit("ONE:01", "A", 1));
    assertEquals(
        "1" + "B" + "K".repeat(14) + "Q",
        tape.stream()
            .limit(17)
            .map(record -> record.toString().substring(0, 1))
            .collect(Collectors.joining()));
    assertTrue(tape.stream().allMatch(record -> record.length() <= 250));
    ProgramUnit loader = RunTape.read("tape", tape).get(0);
    assertEquals(
        new UnitHeader(new UnitName("AAAMON", "S1"), "000", Visibility.A), loader.header());
    assertEquals(
        List.of(64, 1339),
        List.of(loader.locations().nextSetBit(0), loader.locations().length() - 1));
  }

  @ForBothVersions
  void callCardIsFoundByItsAsteriskAndReadOnlyThroughColumn18(Monitor monitor) {
    Console console = booted(monitor);
    short[] holes = new short[80];
    Card call = Card.punched(Characters.encode("LAST  020+ALT  -1*"), CardCode.SPECIAL);
    IntStream.range(0, 80)
        .forEach(column -> holes[column] = (short) (column < 18 ? call.punches(column) : 0xFFF));
    console
        .machine
        .peripherals()
        .reader()
        .add(List.of(Card.ofText("FIRST 010         *"), Card.ofPunches(holes)));
    String after = console.data(86, 62);

    assertEquals(5, console.halt());
    assertEquals("LAST  020+ALT  -1*", console.text(68, 18));
    assertEquals(after, console.data(86, 62));
    assertEquals(0154, console.machine.memory().get(85));
    assertEquals(CardCode.STANDARD, console.machine.peripherals().reader().code());
  }

  @ForBothVersions
  void alternateReturnReadsTheNextCardWithoutHaltOrReset(Monitor monitor) {
    ProgramUnit first =
        program(
            "FIRST:01",
            "00040  START  MCW   @S@,112\n00050         MCW   +THERE,121\n00060         B     (148)\n00065         NOP\n00070         ORG   3000\n00080  THERE  H     0,6\n");
    Console console = new Console(monitor).boot(first, unit("NEXT:01", "A", 2));
    console
        .machine
        .peripherals()
        .reader()
        .add(
            Stream.of("FIRST", "NEXT")
                .map(name -> MonitorOperator.callCard(new UnitName(name, "01"), 0))
                .toList());
    assertEquals(6, console.halt());
    assertEquals("NEXT", console.text(68, 4));
  }

  @ForBothVersions
  void searchByNameTurnsAtTheTrailerAndIgnoresVisibility(Monitor monitor) {
    Console console = booted(monitor);
    assertEquals(5, console.call("LAST:02").halt());
    assertEquals(4, console.fixedStart().call("MID:02").halt());
    assertEquals(1, console.fixedStart().call("FIRST:01").halt());
    assertEquals(3, console.fixedStart().call("MID:02").halt());
    assertEquals("22", console.data(106, 1));
  }

  @ForBothVersions
  void backwardSearchBeginsWithTheUnitLastLoaded(Monitor monitor) {
    Console console = booted(monitor);
    assertEquals(2, console.call("MID:01").halt());
    assertEquals(2, console.fixedStart().enter(106, "23").enter(111, "01").halt());
    assertEquals(1, console.fixedStart().enter(106, "23").enter(110, "02 01").halt());
    assertEquals(1, console.fixedStart().enter(106, "23").enter(111, "01").halt());
  }

  @ForBothVersions
  void relativePositionCountsOnlyVisibleUnits(Monitor monitor) {
    assertEquals(5, booted(monitor).call("X:X").enter(110, "03 01").enter(113, "20").halt());
  }

  @ForBothVersions
  void eachOfThe36VisibilityCodesSelectsItsUnit(Monitor monitor) {
    String codes = "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789";
    Console console =
        new Console(monitor)
            .boot(
                IntStream.range(0, 36)
                    .mapToObj(i -> unit("SAME:01", codes.substring(i, i + 1), i))
                    .toArray(ProgramUnit[]::new));
    for (int i = 35; i >= 0; i--) {
      console
          .fixedStart()
          .call("SAME:01")
          .enter(111, "60")
          .text(113, Characters.text(Characters.ofBinary(1L << (35 - i), 6)));
      assertEquals(i, console.halt());
    }
  }

  @ForBothVersions
  void halt7WhenABackwardSearchFailsAndRunSearchesForward(Monitor monitor) {
    Console console = booted(monitor);
    assertEquals(NOT_FOUND, console.call("LAST:02").enter(106, "23").run());
    assertEquals(5, console.halt());
    assertEquals(NOT_FOUND, console.fixedStart().call("NOSUCH:01").run());
    assertEquals(NOT_FOUND, console.run());
  }

  @ForBothVersions
  void halt8AtAnotherProgramAndRunSearchesTheOtherWay(Monitor monitor) {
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
  void driveNumberSelectsAReelThatNeedsNoMonitor(Monitor monitor) {
    Console console = booted(monitor);
    console
        .machine
        .peripherals()
        .tape(3)
        .mount(Reel.protect(tape(Monitor.NONE, unit("OTHER:01", "A", 9))));
    assertEquals(NOT_FOUND, console.call("OTHER:01").text(76, "C").enter(106, "23").run());
    assertEquals(9, console.halt());
    assertEquals(1, console.fixedStart().call("FIRST:01").text(76, "0").halt());
  }

  @ForBothVersions
  void readErrorIsRetriedAndThenHalt4NamesTheDrive(Monitor monitor) {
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
  void tapeWithoutATrailerEndsInHalt4(Monitor monitor) {
    Console console = booted(monitor);
    console
        .machine
        .peripherals()
        .tape(0)
        .mount(Reel.protect(tape(Monitor.NONE, unit("OTHER:01", "A", 9)).subList(0, 2)));
    assertEquals(010010, console.call("NOSUCH:01").halt());
  }

  @ForBothVersions
  void halt5ForAnIllegalPunchOnTheCallCard(Monitor monitor) {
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
  void recordsFilledOutBeyond250CharactersDoNoHarm(Monitor monitor) {
    Console console = booted(monitor);
    console
        .machine
        .peripherals()
        .tape(0)
        .mount(
            Reel.protect(
                tape(Monitor.NONE, unit("OTHER:01", "A", 9)).stream()
                    .map(record -> new TapeRecord(Arrays.copyOf(record.characters(), 400)))
                    .toList()));
    assertEquals(9, console.call("OTHER:01").text(1340, "KEPT").halt());
    assertEquals("KEPT", console.text(1340, 4));
  }

  @ForBothVersions
  void anotherControlsAddressIsEnteredAtThreeLocations(Monitor monitor) {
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
  void bootstrapPicksTheMonitorByVisibilityOrComesToHalt2(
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

  @ParameterizedTest
  @ValueSource(ints = {3, 15})
  void readErrorDuringTheBootstrapIsHalt4(int goodRecords) {
    var console = new Console(Monitor.TAPE_3C);
    console.bootstrap(tape(Monitor.TAPE_3C));
    console.machine.peripherals().tape(0).faults().inject(Faults.Kind.READ, goodRecords, 16);
    int halt = console.halt();
    assertEquals(010010, halt == 017001 ? console.halt() : halt);
  }

  @Test
  void version4cStartsAbove32kInFourCharacterModeAndTakesASpecialCallFromThere() {
    ProgramUnit high =
        program(
            "HIGH:01",
            """
        00040         ORG   262000
        00050         ADMODE4
        00060  START  SCR   BACK,70
        00070         H     0,200000
        00080         SW    BACK-2
        00090         MCW   BACK,EXIT
        00100         SW    64
        00110         CAM   00
        00120         ADMODE3
        00130   EXIT  B     0
        00140  BACK   DCW   #4
        """);
    Console console = new Console(Monitor.TAPE_4C).boot(high, unit("LOW:01", "A", 1));
    assertEquals(200_000, console.call("HIGH:01").enter(147, "04").halt());
    assertEquals(AddressMode.FOUR, console.machine.registers().mode());
    assertTrue(console.machine.registers().trapMode());
    assertEquals(1, console.halt());
    assertEquals(AddressMode.THREE, console.machine.registers().mode());
  }
}
