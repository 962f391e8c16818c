package org.series200.debugger;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.series200.debugger.fields.Fields;
import org.series200.debugger.fields.KnownTags;
import org.series200.easycoder.assembler.Assembly;
import org.series200.easycoder.library.Library;
import org.series200.mod1.loader.Monitor;
import org.series200.mod1.programs.SystemProgram;

class KnownTagsTest {
  private static final Assembly PAY =
      program(
          """
          00040  TABLE  DA    5X10,X1
          00050  HOURS        1,3
          00060  WHO          4,7
          00070  POINT  DSA   WHO
          00080  SOON   EQU   NOWHER
          00090         SFX   A
          00100  SUM    DCW   @00@
          00110         SFX
          """);
  private static final Assembly OTHER = program("00040  WHO    DCW   #6\n00050  ALONE  DCW   #1\n");
  private static final KnownTags KNOWN = KnownTags.of(List.of(PAY), List.of());

  @Test
  void unknownTagIsNamedWithTheNearOne() {
    assertEquals(
        Optional.of("no program has the tag HOURZ; did you mean HOURS?"),
        KNOWN.objectionToCondition("hourz+X1 > 400"));
    assertEquals(
        Optional.of("no program has the tag SUM; did you mean SUMA?"),
        KNOWN.objectionToField("HOURS+SUM"));
    assertEquals(Optional.of("no program has the tag NOWHER"), KNOWN.objectionToField("(NOWHER)"));
  }

  @Test
  void whatMayHoldIsAccepted() {
    for (String condition :
        List.of(
            "HOURS > 998",
            "HOURS+X0 = -999",
            "HOURS <> 5000",
            "WHO = @ANNE@",
            "WHO#8 = @ANNE LEE@",
            "(POINT) = @A LONGER TEXT@",
            "0+X1 = @A LONGER TEXT@",
            "X1 = B16777215",
            "0o113#2 = @CP@",
            "SOON-5 = 12345")) {
      assertEquals(Optional.empty(), KNOWN.objectionToCondition(condition), condition);
    }
  }

  @Test
  void whatIsSureToFailIsRefusedWithTheReason() {
    assertRefused("HOURS", Fields.CONDITION_FORM);
    assertRefused("WHO = @SMITH@", "the field has only 4 characters");
    assertRefused("75#1 = @CP@", "the field has only 1 character");
    assertRefused("75 = @\u00e9@", "character");
    assertRefused("HOURS > 999", "from -999 to 999");
    assertRefused("HOURS = 4000", "can never hold");
    assertRefused("SUMA >= B4096", "from 0 to 4095");
    assertRefused("X1 < B0", "can never hold");
    assertRefused("262144 = 1", "outside memory");
    assertRefused("3#5 = 1", "below location 0");
    assertRefused("0o118 = 1", "0O118 is not");
  }

  @Test
  void anyOneProgramMayMakeItHold() {
    var both = KnownTags.of(List.of(PAY, OTHER), List.of());
    assertEquals(Optional.empty(), both.objectionToCondition("WHO = @SMITH@"));
    assertEquals(
        Optional.of("the field has only 6 characters"),
        both.objectionToCondition("WHO = @JOHNSON@"));
  }

  @Test
  void tagsOfMonitorsAndOfLoadedUnitsNeedNoSource() {
    var known = KnownTags.of(List.of(), OTHER.map().units());
    String monitors = SystemProgram.CARD_MONITOR.map().units().get(0).tags().get(0).name();
    assertEquals(Optional.empty(), known.objectionToField("ALONE"));
    assertEquals(Optional.empty(), known.objectionToField(monitors));
    assertTrue(known.objectionToField("ALONG").orElseThrow().endsWith("did you mean ALONE?"));
  }

  @Test
  void whereTagsCannotBeKnownOnlyTheFormIsChecked() {
    assertEquals(Optional.empty(), KnownTags.ANY.objectionToField("HOURZ+X1"));
    assertTrue(KnownTags.ANY.objectionToField("HOURS,RATE").orElseThrow().startsWith("write a"));
  }

  @Test
  void renamingChangesWholeTagsAndNoConstant() {
    Map<String, String> names = Map.of("WHO", "NAME", "B5", "SIZE");
    assertEquals("(NAME+WHOM)#3 = @WHO@", Fields.renamed("(who+WHOM)#3 = @WHO@", names));
    assertEquals("SIZE>B5", Fields.renamed("B5>B5", names));
  }

  private static void assertRefused(String condition, String reason) {
    String objection = KNOWN.objectionToCondition(condition).orElse(condition + " is accepted");
    assertTrue(objection.contains(reason), objection);
  }

  private static Assembly program(String cards) {
    return Monitor.TAPE_3C
        .assembler(Library.EMPTY)
        .assemble(
            Programs.FILE,
            "00010         PROG  DEMO\n00020         ORG   1340\n00030  START  B     START\n"
                + cards
                + "00900         END   START\n");
  }
}
