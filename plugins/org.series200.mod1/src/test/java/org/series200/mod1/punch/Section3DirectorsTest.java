package org.series200.mod1.punch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.series200.mod1.punch.PunchRoom.DONE;
import static org.series200.mod1.punch.PunchRoom.HEADER;
import static org.series200.mod1.punch.PunchRoom.STANDARD;
import static org.series200.mod1.punch.PunchRoom.TWO;
import static org.series200.mod1.punch.PunchRoom.brt;
import static org.series200.mod1.punch.PunchRoom.ecd;
import static org.series200.mod1.punch.PunchRoom.unit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.series200.media.brt.ProgramUnit;
import org.series200.media.tape.TapeRecord;

/** BRT Punch C's manual, Section III: the director file. */
class Section3DirectorsTest {
  @Test
  void figure36Example1BypassesTwoProgramsOfTheSameName() throws Exception {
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
  void figure37Example2TakesTheSecondVersionOfASegment() throws Exception {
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

  /** The tape has X:01 and X:02 in versions A and B, then Y:01 and Y:02, and X:03 apart. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "SEL Y     01,SELPY|Y:01 A,Y:01 A,Y:02 A",
        "SEL Y     02,SELPY|Y:02 A,Y:01 A,Y:02 A",
        "SEL X     01,SELPX|X:01 A,X:01 A,X:02 A,X:01 B,X:02 B",
        "POS X     02,SEL X     01,SELPX|X:01 B,X:01 B,X:02 B",
        "SEL X     02,SELPX|X:02 A,X:01 B,X:02 B",
        "POS Y     01,SELPY|Y:02 A",
        "POSPX,SELPX|X:03 A",
        "SEL Y     01,POSPY,SELPY     ZZ|Y:01 A,Y:01 A,Y:02 A",
        "SELPY,SELPY|Y:01 A,Y:02 A,Y:01 A,Y:02 A"
      })
  void page39ProgramBasisTakesTheEntireProgramButNothingThatAPosHasPassed(
      String directors, String punched) throws Exception {
    var room = new PunchRoom().feed(STANDARD, HEADER);
    room.mount(
        2,
        brt(
            unit("X:01", "A", 300),
            unit("X:02", "A", 1),
            unit("X:01", "B", 300),
            unit("X:02", "B", 1),
            unit("Y:01", "A", 600),
            unit("Y:02", "A", 1),
            unit("X:03", "A", 1)));
    Stream.of(directors.split(",", -1)).forEach(card -> room.feed("%-13s1".formatted(card)));
    assertEquals(DONE, room.feed("1EOF").run());
    assertEquals(punched, String.join(",", room.units()));
  }

  @Test
  void page39EachTapeKeepsItsOwnPlace() throws Exception {
    var room = new PunchRoom().feed(ecd("200", "JJ0", "K10", "102103"), HEADER).mount(2, TWO);
    room.mount(3, brt(unit("ONE:S1", "B", 300), unit("ONE:S2", "B", 1)));
    room.feed("SEL ONE   S1 1", "POS ONE   S1 2", "SELPONE      1", "SELPONE      2", "1EOF");
    assertEquals(DONE, room.run());
    assertEquals(List.of("ONE:S1 A", "ONE:S1 A", "ONE:S2 A", "ONE:S2 B"), room.units());
  }

  @Test
  void page39TapeThatHasLostItsTrailerIsStillSearchedInOrder() throws Exception {
    List<TapeRecord> tape = brt(unit("X:01", "A", 1), unit("X:01", "B", 1));
    var room = new PunchRoom().mount(2, tape.subList(0, 3));
    assertEquals(
        DONE, room.feed(STANDARD, HEADER, "SELPX        1", "SEL X     01 1", "1EOF").run());
    assertEquals(List.of("X:01 A", "X:01 B", "X:01 A"), room.units());
  }

  @Test
  void figure35UnusedColumnsMayHoldAnything() throws Exception {
    var room = new PunchRoom().mount(2, TWO);
    assertEquals(
        DONE,
        room.feed(STANDARD, HEADER + " ANY", "SEL TWO   01X1 ANY", "1EOF  ANY" + "THING".repeat(9))
            .run());
    assertEquals(List.of("TWO:01 A"), room.units());
  }

  @Test
  void figure38FileWithNoDirectorsGivesTheLabelsAlone() throws Exception {
    var room = new PunchRoom();
    assertEquals(DONE, room.feed(STANDARD, HEADER, "1EOF", "", "").run());
    assertEquals(
        List.of("1HDR                200PROGTAP", "1EOF                200PROGTAP"),
        room.punched());
  }

  @Test
  void figure38TrailerAloneGivesADeckOfLabels() throws Exception {
    var room = new PunchRoom().feed(STANDARD, "1EOF", "NOT READ");
    assertEquals(DONE, room.run());
    assertEquals(
        List.of("1HDR", "1EOF"),
        room.punched().stream().map(card -> card.substring(0, 4)).toList());
  }

  /** Characters 11-16 of this trailer label are those of a segment header of the program. */
  @Test
  void page39ProgramEndsAtALabelThatHasItsName() throws Exception {
    List<TapeRecord> tape = new ArrayList<>(PunchRoom.TWO);
    tape.set(tape.size() - 3, PunchRoom.images("1EOF      TWO").get(0));
    var room = new PunchRoom().mount(2, tape);
    assertEquals(
        DONE, room.feed(STANDARD, HEADER, "SELPTWO      1", "SEL ONE   S2 1", "1EOF").run());
    assertEquals(List.of("TWO:01 A", "ONE:S2 A"), room.units());
  }
}
