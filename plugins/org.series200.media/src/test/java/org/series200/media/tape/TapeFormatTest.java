package org.series200.media.tape;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HexFormat;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.series200.media.BadInputException;
import org.series200.media.Characters;

class TapeFormatTest {
  private static final TapeRecord EOF = new TapeRecord(Characters.encode("1EOF "));

  @Test
  void simhPadsOddRecordsAndWritesTapeMarksAsZero() {
    assertEquals(
        "05000000011526160d000500000000000000",
        hex(TapeFormat.SIMH.write(List.of(EOF, TapeRecord.TAPE_MARK))));
  }

  @Test
  void simhSkipsErasedTapeStopsAtTheEndAndKeepsTheErrorBit() throws BadInputException {
    List<TapeRecord> tape =
        TapeFormat.SIMH.read("t", bytes("feffffff" + "02000080c1c202000080" + "ffffffff" + "1234"));
    assertEquals(List.of(new TapeRecord(new byte[] {1, 2}, true)), tape);
  }

  @Test
  void mtiEndsEachRecordWithAGapAndKeepsEmptyRecords() throws BadInputException {
    assertEquals("011526160dc0", hex(TapeFormat.MTI.write(List.of(EOF))));
    assertEquals(
        List.of(1, 0),
        TapeFormat.MTI.read("t", bytes("41ffc0")).stream().map(TapeRecord::length).toList());
  }

  @ParameterizedTest
  @CsvSource({
    "SIMH, 0200, 0, cut short",
    "SIMH, 0900000001, 0, cut short",
    "SIMH, 02000000010203000000, 6, differ",
    "SIMH, 48454c4c4f, 0, no record length",
    "MTI, 0102, 0, cut short"
  })
  void damageIsReportedWithRecordAndOffset(
      TapeFormat format, String content, int offset, String cause) {
    var refusal = assertThrows(BadInputException.class, () -> format.read("t", bytes(content)));
    assertEquals("t: record 1, offset " + offset, refusal.place());
    assertTrue(refusal.cause().contains(cause), refusal.cause());
  }

  @Property(seed = "3", tries = 200)
  void recordsSurviveEveryFormat(
      @ForAll @Size(max = 8) List<@Size(min = 1, max = 300) byte[]> contents,
      @ForAll TapeFormat format)
      throws BadInputException {
    List<TapeRecord> tape =
        contents.stream().filter(content -> content.length > 0).map(TapeRecord::new).toList();
    assertEquals(tape, format.read("t", format.write(tape)));
  }

  private static String hex(byte[] bytes) {
    return HexFormat.of().formatHex(bytes);
  }

  private static byte[] bytes(String hex) {
    return HexFormat.of().parseHex(hex);
  }
}
