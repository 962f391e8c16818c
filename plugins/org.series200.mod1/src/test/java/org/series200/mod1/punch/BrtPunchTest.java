package org.series200.mod1.punch;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.series200.mod1.punch.PunchRoom.DONE;
import static org.series200.mod1.punch.PunchRoom.HEADER;
import static org.series200.mod1.punch.PunchRoom.STANDARD;
import static org.series200.mod1.punch.PunchRoom.brt;
import static org.series200.mod1.punch.PunchRoom.ecd;
import static org.series200.mod1.punch.PunchRoom.unit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.series200.easycoder.objectcode.SourceMap;
import org.series200.machine.Machine;
import org.series200.machine.stops.Stop;
import org.series200.media.Characters;
import org.series200.media.brt.Load;
import org.series200.media.brt.ProgramUnit;
import org.series200.media.brt.RunDeck;
import org.series200.media.brt.RunTape;
import org.series200.media.cards.Card;
import org.series200.media.tape.Reel;
import org.series200.media.tape.TapeRecord;
import org.series200.mod1.loader.Monitor;
import org.series200.mod1.operating.Call;
import org.series200.mod1.operating.MonitorOperator;
import org.series200.mod1.operating.RunImage;
import org.series200.mod1.operating.RunSheet;
import org.series200.mod1.programs.SystemProgram;

class BrtPunchTest {
  private static final List<TapeRecord> TWO =
      brt(unit("ONE:S1", "A", 100), unit("ONE:S2", "A", 4), unit("TWO:01", "A", 4));

  @Test
  void example1BypassesTwoProgramsOfTheSameName() throws Exception {
    var room =
        new PunchRoom()
            .mount(
                2,
                brt(
                    Stream.of("A", "B", "C")
                        .flatMap(
                            code ->
                                Stream.of(unit("INTGRL:S1", code, 300), unit("INTGRL:S2", code, 9)))
                        .toArray(ProgramUnit[]::new)));
    assertEquals(
        DONE,
        room.feed(STANDARD, HEADER, "POS INTGRLS2 1", "POS INTGRLS2 1", "SELPINTGRL   1", "1EOF")
            .run());
    assertEquals(List.of("INTGRL:S1 C", "INTGRL:S2 C"), room.units());
  }

  @Test
  void example2TakesTheSecondVersionOfASegment() throws Exception {
    var room =
        new PunchRoom()
            .mount(
                2,
                brt(
                    unit("TESTER:S1", "A", 9),
                    unit("TESTER:S2", "A", 9),
                    unit("TESTER:S2", "B", 9)));
    assertEquals(
        DONE,
        room.feed(STANDARD, HEADER, "SEL TESTERS1 1", "POS TESTERS2 1", "SEL TESTERS2 1", "1EOF")
            .run());
    assertEquals(List.of("TESTER:S1 A", "TESTER:S2 B"), room.units());
  }

  @Test
  void cardsHaveTheBannersNumbersAndLabelsOfSection2() throws Exception {
    var room = new PunchRoom().mount(2, TWO);
    assertEquals(
        DONE, room.feed(STANDARD, HEADER, "SEL TWO   01 1", "SELPONE      1", "1EOF").run());
    List<String> cards = room.punched();
    assertEquals(
        List.of("1HDR   ", "*001  H", "Q001  H", "M002  7", "*003  H", "1EOF   "),
        cards.stream().map(card -> card.substring(0, 7)).toList());
    assertEquals("*001  H007TWO   01-00000<0?+4+-?!/0?+", cards.get(1));
    assertTrue(cards.get(2).endsWith("^"));
    assertEquals(
        List.of("1HDR                200PROGTAP", "1EOF                200PROGTAP"),
        List.of(cards.get(0), cards.get(5)));
  }

  @ParameterizedTest
  @EnumSource(names = {"TAPE_3C", "TAPE_4C", "CARD"})
  void runsIn12kUnderEachLoaderMonitor(Monitor monitor) throws Exception {
    var room = new PunchRoom(monitor).mount(2, TWO);
    assertEquals(DONE, room.feed(STANDARD, HEADER, "SEL ONE   S2 1", "1EOF").run());
    assertEquals(List.of("ONE:S2 A"), room.units());
  }

  @Test
  void everyStandardNumberServesInTheFieldAndOnACard() throws Exception {
    for (int number = 0; number <= 9; number++) {
      assertTrue(SystemProgram.BRT_PUNCH.map().units().get(0).tag("ECD" + number).isPresent());
      for (PunchRoom room :
          List.of(
              new PunchRoom().ecdField(" " + number + "02"),
              new PunchRoom().feed("    " + number + "E"))) {
        assertEquals(DONE, room.mount(2, TWO).feed(HEADER, "SELPTWO      1", "1EOF").run());
        assertEquals(List.of("TWO:01 A"), room.units());
      }
    }
  }

  @Test
  void sixInputsAreSearchedInAnyOrderAndOneMayBeTheProgramTape() throws Exception {
    var room = new PunchRoom().feed(ecd("200", "JJ0", "K10", "1-1102103104105100"), HEADER);
    IntStream.rangeClosed(1, 5)
        .forEach(
            drive ->
                room.mount(drive, brt(unit("A:0" + drive, "A", 5), unit("B:0" + drive, "A", 5))));
    room.feed(
        "SELPB        5",
        "SELPA        5",
        "SELPAAAPUN   6",
        "SELPB        1",
        "POSPA        3",
        "SELPA        3",
        "1EOF");
    assertEquals(DONE, room.run());
    assertEquals(List.of("B:05 A", "A:05 A", "AAAPUN:CH A", "B:01 A", "A:03 A"), room.units());
  }

  @Test
  void cardImagesGoFromTapeToTapeWithTwoMoreLabels() throws Exception {
    var room =
        new PunchRoom()
            .ecdField("1-1R")
            .mount(2, TWO)
            .mount(1, images(ecd("200", "101", "103", "102"), HEADER, "SEL TWO   01 1", "1EOF"));
    Reel output = Reel.permit(List.of());
    room.machine.peripherals().tape(3).mount(output);
    assertEquals(DONE, room.run());
    String common = "CARDIMAGES" + " ".repeat(10) + "1A01" + " ".repeat(33) + "11A";
    assertEquals(
        images(
            "1HDR                " + common,
            "1HDR                200PROGTAP",
            "*001  H007TWO   01-00000<0?+4+-?!/0?+",
            "1EOF                200PROGTAP",
            "1ERI '              " + common),
        output.records());
    assertEquals(List.of(), room.punched());
  }

  @Test
  void directorsReachUnitsBehindOthersOfTheSameName() throws Exception {
    List<List<TapeRecord>> tapes =
        List.of(
            TWO,
            brt(
                unit("X:01", "A", 1),
                unit("X:01", "B", 1),
                unit("Y:01", "A", 1),
                unit("X:02", "A", 1)));
    var directors = new Directors(tapes);
    Stream.of("ONE:S1", "ONE", "X")
        .forEach(name -> directors.select(Call.parse(name).orElseThrow()));
    directors.select(1, 1);
    directors.select(1, 0);
    assertEquals(
        "ONE:S1 A,ONE:S1 A,ONE:S2 A,X:01 A,X:01 B,X:02 A,X:01 B,X:01 A",
        RunDeck.read("", PunchRoom.punch(tapes, directors.cards())).stream()
            .map(unit -> unit.name() + " " + unit.header().visibility())
            .collect(Collectors.joining(",")));
  }

  @Property(tries = 60, seed = "1966")
  void deckLoadsTheSameMemoryAndMarksAsTheTape(@ForAll("loads") List<Load> loads) throws Exception {
    // The unit halts at once, so that memory is as the loader left it.
    List<Load> all = new ArrayList<>(loads);
    all.add(new Load.Data(1500, new byte[] {0145, 0140}));
    List<TapeRecord> tape = brt(new ProgramUnit(unit("R:01", "A", 1).header(), all, 1500));
    var directors = new Directors(List.of(tape));
    directors.select(0, 0);
    List<Card> deck = new ArrayList<>(SystemProgram.CARD_MONITOR.deck());
    deck.addAll(PunchRoom.punch(List.of(tape), directors.cards()));
    assertArrayEquals(
        loaded(RunImage.tape(Monitor.TAPE_3C, RunTape.read("", tape))),
        loaded(new RunImage.Deck(deck)));
  }

  @Provide
  Arbitrary<List<Load>> loads() {
    Arbitrary<Integer> address = Arbitraries.integers().between(2000, 4000);
    Arbitrary<Load> data =
        Combinators.combine(
                address,
                Arbitraries.bytes().array(byte[].class).ofMinSize(1).ofMaxSize(90),
                Arbitraries.of(077, 0377))
            .as(
                (first, bytes, mask) -> {
                  byte[] characters = new byte[bytes.length];
                  IntStream.range(0, bytes.length)
                      .forEach(i -> characters[i] = (byte) (bytes[i] & mask));
                  return new Load.Data(first, characters);
                });
    Arbitrary<Load> mark =
        Combinators.combine(address, Arbitraries.of(0100, 0200, 0300)).as(Load.Mark::new);
    Arbitrary<Load> clear =
        Combinators.combine(address, Arbitraries.integers().between(0, 63))
            .as((low, n) -> new Load.Clear(low, low + n, n));
    return Arbitraries.oneOf(List.of(data, mark, clear)).list().ofMaxSize(40);
  }

  private static byte[] loaded(RunImage image) throws Exception {
    var machine = new Machine();
    var operator =
        new MonitorOperator(
            machine, new RunSheet("", image, List.of(), null, List.of(), SourceMap.EMPTY, false));
    operator.begin();
    Stop stop;
    do {
      stop = machine.panel().run(1_000_000);
    } while (operator.attend(stop));
    assertEquals(1500, assertInstanceOf(Stop.Halt.class, stop).address());
    return machine.memory().get(1340, 3000);
  }

  static List<TapeRecord> images(String... cards) {
    return Stream.of(cards)
        .map(card -> new TapeRecord(Characters.encode(card, Card.COLUMNS)))
        .toList();
  }
}
