package org.series200.mod1.loader;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.series200.mod1.loader.Console.program;
import static org.series200.mod1.loader.Console.source;
import static org.series200.mod1.loader.Console.unit;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.series200.easycoder.objectcode.SourceMap;
import org.series200.machine.devices.CardReader;
import org.series200.machine.instructions.AddressMode;
import org.series200.machine.memory.Memory;
import org.series200.machine.processor.Registers;
import org.series200.media.BadInputException;
import org.series200.media.Characters;
import org.series200.media.Octal;
import org.series200.media.Punctuation;
import org.series200.media.brt.Load;
import org.series200.media.brt.ProgramUnit;
import org.series200.media.brt.UnitHeader;
import org.series200.media.brt.UnitName;
import org.series200.media.brt.Visibility;
import org.series200.media.cards.Card;
import org.series200.media.tape.TapeRecord;
import org.series200.mod1.operating.RunImage;

/**
 * What the tape and the card manuals both say, under section numbers that they share. A name such
 * as section2Table1 means Table 2-1. Each suite inherits these tests, and has a static {@code
 * monitors()} that says what to run them on.
 */
abstract class LoaderConformance {
  @Retention(RetentionPolicy.RUNTIME)
  @ParameterizedTest
  @MethodSource("monitors")
  @interface ForEachMonitor {}

  abstract Monitor anyMonitor(Random random);

  @ForEachMonitor
  void section2Table1CommunicationAreaHasItsInitialValuesAndPunctuation(Monitor monitor) {
    Console console = new Console(monitor).boot();
    assertEquals("0" + " ".repeat(11) + "0" + " ".repeat(8) + "0", console.text(64, 22));
    assertEquals("65 00 00 00 65 00 00 00 65 00 00 00 65", console.data(90, 13));
    assertEquals(
        "22 00 00 00 01 "
            + (monitor == Monitor.CARD ? "77" : "20")
            + " 45 40 00 00 00 00 00 00 00 00",
        console.data(106, 16));
    assertEquals(
        List.of("65", "65", "65", "24", "70 65"),
        List.of(
            console.data(86, 1),
            console.data(122, 1),
            console.data(126, 1),
            console.data(130, 1),
            console.data(134, 2)));
    assertEquals("     0", console.text(142, 6));
    assertEquals("JJ0#", console.text(151, 4));
    Set<Integer> marked =
        Set.of(
            64, 65, 68, 74, 76, 77, 85, 86, 90, 94, 98, 102, 106, 107, 110, 111, 112, 113, 119, 122,
            126, 130, 135, 139, 142, 147, 148, 151);
    for (int address = 64; address <= 155; address++) {
      assertEquals(
          address == 155 ? 0200 : marked.contains(address) ? 0100 : 0,
          console.machine.memory().get(address) & 0300,
          "location " + address);
    }
    assertEquals(
        List.of(),
        Stream.of(CommunicationField.values())
            .flatMap(field -> console.area().damage(field).stream())
            .toList());
  }

  @ForEachMonitor
  void section1EquipmentBootstrapWorksOverAnyMemoryAndKeepsToTheMonitorsArea(Monitor monitor) {
    var console = new Console(monitor);
    new Random(1).nextBytes(console.machine.memory().cells());
    int end = monitor == Monitor.CARD ? 1000 : 1340;
    byte[] above = console.machine.memory().get(end, Memory.MAX_SIZE - end);
    console.boot(unit("ONE:01", "A", 1));
    assertArrayEquals(above, console.machine.memory().get(end, above.length));
    assertEquals(1, console.call("ONE:01").halt());
  }

  @ForEachMonitor
  void section2Table1LoadingEntersTheUnitsNamesAndResetsTheLoadParameters(Monitor monitor) {
    Console console = new Console(monitor).boot(unit("ONE:01", "A", 1), unit("TWO:S2", "A", 2));
    String noOwnCode = console.data(103, 3);
    assertEquals(2, console.call("X:X").enter(103, "00 01 72 22 00 00 01 02 01").halt());
    assertEquals("123TWO   S2", console.text(65, 11));
    assertEquals(noOwnCode + " 22 00 00 00 01 01 45", console.data(103, 10));
    assertEquals("no own-coding", console.area().meaning(CommunicationField.OWN_CODE_EXIT));
  }

  @ForEachMonitor
  void section2Table1ConsoleCallResetsOnlyWhatTheTableSays(Monitor monitor) {
    Console console = new Console(monitor).boot(unit("ONE:01", "A", 1));
    String standard = console.data(103, 10);
    console.call("ONE:01").halt();
    console
        .text(90, "V001V002V003")
        .text(103, "7777777777ABCDEFGHI")
        .text(142, "66115")
        .text(151, " 3  ")
        .text(76, "2HALTNAME");
    String before = console.text(64, 92);
    assertEquals(console.consoleCall(), console.run());
    assertEquals(
        before.substring(0, 39) + Characters.text(Octal.parse(standard)) + before.substring(49),
        console.text(64, 92));
    assertEquals(standard, console.text(103, "7777777777").fixedStart().data(103, 10));
  }

  @ForEachMonitor
  void section2ConsoleFixedStartsOneToThreeBelongToThePrograms(Monitor monitor) {
    Console console = new Console(monitor).boot(unit("ONE:01", "A", 1));
    console.call("ONE:01").halt();
    for (int start : List.of(90, 94, 98)) {
      console.enter(start + 1, "00 37 20").machine.registers().set(Registers.SR, start);
      assertEquals(1, console.halt());
    }
  }

  @ForEachMonitor
  void section2StartingReturnStartComesBackAfterTheCallAndSpecialStartIsNotRelocated(
      Monitor monitor) {
    ProgramUnit caller =
        program(
            "CALLER:01",
            """
        00040         ORG   9000
        00050  START  MCW   @02@,75
        00060         MCW   @R@,112
        00070         B     130
        00080         H     0,7
        00090         MCW   @03@,75
        00100         MCW   @S@,112
        00110         MCW   +THERE,121
        00120         MCW   #3B100,109
        00130         B     130
        00140  THERE  H     0,8
        """);
    Console console =
        new Console(monitor).boot(caller, unit("CALLER:02", "A", 2), unit("CALLER:03", "A", 3));
    assertEquals(7, console.call("CALLER:01").halt());
    assertEquals(8, console.halt());
    assertEquals("45 00 00 00 00 00 02", console.data(2000, 7));
    assertEquals("45 00 00 00 00 00 03", console.data(2100, 7));
  }

  @ForEachMonitor
  void section2LoadingRelocationMovesDataClearingAndStartButNoAddresses(Monitor monitor) {
    ProgramUnit unit =
        program(
            "MOVED:01",
            """
        00040         CLEAR 3000,3001,*
        00050  START  H     START,5
        00060         NOP
        """);
    Console console = new Console(monitor).boot(unit);
    assertEquals("A=003720 B=000005", console.call("MOVED:01").enter(107, "01 00 00").run());
    assertEquals(4096 + 2007, console.machine.registers().get(Registers.SR));
    assertEquals("0**0", console.text(4096 + 2999, 4));
    assertEquals("00 00 00 00", console.data(2999, 4));
  }

  @ForEachMonitor
  void section2LoadingX5IsLeftOnThe61AndX6PastTheLastCharacter(Monitor monitor) {
    Console console = new Console(monitor).boot(unit("ONE:01", "A", 1));
    console.call("ONE:01").halt();
    byte[] memory = console.machine.memory().cells();
    assertEquals(061, memory[(int) Characters.binary(memory, 18, 3)]);
    assertEquals(2012, Characters.binary(memory, 22, 3));
    int shorter = monitor == Monitor.TAPE_4C ? 0 : 1;
    assertTrue(
        Punctuation.hasWordMark(memory[17 + shorter])
            && Punctuation.hasWordMark(memory[21 + shorter]));
  }

  @ForEachMonitor
  void section4Table1Halt6ComesAfterLoadingOnlyTheHaltName(Monitor monitor) {
    Console console =
        new Console(monitor)
            .boot(unit("ONE:01", "A", 1), unit("ONE:02", "A", 2), unit("TWO:02", "A", 3))
            .text(77, "ONE   02");
    assertEquals(1, console.call("ONE:01").halt());
    assertEquals("A=000000 B=014000", console.fixedStart().call("ONE:02").run());
    assertEquals("02", console.data(2006, 1));
    assertEquals(2, console.halt());
    assertEquals(3, console.fixedStart().call("TWO:02").halt());
  }

  @ForEachMonitor
  void section2StartingTrappingModeIsSetAsTheUnitStarts(Monitor monitor) {
    Console console = new Console(monitor).boot(unit("ONE:01", "A", 1), unit("ONE:02", "A", 2));
    console.call("ONE:01").enter(147, "04").halt();
    assertTrue(console.machine.registers().trapMode());
    console.fixedStart().call("ONE:02").enter(147, "00").halt();
    assertFalse(console.machine.registers().trapMode());
  }

  @ForEachMonitor
  void section3SpecialCallLoadsTheNextUnitWithANormalStart(Monitor monitor) {
    ProgramUnit first =
        program(
            "FIRST:01",
            """
        00040  START  SCR   EXIT,70
        00050         MCW   @R@,112
        00060   EXIT  B     0
        """);
    Console console =
        new Console(monitor).boot(first, unit("OTHER:01", "B", 2), unit("NEXT:01", "A", 3));
    assertEquals(monitor == Monitor.CARD ? 2 : 3, console.call("FIRST:01").halt());
    // Card Loader-Monitor B sets 77, which finding the unit has turned into 20.
    assertEquals(monitor == Monitor.CARD ? "20 45" : "01 45", console.data(111, 2));
  }

  @ForEachMonitor
  void section2LoadingOwnCodeSeesEveryRecordAndMayDoTheDistributionItself(Monitor monitor) {
    ProgramUnit own =
        program(
            "OWN:01",
            """
        00040         ORG   5000
        00050  START  MCW   +SEES,105
        00060         MCW   @02@,75
        00070         B     130
        00080  SEES   H     0,0+X5
        00090         BCT   122,01
        00100         BCT   126,02
        00110         LCA   +FINISH,X5
        00120         B     122
        00130   FINISHDCW   #1C61
        00140         DSA   DONE
        00150  DONE   H     0,9
        """);
    ProgramUnit large =
        program("OWN:02", "00040  START  REP   40\n00050         DCW   @AAAAAAAAAAAAAAA@\n");
    Console console = new Console(monitor).boot(own, large);
    int data = console.call("OWN:01").halt();
    assertEquals("OWN   02", console.text(data - 14, 8));
    assertTrue(console.area().meaning(CommunicationField.OWN_CODE_EXIT).startsWith("own-coding"));

    console.machine.registers().setSense(1, true);
    assertEquals(data - 17, console.halt());
    int distributed = console.text(2000, 600).indexOf('0');
    console.machine.registers().setSense(1, false);
    console.machine.registers().setSense(2, true);
    assertEquals(data - 17, console.halt());
    console.machine.registers().setSense(2, false);
    assertEquals(9, console.halt());
    assertTrue(distributed > 0);
    assertEquals(distributed, console.text(2000, 600).lastIndexOf('A') + 1);
  }

  @ForEachMonitor
  void section2StartingSpecialStartLocationMayBeIndexedOrIndirect(Monitor monitor) {
    for (String where : List.of("0+X1", "0+X4", "(BASE-2)")) {
      ProgramUnit caller =
          source(
              "CALLER:01",
              "|ORG|5000",
              "START|LCA|BASE,X1",
              "|LCA|BASE,X4",
              "|MCW|WHERE,121",
              "|MCW|@S@,112",
              "|MCW|@02@,75",
              "|B|130",
              "THERE|H|0,8",
              "BASE|DSA|THERE",
              "WHERE|DSA|" + where);
      Console console = new Console(monitor).boot(caller, unit("CALLER:02", "A", 2));
      assertEquals(8, console.call("CALLER:01").halt(), where);
      assertEquals(AddressMode.THREE, console.machine.registers().mode());
    }
  }

  @ForEachMonitor
  void section2ReturnsGeneralReturnAddressMayLeadToAControlProgram(Monitor monitor) {
    ProgramUnit control =
        source(
            "SYSTEM:01",
            "|ORG|5000",
            "START|MCW|141,KEPT",
            "|MCW|+BACK,141",
            "|MCW|@02@,75",
            "|B|130",
            "BACK|H|0,8",
            "|MCW|KEPT,141",
            "|B|(139)",
            "KEPT|DSA|0");
    Console console = new Console(monitor).boot(control, unit("SYSTEM:02", "A", 2));
    assertEquals(2, console.call("SYSTEM:01").halt());
    assertEquals(8, console.halt());
    assertEquals(console.consoleCall(), console.run());
  }

  @ForEachMonitor
  void section3ReturnsNeedOnlyTheAAddressRegisterToBeInTheFirstSector(Monitor monitor) {
    ProgramUnit first = source("FIRST:01", "START|SCR|EXIT,70", "|H|0,1", " EXIT|B|0");
    for (int way = 0; way < 5; way++) {
      Console console = new Console(monitor).boot(first, unit("NEXT:01", "A", 2));
      console.call("FIRST:01").halt();
      int[] entries = {86, console.address(139), 130, console.address(148), console.address(2013)};
      Registers registers = console.text(68, "NEXT  ").machine.registers();
      registers.set(Registers.SR, entries[way]);
      registers.set(Registers.BAR, 0700000);
      if (way < 2) {
        assertEquals(console.consoleCall(), console.run());
      }
      assertEquals(2, console.halt(), "by way " + way);
      assertArrayEquals(new byte[1340], console.machine.memory().get(0700000, 1340));
    }
  }

  @ForEachMonitor
  void section4FixedStart0WorksWhereverTheOperatorHasStoppedTheLoading(Monitor monitor) {
    ProgramUnit first =
        source("FIRST:01", "START|H|0,1", "|CLEAR|2100,2101", "|RESV|1", "|REP|3", "|DCW|@AB@");
    ProgramUnit second =
        source("SECOND:01", "START|H|0,2", "|REP|2", "|DCW|@ABCDEFGHIJKLMNO@", "|NOP|");
    Console console = new Console(monitor).boot(first, second);
    Runnable called = console.call("FIRST:01").machine.save();
    long start = console.machine.instructions();
    console.halt();
    for (long done = console.machine.instructions() - start - 1; done > 0; done--) {
      called.run();
      console.machine.panel().run(done);
      assertEquals(2, console.fixedStart().call("SECOND:01").halt(), "after " + done);
      assertArrayEquals(
          Arrays.copyOfRange(second.image(), 2000, 2038), console.machine.memory().get(2000, 38));
    }
  }

  @ForEachMonitor
  void section4FixedStart0LeadsOutOfAProgramsWaitForTheOperator(Monitor monitor) {
    for (String control : List.of("41", "47")) {
      ProgramUnit waits = source("WAITS:01", "START|PDT|3000,11," + control + ",00", "|PCB|*,11");
      Console console = new Console(monitor).boot(waits, unit("NEXT:01", "A", 2));
      CardReader reader = console.machine.peripherals().reader();
      console.call("WAITS:01").text(77, "WAITS 01").halt();
      List<Card> rest = List.copyOf(reader.hopper());
      reader.runOut(rest.size());
      assertTrue(console.run().contains("not ready"));
      console.fixedStart();
      reader.add(rest);
      assertEquals(2, console.call("NEXT:01").halt());
    }
  }

  @Property(seed = "31", tries = 45)
  void appendixControlCharactersGiveTheMemoryThatTheJavaReaderPredicts(@ForAll long seed)
      throws BadInputException {
    var random = new Random(seed);
    Monitor monitor = anyMonitor(random);
    int reach = monitor == Monitor.TAPE_4C ? Memory.MAX_SIZE : 32_768;
    List<ProgramUnit> units =
        IntStream.range(0, 1 + random.nextInt(5))
            .mapToObj(n -> randomUnit(random, "U" + n, reach))
            .toList();
    List<ProgramUnit> read = RunImage.of("image", monitor, units, SourceMap.EMPTY).units("image");
    var console = new Console(monitor);
    random.nextBytes(console.machine.memory().cells());
    console.boot(units.toArray(ProgramUnit[]::new));
    byte[] expected = console.machine.memory().cells().clone();

    for (int i = 0; i < units.size(); i++) {
      // A tape is searched in any order; a deck only forward.
      ProgramUnit unit = read.get(monitor == Monitor.CARD ? i : random.nextInt(units.size()));
      int augment = random.nextBoolean() ? 0 : random.nextInt(500);
      console
          .call(unit.name().toString())
          .text(77, unit.name().padded())
          .text(107, Characters.text(Characters.ofBinary(augment, 3)));
      assertEquals(014000, console.halt());
      unit.loads().forEach(load -> load.applyTo(expected, augment));
      console.fixedStart();
    }

    byte[] actual = console.machine.memory().cells();
    int firstOfX5 = monitor == Monitor.TAPE_4C ? 17 : 18;
    System.arraycopy(actual, firstOfX5, expected, firstOfX5, 21 - firstOfX5);
    System.arraycopy(actual, firstOfX5 + 4, expected, firstOfX5 + 4, 21 - firstOfX5);
    System.arraycopy(actual, 64, expected, 64, (monitor == Monitor.CARD ? 1000 : 1340) - 64);
    assertArrayEquals(expected, actual);
  }

  static ProgramUnit randomUnit(Random random, String name, int reach) {
    List<Load> loads = new ArrayList<>();
    for (int i = random.nextInt(25); i > 0; i--) {
      int address = 1340 + random.nextInt(random.nextBoolean() ? 300 : reach - 2000);
      byte[] characters = new byte[1 + random.nextInt(70)];
      random.nextBytes(characters);
      loads.add(
          switch (random.nextInt(6)) {
            case 0 -> new Load.Clear(address, address + characters.length - 1, characters[0] & 077);
            case 1 -> new Load.Mark(address, 0100 * (1 + random.nextInt(3)));
            case 2 -> new Load.Data(address, characters);
            default -> new Load.Data(address, new TapeRecord(characters).characters());
          });
    }
    return new ProgramUnit(
        new UnitHeader(new UnitName(name, "01"), "000", Visibility.A), loads, 1340);
  }
}
