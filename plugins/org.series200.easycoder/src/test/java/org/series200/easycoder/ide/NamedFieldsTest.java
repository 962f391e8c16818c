package org.series200.easycoder.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.series200.easycoder.editing.RenameRefused;

class NamedFieldsTest {
  private static final String MAIN = "main.ezc";
  private static final String BUMP = "library/bump.ezc";
  private static final String IDLE = "library/idle.ezc";

  private final Folder folder =
      new Folder(
          MAIN,
          """
          00010         PROG  DEMO
          00020         ORG   1340
          00030         ADMODE3
          00040  START  mcw   card+4,TAB+X1       MOVE IT
          00050         MCW   @AB@,75
          00060         A     +5,WORK#3
          00070         BCT   *+8,TEST
          00080         B     (CARD-2)
          00090L FIRST  BUMP  CARD+4
          00100         SFX   A
          00110L        BUMP  TAB
          00120  TAB    DCW   @22@
          00130         SFX
          00140  CARD   RESV  80
          00150  TAB    DCW   @11@
          00160  TEST   CEQU  #1C45
          00170         END   START
          """,
          BUMP,
          "00010         PROG  BUMP\n00020  $00    A     $01+1,TAB+X0\n00030         END\n",
          IDLE,
          "00010         PROG  IDLE\n00020         A     $01,SUM+X2\n00030         END\n");

  @Test
  void operandIsTakenWholeFromAnyPartOfIt() {
    assertEquals(List.of("CARD+4"), at(MAIN, "card+|4"));
    assertEquals(List.of("CARD+4"), at(MAIN, "card+4|,"));
    assertEquals(List.of("TAB+X1"), at(MAIN, "TAB+X|1"));
    assertEquals(List.of("(CARD-2)"), at(MAIN, "(CARD"));
    assertEquals(List.of("75"), at(MAIN, "75"));
    assertEquals(List.of("WORK"), at(MAIN, "#3"));
    assertEquals(List.of("START"), at(MAIN, "START"));
  }

  @Test
  void literalsVariantsCountsAndRemarksNameNoField() {
    for (String place : List.of("@A|B@", "+5", "*+8", "+8,TE|ST", "RESV  8|0", "MOVE", "m|cw")) {
      assertEquals(List.of(), at(MAIN, place), place);
    }
  }

  @Test
  void suffixAndParametersAreAppliedForEachCopy() {
    assertEquals(List.of("CARD+4+1", "TABA+1"), at(BUMP, "$01"));
    assertEquals(List.of("TAB+X0", "TABA+X0"), at(BUMP, "TAB"));
    assertEquals(List.of("TABA"), at(MAIN, "TAB    DCW   @22@"));
  }

  @Test
  void parameterMeansWhatTheRoutineMakesOfIt() {
    assertEquals(List.of("CARD+4"), at(MAIN, "BUMP  CARD+|4"));
    assertEquals(List.of("TABA"), at(MAIN, "BUMP  T|AB"));
    assertEquals(List.of("FIRST"), at(MAIN, "FIRST"));
  }

  @Test
  void routineThatNothingCallsIsTakenAsWrittenButForItsParameters() {
    assertEquals(List.of("SUM+X2"), folder.open(IDLE).fieldsOn(1));
  }

  @Test
  void cardStandsForItsOperandsOrElseForItsTag() {
    SourceServices main = folder.open(MAIN);
    assertEquals(List.of("CARD+4", "TAB+X1"), main.fieldsOn(3));
    assertEquals(List.of("CARD+4"), main.fieldsOn(8));
    assertEquals(List.of("CARD"), main.fieldsOn(13));
    assertEquals(List.of(), main.fieldsOn(1));
    assertEquals(List.of(), main.fieldsOn(99));
  }

  @Test
  void renameTellsWhatBecomesOfEachSuffixedTag() throws RenameRefused {
    assertEquals(
        List.of("main.ezc TAB ROW", "main.ezc TABA ROWA"),
        folder.open(BUMP).renamedTags(folder.at(BUMP, "TAB"), "row").stream()
            .map(tag -> tag.program().file() + " " + tag.from() + " " + tag.to())
            .sorted()
            .toList());
  }

  private List<String> at(String file, String marked) {
    return folder.open(file).fieldsAt(folder.at(file, marked));
  }
}
