package org.series200.mod1.loader;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.series200.easycoder.assembler.Assembly;
import org.series200.easycoder.flow.UnitCall;
import org.series200.easycoder.library.Library;
import org.series200.media.brt.ProgramUnit;
import org.series200.media.brt.UnitName;

class ClassicMistakesTest {
  private static final String START = "00010         PROG  T\n00020         ORG   1340\n";

  private static List<String> warnings(String cards) {
    Assembly assembly = Monitor.TAPE_3C.assembler(Library.EMPTY).assemble("t", START + cards);
    Set<UnitName> onTape =
        assembly.units().stream().map(ProgramUnit::name).collect(Collectors.toSet());
    return Stream.concat(
            assembly.diagnostics().stream(), UnitCall.unanswered(assembly.calls(), onTape).stream())
        .map(found -> found.line() + " " + found.problem())
        .toList();
  }

  @Test
  void lastInstructionNeedsAWordMarkAfterIt() {
    assertEquals(
        List.of("3 NO_WORD_MARK_AFTER"),
        warnings("00030         B     (139)\n00040         END   1340\n"));
    assertEquals(
        List.of("3 NO_WORD_MARK_AFTER"),
        warnings("00030         B     (139)\n00040         DC    1\n00050         END   1340\n"));
    assertEquals(List.of(), warnings("00030         A     +1\n00040         END   1340\n"));
  }

  @Test
  void tagInAnOverlayThatReplacesThisOneIsWarnedAbout() {
    assertEquals(
        List.of("6 OVERLAID_TAG"),
        warnings(
            """
        00030  ROOT   DCW   1
        00040         EX    0
        00050  AREA   EQU   *
        00060         A     ROOT,LATER
        00070         NOP
        00080         EX    0
        00090         ORG   AREA
        00100  LATER  DCW   1
        00110         END
        """));
  }

  @Test
  void callToAUnitThatIsNotOnTheTapeIsWarnedAbout() {
    String call = "00040         MCW   @02@,75\n00050         B     130\n";
    assertEquals(List.of("3 UNIT_NOT_ON_TAPE"), warnings(call + "00060         END   1340\n"));
    assertEquals(List.of(), warnings(call + "00060         EX    0\n00070         END   1340\n"));
    assertEquals(
        List.of("4 UNIT_NOT_ON_TAPE"),
        warnings(
            "00030         MCW   @OTHERS@,73\n"
                + call
                + "00060         EX    0\n00070         END   1340\n"));
    assertEquals(
        List.of(), warnings("00030         MCW   @1@,76\n" + call + "00060         END   1340\n"));
  }

  /** The warnings for statements written "TAG|OP|OPERANDS", under the four-character monitor. */
  private static List<String> under4c(String... statements) {
    var source = new StringBuilder(START);
    for (String statement : statements) {
      source.append("       %-7s%-6s%s\n".formatted((Object[]) statement.split("\\|", -1)));
    }
    return Monitor.TAPE_4C
        .assembler(Library.EMPTY)
        .assemble("t", source.toString())
        .diagnostics()
        .stream()
        .map(found -> found.line() + " " + found.problem())
        .toList();
  }

  @ParameterizedTest
  @CsvSource({"4,60,130", "4,60,(139)", "4,60,(148)", "4,60,122", "2,20,130"})
  void returnToTheMonitorMustBeInThreeCharacterMode(int mode, String cam, String entry) {
    assertEquals(
        List.of("5 RETURN_NOT_IN_MODE_3"),
        under4c("GO|CAM|" + cam, "|ADMODE|" + mode, "|B|" + entry, "|NOP|", "|END|GO"));
  }

  @ParameterizedTest
  @CsvSource({"SW|64,false", "SW|GO,true", "SW|0+X1,false", "B|GO,false"})
  void returnFromAbove32kMustClearTheSectorBits(String before, boolean warned) {
    assertEquals(
        warned ? List.of("8 RETURN_WITH_SECTOR_BITS") : List.of(),
        under4c(
            "|ORG|40000",
            "|ADMODE|4",
            "GO|" + before,
            "|CAM|00",
            "|ADMODE|3",
            "|B|(139)",
            "|NOP|",
            "|END|GO"));
  }

  @ParameterizedTest
  @CsvSource({"EXIT,EXIT,true", "EXIT,EXIT+3,false", "' EXIT',EXIT,false", "EXIT,EXIT+X1,false"})
  void scrMustNameTheEndOfTheBranchThatItSets(String tag, String operand, boolean warned) {
    assertEquals(
        warned ? List.of("3 STORES_OVER_OP_CODE") : List.of(),
        under4c("GO|SCR|" + operand + ",70", tag + "|B|0", "|NOP|", "|END|GO"));
  }

  @Test
  void emptyLastUnitMattersOnlyAfterASpecialCall() {
    assertEquals(
        List.of("7 SPECIAL_CALL_TO_NOTHING"),
        under4c("GO|SCR|EXIT,70", " EXIT|B|0", "|NOP|", "|EX|GO", "|END|"));
    assertEquals(List.of(), under4c("GO|B|(139)", "|NOP|", "|EX|GO", "|END|"));
  }
}
