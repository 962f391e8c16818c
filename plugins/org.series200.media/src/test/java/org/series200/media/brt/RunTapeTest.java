package org.series200.media.brt;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.series200.media.BadInputException;
import org.series200.media.Characters;
import org.series200.media.Octal;
import org.series200.media.tape.TapeRecord;

class RunTapeTest {
  private static final UnitHeader HEADER =
      new UnitHeader(new UnitName("PROG", "S1"), "007", Visibility.parse("AC9").orElseThrow());

  @Test
  void segmentHeaderAndAllNineControlCharactersAreAsInAppendixC() {
    List<Load> loads =
        List.of(
            new Load.Data(1340, Octal.parse("001 002")),
            new Load.Data(1342, Octal.parse("103 004")),
            new Load.Data(1344, Octal.parse("205 306")),
            new Load.Clear(64, 127, 015));
    byte[] record = UnitWriter.tapeRecords(new ProgramUnit(HEADER, loads, 1342), 0).get(0);
    assertEquals(
        "54 00 00 63 00 00 30 00 00 07 47 51 46 27 15 15 62 01 50 00 00 00 00 01"
            + " 60 00 24 74 02 01 02 22 03 04 42 05 06 63 64 62 00 01 00 00 01 77 15 61 00 24 76",
        Octal.data(record));
  }

  @Test
  void sequenceNumbersCountBackspacesToThePreviousHeader() {
    ProgramUnit four = new ProgramUnit(HEADER, List.of(new Load.Data(2000, new byte[750])), 0);
    ProgramUnit one = new ProgramUnit(HEADER, List.of(), 0);
    List<byte[]> tape =
        RunTape.write(List.of(), List.of(four, one, one)).stream()
            .map(TapeRecord::characters)
            .toList();

    List<byte[]> records = tape.subList(1, 7);
    assertEquals(
        List.of(050, 041, 041, 044, 054, 054),
        records.stream().map(record -> (int) record[0]).toList());
    assertEquals(
        List.of(0L, 2L, 3L, 4L, 5L, 2L),
        records.stream().map(record -> Characters.binary(record, 4, 2)).toList());
    assertEquals(077, records.get(0)[records.get(0).length - 1]);
    assertEquals(
        "1HDR " + " ".repeat(15) + "200PROGTAP" + " ".repeat(50), Characters.text(tape.get(0)));
    assertEquals(
        List.of("1EOF ", "1ERI ", "1ERI "),
        tape.subList(7, 10).stream().map(label -> Characters.text(label).substring(0, 5)).toList());
  }

  @Test
  void recordsMayBeFilledOutBeyondTheirStatedLength() throws BadInputException {
    var unit = new ProgramUnit(HEADER, List.of(new Load.Data(2000, Octal.parse("101 002"))), 2000);
    List<TapeRecord> padded =
        RunTape.write(List.of(), List.of(unit)).stream()
            .map(record -> new TapeRecord(Arrays.copyOf(record.characters(), 250)))
            .toList();
    assertArrayEquals(unit.image(), RunTape.read("t", padded).get(0).image());
  }

  @ParameterizedTest
  @CsvSource({
    "0, 44, 0, segment header",
    "3, 77, 1, record length",
    "5, 01, 4, sequence number",
    "6, 07, 6, control fields",
    "28, 20, 28, not a control character",
    "30, 77, 30, cannot end"
  })
  void faultIsReportedAtItsRecordAndOffset(int index, String character, int offset, String cause) {
    List<TapeRecord> tape =
        RunTape.write(
            List.of(),
            List.of(new ProgramUnit(HEADER, List.of(new Load.Data(2000, new byte[1])), 0)));
    byte[] record = tape.get(1).characters();
    record[index] = Byte.parseByte(character, 8);
    tape.set(1, new TapeRecord(record));

    var refusal = assertThrows(BadInputException.class, () -> RunTape.read("t", tape));
    assertEquals("t: record 2, offset " + offset, refusal.place());
    assertTrue(refusal.cause().contains(cause), refusal.cause());
  }

  @Test
  void visibilityCodesAreThoseOfTableA1() {
    Map.of(
            "A",
            "40 00 00 00 00 00",
            "L",
            "00 01 00 00 00 00",
            "Z",
            "00 00 00 00 20 00",
            "0",
            "00 00 00 00 10 00",
            "9",
            "00 00 00 00 00 01",
            "*",
            "00 00 00 00 00 00")
        .forEach(
            (code, key) ->
                assertEquals(key, Octal.data(Visibility.parse(code).orElseThrow().characters())));
    assertEquals("AC9", HEADER.visibility().toString());
  }

  @Property(seed = "4", tries = 200)
  void tapeAndDeckLoadWhatTheUnitSays(
      @ForAll("loads") List<Load> loads, @ForAll @IntRange(max = 262_143) int start)
      throws BadInputException {
    var unit = new ProgramUnit(HEADER, loads, start);
    List<TapeRecord> tape = RunTape.write(List.of(), List.of(unit));
    assertTrue(tape.stream().allMatch(record -> record.length() <= 250));
    for (ProgramUnit read :
        List.of(
            RunTape.read("t", tape).get(0),
            RunDeck.read("d", RunDeck.write(List.of(unit))).get(0))) {
      assertEquals(
          List.of(HEADER, start, unit.locations()),
          List.of(read.header(), read.start(), read.locations()));
      assertArrayEquals(unit.image(), read.image());
    }
  }

  @Provide
  Arbitrary<List<Load>> loads() {
    Arbitrary<Integer> address = Arbitraries.integers().between(0, 3000);
    Arbitrary<Load> data =
        Combinators.combine(
                address, Arbitraries.bytes().array(byte[].class).ofMinSize(1).ofMaxSize(60))
            .as(Load.Data::new);
    Arbitrary<Load> mark =
        Combinators.combine(address, Arbitraries.of(0100, 0200, 0300)).as(Load.Mark::new);
    Arbitrary<Load> clear =
        Combinators.combine(address, Arbitraries.integers().between(0, 63))
            .as((low, n) -> new Load.Clear(low, low + n, n));
    return Arbitraries.oneOf(List.of(data, mark, clear)).list().ofMaxSize(40);
  }
}
