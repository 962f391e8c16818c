package org.series200.mod1.scope;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.series200.mod1.scope.ScopeRoom.CARDS;
import static org.series200.mod1.scope.ScopeRoom.HEADER;
import static org.series200.mod1.scope.ScopeRoom.item;
import static org.series200.mod1.scope.ScopeRoom.tape;
import static org.series200.mod1.scope.ScopeRoom.wideRecord;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.series200.machine.devices.Faults;
import org.series200.media.Characters;
import org.series200.media.tape.TapeRecord;

/** The SCOPE manual's Section III: the formats of the tapes. Figure 1 is its Figure 3-1. */
class Section3Test {
  @Test
  void figure1CardsGetAControlWordOrthowordsAndAnEndOfRecordWord() throws Exception {
    ScopeRoom room = ScopeRoom.wide().feed("GOOD", "HOLES", "ILLEGAL", "00004+00", "");
    room.reader.faults().inject(Faults.Kind.HOLE_COUNT, 1, 1);
    room.reader.faults().inject(Faults.Kind.ILLEGAL_PUNCH, 2, 1);
    TapeRecord end = wideRecord("%-80s00:00000".formatted("00004+00"));
    assertEquals(
        List.of(
            wideRecord("%-80s00:00000".formatted("GOOD")),
            wideRecord("%-80s00800000".formatted("HOLES")),
            wideRecord("%-80s00400000".formatted("ILLEGAL")),
            end,
            end,
            end),
        room.run("41 74 40").records());
    assertEquals(
        List.of(wideRecord("0".repeat(160) + "00:00000")),
        ScopeRoom.wide().feed("").run("41 74 20").records());
  }

  @Test
  void figure2ControlWordSpacesThePaperAndEndsTheRun() throws Exception {
    List<TapeRecord> tape =
        List.of(
            item("00 02", "TWO", 120),
            item("00 42", "FAR", 120),
            item("01 42", "SENSED", 120),
            item("40", "X".repeat(132), 136),
            item("00 01 20", "LAST", 120),
            item("00 01", "LOST", 120));
    assertEquals(
        "TWO\n\nFAR"
            + "\n".repeat(34)
            + "SENSED"
            + "\n".repeat(15)
            + "X".repeat(132)
            + "\n\fLAST\n",
        ScopeRoom.wide().mount(2, tape).run("42 74").printed());
  }

  /** Bits 16 and 17 ask for transcription, and are ignored. */
  @ParameterizedTest
  @ValueSource(strings = {"20", "40", "60"})
  void figure3EitherEndRunBitEndsThePunching(String bits) throws Exception {
    List<TapeRecord> tape =
        List.of(
            item("00 00 06", "A", 80), item("00 00 " + bits, "END", 80), item("00", "LOST", 80));
    assertEquals("A END", ScopeRoom.wide().mount(3, tape).run("43 74 40").punched());
  }

  @ParameterizedTest
  @CsvSource({"0, ''", "1, L", "2, LL", "4, LLLL", "5, ''", "' ', ''"})
  void figure4Column78CountsTheControlCharacters(String column, String added) throws Exception {
    List<TapeRecord> records =
        ScopeRoom.standard()
            .feed("%-77s%s1A".formatted(HEADER, column), "X")
            .run("41 74 40")
            .records();
    assertEquals(
        List.of(80, "%-80s%s".formatted("X", added)),
        List.of(records.get(0).length(), Characters.text(records.get(1).characters())));
  }

  @Test
  void figure6LabelIsNotPunchedEvenIfItHadToBeReadAgain() throws Exception {
    ScopeRoom room = ScopeRoom.standard().mount(3, CARDS);
    room.drive(3).faults().inject(Faults.Kind.READ, 0, 4);
    assertEquals("A B C D 1ERI", room.run("43 74 40").run("27 60").punched());
  }

  @ParameterizedTest
  @CsvSource({"1, BCDE", "2, CDE", "4, E"})
  void page9LineFollowsTheControlCharacters(String count, String line) throws Exception {
    List<TapeRecord> tape = tape("%-77s%s01".formatted(HEADER, count), "1BCDE");
    assertEquals(line + "\n", ScopeRoom.standard().mount(2, tape).run("42 74").printed());
  }
}
