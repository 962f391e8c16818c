package org.series200.media.tape;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.series200.media.BadInputException;
import org.series200.media.Characters;

class RecognitionTest {
  @ParameterizedTest
  @CsvSource({
    "t.tap, '', SIMH, []",
    "t.tap, 00000000 00000000, SIMH, '[&, &]'",
    "t.tap, 03000000 262515 00 03000000 ffff feffffff 00000000, SIMH, '[ONE, &]'",
    "t.tap, 03000000 262515 00 03000000 01000070, SIMH, [ONE]",
    "t.tap, 03000000 262515 03000000 00000000, E11, '[ONE, &]'",
    "t.tap, 0300 262515 00 0000 0300 333626 00, TPC, '[ONE, &, TWO]'",
    "t.tap, 0200 0000 0200 0001 0000, TPC, '[00, 01, &]'",
    "t.tap, a62515 8f f37626 8f0f, P7B, '[ONE, &, TWO, &]'",
    "t.tap, a62515 b33626, P7B, '[ONE, TWO]'",
    "t.tap, 262515c0 333626c0, MTI, '[ONE, TWO]'",
    "t.tpc, 0000 0000, TPC, '[&, &]'",
    "t.p7b, 03000000 262515 00 03000000, SIMH, [ONE]"
  })
  void contentTellsTheForm(String name, String hex, TapeFormat format, String records)
      throws BadInputException {
    TapeImage image = read(name, hex);
    assertEquals(format, image.format());
    assertEquals(records, image.records().toString());
    assertEquals(List.of(), image.damage());
  }

  @Test
  void imageThatMakesSenseInTwoFormsIsNotGuessedAt() {
    assertEquals(
        "the image can be read as SIMH (1 record) or as TPC (3 records)",
        assertThrows(AmbiguousFormat.class, () -> read("t.tap", "0200 4170 0000 0000")).cause());
  }

  @Test
  void simhImageCutShortIsNotTakenForP7bBecauseItsFirstLengthIsLarge() throws BadInputException {
    TapeImage image = read("t.tap", "fa000000" + "262515".repeat(30));
    assertEquals(TapeFormat.SIMH, image.format());
    assertTrue(image.damage().get(0).cause().contains("cut short in a record of 250"));
  }

  @Test
  void wornSevenTrackTapeIsStillOneInEitherForm() throws BadInputException {
    byte[] file =
        TapeFormat.P7B.write(
            Collections.nCopies(
                10, new TapeRecord(Characters.encode("THE QUICK BROWN FOX ".repeat(4)))));
    IntStream.range(0, 6).forEach(record -> file[80 * record + 9] ^= 1);
    TapeImage worn = TapeImage.read("t.tap", file);
    assertEquals(List.of(1, 2, 3, 4, 5, 6), worn.parityErrors());
    TapeImage simh =
        TapeImage.read("t.tap", new TapeCopy("", worn, TapeFormat.SIMH, false).content());
    assertArrayEquals(file, new TapeCopy("", simh, TapeFormat.P7B, false).content());
  }

  @Test
  void tapeMarkSurvivesARecordThatHasLostBytes() throws BadInputException {
    String one = "03000000 262515 00 03000000";
    assertEquals(
        "[ONE, &, ONE]",
        read("t.tap", one + "08000000 2121 08000000 00000000" + one).records().toString());
  }

  @Test
  void textIsNoTapeInAnyForm() throws BadInputException {
    TapeImage image =
        TapeImage.read(
            "t.tap",
            "\uFEFFThis is a letter, and no tape at all.".getBytes(StandardCharsets.UTF_8));
    assertFalse(image.isFormatCertain());
    assertFalse(image.damage().isEmpty());
  }

  @ParameterizedTest
  @CsvSource({"262515, SIX", "737626, SEVEN", "c1c2f1, NINE", "48454c, NINE"})
  void highBitsAreParityOnlyIfItHolds(String frames, Tracks tracks) throws BadInputException {
    assertEquals(tracks, read("t.tap", "03000000" + frames + "0003000000").tracks());
  }

  @Test
  void recordTooLongForTpcRefusesTheCopy() {
    TapeImage image =
        TapeImage.as(
            TapeFormat.SIMH, TapeFormat.SIMH.write(List.of(new TapeRecord(new byte[70_000]))));
    assertTrue(
        assertThrows(BadInputException.class, () -> new TapeCopy("c", image, TapeFormat.TPC, false))
            .cause()
            .startsWith("TPC cannot hold record 1"));
  }

  private static TapeImage read(String name, String hex) throws BadInputException {
    return TapeImage.read(name, HexFormat.of().parseHex(hex.replace(" ", "")));
  }
}
