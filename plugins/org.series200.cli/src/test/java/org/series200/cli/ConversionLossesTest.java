package org.series200.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.series200.cli.Invocation.h200;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whatever SCOPE passes over or cuts is said, with how much and what to do about it. */
class ConversionLossesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "1HDR A/&/ONE/TWO/&/1EOF/&/&, 3 records are left, '', ONE/TWO/1EOF",
    "ONE/&/TWO/&/&, 1 record is left, ONE, ONE/TWO",
    "1HDR A/ONE/1ERI/1ERI/1ERI/1HDR B/TWO/1ERI, 3 records are left, ONE/1ERI, ONE/1ERI/TWO/1ERI",
    "&/&/ONE, 1 record is left, '', ONE"
  })
  void recordsAfterTheFirstFileAreCountedAndAllFilesGetsThem(
      String tape, String left, String first, String all) throws Exception {
    for (String kind : List.of("tape-to-punch", "tape-to-printer --spacing 1")) {
      convert(kind, tape.split("/")).ends(0, left).ends(0, "--all-files");
      assertEquals(first, output());
      assertEquals("", convert(kind + " --all-files", tape.split("/")).err());
      assertEquals(all, output());
    }
  }

  @Test
  void labelBeforeATapeMarkStillGovernsTheRecordsAfterIt() throws Exception {
    assertEquals(
        "",
        convert("tape-to-printer --all-files", "%-77s201".formatted("1HDR"), "&", "1XLINE").err());
    assertEquals("LINE", output());
  }

  @Test
  void deckOfSeveralFilesGoesOntoOneTapeAndComesBack() throws Exception {
    Path deck =
        Files.writeString(folder.resolve("in.txt"), "ONE\n1ERI\n1HDR\nTWO\n1ERI\n1ERI\nTHREE\n");
    Path tape = folder.resolve("t.tap");
    h200("convert", "card-to-tape", deck, "-o", tape)
        .ends(0, "5 cards after the terminating card")
        .ends(0, "--all-files");
    h200("convert", "card-to-tape", deck, "-o", tape, "--all-files").output();
    h200("convert", "tape-to-punch", tape, "-o", folder.resolve("out.txt"), "--all-files").output();
    assertEquals("ONE/1ERI/TWO/1ERI/THREE/1ERI", output());
  }

  @Test
  void tapeWithNoControlCharactersNamesTheSpacing() throws Exception {
    convert("tape-to-printer", "HELLO", "SECOND", "TOTAL")
        .ends(0, "2 records (2, 3) were not printed")
        .ends(0, "--spacing");
    Path wide = folder.resolve("wide.tap");
    h200(
        "convert",
        "card-to-tape",
        Files.writeString(folder.resolve("in.txt"), "ONE\n"),
        "-o",
        wide,
        "--tape-width",
        "3/4");
    h200("convert", "tape-to-printer", wide, "-o", folder.resolve("out.txt"), "--tape-width", "3/4")
        .ends(0, "--spacing");
  }

  @Test
  void wrongTapeWidthIsSuspected() throws Exception {
    convert("tape-to-punch --tape-width 3/4 --all-files", "ABBOTT, MARGARET")
        .ends(0, "--tape-width 1/2");
    Path wide = folder.resolve("wide.tap");
    h200(
        "convert",
        "card-to-tape",
        Files.writeString(folder.resolve("in.txt"), "ONE\n"),
        "-o",
        wide,
        "--tape-width",
        "3/4");
    h200("convert", "tape-to-punch", wide, "-o", folder.resolve("out.txt"))
        .ends(0, "--tape-width 3/4");
  }

  @Test
  void charactersThatAreCutAreCounted() throws Exception {
    convert(
            "tape-to-printer --spacing 1",
            "X".repeat(136),
            "Y".repeat(132),
            "Z".repeat(132) + "    ")
        .ends(0, "cut record 1 to the 132 characters of a line, losing 4 characters");
    convert("tape-to-punch", "X".repeat(800), "Y".repeat(800)).ends(0, "18 of 20 cards");
    assertEquals(
        "", convert("tape-to-printer", "%-77s101".formatted("1HDR"), "1" + "X".repeat(132)).err());
    assertEquals(
        "", convert("tape-to-punch", "%-77s21A".formatted("1HDR"), "X".repeat(80) + "LL").err());
  }

  private Invocation convert(String words, String... records) throws IOException {
    Path tape = Files.write(folder.resolve("in.tap"), Samples.tape(records));
    return h200(
        Stream.concat(
                Stream.of(("convert " + words).split(" ")),
                Stream.of(tape, "-o", folder.resolve("out.txt")))
            .toArray());
  }

  private String output() throws IOException {
    return String.join("/", Samples.lines(folder.resolve("out.txt")));
  }

  @Test
  void cardOfLikeCharactersDoesNotMakeATapeLookWide() throws Exception {
    assertEquals("", convert("tape-to-punch", "1HDR", "9".repeat(80), "1ERI").err());
  }
}
