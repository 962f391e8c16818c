package org.series200.mod1.scope;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.series200.mod1.scope.ScopeRoom.CARDS;
import static org.series200.mod1.scope.ScopeRoom.HEADER;
import static org.series200.mod1.scope.ScopeRoom.INACTIVE;
import static org.series200.mod1.scope.ScopeRoom.LINES;
import static org.series200.mod1.scope.ScopeRoom.STOPPED;
import static org.series200.mod1.scope.ScopeRoom.item;
import static org.series200.mod1.scope.ScopeRoom.tape;
import static org.series200.mod1.scope.ScopeRoom.wideRecord;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.series200.machine.devices.Device;
import org.series200.machine.devices.Faults;
import org.series200.media.Characters;
import org.series200.media.tape.TapeRecord;

/** The SCOPE manual's Section II: the course of each conversion. Page 5 is its page 2-5. */
class Section2Test {
  @Test
  void page1TapeMarkEndsAFileButARecordThatBeginsLikeOneDoesNot() throws Exception {
    assertEquals(
        "& &0",
        ScopeRoom.standard()
            .mount(3, tape(HEADER, "& ", "&0", "&", "LOST"))
            .run("43 74 40")
            .punched());
    assertEquals("A B", ScopeRoom.standard().mount(3, tape("A", "B")).run("43 74 40").punched());
  }

  @Test
  void page2EndOfTapeEndsTheFileWithTwoTrailers() throws Exception {
    ScopeRoom room = ScopeRoom.standard().feed(HEADER, "A", "B", "C", "D");
    room.drive(1).faults().inject(Faults.Kind.END_OF_TAPE, 2, 9);
    assertEquals("A B 1ERI 1ERI", room.run("41 74 40").written());
  }

  @Test
  void page2OnlyHalfInchTapeIsInterlockedAtTheEnd() throws Exception {
    assertEquals(
        List.of(Device.Condition.RELEASED, Device.Condition.READY),
        List.of(
            ScopeRoom.standard().mount(3, CARDS).run("43 74 40").drive(3).condition(),
            ScopeRoom.wide()
                .mount(3, List.of(item("00 00 40", "", 80)))
                .run("43 74 40")
                .drive(3)
                .condition()));
  }

  @Test
  void page3WriteErrorStopsAtOnce() throws Exception {
    ScopeRoom room = ScopeRoom.wide().feed("A", "00004+00", "");
    room.drive(1).faults().inject(Faults.Kind.WRITE, 0, 1);
    assertEquals(STOPPED, room.run("41 74 40").status(1));
    assertEquals(INACTIVE, room.run("25 40").status(1));
  }

  @Test
  void page3RecordIsChannelCorrectedOnlyIfItsOrthocountChecks() throws Exception {
    byte[] wrong = item("00", "B", 80).characters();
    wrong[8]++;
    ScopeRoom room =
        ScopeRoom.wide()
            .mount(
                3,
                List.of(
                    new TapeRecord(item("00", "A", 80).characters(), true),
                    new TapeRecord(wrong, true),
                    item("00 00 40", "END", 80),
                    item("00", "LOST", 80)));
    assertEquals(List.of("A", STOPPED), List.of(room.run("43 74 40").punched(), room.status(3)));
    assertEquals("A C END", room.run("27 40").punched());
  }

  /** Version C has the code for both widths, and must choose by the drive. */
  @Test
  void page3ErrorsAreTreatedByTheWidthOfEachTape() throws Exception {
    ScopeRoom room =
        ScopeRoom.of(
            ScopeRoom.source(
                "SCMAIN3,192 SCWIDE1,45,05 SCREAD1,800,41 SCHALF2,40,00,6 SCPRNT2,200,02 SCWIDE3,45,05 SCPNCH3,800,01",
                ""));
    room.feed("A")
        .mount(2, LINES)
        .mount(3, List.of(new TapeRecord(item("00 00 40", "CORRECTED", 80).characters(), true)));
    room.drive(1).faults().inject(Faults.Kind.WRITE, 0, 1);
    room.drive(2).faults().inject(Faults.Kind.READ, 1, 3);
    room.run("41 74 40", "42 74", "43 74 40");
    assertEquals(
        List.of(STOPPED, "A\nB\nC\nERI\n", "CORRECTED"),
        List.of(room.status(1), room.printed(), room.punched()));
  }

  @ParameterizedTest
  @CsvSource({"03, 3", "17, 15", "20, 15"})
  void page4LineThatSensesTheEndOfTheFormIsSpacedBy15AtMost(String lines, int spaced)
      throws Exception {
    ScopeRoom room =
        ScopeRoom.wide()
            .mount(2, List.of(item("01 " + lines, "A", 120), item("00 01 40", "B", 120)));
    assertEquals("A" + "\n".repeat(spaced) + "B\n", room.run("42 74").printed());
  }

  @Test
  void page3CorrectedRecordIsFollowedByBlanks() throws Exception {
    var damaged = new TapeRecord(wideRecord("SHORT   ").characters(), true);
    String line = ScopeRoom.wide().mount(2, List.of(damaged)).run("42 74 41").printed();
    assertEquals(Characters.text(damaged.characters()) + "\n", line);
  }

  @Test
  void page4PrintErrorStopsEvenIfMoreLinesAreToBeSpaced() throws Exception {
    ScopeRoom room =
        ScopeRoom.wide().mount(2, List.of(item("00 24", "A", 120), item("00 01 40", "B", 120)));
    room.machine.peripherals().printer().faults().inject(Faults.Kind.PRINT, 0, 1);
    assertEquals(STOPPED, room.run("42 74").status(2));
    assertEquals("A" + "\n".repeat(20) + "B\n", room.run("26 40").printed());
  }

  /** The card is bypassed or backspaced over. Either way, it is a header again when it is refed. */
  @ParameterizedTest
  @CsvSource({"41 74 37 40, 25 40", "41 74 37, 25 60"})
  void page5HeaderCardIsCheckedLikeAnyOther(String message, String restart) throws Exception {
    ScopeRoom room = ScopeRoom.standard().feed(HEADER, "A");
    room.reader.faults().inject(Faults.Kind.HOLE_COUNT, 0, 1);
    assertEquals(1, room.run(message).cardsRead());
    room.enter(restart).reader.refeed();
    room.reader.restart();
    List<TapeRecord> records = room.run().records();
    assertEquals(
        List.of("%-80s".formatted("1HDR 5432100001-001 TEST"), 2, 160),
        List.of(
            Characters.text(records.get(0).characters()), records.size(), records.get(1).length()));
  }

  @Test
  void page5SerialNumberGoesIntoNoCardButAHeader() throws Exception {
    ScopeRoom room = ScopeRoom.standard().feed(HEADER, "FIRST CARD");
    room.reader.faults().inject(Faults.Kind.HOLE_COUNT, 0, 1);
    assertEquals(tape("%-80s".formatted("FIRST CARD")), room.run("41 74 52 40").records());
  }

  @ParameterizedTest
  @ValueSource(strings = {"25 40", "25 60"})
  void page5OldLabelThatCannotBeReadStopsBeforeAnythingIsWritten(String restart) throws Exception {
    ScopeRoom room = ScopeRoom.standard().feed(HEADER, "A");
    room.drive(1).faults().inject(Faults.Kind.READ, 0, 4);
    assertEquals(
        List.of(STOPPED, tape("1HDR 54321")),
        List.of(room.run("41 74 40").status(1), room.records()));
    assertEquals("A", room.run(restart).written());
    assertTrue(Characters.text(room.records().get(0).characters()).startsWith("1HDR 54321"));
  }

  @ParameterizedTest
  @CsvSource({"3, 27 40, 0", "4, 27 40, 2", "4, 27 60, 2"})
  void page6ReadIsTriedFourTimesAndCanBeIgnoredOrRepeated(int failures, String restart, int status)
      throws Exception {
    ScopeRoom room = ScopeRoom.standard().mount(2, LINES).mount(3, CARDS);
    room.drive(3).faults().inject(Faults.Kind.READ, 2, failures);
    assertEquals(
        List.of(status, "A\nB\nC\nERI\n"),
        List.of(room.run("43 74 40", "42 74").status(3), room.printed()));
    assertEquals("A B C D 1ERI", room.run(restart).punched());
  }
}
