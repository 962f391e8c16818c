package org.series200.mod1.scope;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.series200.mod1.scope.ScopeRoom.ACTIVE;
import static org.series200.mod1.scope.ScopeRoom.HEADER;
import static org.series200.mod1.scope.ScopeRoom.INACTIVE;
import static org.series200.mod1.scope.ScopeRoom.STOPPED;
import static org.series200.mod1.scope.ScopeRoom.tape;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.series200.machine.devices.Faults;
import org.series200.media.Characters;
import org.series200.media.Octal;
import org.series200.media.tape.TapeRecord;
import org.series200.mod1.loader.Monitor;

class HalfInchTest {
  private static final String WITH_CONTROL = "%-77s11A".formatted(HEADER);
  private static final List<TapeRecord> CARDS = tape(HEADER, "A", "B", "C", "D", "1ERI ");
  private static final List<TapeRecord> LINES =
      tape("%-77s101".formatted(HEADER), "1A", "1B", "1C", "1ERI ");

  @ParameterizedTest
  @EnumSource(names = {"SELF_LOADING", "TAPE_3C", "TAPE_4C", "CARD"})
  void threeConversionsRunAtOnce(Monitor monitor) throws Exception {
    ScopeRoom room =
        ScopeRoom.standard(monitor)
            .feed(HEADER, "X", "Y", "1ERI", "")
            .mount(2, LINES)
            .mount(3, CARDS)
            .run("41 74 40", "42 74", "43 74 40");
    assertEquals(
        "%-80s".formatted("1HDR 5432100001-001 TEST"),
        Characters.text(room.records().get(0).characters()));
    assertEquals(
        List.of("X Y 1ERI 1ERI 1ERI", "A\nB\nC\nERI\n", "A B C D 1ERI"),
        List.of(room.written(), room.printed(), room.punched()));
    assertEquals(
        List.of(0, 0, 0, 0, 0, 0),
        IntStream.rangeClosed(1, 3)
            .boxed()
            .flatMap(d -> Stream.of(room.status(d), room.drive(d).position()))
            .toList());
  }

  @ParameterizedTest
  @CsvSource({"41 74 40, 81, 43", "41 74 60, 81, 63", "41 74 20, 161, 23"})
  void controlCharacterGivesTheMode(String message, int length, String control) throws Exception {
    TapeRecord record = ScopeRoom.standard().feed(WITH_CONTROL, "X").run(message).records().get(1);
    assertEquals(
        List.of(length, control),
        List.of(record.length(), Octal.digits(record.characters()[length - 1], 2)));
  }

  /**
   * Tables 5-3 and 5-5. The second card has a hole-count error, and the fourth an illegal punch.
   */
  @ParameterizedTest
  @CsvSource({
    "41 74 40,    A/42 B/43 C/41 D/43",
    "41 74 52,    A/42 B/43 C/41 D/43",
    "41 74 52 40, B/43 D/43",
    "41 74 54,    A/42",
    "41 74 43,    A/42 B/43 C/41",
    "41 74 77,    A/62"
  })
  void readerOptions(String message, String written) throws Exception {
    ScopeRoom room = ScopeRoom.standard().feed(WITH_CONTROL, "A", "B", "C", "D");
    room.reader.faults().inject(Faults.Kind.HOLE_COUNT, 1, 1);
    room.reader.faults().inject(Faults.Kind.ILLEGAL_PUNCH, 3, 1);
    assertEquals(written, room.run(message).written());
  }

  @Test
  void cardInErrorIsBackspacedOverAndReadAgainWhileOthersGoOn() throws Exception {
    ScopeRoom room = ScopeRoom.standard().feed(WITH_CONTROL, "A", "B", "1ERI", "").mount(3, CARDS);
    room.reader.faults().inject(Faults.Kind.ILLEGAL_PUNCH, 1, 1);
    assertEquals("A B C D 1ERI", room.run("41 74 43", "43 74 40").punched());
    room.enter("25 60").reader.refeed();
    room.reader.restart();
    assertEquals("A/43 B/43 1ERI/43 1ERI/43 1ERI/43", room.run().written());
  }

  @ParameterizedTest
  @CsvSource({"6, 0", "7, 2"})
  void writeIsTriedSevenTimes(int failures, int status) throws Exception {
    ScopeRoom room = ScopeRoom.standard().feed(HEADER, "A", "B", "1ERI", "");
    room.drive(1).faults().inject(Faults.Kind.WRITE, 1, failures);
    assertEquals(status, room.run("41 74 40").status(1));
    assertEquals("A B 1ERI 1ERI 1ERI", room.run("25 40").written());
  }

  @Test
  void endOfTapeEndsTheFileWithTwoTrailers() throws Exception {
    ScopeRoom room = ScopeRoom.standard().feed(HEADER, "A", "B", "C", "D");
    room.drive(1).faults().inject(Faults.Kind.END_OF_TAPE, 2, 9);
    assertEquals("A B 1ERI 1ERI", room.run("41 74 40").written());
  }

  @ParameterizedTest
  @CsvSource({"3, 27 40, 0", "4, 27 40, 2", "4, 27 60, 2"})
  void readIsTriedFourTimesAndCanBeIgnoredOrRepeated(int failures, String restart, int status)
      throws Exception {
    ScopeRoom room = ScopeRoom.standard().mount(2, LINES).mount(3, CARDS);
    room.drive(3).faults().inject(Faults.Kind.READ, 2, failures);
    assertEquals(
        List.of(status, "A\nB\nC\nERI\n"),
        List.of(room.run("43 74 40", "42 74").status(3), room.printed()));
    assertEquals("A B C D 1ERI", room.run(restart).punched());
  }

  /** Tables 5-4 and 5-9. Card B has a hole-count error. */
  @ParameterizedTest
  @CsvSource({
    "43 74 40, A B C D 1ERI, 27 40, A B C D 1ERI",
    "43 74 50, A B C D 1ERI, 27 40, A B C D 1ERI",
    "43 74 44, A B C,        27 40, A B C D 1ERI",
    "43 74 44, A B C,        27 20, A B C B C D 1ERI"
  })
  void punchOptions(String message, String first, String restart, String all) throws Exception {
    ScopeRoom room = ScopeRoom.standard().mount(3, CARDS);
    room.punch.faults().inject(Faults.Kind.HOLE_COUNT, 1, 1);
    assertEquals(first, room.run(message).punched());
    assertEquals(all, room.run(restart).punched());
  }

  @ParameterizedTest
  @CsvSource({"26 40, ABCERI", "26 60, ABBCERI", "26 20, ABABCERI"})
  void printErrorStopsAndLinesCanBeReprinted(String restart, String lines) throws Exception {
    ScopeRoom room = ScopeRoom.standard().mount(2, LINES);
    room.machine.peripherals().printer().faults().inject(Faults.Kind.PRINT, 1, 1);
    assertEquals(STOPPED, room.run("42 74").status(2));
    assertEquals(lines, room.run(restart).printed().replace("\n", ""));
  }

  @ParameterizedTest
  @ValueSource(strings = {"37 60", "77 60"})
  void rewoundTapeIsChangedAndTheConversionGoesOn(String restart) throws Exception {
    ScopeRoom room = ScopeRoom.standard().mount(3, CARDS);
    room.drive(3).faults().inject(Faults.Kind.READ, 2, 4);
    assertEquals(
        List.of(ACTIVE, 0),
        List.of(room.run("43 74 40").run(restart).status(3), room.drive(3).position()));
    assertEquals("A Z 1ERI", room.mount(3, tape("Z", "1ERI ")).run().punched());
  }

  @Test
  void manualTerminationLeavesTheTapeWhereItIs() throws Exception {
    ScopeRoom room = ScopeRoom.standard().feed(HEADER, "A").run("41 74 40").run("41 04");
    assertEquals(List.of(INACTIVE, 2), List.of(room.status(1), room.drive(1).position()));
    // The reader still holds channel 1, so the tape must find another.
    assertEquals("A B C D 1ERI", room.mount(3, CARDS).run("43 74 40").punched());
  }

  @Test
  void tapeMarkEndsAFileButARecordThatBeginsLikeOneDoesNot() throws Exception {
    assertEquals(
        "& &0",
        ScopeRoom.standard()
            .mount(3, tape(HEADER, "& ", "&0", "&", "LOST"))
            .run("43 74 40")
            .punched());
    assertEquals("A B", ScopeRoom.standard().mount(3, tape("A", "B")).run("43 74 40").punched());
  }

  @Test
  void controlCharactersAreThoseOfTables51And52() throws Exception {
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

  @Test
  void multiFileVersionStopsAfterEachFile() throws Exception {
    ScopeRoom room =
        ScopeRoom.changed("2,200,02", "2,200,02,,MULTI")
            .mount(2, tape(HEADER, "1A", "&", HEADER, "1B", "&"));
    assertEquals(List.of("A\n", STOPPED), List.of(room.run("42 74").printed(), room.status(2)));
    assertEquals(List.of("A\nB\n", STOPPED), List.of(room.run("26 40").printed(), room.status(2)));
    assertEquals(INACTIVE, room.run("42 04").status(2));
  }

  @Test
  void ownCodingUnblocksRecords() throws Exception {
    String own =
        """
        3,200,01,OWN
               OWN    SCR   OWNX+3,70
                      BCE   OWNX,B7+80,15
                      MCW   B7+159,B7+79
                      MCW   NONE,B7+159
                      MCW   KONE,MORE3
               OWNX   B     0
               NONE   DCW   #80""";
    assertEquals(
        "A B C 1ERI",
        ScopeRoom.changed("3,200,01", own)
            .mount(3, tape(HEADER, "%-80sB".formatted("A"), "C", "1ERI "))
            .run("43 74 40")
            .punched());
  }

  @Test
  void twoConversionsEachKeepTheirDevicesRatedSpeed() throws Exception {
    ScopeRoom room =
        ScopeRoom.standard()
            .feed(
                Stream.concat(Stream.of(HEADER), Stream.generate(() -> "CARD").limit(400))
                    .toArray(String[]::new));
    room.mount(
            2, tape(Stream.generate(() -> "1" + "X".repeat(120)).limit(400).toArray(String[]::new)))
        .enter("41 74 40", "42 74");
    runFor(room, 2);
    int cards = room.records().size();
    long lines = room.printed().lines().count();
    runFor(room, 15);
    assertEquals(800, 4 * (room.records().size() - cards), 80);
    assertEquals(650, 4 * (room.printed().lines().count() - lines), 65);
  }

  private static void runFor(ScopeRoom room, int seconds) {
    long end = room.machine.clock().after(seconds);
    for (int slice = 0; slice < 100_000 && room.machine.clock().now() < end; slice++) {
      room.machine.panel().run(100);
    }
  }
}
