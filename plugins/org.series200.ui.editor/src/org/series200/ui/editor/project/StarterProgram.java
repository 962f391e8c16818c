package org.series200.ui.editor.project;

import java.nio.charset.StandardCharsets;
import org.series200.media.Characters;
import org.series200.media.brt.UnitName;

/** The small program that a new source file begins with. */
final class StarterProgram {
  private static final String TEXT =
      """
      00010         PROG  %s
      00020*
      00030* LOCATIONS 64-1339 BELONG TO THE LOADER-MONITOR.
      00040*
      00050         ORG   1340
      00060         ADMODE3
      00070  START  PDT   LINE,12,02,01       PRINT A LINE
      00080         PCB   *,12,02,10          WAIT FOR THE PRINTER
      00090         B     (139)               BACK TO THE LOADER-MONITOR
      00100   LINE  DCW   @THIS IS %s.@
      00110 L       DCW   #1                  A RECORD MARK ENDS THE LINE
      00120         END   START
      """;

  private StarterProgram() {}

  /** A program name made from a project's or a file's. */
  static String name(String from) {
    String letters = Characters.fold(from).replaceAll("[^A-Z0-9]", "");
    return letters.isEmpty()
        ? "MAIN"
        : letters.substring(0, Math.min(letters.length(), UnitName.PROGRAM_LENGTH));
  }

  static byte[] source(String name) {
    return TEXT.formatted(name, name).getBytes(StandardCharsets.US_ASCII);
  }
}
