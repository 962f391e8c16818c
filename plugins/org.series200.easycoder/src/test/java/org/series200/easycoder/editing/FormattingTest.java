package org.series200.easycoder.editing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static org.series200.easycoder.editing.OwnSources.ASSEMBLER;
import static org.series200.easycoder.editing.OwnSources.code;
import static org.series200.easycoder.editing.OwnSources.format;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.series200.easycoder.assembler.Assembler;
import org.series200.easycoder.cards.CardFormat;
import org.series200.easycoder.forms.Form;
import org.series200.easycoder.library.Library;
import org.series200.easycoder.problems.Diagnostic;
import org.series200.easycoder.problems.Problem;
import org.series200.media.BadInputException;

class FormattingTest {
  private static final String HELLO =
      """
      00010         PROG  HI
      00020* A GREETING
      00030         ORG   1340
      00040         ADMODE3
      00050  START  PDT   MSG,12,02,01        PRINT IT
      00060         PCB   *,12,02,10
      00070         A     +1,COUNT
      00080         H                         ALL DONE
      00090   MSG   DCW   @HELLO,  YOU@
      00100 L       DCW   #1
      00110 RCOUNT  DCW   00
      00120  AREA   DA    1X20
      00130  NAME         1,10
      00140         END   START
      """;

  private static final String UNMARKED = HELLO.replace(" L  ", "    ").replace("RCOUNT", " COUNT");

  private static final String ALTERNATE =
      CardFormat.ALTERNATE.progCard("LONG")
          + """

          00020             ORG   1340
          00030  BEGINNING  B     FINISHING
          00040   TABLEOFTENDCW   @A@
          00050  FINISHING  H     BEGINNING,TABLEOFTEN
          00060             END   BEGINNING
          """;

  private static final String CALLING =
      "00010         PROG  USER\n00020         ORG   1340\n00030L START  PRINT 7\n00040         A     +5,START\n00050         END   START\n";

  private static final String PRINT =
      "00010         PROG  PRINT\n00020  $00    PDT   $01,12,02,01\n00030         PCB   *,12,02,10\n00040         END\n";

  static Stream<Arguments> forms() {
    return Stream.of(
        arguments(
            Form.NO_NUMBERS,
            1,
            UNMARKED,
            UNMARKED.replaceAll("(?m)^.{5}(\\*|  )", "$1").replaceAll("(?m)^  ", "")),
        arguments(Form.NO_NUMBERS, 1, ALTERNATE, ALTERNATE.replaceAll("(?m)^.{7}", "")),
        arguments(Form.SHIFTED, 1, HELLO, HELLO.indent(4)),
        arguments(Form.SHIFTED, 1, ALTERNATE, ALTERNATE.indent(2)),
        arguments(Form.SHIFTED, 1, HELLO, HELLO.replaceAll("(?m)^0", "")),
        arguments(Form.SHIFTED, 1, HELLO, HELLO.replaceAll("(?m)^", "\t")),
        arguments(
            Form.QUOTED,
            2,
            HELLO,
            "Ann wrote:\n" + HELLO.replaceAll("(?m)^", "> ").replace("\n", "\n>\n") + "Thanks\n"),
        arguments(Form.LISTING, 1, HELLO, ASSEMBLER.assemble("", HELLO).listing().text()),
        arguments(Form.LISTING, 1, ALTERNATE, ASSEMBLER.assemble("", ALTERNATE).listing().text()),
        arguments(Form.TITLE, 1, HELLO, "HELLO PROGRAM, TYPED FROM THE 1966 LISTING\n\n" + HELLO),
        arguments(
            Form.TITLE,
            1,
            ALTERNATE,
            "```\n" + "A LONG TITLE ".repeat(9) + "\n" + ALTERNATE + "```\n"),
        arguments(Form.TRAILER, 15, HELLO, HELLO + "END OF PROGRAM\n"),
        arguments(Form.REMARKS, 2, HELLO, HELLO.replace("0* A", "0 * A")),
        arguments(Form.REMARKS, 2, HELLO, HELLO.replace("00020* A", "       * A")),
        arguments(Form.REMARKS, 2, HELLO, HELLO.replace("00020* A", "; A")),
        arguments(Form.SELECTED, 1, HELLO, each(HELLO, "%-74sACCT01\n")),
        arguments(Form.NOT_SELECTED, 1, ALTERNATE, ALTERNATE.replaceFirst(" +A\n", "\n")),
        arguments(Form.OVERLONG, 1, HELLO, each(HELLO, "%-80sHI000010\n")),
        arguments(Form.WRAPPED, 2, HELLO, each(HELLO, "%s\nPAYROLL1\n")),
        arguments(
            Form.WRAPPED,
            10,
            HELLO.replace("YOU", "Y".repeat(36) + " AND YOU"),
            HELLO.replace("YOU", "Y".repeat(36) + "\nAND YOU")),
        arguments(Form.SHIFTED, 1, HELLO, HELLO.replaceAll("(?m)^0+", "")),
        arguments(Form.FREE, 1, UNMARKED, UNMARKED.replaceAll("(?m)^.{5} *", "")),
        arguments(Form.FREE, 1, UNMARKED, UNMARKED.replaceAll("(?m)^.{5}  (.{7})", "$1   ")),
        arguments(Form.FREE, 1, HELLO, HELLO.replaceAll("(?m)^(.{5} .{14})", "$1    ")),
        arguments(Form.RECORDS, 1, HELLO, each(HELLO, "%-80s")),
        arguments(Form.LINE_ENDS, 1, HELLO, HELLO.replace('\n', '\u0085')),
        arguments(
            Form.TABS,
            1,
            HELLO,
            "\tPROG\tHI\n* A GREETING\n\tORG\t1340\n\tADMODE\t3\nSTART\tPDT\tMSG,12,02,01\tPRINT IT\n\tPCB\t*,12,02,10\n"
                + "\tA\t+1,COUNT\n\tH\t\tALL DONE\n MSG\tDCW\t@HELLO,  YOU@\nL\tDCW\t#1\nR\tCOUNT\tDCW\t00\n"
                + "AREA\tDA\t1X20\nNAME\t\t1,10\n\tEND\tSTART\n"),
        arguments(
            Form.FREE,
            1,
            HELLO,
            """
            prog hi
            org 1340
            admode 3
            start pdt msg, 12, 02, 01 print it
            pcb *,12,02,10
            a +1,count
            h all done
             msg dcw @hello,  you@
            l dcw #1
            rcount dcw 00
            area da 1x20
            name 1,10
            end start
            """),
        arguments(Form.FREE, 5, UNMARKED, UNMARKED.replaceAll("(?m)^.{5}  (.{7})", "$1       ")),
        arguments(
            Form.FREE,
            1,
            ALTERNATE,
            " PROG LONG\n ORG 1340\nBEGINNING B FINISHING\n TABLEOFTEN DCW @A@\nFINISHING H BEGINNING,TABLEOFTEN\n END BEGINNING\n"));
  }

  @ParameterizedTest(name = "{index} {0}")
  @MethodSource("forms")
  void sourceInAnotherFormGetsOneMessageAndIsMended(
      Form form, int line, String clean, String text) {
    List<Diagnostic> found = ASSEMBLER.assemble("t.ezc", text).diagnostics();
    assertEquals(
        List.of(Problem.SOURCE_FORM + " " + form.cause() + "; h200 format mends it"),
        found.stream().map(each -> each.problem() + " " + each.message()).toList());
    assertEquals(line, found.get(0).line());
    String formatted = format(text);
    assertEquals(code(ASSEMBLER, clean), code(ASSEMBLER, formatted), formatted);
    assertEquals(formatted, format(formatted));
  }

  @Test
  void textRoundAProgramIsKeptAsRemarks() {
    assertEquals(
        "     * Robert: A GREETING\n\n" + HELLO + "     * END OF PROGRAM\n",
        format("Robert: A GREETING\n\n" + HELLO + "END OF PROGRAM\n"));
    assertEquals(HELLO, format(ASSEMBLER.assemble("", HELLO).listing().text()));
  }

  @Test
  void statementsRoundAProgramStayStatements() {
    assertEquals(
        "              ORG   100\n" + HELLO + "              B     START\n",
        format("\tORG\t100\n" + HELLO + "B START\n"));
  }

  @Test
  void titleDoesNotHideAnErrorInAStatement() {
    assertEquals(
        List.of(Problem.SOURCE_FORM, Problem.UNDEFINED_TAG),
        ASSEMBLER
            .assemble("", "MY FIRST PROGRAM\n" + HELLO.replace("+1,COUNT", "+1,CONUT"))
            .diagnostics()
            .stream()
            .map(Diagnostic::problem)
            .toList());
  }

  @Test
  void slipsAreMendedAndRemarksAligned() {
    String prog = "00010         PROG  T\r\n";
    assertEquals(
        prog
            + "       LOOP   MCW   @A B@,X1            move it\r\n     * note\r\n              PCB   *,12,02,10\r\n"
            + "00040   A     DCW   #3AB                keep\r\n00050         END\r\n",
        format(
            prog
                + "loop\tmcw\t@a b@,x1 move it\r\n* note\r\n\tPCB\t*,12,02,10\r\n00040   A     DCW   #3Ab    keep   \r\n00050         END\r\n"));
  }

  @Test
  void identificationKeepsItsColumnsAndDoubleSpacingGoes() {
    String identified = each(HELLO, "%-72sHELLO001\n");
    assertEquals(
        identified,
        format(
            identified.replace("01        PRINT IT", "01 PRINT IT       ").replace("\n", "\n\n")));
  }

  @Test
  void remarksAfterAParameterStayWhereTheyAre() {
    String routine = PRINT.replace("PCB   *,12,02,10", "DCW   #5A$01   REMARK");
    assertEquals(routine, format(routine));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "`\tPCB\t*,12,02,10`|`              PCB   *,12,02,10`",
        "` PCB *,12,02,10`|`              PCB   *,12,02,10`",
        "`OUTPUT DCW 5`|`       OUTPUT DCW   5`",
        "`00030\tA\tDCW\t5`|`00030  A      DCW   5`",
        "`\tB\tA`|`              B     A`",
        "`00030 L        DCW   #1`|`00030 L       DCW   #1`",
        "`00030 LKMARK   DCW   #1`|`00030 LKMARK  DCW   #1`",
        "`00030  RETURNDCW   @R@`|`00030  RETURN DCW   @R@`",
        "`00030 OUTER   NOP`|`00030  OUTER  NOP`",
        "`00030   MSG    DCW   @A@`|`00030   MSG   DCW   @A@`",
        "` 00030   MSG   DCW   @A@`|`00030   MSG   DCW   @A@`",
        "`00030          H                         DONE`|`00030         H                         DONE`",
        "`00030         B       130`|`00030         B     130`",
        "`00030L\tPRINT\t1,2`|`00030L        PRINT 1,2`",
        "`* REMARK`|`     * REMARK`",
        "`L\tDCW\t#1`|",
        "`\tB\tA\tAGAIN`|",
        "`LOOP MOV A,B`|"
      })
  void oneCardIsLaidOutUnlessItsMeaningIsInDoubt(String line, String card) {
    assertEquals(Optional.ofNullable(card), Formatting.reflow(line, CardFormat.STANDARD));
  }

  @Test
  void whatHadToBeChosenOrCannotBeReadIsSaid() {
    String collapsed = HELLO.replaceAll(" +", " ").replace("00070 A", "00070 1 2 3 4");
    assertEquals(
        List.of(
            "1 the tags are put in column 8",
            "7 the fields of this line cannot be told",
            "8 the text after H is taken for remarks",
            "10 L is taken for a mark"),
        Formatting.formatted(ASSEMBLER, "", collapsed).doubts().stream()
            .map(doubt -> (doubt.line() + 1) + " " + doubt.message().split(",", -1)[0])
            .toList());
  }

  @Test
  void statementTypedAfterALongCardIsNotJoinedToItsRemarks() {
    String text =
        HELLO
            .replace("PRINT IT", "PRINT IT, AND WAIT FOR THE PAPER")
            .replace("00060         PCB   ", "PCB ");
    assertEquals(code(ASSEMBLER, HELLO), code(ASSEMBLER, format(text)));
  }

  @Test
  void listingGivesBackTheCallOrElseTheCardsThatItCopied() throws BadInputException {
    var assembler = new Assembler(Library.of(Map.of("print.ezc", PRINT)), null);
    String listing = assembler.assemble("", CALLING).listing().text();
    assertEquals(CALLING, Formatting.format(assembler, "", listing));
    assertEquals(code(assembler, CALLING), code(ASSEMBLER, format(listing)));
    assertTrue(format(listing).contains("00030*>START  PRINT 7\n"));
  }

  @Test
  void routineInAnotherFormGetsOneMessageToo() throws BadInputException {
    var tabbed =
        new Assembler(
            Library.of(
                Map.of("print.ezc", PRINT.replace("PDT   ", "PDT\t").replace("PCB   ", "PCB\t"))),
            null);
    assertEquals(
        List.of("t.ezc:3:15: error: in print.ezc, " + Form.TABS.cause() + "; h200 format mends it"),
        tabbed.assemble("t.ezc", CALLING).diagnostics().stream()
            .map(Diagnostic::toString)
            .toList());
    Library.of(
        Map.of("print.ezc", PRINT.indent(3)),
        refusal -> assertEquals(Form.SHIFTED.cause() + "; h200 format mends it", refusal.cause()));
  }

  private static String each(String text, String form) {
    return text.lines().map(form::formatted).collect(Collectors.joining());
  }
}
