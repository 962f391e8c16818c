package org.series200.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.series200.cli.Invocation.GREETING;
import static org.series200.cli.Invocation.HELLO;
import static org.series200.cli.Invocation.h200;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Checking and formatting sources, and the files that they come in. */
class SourceCommandsTest {
  private static final String ROUTINE =
      "              PROG  LEAVE\n       $00    B     $01\n              END\n";
  private static final String CALLER =
      "              PROG  T\n              ORG   1340\n     L START  LEAVE (139)\n              NOP\n              END   START\n";

  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve("lib"));
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void withoutAnImageAsmOnlyChecks() throws IOException {
    Path source = write("t.ezc", Files.readString(HELLO));
    assertEquals(new Invocation(0, "", ""), h200("asm", source, "--monitor", "card"));
    h200("asm", source, "--listing", folder.resolve("t.lst"), "--map", folder.resolve("t.map"))
        .output();
    try (Stream<Path> files = Files.list(folder)) {
      assertEquals(
          List.of("lib", "t.ezc", "t.lst", "t.map"),
          files.map(file -> folder.relativize(file).toString()).sorted().toList());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"asm", "run"})
  void messageIsFollowedByItsCardWithTheColumnsMarked(String command) throws IOException {
    Path source = write("t.ezc", Samples.program("B     \u200bFINSH \u001b[2J"));
    assertEquals(
        new Invocation(
            1,
            "",
            source
                + ":3:21: error: undefined tag FINSH\n"
                + "           START  B     FINSH ?[2J\n"
                + "                        ^^^^^\n"),
        h200(command, source));
  }

  @Test
  void faultInARoutineIsShownThereToo() throws IOException {
    Path routine = write("lib/leave.ezc", ROUTINE.replace("B     ", "XYZ   "));
    h200("asm", write("t.ezc", CALLER), "--library", folder.resolve("lib"))
        .ends(1, "t.ezc:3:15: error: unknown op code XYZ")
        .ends(1, routine + ":2:15: note: unknown op code XYZ")
        .ends(1, "\n           $00    XYZ   $01\n                  ^^^\n");
  }

  @Test
  void slipThatFormattingMendsSaysSo() throws IOException {
    Path source = write("t.ezc", Samples.program("NOP", "PCB\t*,12,02,10"));
    h200("asm", source).ends(1, "PCB\u2192*").ends(1, source + ": note: h200 format mends 1 error");
    assertEquals(Samples.program("NOP", "PCB   *,12,02,10"), h200("format", source).output());
  }

  @ParameterizedTest
  @ValueSource(strings = {"txt", "pcd"})
  void sourceWithADecksNameIsASource(String extension) throws IOException {
    Path deck = folder.resolve("src." + extension);
    h200("copy", write("cards.txt", Files.readString(HELLO) + "1ERI\n"), "-o", deck).output();
    assertEquals(new Invocation(0, GREETING, ""), h200("run", deck));
    assertEquals(GREETING, h200("run", deck, HELLO).output());
    assertEquals(h200("format", HELLO), h200("format", deck));
    h200("asm", deck, "-o", folder.resolve("a.brt")).output();
    h200("asm", HELLO, "-o", folder.resolve("b.brt")).output();
    assertEquals(-1, Files.mismatch(folder.resolve("a.brt"), folder.resolve("b.brt")));
    h200("format", deck, "-o", deck).output();
    assertEquals(GREETING, h200("run", deck).output());
    assertTrue(h200("inspect", deck, "--records").out().contains("1ERI"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"card", "self-loading"})
  void runDeckWithASourceAmongItsDataIsStillARunDeck(String monitor) throws IOException {
    Path deck = folder.resolve("deck.txt");
    h200("asm", HELLO, "-o", deck, "--monitor", monitor).output();
    Invocation alone = h200("run", deck);
    Files.writeString(deck, CALLER, StandardOpenOption.APPEND);
    assertEquals(GREETING, alone.out());
    assertEquals(GREETING, h200("run", deck).out());
    h200("format", deck, "-o", deck).ends(1, "this is a run deck");
    h200("asm", deck).ends(1, "this is a run deck");
  }

  @Test
  void routinesMayBeDecksAndHaveStrayCharacters() throws IOException {
    write("lib/README.txt", "These are routines.\n");
    write("lib/leave.txt", "\f" + ROUTINE.replace("$01", "$01\tAWAY").replace(" B", "\u00a0B"));
    h200("run", write("t.ezc", CALLER), "--library", folder.resolve("lib")).output();
  }

  @Test
  void routineIsMendedInPlaceInItsOwnLibrary() throws IOException {
    Path routine = write("lib/leave.ezc", ROUTINE.replaceAll(" +", "\t"));
    Path source = write("t.ezc", CALLER);
    Path library = folder.resolve("lib");
    h200("asm", source, "--library", library)
        .ends(1, "leave.ezc:1:1: error: the fields are separated by tabs");
    h200("format", source, "-o", routine, "--library", library).ends(2, "named twice");
    assertEquals(
        new Invocation(0, "", ""), h200("format", routine, "-o", routine, "--library", library));
    assertEquals(ROUTINE, Files.readString(routine));
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, false",
    "UTF-8, true",
    "windows-1252, false",
    "UTF-16LE, true",
    "UTF-16BE, false"
  })
  void formattingInPlaceKeepsTheEncodingAndTheLineEnding(Charset charset, boolean marked)
      throws IOException {
    String mark = marked ? "\uFEFF" : "";
    String program = Samples.program("NOP").replace("\n", "\r\n");
    Path source =
        Files.write(
            folder.resolve("t.ezc"), (mark + "Café \u2013 1966\r\n" + program).getBytes(charset));
    assertEquals(new Invocation(0, "", ""), h200("format", source, "-o", source));
    assertArrayEquals(
        (mark + "     * Café \u2013 1966\r\n" + program).getBytes(charset),
        Files.readAllBytes(source));
    h200("format", source, "-o", folder.resolve("t.pcd")).ends(1, "cannot be punched");
    assertFalse(Files.exists(folder.resolve("t.pcd")));
  }

  @Test
  void formatSaysWhatItCouldNotMend() throws IOException {
    Path source = write("t.ezc", Samples.program("NOP\nWHAT EVER THIS IS"));
    Invocation result =
        h200("format", source)
            .ends(0, source + ":4:1: warning: the fields of this line cannot be told")
            .ends(0, "1 error that formatting cannot mend");
    assertTrue(result.out().contains("\nWHAT EVER THIS IS\n"));
  }

  @Test
  void whatIsNoSourceIsNotFormatted() throws IOException {
    Path tape = folder.resolve("t.brt");
    h200("asm", HELLO, "-o", tape).output();
    h200("format", tape).ends(1, "not a text file");
    h200("format", HELLO, "-o", tape).ends(2, "a tape's name");
    h200("format", write("letter.txt", "Dear Ann,\nNo program today.\n"))
        .ends(1, "no Easycoder here");
    h200("format", folder.resolve("none.ezc")).ends(1, "no such file");
  }
}
