package org.series200.mod1.loader;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.series200.mod1.loader.Console.source;
import static org.series200.mod1.loader.Console.unit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.series200.easycoder.objectcode.SourceMap;
import org.series200.machine.Machine;
import org.series200.machine.devices.CardReader;
import org.series200.machine.devices.Faults;
import org.series200.machine.memory.Memory;
import org.series200.machine.processor.Registers;
import org.series200.machine.stops.Stop;
import org.series200.media.BadInputException;
import org.series200.media.Characters;
import org.series200.media.Octal;
import org.series200.media.brt.Load;
import org.series200.media.brt.ProgramUnit;
import org.series200.media.brt.RunDeck;
import org.series200.media.cards.Card;
import org.series200.media.cards.CardCode;
import org.series200.mod1.programs.SelfLoadingDeck;
import org.series200.mod1.programs.SystemProgram;

/**
 * Card Loader-Monitor B against its manual of 1966, and against that of 1965 where it says more.
 */
class CardLoaderConformanceTest extends LoaderConformance {
  private final Console console =
      new Console(Monitor.CARD)
          .boot(
              unit("ONE:01", "A", 1),
              unit("ONE:02", "B", 2),
              unit("TWO:02", "C", 3),
              unit("TWO:03", "*", 4));
  private final CardReader reader = console.machine.peripherals().reader();

  static List<Monitor> monitors() {
    return List.of(Monitor.CARD);
  }

  @Override
  Monitor anyMonitor(Random random) {
    return Monitor.CARD;
  }

  @Test
  void section2Table2Mode77LoadsTheNextUnitAndBecomes20UntilTheNextConsoleCall() {
    assertEquals(1, console.halt());
    assertEquals("20", console.data(111, 1));
    assertEquals("A=000000 B=017002", console.run());
    assertEquals("77", console.data(111, 1));
    assertEquals(2, console.halt());
  }

  @ParameterizedTest
  @ValueSource(strings = {"20", "60"})
  void section2Table2SearchByNameIgnoresTheUnusedFields(String mode) {
    assertEquals(
        3,
        console
            .call("TWO:02")
            .enter(111, mode)
            .enter(106, "23")
            .enter(76, "05")
            .enter(113, "00")
            .halt());
    assertEquals(4, reader.hopper().size());
  }

  @ParameterizedTest
  @ValueSource(strings = {"00", "40"})
  void section4Table1Halt9AtAnotherProgramAndRunGoesOn(String mode) {
    assertEquals("A=000000 B=014012", console.call("TWO:03").enter(111, mode).run());
    assertEquals(014012, console.halt());
    assertEquals(4, console.halt());
  }

  @Test
  void section4Table1Halt8AtTheEndOfFileAndRunSearchesAnotherDeck() {
    assertEquals("A=000000 B=014011", console.call("LATER:01").run());
    reader.add(RunDeck.write(List.of(unit("LATER:01", "A", 9))));
    assertEquals(9, console.halt());
  }

  @Test
  void section4Table1Halt5OnAHoleCountErrorAndRunReadsAgain() {
    reader.faults().inject(Faults.Kind.HOLE_COUNT, 1, 1);
    assertEquals("A=000000 B=010110", console.run());
    reader.refeed();
    assertEquals(1, console.halt());
  }

  @Test
  void section4CallWaitsUntilTheReaderIsStarted() {
    reader.stop();
    assertInstanceOf(Stop.NotReady.class, console.machine.panel().run(1000));
    reader.restart();
    assertEquals(1, console.halt());
  }

  @Test
  void section2Table1AlternateReturnSearchesWithoutHaltOrReset() {
    console
        .call("TWO:03")
        .machine
        .registers()
        .set(Registers.SR, (int) console.area().number(CommunicationField.ALTERNATE_RETURN));
    assertEquals(4, console.halt());
  }

  @Test
  void appendixARunDeckIsInTheSpecialCodeWithDecimalCardNumbers() {
    List<Card> deck = RunDeck.write(Console.units("LONG:01", "A", "00040  START  DCW   #150\n"));
    assertEquals(
        List.of("1HDR", "Q001", "J002", "M003", "1EOF", "1ERI", "1ERI"),
        deck.stream().map(card -> card.text().substring(0, 4)).toList());
    assertEquals("LONG", deck.get(4).text().substring(20));
    // Visibility A is 40, which the special code punches in row 11 alone.
    assertEquals(0x400, deck.get(1).punches(18));
  }

  @Property(seed = "32", tries = 25)
  void section1SelfLoadingDeckLoadsAnyUnitWithoutAMonitor(
      @ForAll long seed, @ForAll boolean overTheUsualPlace) throws BadInputException {
    ProgramUnit random = randomUnit(new Random(seed), "SELF", 32_000);
    List<Load> loads = new ArrayList<>(random.loads());
    int start = overTheUsualPlace ? 950 : 1100;
    loads.add(new Load.Data(start, Octal.parse("145 140")));
    var unit = new ProgramUnit(random.header(), loads, start);
    List<Card> deck = SelfLoadingDeck.of("deck", List.of(unit), SourceMap.EMPTY);
    var machine = new Machine();
    machine.peripherals().reader().add(deck);
    int origin = SelfLoadingDeck.origin(deck).orElseThrow();
    machine.panel().bootstrap(041, origin);

    assertEquals(start, ((Stop.Halt) machine.panel().run(1_000_000)).address());
    assertEquals(overTheUsualPlace, origin != 01620);
    Arrays.fill(machine.memory().cells(), origin, origin + 80, (byte) 0);
    assertArrayEquals(Arrays.copyOf(unit.image(), Memory.MAX_SIZE), machine.memory().cells());
  }

  @Test
  void section2Table2Mode01CountsEveryUnitWhateverItsVisibility() {
    assertEquals(4, console.enter(110, "04 01").halt());
  }

  @Test
  void section2SearchingPassesOverEveryCardThatIsNoHeader() {
    reader.addInFront(
        List.of(
            Card.ofText("1HDR"),
            Card.ofText("J002  7DATA"),
            Card.ofText("1ERI"),
            Card.ofText("1EOFS"),
            Card.ofText(""),
            Card.ofPunches(new short[] {0xFFF})));
    assertEquals(1, console.halt());
  }

  @Test
  void section2LoadingLeavesTheNextCardForTheProgramInTheStandardCode() {
    Console own =
        new Console(Monitor.CARD)
            .boot(source("READS:01", "START|PDT|3000,11,41", "|PCB|*,11", "|H|0,1"))
            .text(77, "READS 01");
    assertEquals(014000, own.halt());
    CardReader cards = own.machine.peripherals().reader();
    assertEquals("1EOF", cards.hopper().get(0).text().substring(0, 4));
    cards.addInFront(List.of(Card.punched(Characters.encode("+A-B"), CardCode.STANDARD)));
    assertEquals(1, own.halt());
    assertEquals("+A-B", own.text(3000, 4));
  }

  @Test
  void section2SearchingThatLandsOnTheTapeMonitorComesToHalt3() {
    reader.addInFront(
        RunDeck.write(SystemProgram.TAPE_MONITOR_3C.units()).stream()
            .filter(card -> !card.text().startsWith("1E"))
            .toList());
    assertEquals(console.consoleCall(), console.run());
    assertEquals(1, console.halt());
  }

  @Test
  void section4Table1Halt5AtAnyCardOfAUnitLosesNothing() {
    ProgramUnit large = source("LARGE:01", "START|H|0,1", "|REP|20", "|DCW|@ABCDEFGHIJKLMNO@");
    int cards = RunDeck.write(List.of(large)).size() - 3;
    for (int good = 0; good < cards; good++) {
      Console own = new Console(Monitor.CARD).boot(large);
      CardReader faulty = own.machine.peripherals().reader();
      faulty.faults().inject(Faults.Kind.HOLE_COUNT, good, 1);
      assertEquals(010110, own.halt());
      faulty.refeed();
      assertEquals(1, own.halt());
      assertEquals("ABCDEFGHIJKLMNO".repeat(20), own.text(2007, 300));
    }
  }

  @Test
  void section4BootstrapHaltsOnAHoleCountErrorAndRunReadsAgain() {
    var own = new Console(Monitor.CARD);
    CardReader faulty = own.machine.peripherals().reader();
    faulty.add(SystemProgram.CARD_MONITOR.deck());
    own.machine.panel().initialize();
    own.machine.panel().bootstrap(041, 01620);
    faulty.faults().inject(Faults.Kind.HOLE_COUNT, 5, 1);
    assertTrue(own.run().startsWith("A=001705"));
    faulty.refeed();
    assertEquals(own.consoleCall(), own.run());
  }

  @Test
  void section4ObtainingHalt3WhileTheMonitorWaitsForADeckLosesNoCard() {
    reader.runOut(reader.hopper().size());
    assertTrue(console.run().contains("hopper is empty"));
    console.fixedStart();
    reader.add(RunDeck.write(List.of(unit("LATER:01", "A", 9))).subList(1, 2));
    assertEquals(9, console.halt());
  }
}
