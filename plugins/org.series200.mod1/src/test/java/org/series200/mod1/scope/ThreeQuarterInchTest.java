package org.series200.mod1.scope;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.series200.mod1.scope.ScopeRoom.INACTIVE;
import static org.series200.mod1.scope.ScopeRoom.STOPPED;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.series200.machine.devices.Faults;
import org.series200.media.Characters;
import org.series200.media.Octal;
import org.series200.media.tape.TapeRecord;

class ThreeQuarterInchTest {
  /** Adds the orthowords and the end-of-record word, by the rule in the peripherals page. */
  private static TapeRecord record(String words) {
    byte[] data = Characters.encode(words);
    byte[] record = Arrays.copyOf(data, data.length + 24);
    Arrays.fill(record, data.length, data.length + 16, (byte) 077);
    for (int i = 0; i < data.length; i++) {
      record[data.length + i % 16] ^= data[i];
    }
    System.arraycopy(Octal.parse("52 40 03 56 73 55 67 35"), 0, record, data.length + 16, 8);
    return new TapeRecord(record);
  }

  private static TapeRecord item(String control, String text, int length) {
    return record(
        Characters.text(Arrays.copyOf(Octal.parse(control), 8))
            + ("%-" + length + "s").formatted(text));
  }

  @Test
  void cardsGetAControlWordOrthowordsAndAnEndOfRecordWord() throws Exception {
    ScopeRoom room = ScopeRoom.wide().feed("GOOD", "HOLES", "ILLEGAL", "00004+00", "");
    room.reader.faults().inject(Faults.Kind.HOLE_COUNT, 1, 1);
    room.reader.faults().inject(Faults.Kind.ILLEGAL_PUNCH, 2, 1);
    TapeRecord end = record("%-80s00:00000".formatted("00004+00"));
    assertEquals(
        List.of(
            record("%-80s00:00000".formatted("GOOD")),
            record("%-80s00800000".formatted("HOLES")),
            record("%-80s00400000".formatted("ILLEGAL")),
            end,
            end,
            end),
        room.run("41 74 40").records());
    assertEquals(
        List.of(record("0".repeat(160) + "00:00000")),
        ScopeRoom.wide().feed("").run("41 74 20").records());
  }

  @Test
  void writeErrorStopsAtOnce() throws Exception {
    ScopeRoom room = ScopeRoom.wide().feed("A", "00004+00", "");
    room.drive(1).faults().inject(Faults.Kind.WRITE, 0, 1);
    assertEquals(STOPPED, room.run("41 74 40").status(1));
    assertEquals(INACTIVE, room.run("25 40").status(1));
  }

  @Test
  void controlWordSpacesThePaperAndEndsTheRun() throws Exception {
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

  @Test
  void fourthCharacterKeepsTheOrthowordsOffThePage() throws Exception {
    var h400 = new TapeRecord(Arrays.copyOf(item("00 01 40", "H-400", 120).characters(), 144));
    assertEquals("H-400\n", ScopeRoom.wide().mount(2, List.of(h400)).run("42 74 00 40").printed());
  }

  @Test
  void recordIsChannelCorrectedOnlyIfItsOrthocountChecks() throws Exception {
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
}
