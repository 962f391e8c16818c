package org.series200.easycoder.assembler;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.series200.easycoder.assembler.Assemblies.assemble;
import static org.series200.easycoder.assembler.Assemblies.assertOnlyProblem;
import static org.series200.easycoder.assembler.Assemblies.program;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.series200.easycoder.cards.Limits;
import org.series200.easycoder.problems.Diagnostic;
import org.series200.easycoder.problems.Problem;
import org.series200.media.brt.UnitWriter;

class DiagnosticsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "00030         B     FINSH|UNDEFINED_TAG|21|25|undefined tag FINSH",
        "00030         MOV   1,2|UNKNOWN_OP_CODE|15|17|unknown op code MOV",
        "00030 OUTER   NOP|WRONG_COLUMN|7|11|tag starts in column 7; the location field is 8-14",
        "00030          NOP|WRONG_COLUMN|16|18|op code starts in column 16",
        "00030        LCA    1,2|WRONG_COLUMN|14|16|op code starts in column 14",
        "00030        MCW    1,2|SUSPECT_COLUMN|14|16|the tag M and the op code CW",
        "00030         MCW    1,2|LATE_OPERANDS|22|24|in column 22 is remarks",
        "00030         B 130|WRONG_COLUMN|15|19|they belong in column 21",
        "00030         B       130|MISSING_OPERAND|23|25|this text in column 23 is remarks",
        "* REMARK|WRONG_COLUMN|1|5|in column 6",
        "00030D        DCW   1|BAD_TYPE|6|6|data cards",
        "00030Q        NOP|BAD_TYPE|6|6|not a card type",
        "00030 Z       NOP|BAD_MARK|7|7|not a mark",
        "`00030\tNOP`|TAB|6|6|use blanks",
        "00030  1ST    EQU   1|MALFORMED_TAG|8|10|a letter, then letters and digits",
        "00030  X5     NOP|MALFORMED_TAG|8|9|index register",
        "00030  SEVENCHNOP|MALFORMED_TAG|8|14|longer than 6",
        "00030  ALONE|UNKNOWN_OP_CODE|8|12|no op code",
        "00030         MCW   ,5|MISSING_OPERAND|21|21|write 0",
        "00030         MCW   5,|MISSING_OPERAND|23|23|write 0",
        "00030         PDT   5|MISSING_OPERAND|15|17|A,C1",
        "00030         B     (139|MALFORMED_OPERAND|21|24|between ( and )",
        "00030         B     5+|MALFORMED_OPERAND|22|22|must follow +",
        "00030         B     5*2|MALFORMED_OPERAND|22|23|unexpected '*2'",
        "00030         A     +5+1|MALFORMED_OPERAND|21|24|no further terms",
        "00030         B     (5+X1)|ADDRESS_FORM|21|26|both indexed and indirect",
        "00030         B     5+X7|ADDRESS_FORM|21|24|ADMODE 3 has no index register X7",
        "00030         B     5+X1+2|ADDRESS_FORM|23|24|as its last term",
        "00030         BCT   5,48|BAD_VARIANT|23|24|two octal digits",
        "00030  T      BCT   5,TT|UNDEFINED_TAG|23|24|undefined tag TT",
        "00030  TT     BCT   5,TT|BAD_VARIANT|23|24|defined by CEQU",
        "00030         DCW   #1B64|BAD_CONSTANT|21|25|64 does not fit in 1 character",
        "00030         DCW   #1C123|BAD_CONSTANT|21|26|do not fit",
        "00030         DCW   #2C18|BAD_CONSTANT|21|25|0 to 7",
        "00030         DCW   @OPEN|BAD_CONSTANT|21|25|no closing @",
        "00030         DCW   @CAFÉ@|BAD_CONSTANT|25|25|U+00C9",
        "00030         DCW   F1E999|BAD_CONSTANT|21|26|beyond the range",
        "00030         DCW   1,2|SURPLUS_OPERAND|23|23|too many",
        "00030         DSA   @A@|MALFORMED_OPERAND|21|23|only an instruction can have a literal",
        "00030         ADMODE5|OUT_OF_RANGE|21|21|from 2 to 4",
        "00030         MORG  3|OUT_OF_RANGE|21|21|power of two",
        "00030         REP   999999|OUT_OF_RANGE|21|26|from 1 to 262144",
        "00030  262143 B     0|OUT_OF_RANGE|15|15|262,143",
        "00030         PROG  AGAIN|MISPLACED_STATEMENT|15|18|first statement",
        "00030         GEN   2|MISPLACED_STATEMENT|15|17|followed by an instruction",
        "00030L        NOSUCH|UNKNOWN_ROUTINE|15|20|no routine 'NOSUCH'",
        "ABCDE         NOP|BAD_CARD_NUMBER|1|5|card number"
      })
  void faultIsReportedAtItsColumns(
      String card, Problem problem, int first, int last, String words) {
    String rest = card.contains("REP") ? "\n00040         DC    1\n" : "\n";
    Diagnostic found = assertOnlyProblem(assemble(program(card + rest)), problem, 3, first, last);
    assertTrue(found.message().contains(words), found.message());
  }

  @Test
  void oneRunReportsEveryErrorAndNoFalseOnes() {
    Assembly assembly =
        assemble(
            """
        00010         ORG   LATER
        00020  TWICE  XYZ   (((
        00030  TWICE  B     NOSUCH
        00040  LATER  B     TWICE
        00050         SEG   02
        """);
    assertEquals(
        List.of(
            "1 MISSING_PROG",
            "1 FORWARD_REFERENCE",
            "2 UNKNOWN_OP_CODE",
            "3 DUPLICATE_TAG",
            "3 UNDEFINED_TAG",
            "5 MISPLACED_STATEMENT",
            "5 MISSING_END"),
        assembly.diagnostics().stream()
            .map(found -> found.line() + " " + found.problem())
            .toList());
    assertEquals(
        "test.ezc:3:21: error: undefined tag NOSUCH", assembly.diagnostics().get(4).toString());
  }

  @Test
  void tagBegunInColumn7WithAValidMarkIsFoundThroughItsUse() {
    Assembly assembly = assemble(program("00030 START   NOP\n00040         B     START\n"));
    assertEquals(
        "test.ezc:3:7: error: tag starts in column 7; the location field is 8-14",
        assembly.diagnostics().get(0).toString());
  }

  @Test
  void textPastColumn80AndCardsAfterEndAreErrors() {
    assertOnlyProblem(
        assemble(program("00030*" + "X".repeat(76) + "\n")), Problem.PAST_COLUMN_80, 3, 81, 82);
    assertOnlyProblem(
        assemble(program("") + "99999         NOP\n"), Problem.MISPLACED_STATEMENT, 4, 15, 17);
  }

  @Test
  void longProgramNameIsCutWithAWarning() {
    Assembly assembly = assemble("00010         PROG  PAYROLL\n00020         END\n");
    assertOnlyProblem(assembly, Problem.LONG_NAME, 1, 21, 27);
    assertEquals("PAYROL", assembly.name());
  }

  @Test
  void sourcesPastTheLimitsAreRefused() {
    assertOnlyProblem(assemble("\n".repeat(Limits.CARDS + 1)), Problem.TOO_LARGE, 1, 1, 1);
    String big = "00030         ORG   0\n00040         DCW   #262144\n";
    assertEquals(
        Problem.TOO_LARGE, assemble(program(big.repeat(50))).diagnostics().get(0).problem());
    assertOnlyProblem(assemble(""), Problem.MISSING_END, 1, 1, 1);
  }

  @Property(seed = "22")
  void damagedSourceGivesDiagnosticsOrUnitsAndNeverAnException(@ForAll long seed)
      throws IOException {
    var random = new Random(seed);
    String name = List.of("ADDR3", "CONSTS", "LAYOUT", "OVERLY").get(random.nextInt(4));
    var text =
        new StringBuilder(
            Files.readString(Path.of("src/test/resources/conformance/" + name + ".ezc")));
    List<String> pieces =
        List.of(
            " ",
            ",",
            "(",
            ")",
            "+",
            "-",
            "*",
            "'",
            "#",
            "@",
            "=",
            "\t",
            "\n",
            "\r",
            "é",
            "\uD83D\uDE00",
            "X1",
            "9",
            "#2A",
            "L",
            "C",
            "F",
            "DA    ",
            "GEN   ",
            "CEQU  ",
            "SFX   ",
            "A#1");
    for (int i = random.nextInt(12); i >= 0; i--) {
      String piece = pieces.get(random.nextInt(pieces.size()));
      int at = random.nextInt(text.length());
      text.replace(at, Math.min(text.length(), at + random.nextInt(piece.length() + 1)), piece);
    }
    Assembly assembly = assemble(text.toString());
    assertEquals(assembly.hasErrors(), assembly.units().isEmpty());
    assertTrue(assembly.listing().text().contains(" ERROR"));
    assembly.units().forEach(unit -> assertFalse(UnitWriter.tapeRecords(unit, 0).isEmpty()));
  }
}
