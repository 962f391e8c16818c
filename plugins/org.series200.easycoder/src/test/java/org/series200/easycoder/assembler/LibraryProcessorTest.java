package org.series200.easycoder.assembler;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.series200.easycoder.assembler.Assemblies.code;
import static org.series200.easycoder.assembler.Assemblies.program;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.series200.easycoder.library.Library;
import org.series200.easycoder.objectcode.SourceMap;
import org.series200.easycoder.problems.Diagnostic;
import org.series200.easycoder.problems.Problem;
import org.series200.media.BadInputException;
import org.series200.media.Characters;
import org.series200.media.Octal;

class LibraryProcessorTest {
  private static final String PAIR =
      """
      00010         PROG  PAIR
      00020  $00    DCW   $01
      00030         COND  00050,$02,,2
      00040         $03   $02
      00050         END
      """;

  @Test
  void parametersGoIntoEachFieldSeparately() throws BadInputException {
    assertEquals(
        "121 073 015 022 007 100 001 003",
        code(
            assemble(
                """
        00030L RIGHT  PAIR  @A, B@,7,DC
        00040         DSA   RIGHT
        """,
                PAIR)));
  }

  @Test
  void parameterZeroKeepsItsIndentationAndCondLeavesCardsOut() throws BadInputException {
    assertEquals(
        "101 002 100 001 000",
        code(
            assemble(
                """
        00030L  LEFT  PAIR  12,
        00040         DSA   LEFT
        """,
                PAIR)));
  }

  @Test
  void callContinuesOverCardsAndCanSkipParameters() throws BadInputException {
    String routine =
        """
        00010         PROG  MANY
        00020         SETP  %
        00030         DCW   @%01/%02/%03/%05$01@
        00040         END
        """;
    Assembly assembly =
        assemble(
            """
        00030C        MANY  A,
        00040C              B
        00050L        5     E
        """,
            routine);
    assertEquals("A/B//E$01", Characters.text(Octal.parse(code(assembly))));
  }

  @ParameterizedTest
  @CsvSource({"0, ABC", "1, AB", "2, AC", "3, A", "4, BC", "5, B", "6, C", "7, ''"})
  void condComparesInMachineOrder(int test, String kept) throws BadInputException {
    String routine =
        "00010         PROG  KEEP\n00020         COND  00040,$01,B,"
            + test
            + "\n00030         DC    @$01@\n00040         END\n";
    String calls =
        "00030L        KEEP  A\n00040L        KEEP  B\n00050L        KEEP  C\n00060         DC    0\n";
    assertEquals(kept + "0", Characters.text(Octal.parse(code(assemble(calls, routine)))));
  }

  @ParameterizedTest
  @CsvSource({
    ":OWN, Y",
    ":OTHER, N",
    "?OWN+2, Y",
    "?OWN+3-1, Y",
    "?OWN, N",
    "?INNER, Y",
    "?12, Y",
    "?PAIR, Y",
    "?UNUSED, N",
    "?DSAOWN+2, Y",
    "?PAIR12, N",
    "&OWN, Y",
    "&OW, N",
    "&12, N"
  })
  void condAsksWhatTheProgramDefinesAndNames(String question, String answer)
      throws BadInputException {
    String ask =
        """
        00010         PROG  ASK
        00020         COND  00040,%1$s,,2
        00030         DC    @Y@
        00040         COND  00060,%1$s,,5
        00050         DC    @N@
        00060         END
        """
            .formatted(question);
    String inner = "00010         PROG  INNER\n00020L        PAIR  12\n00030         END\n";
    String calls = "00030L        ASK\n00040L        INNER\n00050  OWN    DSA   OWN+2\n";
    assertEquals(
        answer,
        Characters.text(Octal.parse(code(assemble(calls, ask, inner, PAIR)))).substring(0, 1));
  }

  @ParameterizedTest
  @CsvSource({"2, 4094, 0", "2, 4095, 1", "2, 99, 1", "3, 4095, 0"})
  void rangeWithAModeBoundsWhatIsLoadedInThatMode(int mode, int origin, int errors)
      throws BadInputException {
    String source =
        """
        00030         RANGE 100,4095,2
        00040         ADMODE%s
        00050         ORG   %s
        00060         DCW   #2
        """
            .formatted(mode, origin);
    assertEquals(errors, assemble(source).diagnostics().size());
  }

  @Test
  void routinesMayCallOthersButNotThemselves() throws BadInputException {
    String outer = "00010         PROG  OUTER\n00020L        $01   $02\n00030         END\n";
    assertEquals("105", code(assemble("00030L        OUTER PAIR,5\n", outer, PAIR)));
    assertEquals(
        "test.ezc:3:21: error: routine OUTER calls itself (in 0.ezc, line 2)",
        assemble("00030L        OUTER OUTER\n", outer).diagnostics().get(0).toString());
  }

  @Test
  void faultInACopiedCardIsShownOnTheCall() throws BadInputException {
    assertEquals(
        List.of("test.ezc:3:23: error: undefined tag NOSUCH (in 0.ezc, line 4)"),
        assemble("00030L        PAIR  1,NOSUCH,B\n", PAIR).diagnostics().stream()
            .map(Diagnostic::toString)
            .toList());
  }

  @Test
  void doublingRoutinesAreRefusedBeforeTheyFillMemory() throws BadInputException {
    String[] routines =
        IntStream.range(0, 30)
            .mapToObj(
                n ->
                    "00010         PROG  R"
                        + n
                        + "\n"
                        + "00020*\n".repeat(200)
                        + (n == 29 ? "" : ("00030L        R" + (n + 1) + "\n").repeat(2))
                        + "00040         END\n")
            .toArray(String[]::new);
    assertEquals(
        Problem.TOO_LARGE, assemble("00030L        R0\n", routines).diagnostics().get(0).problem());
  }

  @Test
  void libraryRefusesAFileThatIsNoRoutine() {
    assertEquals(
        "a.ezc:1:1",
        assertThrows(BadInputException.class, () -> Library.of(Map.of("a.ezc", "NOTHING")))
            .place());
    assertTrue(
        assertThrows(BadInputException.class, () -> Library.of(Map.of("a", PAIR, "b", PAIR)))
            .cause()
            .contains("also in a"));
  }

  @Test
  void listingShowsCodeCopiesLiteralsAndReferences() throws BadInputException {
    String listing =
        assemble(
                """
        00030  START  MCW   +5,TEXT
        00040L TEXT   PAIR  @MORE THAN TEN@
        00050         SETLIN00500
        00060         B     START
        """,
                PAIR)
            .listing()
            .text();
    assertEquals(
        """
        PROGRAM TEST    SEGMENT 01 PAGE 1

          LINE ADDRESS LR OBJECT CODE            SOURCE

             1                                   00010         PROG  TEST
             2  000100                           00020         ORG   64
             3  000100 W  14000130000123         00030  START  MCW   +5,TEXT
             4                                   00040L TEXT   PAIR  @MORE THAN TEN@
                000107 W  44465125156330214515+M 00020  TEXT   DCW   @MORE THAN TEN@
             5                                   00050         SETLIN00500
             6  000124 W  65000100               00500         B     START
                000130 W  25                   L               DCW   +5
             7  000000                           99999         END
        \fPROGRAM TEST    SYMBOL TABLE AND CROSS-REFERENCE PAGE 2

        TAG         OCTAL DECIMAL   LINE  SEG  USED ON LINES (M: IN THE MACRO CALLED THERE)

        START      000100      64      3  01   6
        TEXT       000123      83      4M 01   3

        ROUTINE    CALLED ON LINES

        PAIR       4

        0 ERRORS, 0 WARNINGS
        """,
        listing.replaceAll(" +PAGE", " PAGE"));
  }

  @Test
  void sourceMapLeadsToRoutineAndCallAndSurvivesItsFile() throws BadInputException {
    SourceMap map = assemble("00030L        PAIR  1,0,B\n", PAIR).map();
    assertEquals(
        List.of("0.ezc:2 64+1", "test.ezc:3 65+0", "0.ezc:4 65+4"),
        map.units().get(0).places().stream()
            .map(
                place ->
                    place.file()
                        + ":"
                        + place.line()
                        + " "
                        + place.address()
                        + "+"
                        + place.length())
            .toList());
    assertEquals(map, SourceMap.read("m", map.write()));
    assertEquals(
        "m:3:1",
        assertThrows(
                BadInputException.class,
                () -> SourceMap.read("m", map.write().replaceFirst("file", "fil")))
            .place());
  }

  private static Assembly assemble(String cards, String... routines) throws BadInputException {
    Map<String, String> files =
        IntStream.range(0, routines.length)
            .boxed()
            .collect(Collectors.toMap(i -> i + ".ezc", i -> routines[i]));
    return new Assembler(Library.of(files), null).assemble("test.ezc", program(cards));
  }
}
