package org.series200.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static org.series200.cli.Invocation.h200;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code h200 run --coverage}. */
class CoverageTest {
  /** Each segment is an overlay, and the third is never called. */
  private static final String OVERLAYS =
      """
                    PROG  OVER
                    ORG   2000
             ONE    SCR   ONEX+3,70
             ONEX   B     0
                    NOP
                    EX    ONE
                    ORG   2000
             TWO    BCE   TWO,FLAG,X
                    H
                    NOP
             FLAG   DCW   @A@
                    EX    TWO
                    ORG   2000
             THREE  BCE   THREE,FLAG,X
                    H
                    END   THREE
      """;

  @TempDir Path folder;

  @Test
  void linesBranchesAndSubroutinesAreCountedAsLcovHasThem() throws IOException {
    Path source =
        write(
            "count.ezc",
            """
                      PROG  COUNT
                      ORG   1340
               START  B     STEP
                      C     N,THREE
                      BCT   START,45
                      BCE   NEVER,N,9
                      B     (139)
               NEVER  BCT   NEVER,42
               STEP   SCR   STEPX+3,70
                      BA    ONE,N
               STEPX  B     0
               IDLE   SCR   STEPX+3,70
               ONE    DCW   #1B1
               THREE  DCW   #1B3
               N      DCW   #1B0
                      END   START
        """);
    assertEquals("", run(Path.of("").toAbsolutePath().relativize(source)).err());
    assertEquals(
        "TN: SF:"
            + source
            + " FN:9,STEP FN:12,IDLE FNDA:3,STEP FNDA:0,IDLE FNF:2 FNH:1"
            + " BRDA:5,0,0,2 BRDA:5,0,1,1 BRDA:6,0,0,0 BRDA:6,0,1,1 BRDA:8,0,0,- BRDA:8,0,1,- BRF:6 BRH:3"
            + " DA:3,3 DA:4,3 DA:5,3 DA:6,1 DA:7,1 DA:8,0 DA:9,3 DA:10,3 DA:11,3 DA:12,0 LF:10 LH:8 end_of_record",
        records(""));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      BCT   FAR,42       | 2
      BCT   FAR,01       | 2
      BCT                | 2
      BCC   FAR,FAR,10   | 2
      BCE   FAR,FAR,00   | 2
      BBE                | 2
      PCB   *,11         | 2
      B     FAR          | 0
      BCT   FAR          | 0
      BCT   FAR,00       | 0
      BCT   FAR,47       | 0
      BCC   FAR,FAR,00   | 0
      BCT   NEXT,50      | 0
      BE    NEXT         | 0
      BE    FAR          | 2
      PCB   NEXT,00,41,27| 0
      PCB   *+7,00,41,27 | 0
      'GEN   3;B     FAR'| 0
      H     FAR          | 0
      """)
  void onlyAnInstructionWithTwoWaysToGoIsABranch(String statement, int branches)
      throws IOException {
    String program =
        Samples.program(
            "B     (139)",
            "SFX   Q",
            statement.replace(";", "\n              ") + "\n       NEXT   NOP\n       FAR    NOP",
            "SFX");
    run(write("one.ezc", program), "--monitor", "none", "--limit", 1);
    assertEquals("BRF:" + branches, records("BRF"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"tape-3c", "tape-4c", "card", "self-loading"})
  void overlaysAreKeptApartAndAUnitThatIsNeverLoadedIsMissed(String monitor) throws IOException {
    Path source = write("over.ezc", OVERLAYS);
    run(source, "--monitor", monitor).output();
    assertEquals(
        "SF:" + source + " DA:3,1 DA:4,1 DA:5,0 DA:8,1 DA:9,1 DA:10,0 DA:14,0 DA:15,0",
        records("SF|DA"));
  }

  @Test
  void routineHasTheSumOfItsCopiesAndACallHasItsEntries() throws IOException {
    Path library = Files.createDirectory(folder.resolve("library"));
    Path routine =
        write(
            "library/skip.ezc",
            """
                      PROG  SKIP
                      BCE   *+12,REC,$01
                      NOP   0
                      END
        """);
    Path source =
        write(
            "main.ezc",
            Samples.program(
                "NOP\n     L        SKIP  N\n     L        SKIP  X",
                "B     (139)\n     L        SKIP  Y"));
    run(source, "--library", library).output();
    assertEquals(
        "SF:"
            + routine
            + " BRDA:2,0,0,1 BRDA:2,0,1,1 DA:2,2 DA:3,1 SF:"
            + source
            + " DA:3,1 DA:4,1 DA:5,1 DA:6,1 DA:7,0 DA:8,0",
        records("SF|DA|BRDA"));
  }

  @Test
  void builtInRoutinesAreLeftOutButTheirCallsAreLines() throws IOException {
    Path source = Invocation.EXAMPLES.resolveSibling("scope/number.ezc");
    run(source, "--limit", 100_000).ends(Main.STOPPED_SHORT, "instruction limit");
    assertEquals("SF:" + source.normalize(), records("SF"));
    int call =
        1
            + Files.readAllLines(source).stream()
                .takeWhile(card -> !card.matches(".{5}L +SCMAIN.*"))
                .toList()
                .size();
    assertTrue(records("DA").matches("(.* )?DA:" + call + ",[1-9].*"), records("DA"));
  }

  @Test
  void imageIsCoveredThroughItsMapAndWhatIsLackingIsSaid() throws IOException {
    Path source = write("over.ezc", OVERLAYS);
    Path tape = folder.resolve("over.brt");
    run(source).output();
    String expected = records("");
    h200("asm", source, "-o", tape).output();
    run(tape).ends(0, "over.brt has no source map");
    assertEquals("", records(""));
    h200("asm", source, "-o", tape, "--map", folder.resolve("over.map")).output();
    run(tape).output();
    assertEquals(expected, records(""));
    write("over.ezc", "     * NEW\n" + OVERLAYS);
    run(tape).ends(0, "it has changed since it was assembled");
    Files.delete(source);
    run(tape).ends(0, "there is no such text file");
  }

  @Test
  void fileMayNotReplaceAnInputOrATape() throws IOException {
    Path cards = write("cards.txt", "DATA");
    h200("run", Invocation.HELLO, "--cards", cards, "--coverage", cards).ends(2, "named twice");
    h200("run", Invocation.HELLO, "--coverage", write("only.tap", ""))
        .ends(2, "must not replace a tape");
    assertEquals("DATA", Files.readString(cards));
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private Invocation run(Object... arguments) {
    return h200(
        Stream.concat(
                Stream.of("run", "--coverage", folder.resolve("run.info")), Stream.of(arguments))
            .toArray());
  }

  /** The file's lines that have one of these keys, or all of them, on one line. */
  private String records(String keys) throws IOException {
    return Files.readAllLines(folder.resolve("run.info")).stream()
        .filter(line -> keys.isEmpty() || line.matches("(" + keys + "):.*"))
        .collect(Collectors.joining(" "));
  }
}
