package org.series200.mod1.scope;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.series200.mod1.scope.ScopeRoom.ACTIVE;
import static org.series200.mod1.scope.ScopeRoom.CARDS;
import static org.series200.mod1.scope.ScopeRoom.HEADER;
import static org.series200.mod1.scope.ScopeRoom.INACTIVE;
import static org.series200.mod1.scope.ScopeRoom.LINES;
import static org.series200.mod1.scope.ScopeRoom.STOPPED;
import static org.series200.mod1.scope.ScopeRoom.WITH_CONTROL;
import static org.series200.mod1.scope.ScopeRoom.item;
import static org.series200.mod1.scope.ScopeRoom.tape;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.series200.machine.devices.Faults;
import org.series200.media.Characters;
import org.series200.media.Octal;
import org.series200.media.cards.Card;
import org.series200.media.cards.CardCode;
import org.series200.media.tape.TapeRecord;

/** The SCOPE manual's Section V: the operator's procedures. Table 9 is its Table 5-9. */
class Section5Test {
  @Test
  void page6EachMessageIsCarriedOutBeforeTheNextHalt() throws Exception {
    ScopeRoom room = ScopeRoom.standard().feed(HEADER, "A", "B", "C").run("41 74 40");
    assertEquals(3, room.enter("25 60").drive(1).position());
    assertEquals(1, room.enter("25 20").drive(1).position());
  }

  @ParameterizedTest
  @ValueSource(strings = {"00 00", "44 74", "41 40", "25 74", "25 00", "26 60", "45 60"})
  void page6MessageWithNoMeaningChangesNothing(String message) throws Exception {
    ScopeRoom room = ScopeRoom.standard().feed(HEADER, "A").run("41 74 40").run(message);
    assertEquals(
        List.of(ACTIVE, INACTIVE, 2),
        List.of(room.status(1), room.status(2), room.drive(1).position()));
  }

  @Test
  void page6ManualTerminationLeavesTheTapeWhereItIs() throws Exception {
    ScopeRoom room = ScopeRoom.standard().feed(HEADER, "A").run("41 74 40").run("41 04");
    assertEquals(List.of(INACTIVE, 2), List.of(room.status(1), room.drive(1).position()));
    assertEquals("A B C D 1ERI", room.mount(3, CARDS).run("43 74 40").punched());
  }

  /** The first job is terminated by hand, or by a card that has no blank one behind it. */
  @ParameterizedTest
  @CsvSource({"41 74 40, A", "41 74 20, A", "41 74 60, 1ERI"})
  void page7NextJobGetsItsOwnFirstCard(String first, String lastCard) throws Exception {
    ScopeRoom room = ScopeRoom.standard().feed(HEADER, lastCard).run(first).run("41 04");
    room.feed(HEADER, "X", "Y").run("41 74 40");
    assertEquals(
        List.of("%-80s".formatted("1HDR 5432100001-001 TEST"), "X Y"),
        List.of(Characters.text(room.records().get(0).characters()), room.written()));
  }

  @Test
  void page7FourthCharacterKeepsTheOrthowordsOffThePage() throws Exception {
    var h400 = new TapeRecord(Arrays.copyOf(item("00 01 40", "H-400", 120).characters(), 144));
    assertEquals("H-400\n", ScopeRoom.wide().mount(2, List.of(h400)).run("42 74 00 40").printed());
  }

  @Test
  void tables1And2ControlCharactersSpaceThePaper() throws Exception {
    List<TapeRecord> lines =
        tape(
            "%-77s301".formatted(HEADER),
            "2..TWO",
            "0..OVER",
            "T..NOT",
            "L..HEAD",
            "!..NOT",
            "A.." + "X".repeat(132));
    assertEquals(
        "TWO\n\nOVER\r\n\n\nHEAD\n\f\f" + "X".repeat(132) + "\n",
        ScopeRoom.standard().mount(2, lines).run("42 74").printed());
    assertEquals(
        "A\n\nB\n\nC\n\nD\n\n1ERI\n\n",
        ScopeRoom.standard().mount(2, CARDS).run("42 74 42").printed());
  }

  /** Card B has a hole-count error. */
  @ParameterizedTest
  @CsvSource({
    "43 74 40, A B C D 1ERI, 27 40, A B C D 1ERI",
    "43 74 50, A B C D 1ERI, 27 40, A B C D 1ERI",
    "43 74 44, A B C,        27 40, A B C D 1ERI",
    "43 74 44, A B C,        27 20, A B C B C D 1ERI"
  })
  void table4PunchOptions(String message, String first, String restart, String all)
      throws Exception {
    ScopeRoom room = ScopeRoom.standard().mount(3, CARDS);
    room.punch.faults().inject(Faults.Kind.HOLE_COUNT, 1, 1);
    assertEquals(first, room.run(message).punched());
    assertEquals(all, room.run(restart).punched());
  }

  /** The second card has a hole-count error, and the fourth an illegal punch. */
  @ParameterizedTest
  @CsvSource({
    "41 74 40,    A/42 B/43 C/41 D/43",
    "41 74 52,    A/42 B/43 C/41 D/43",
    "41 74 52 40, B/43 D/43",
    "41 74 54,    A/42",
    "41 74 43,    A/42 B/43 C/41",
    "41 74 77,    A/62"
  })
  void tables3And5ReaderOptions(String message, String written) throws Exception {
    ScopeRoom room = ScopeRoom.standard().feed(WITH_CONTROL, "A", "B", "C", "D");
    room.reader.faults().inject(Faults.Kind.HOLE_COUNT, 1, 1);
    room.reader.faults().inject(Faults.Kind.ILLEGAL_PUNCH, 3, 1);
    assertEquals(written, room.run(message).written());
  }

  @Test
  void page12IllegalPunchesAreNotCheckedInTranscription() throws Exception {
    ScopeRoom room = ScopeRoom.standard().feed(HEADER, "A", "B");
    room.reader.faults().inject(Faults.Kind.ILLEGAL_PUNCH, 1, 1);
    assertEquals(3, room.run("41 74 33 40").records().size());
  }

  @ParameterizedTest
  @CsvSource({"41 74 40, 81, 43", "41 74 60, 81, 63", "41 74 20, 161, 23"})
  void page14ControlCharacterGivesTheMode(String message, int length, String control)
      throws Exception {
    TapeRecord record = ScopeRoom.standard().feed(WITH_CONTROL, "X").run(message).records().get(1);
    assertEquals(
        List.of(length, control),
        List.of(record.length(), Octal.digits(record.characters()[length - 1], 2)));
  }

  /**
   * The punches are given as the lower halves of the first columns, which the reader puts first.
   */
  @ParameterizedTest
  @CsvSource({"true, 00 00 00 00 04 20", "false, 01 25 51 31 15"})
  void tables6And7EndRunCardInTranscription(boolean wide, String rows) throws Exception {
    ScopeRoom room = wide ? ScopeRoom.wide().feed("") : ScopeRoom.standard().feed(HEADER);
    byte[] halves = Octal.parse(rows);
    byte[] columns = new byte[160];
    IntStream.range(0, halves.length).forEach(i -> columns[2 * i] = halves[i]);
    room.reader.add(List.of(Card.punched(columns, CardCode.TRANSCRIPTION)));
    assertEquals(
        List.of(INACTIVE, 4), List.of(room.run("41 74 20").status(1), room.records().size()));
  }

  @Test
  void page15DriveThatIsStoppedHoldsUpNoOtherConversion() throws Exception {
    ScopeRoom room =
        ScopeRoom.standard().mount(2, LINES).mount(3, CARDS).enter("42 74", "43 74 40");
    room.runUntil(() -> room.drive(3).position() == 2);
    room.drive(3).stop();
    assertEquals("A\nB\nC\nERI\n", room.run().printed());
    room.drive(3).restart();
    assertEquals("A B C D 1ERI", room.run().punched());
  }

  @ParameterizedTest
  @CsvSource({"6, 0", "7, 2"})
  void page16WriteIsTriedSevenTimes(int failures, int status) throws Exception {
    ScopeRoom room = ScopeRoom.standard().feed(HEADER, "A", "B", "1ERI", "");
    room.drive(1).faults().inject(Faults.Kind.WRITE, 1, failures);
    assertEquals(status, room.run("41 74 40").status(1));
    assertEquals("A B 1ERI 1ERI 1ERI", room.run("25 40").written());
  }

  @ParameterizedTest
  @CsvSource({"26 40, ABCERI", "26 60, ABBCERI", "26 20, ABABCERI"})
  void table8PrintErrorStopsAndLinesCanBeReprinted(String restart, String lines) throws Exception {
    ScopeRoom room = ScopeRoom.standard().mount(2, LINES);
    room.machine.peripherals().printer().faults().inject(Faults.Kind.PRINT, 1, 1);
    assertEquals(STOPPED, room.run("42 74").status(2));
    assertEquals(lines, room.run(restart).printed().replace("\n", ""));
  }

  @ParameterizedTest
  @ValueSource(strings = {"37 60", "77 60"})
  void table8RewoundTapeIsChangedAndTheConversionGoesOn(String restart) throws Exception {
    ScopeRoom room = ScopeRoom.standard().mount(3, CARDS);
    room.drive(3).faults().inject(Faults.Kind.READ, 2, 4);
    assertEquals(
        List.of(ACTIVE, 0),
        List.of(room.run("43 74 40").run(restart).status(3), room.drive(3).position()));
    assertEquals("A Z 1ERI", room.mount(3, tape("Z", "1ERI ")).run().punched());
  }

  /**
   * Line B has been read ahead. The new reel's label is data, since nothing is initialized again.
   */
  @ParameterizedTest
  @CsvSource({"36 60, A", "76 60, AB"})
  void table8OnlyOneRewindContinuesBeforeTheDriveIsReady(String restart, String lines)
      throws Exception {
    ScopeRoom room = ScopeRoom.standard().mount(2, LINES);
    room.machine.peripherals().printer().faults().inject(Faults.Kind.PRINT, 0, 1);
    assertEquals(lines, room.run("42 74").run(restart).printed().replace("\n", ""));
    assertEquals(
        lines + "HDRZ", room.mount(2, tape("1HDR ", "1Z")).run().printed().replace("\n", ""));
  }

  @Test
  void page15PunchThatIsNotReadyAtTheStartIsAwaitedWhileOthersGoOn() throws Exception {
    ScopeRoom room = ScopeRoom.standard().mount(2, LINES).mount(3, CARDS);
    room.punch.stop();
    assertEquals(
        List.of("A\nB\nC\nERI\n", ""),
        List.of(room.run("43 74 40", "42 74").printed(), room.punched()));
    room.punch.restart();
    assertEquals("A B C D 1ERI", room.run().punched());
  }

  /** Line A has a print error, and line B has been read ahead with a read error. */
  @Test
  void table8RewindThatContinuesAtOnceDropsARecordThatWasReadBadly() throws Exception {
    ScopeRoom room = ScopeRoom.standard().mount(2, LINES);
    room.drive(2).faults().inject(Faults.Kind.READ, 2, 4);
    room.machine.peripherals().printer().faults().inject(Faults.Kind.PRINT, 0, 1);
    assertEquals("A\n", room.run("42 74").run("76 60").printed());
    assertEquals("A\nZ\n", room.mount(2, tape("1Z")).run().printed());
  }

  @Test
  void table9CardInErrorIsBackspacedOverAndReadAgainWhileOthersGoOn() throws Exception {
    ScopeRoom room = ScopeRoom.standard().feed(WITH_CONTROL, "A", "B", "1ERI", "").mount(3, CARDS);
    room.reader.faults().inject(Faults.Kind.ILLEGAL_PUNCH, 1, 1);
    assertEquals("A B C D 1ERI", room.run("41 74 43", "43 74 40").punched());
    room.enter("25 60").reader.refeed();
    room.reader.restart();
    assertEquals("A/43 B/43 1ERI/43 1ERI/43 1ERI/43", room.run().written());
  }

  @Test
  void table9ProtectedTapeIsPermittedAndTheJobStartedAgain() throws Exception {
    ScopeRoom room = ScopeRoom.standard().feed(HEADER, "A", "B").mount(1, tape("1HDR 54321"));
    assertEquals(STOPPED, room.run("41 74 40").status(1));
    room.reader.refeed(2);
    assertEquals("A B", room.feed().run("41 74 40").written());
  }

  /** The bad record is the header or card B. SENSE switch 4 stays on between the two messages. */
  @ParameterizedTest
  @ValueSource(ints = {0, 2})
  void table9BadRecordIsWrittenAgain(int record) throws Exception {
    ScopeRoom room = ScopeRoom.standard().feed(HEADER, "A", "B", "C", "D", "1ERI", "");
    room.drive(1).faults().inject(Faults.Kind.WRITE, record, 7);
    room.run("41 74 40").runFor(0.1);
    assertEquals(record + 2, room.cardsRead());
    room.reader.stop();
    room.enter("25 40", "25 20").reader.refeed(2);
    room.reader.restart();
    assertEquals("A B C D 1ERI 1ERI 1ERI", room.run().written());
    assertFalse(room.records().stream().anyMatch(TapeRecord::damaged));
    assertTrue(Characters.text(room.records().get(0).characters()).startsWith("1HDR 54321"));
  }

  @ParameterizedTest
  @CsvSource({"27 40, A B C D 1ERI", "27 60, A B B C D 1ERI", "27 20, A B A B C D 1ERI"})
  void table9PunchThatIsNotReadyRepeatsItsLastCards(String restart, String cards) throws Exception {
    ScopeRoom room = ScopeRoom.standard().mount(3, CARDS).enter("43 74 40");
    room.runUntil(() -> room.punch.stacker().size() == 2);
    room.punch.stop();
    assertEquals("A B", room.run().run(restart).punched());
    room.punch.restart();
    assertEquals(cards, room.run().punched());
  }

  /** Cards B and C both have hole-count errors. */
  @ParameterizedTest
  @CsvSource({"27 20, A B C B C D 1ERI, 0", "27 40, A B C D, 2"})
  void table9SecondBadCardStopsOnlyIfItIsNotRepunched(String restart, String cards, int status)
      throws Exception {
    ScopeRoom room = ScopeRoom.standard().mount(3, CARDS);
    room.punch.faults().inject(Faults.Kind.HOLE_COUNT, 1, 2);
    assertEquals(
        List.of(cards, status),
        List.of(room.run("43 74 44").run(restart).punched(), room.status(3)));
  }

  @Test
  void table9ErrorInTheLastCardStopsBeforeTheRewind() throws Exception {
    ScopeRoom room = ScopeRoom.standard().mount(3, tape("A", "1ERI "));
    room.punch.faults().inject(Faults.Kind.HOLE_COUNT, 1, 1);
    assertEquals(STOPPED, room.run("43 74 44").status(3));
    assertEquals(
        List.of("A 1ERI 1ERI", INACTIVE), List.of(room.run("27 60").punched(), room.status(3)));
  }
}
