package org.series200.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.series200.media.Characters;
import org.series200.media.tape.TapeFormat;
import org.series200.media.tape.TapeImage;
import org.series200.media.tape.TapeRecord;

/** Small programs and images for the command's tests. */
final class Samples {
  /** Spaces over two records on drive 1, and writes NEW after them. */
  static final String APPEND =
      program("PDT   REC,11,40,41", "PDT   REC,11,40,41", "PDT   REC,11,00,61", "PCB   *,11,00,01");

  /** Writes on drive 1, punches and prints, for ever. */
  static final String ENDLESS_OUTPUT =
      program("PDT   REC,11,00,61", "PDT   REC,13,01", "PDT   REC,12,02,01", "B     START");

  private Samples() {}

  /** These statements from START, and a return to the monitor. REC holds NEW. */
  static String program(String... statements) {
    return "              PROG  TEST\n              ORG   1340\n       START  "
        + String.join("\n              ", statements)
        + "\n              B     (139)\n        REC   DCW   @NEW@\n      L       DCW   #1\n              END   START\n";
  }

  /** A SIMH image. The text {@code &} is a tape mark. */
  static byte[] tape(String... records) {
    return TapeFormat.SIMH.write(
        Stream.of(records).map(text -> new TapeRecord(Characters.encode(text))).toList());
  }

  static List<String> records(Path tape) throws Exception {
    return TapeImage.read(tape.toString(), Files.readAllBytes(tape)).records().stream()
        .map(record -> record.toString().stripTrailing())
        .toList();
  }

  static List<String> lines(Path file) throws IOException {
    return Files.readAllLines(file).stream().map(String::stripTrailing).toList();
  }

  static byte[] hex(String digits) {
    return HexFormat.of().parseHex(digits.replace(" ", ""));
  }
}
