package org.series200.mod1.loader;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.series200.mod1.loader.Console.program;
import static org.series200.mod1.loader.Console.source;
import static org.series200.mod1.loader.Console.tape;
import static org.series200.mod1.loader.Console.unit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.series200.machine.instructions.AddressMode;
import org.series200.media.BadInputException;
import org.series200.media.Characters;
import org.series200.media.brt.Load;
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

/**
 * Tape Loader-Monitor C against its manual: Sections I to III and the appendices. Section IV is in
 * {@link TapeLoaderOperatingConformanceTest}.
 */
class TapeLoaderConformanceTest extends LoaderConformance {
  static final String NOT_FOUND = "A=000000 B=014010";

  static List<Monitor> monitors() {
    return List.of(Monitor.TAPE_3C, Monitor.TAPE_4C);
  }

  @Override
  Monitor anyMonitor(Random random) {
    return monitors().get(random.nextInt(2));
  }

  /** The second unit has several records, so that backward searches must count them. */
  static Console booted(Monitor monitor) {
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

  @ForEachMonitor
  void appendixCTapeIsLaidOutAsFigureC1(Monitor monitor) throws BadInputException {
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

  @ForEachMonitor
  void section3Figure1CallCardIsFoundByItsAsteriskAndReadOnlyThroughColumn18(Monitor monitor) {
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

  @ForEachMonitor
  void section2ReturnsAlternateReturnReadsTheNextCardWithoutHaltOrReset(Monitor monitor) {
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

  @ForEachMonitor
  void section2Table2SearchByNameTurnsAtTheTrailerAndIgnoresVisibility(Monitor monitor) {
    Console console = booted(monitor);
    assertEquals(5, console.call("LAST:02").halt());
    assertEquals(4, console.fixedStart().call("MID:02").halt());
    assertEquals(1, console.fixedStart().call("FIRST:01").halt());
    assertEquals(3, console.fixedStart().call("MID:02").halt());
    assertEquals("22", console.data(106, 1));
  }

  @ForEachMonitor
  void section2SearchingBackwardSearchBeginsWithTheUnitLastLoaded(Monitor monitor) {
    Console console = booted(monitor);
    assertEquals(2, console.call("MID:01").halt());
    assertEquals(2, console.fixedStart().enter(106, "23").enter(111, "01").halt());
    assertEquals(1, console.fixedStart().enter(106, "23").enter(110, "02 01").halt());
    assertEquals(1, console.fixedStart().enter(106, "23").enter(111, "01").halt());
  }

  /** A sequence number has two characters, and that of 64 has a zero in the low one. */
  @ParameterizedTest
  @ValueSource(ints = {62, 63, 64, 130})
  void appendixCSequenceNumberLeadsBackOverAUnitOfAnyLength(int records) {
    ProgramUnit passed =
        IntStream.iterate(200 * records, length -> length + 100)
            .limit(100)
            .mapToObj(
                length ->
                    new ProgramUnit(
                        unit("LONG:01", "A", 2).header(),
                        List.<Load>of(new Load.Data(2000, new byte[length])),
                        2000))
            .filter(unit -> RunTape.write(List.of(), List.of(unit)).size() == records + 4)
            .findFirst()
            .orElseThrow();
    Console console =
        new Console(Monitor.TAPE_3C)
            .boot(unit("FIRST:01", "A", 1), passed, unit("LAST:01", "A", 3));
    assertEquals(3, console.call("LAST:01").halt());
    assertEquals(1, console.fixedStart().call("FIRST:01").enter(106, "23").halt());
  }

  @ForEachMonitor
  void section2Table2RelativePositionCountsOnlyVisibleUnits(Monitor monitor) {
    assertEquals(5, booted(monitor).call("X:X").enter(110, "03 01").enter(113, "20").halt());
  }

  @ForEachMonitor
  void appendixATable1EachOfThe36VisibilityCodesSelectsItsUnit(Monitor monitor) {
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

  @ForEachMonitor
  void section2SearchingDriveNumberSelectsAReelThatNeedsNoMonitor(Monitor monitor) {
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

  @ForEachMonitor
  void appendixCRecordsFilledOutBeyond250CharactersDoNoHarm(Monitor monitor) {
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

  @Test
  void section2Table3Version4cStartsAbove32kInFourCharacterModeAndTakesASpecialCallFromThere() {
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

  /** A tape for the examples, on which the caller lies among the units that they call. */
  private static int example(Monitor monitor, String... statements) {
    List<String> caller = new ArrayList<>(List.of("START|ORG|6000"));
    caller.addAll(List.of(statements));
    caller.addAll(List.of("|B|130", "|H|0,99"));
    return new Console(monitor)
        .boot(
            unit("THIRD:01", "C", 1),
            unit("PROCES:AA", "C", 2),
            unit("OTHER:01", "B", 3),
            unit("NEARER:01", "C", 4),
            source("CALLER:01", caller.toArray(String[]::new)),
            unit("INITPR:NN", "A", 5),
            unit("INITPR:NN", "BD", 6),
            unit("PROCES:AA", "A", 7),
            source("AAAMEM:S1", "|ORG|1", "START|H|0,8", "|H|0,9"))
        .call("CALLER:01")
        .halt();
  }

  @ForEachMonitor
  void section3Figure2CallsByProgramAndSegmentName(Monitor monitor) {
    assertEquals(7, example(monitor, "|MCW|@PROCES@,73", "|MCW|@AA@,75"));
  }

  @ForEachMonitor
  void section3Figure3CallsTheNextUnitOfAVisibility(Monitor monitor) {
    assertEquals(6, example(monitor, "|MCW|#6C200000000000,118", "|MCW|#1C01,111"));
  }

  @ForEachMonitor
  void section3Figure4CountsVisibleUnitsBackward(Monitor monitor) {
    assertEquals(
        1,
        example(
            monitor,
            "|MCW|#1C03,110",
            "|MCW|#6C100000000000,118",
            "|MCW|#1C23,106",
            "|MCW|#1C01,111"));
  }

  @ForEachMonitor
  void section3Figure5CallsByNameAndEitherOfTwoVisibilities(Monitor monitor) {
    assertEquals(
        6,
        example(
            monitor,
            "|MCW|@INITPR@,73",
            "|MCW|@NN@,75",
            "|MCW|#1C60,111",
            "|MCW|#6C140000000000,118"));
  }

  @ForEachMonitor
  void section3Figure6SearchesBackwardAndReturns(Monitor monitor) {
    assertEquals(
        99, example(monitor, "|MCW|@PROCES@,73", "|MCW|@AA@,75", "|MCW|#1C23,106", "|MCW|@R@,112"));
  }

  @ForEachMonitor
  void section3Figure7RelocatesAndStartsAtTheSpecialLocation(Monitor monitor) {
    assertEquals(
        9,
        example(
            monitor,
            "|MCW|@AAAMEM@,73",
            "|MCW|@S1@,75",
            "|MCW|#3C002500,109",
            "|MCW|@S@,112",
            "|MCW|#3C002510,121"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"130", "(139)", "(148)"})
  void section3Figure8ReturnsFromAbove32kAndLeavesTheCallerWhole(String entry) {
    ProgramUnit high =
        source(
            "HIGH:01",
            "|ORG|32832",
            "|REP|100",
            "|DCW|@ABCDEFGHIJKLM@",
            "|ADMODE|4",
            "START|MCW|@NEXT  @,73",
            "|MCW|@A@,32832",
            "|SW|64",
            "|CAM|00",
            "|ADMODE|3",
            "|B|" + entry);
    Console console = new Console(Monitor.TAPE_4C).boot(high, unit("NEXT:01", "A", 2));
    if (entry.equals("(139)")) {
      assertEquals(console.consoleCall(), console.call("HIGH:01").run());
    } else {
      console.call("HIGH:01");
    }
    assertEquals(2, console.halt());
    assertEquals("ABCDEFGHIJKLM".repeat(100), console.text(32_832, 1300));
  }

  @ForEachMonitor
  void section3Figure9FromTheLastUnitLoadsThatUnitAgain(Monitor monitor) {
    ProgramUnit last = source("LAST:01", "START|SCR|EXIT,70", "|H|0,1", " EXIT|B|0");
    Console console = new Console(monitor).boot(last, unit("UNSEEN:01", "B", 2));
    assertEquals(List.of(1, 1), List.of(console.call("LAST:01").halt(), console.halt()));
  }

  @ForEachMonitor
  void section2SearchingLoadsAnotherSegmentOfTheMonitorsProgram(Monitor monitor) {
    assertEquals(7, new Console(monitor).boot(unit("AAAMON:01", "A", 7)).call("AAAMON:01").halt());
  }

  @ForEachMonitor
  void section2SearchingThatLandsOnALoaderMonitorComesToHalt3(Monitor monitor) {
    Console console = booted(monitor).text(142, "66115");
    assertEquals(console.consoleCall(), console.call("AAAMON:S1").run());
    assertEquals(console.consoleCall(), console.enter(106, "23").enter(111, "01").run());
    for (SystemProgram other : SystemProgram.TAPE_MONITORS) {
      console.machine.peripherals().tape(1).mount(Reel.protect(other.tape(List.of())));
      assertEquals(console.consoleCall(), console.enter(76, "01").enter(111, "01").run());
    }
    assertEquals("AAAMONS1", console.text(68, 8));
    assertEquals("66115", console.text(142, 5));
    assertEquals(2, console.call("MID:01").enter(76, "00").halt());
  }

  @ForEachMonitor
  void section2LoadingReachesTheLastLocationOfItsVersion(Monitor monitor) {
    int last = monitor == Monitor.TAPE_4C ? 262_143 : 32_767;
    ProgramUnit top =
        source(
            "TOP:01",
            "START|H|0,1",
            "|NOP|",
            "|CLEAR|" + (last - 4) + "," + last + ",*",
            "|ORG|" + (last - 2),
            "|DCW|@AB@");
    Console console = new Console(monitor).boot(top);
    assertEquals(1, console.call("TOP:01").halt());
    assertEquals("**AB-", console.text(last - 4, 5));
  }
}
