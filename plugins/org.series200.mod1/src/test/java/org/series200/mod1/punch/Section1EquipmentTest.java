package org.series200.mod1.punch;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.series200.mod1.punch.PunchRoom.DONE;
import static org.series200.mod1.punch.PunchRoom.HEADER;
import static org.series200.mod1.punch.PunchRoom.STANDARD;
import static org.series200.mod1.punch.PunchRoom.TWO;
import static org.series200.mod1.punch.PunchRoom.brt;
import static org.series200.mod1.punch.PunchRoom.ecd;
import static org.series200.mod1.punch.PunchRoom.images;
import static org.series200.mod1.punch.PunchRoom.unit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.series200.easycoder.objectcode.SourceMap;
import org.series200.machine.Machine;
import org.series200.machine.stops.Stop;
import org.series200.media.brt.Load;
import org.series200.media.brt.ProgramUnit;
import org.series200.media.brt.RunTape;
import org.series200.media.cards.Card;
import org.series200.media.tape.Reel;
import org.series200.media.tape.TapeRecord;
import org.series200.mod1.loader.Monitor;
import org.series200.mod1.operating.MonitorOperator;
import org.series200.mod1.operating.RunImage;
import org.series200.mod1.operating.RunSheet;
import org.series200.mod1.programs.SystemProgram;

/** BRT Punch C's manual, Section I: what the program does, and what it needs. */
class Section1EquipmentTest {
  @ParameterizedTest
  @EnumSource(names = {"TAPE_3C", "TAPE_4C", "CARD"})
  void page12RunsIn12kUnderEachLoaderMonitor(Monitor monitor) throws Exception {
    var room = new PunchRoom(monitor).mount(2, TWO);
    assertEquals(DONE, room.feed(STANDARD, HEADER, "SEL ONE   S2 1", "1EOF").run());
    assertEquals(List.of("ONE:S2 A"), room.units());
  }

  @Test
  void page11SixInputsAreSearchedInAnyOrderAndOneMayBeTheProgramTape() throws Exception {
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

  @ParameterizedTest
  @CsvSource({"JJ0, K10", "101, K10", "JJ0, 103", "101, 103", "RJ0, 103", "101, S10"})
  void table11DirectorsAndOutputAreEachOnCardsOrOnTape(String directors, String output)
      throws Exception {
    var room = new PunchRoom().mount(2, TWO).feed(ecd("200", directors, output, "102"));
    String[] file = {HEADER, "SELPONE      1", "1EOF"};
    Reel reel = room.scratch(3);
    assertEquals(
        DONE, (directors.equals("101") ? room.mount(1, images(file)) : room.feed(file)).run());
    boolean onTape = output.equals("103");
    assertEquals(
        List.of("ONE:S1 A", "ONE:S2 A"),
        onTape ? PunchRoom.units(PunchRoom.cards(reel)) : room.units());
    assertEquals(onTape, room.punched().isEmpty());
  }

  @Property(tries = 60, seed = "1966")
  void page11DeckLoadsTheSameMemoryAndMarksAsTheTape(@ForAll("loads") List<Load> loads)
      throws Exception {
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
}
