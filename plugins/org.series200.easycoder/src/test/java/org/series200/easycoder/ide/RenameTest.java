package org.series200.easycoder.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.series200.easycoder.editing.RenameRefused;

class RenameTest {
  private static final String MAIN = Samples.MAIN;
  private static final String TALLY = Samples.TALLY;
  private static final String STEP = Samples.STEP;
  private static final String PROG = "00010         PROG  T\n";

  private Folder folder = Samples.project();

  private void rename(String file, String at, String name) throws RenameRefused {
    folder.apply(folder.open(file).rename(folder.at(file, at), name));
  }

  private String refusal(String file, String at, String name) {
    return assertThrows(RenameRefused.class, () -> rename(file, at, name)).getMessage();
  }

  @Test
  void columnsAndIndentationAreKept() throws RenameRefused {
    folder =
        new Folder(
            MAIN, PROG + "00020     T   MCW   T,T+1     REMARK\r\n00030  U      DCW   @T@\n");
    for (String name : List.of("U", "X1", "9A", "SEVENCH", "")) {
      assertFalse(refusal(MAIN, "T,T", name).isEmpty());
    }
    rename(MAIN, "T,T", "longer");
    assertEquals(
        PROG + "00020   LONGERMCW   LONGER,LONGER+1 REMARK\r\n00030  U      DCW   @T@\n",
        folder.get(MAIN));
  }

  @Test
  void tagThatARoutineUsesIsRenamedThereInEveryCallerAndOnCardsLeftOut() throws RenameRefused {
    folder.put(
        "two.ezc", PROG + "00020L        STEP  KONE\n00030  KONE   DCW   1\n00040         END\n");
    folder.put("apart.ezc", PROG + "00030  KONE   DCW   1\n00040         END\n");
    rename(MAIN, "KONE", "UNIT");
    assertEquals(Samples.project().get(STEP).replace("KONE", "UNIT"), folder.get(STEP));
    assertFalse(folder.get("two.ezc").contains("KONE"));
    assertTrue(folder.get("apart.ezc").contains("KONE"));
  }

  @Test
  void tagNamedOnlyOnCardsLeftOutIsReachedToo() throws RenameRefused {
    folder.put(STEP, folder.get(STEP).replace("S     KONE", "B     START"));
    rename(MAIN, "START", "BEGIN");
    assertTrue(folder.get(STEP).contains("B     BEGIN"));
  }

  @Test
  void optionThatIsSpeltLikeTheTagIsLeftAlone() throws RenameRefused {
    rename(MAIN, "MULTI  H", "STOP");
    assertEquals(Samples.project().get(MAIN).replace("MULTI  H", "STOP   H"), folder.get(MAIN));
  }

  @Test
  void parametersAreRenamedInTheCall() throws RenameRefused {
    rename(MAIN, "COUNT", "TOTAL");
    rename(MAIN, "ENTRY", "ENTER");
    assertEquals(
        Samples.project().get(MAIN).replace("COUNT", "TOTAL").replace("ENTRY", "ENTER"),
        folder.get(MAIN));
    assertEquals(Samples.project().get(TALLY), folder.get(TALLY));
  }

  @Test
  void tagMadeWithAParameterTakesItsFellowsAlong() throws RenameRefused {
    assertEquals(
        "ADDA is put together from ADD and A (library/TALLY.ezc, line 7), and no change to one of these makes SUM.",
        refusal(MAIN, "ADDA", "SUM").replace("main.ezc", ""));
    rename(MAIN, "ADDA", "SUMA");
    assertEquals(Samples.project().get(MAIN).replace("ADD", "SUM"), folder.get(MAIN));
    assertEquals(
        "SUM$01", folder.open(TALLY).prepareRename(folder.at(TALLY, "SUM")).getPlaceholder());
    assertTrue(refusal(TALLY, "SUM", "ADD").contains("must keep $01"));
    rename(TALLY, "SUM", "ADD$01");
    assertEquals(Samples.project().get(MAIN), folder.get(MAIN));
    assertEquals(Samples.project().get(TALLY), folder.get(TALLY));
  }

  @Test
  void nameThatARoutineDefinesIsRefused() {
    assertEquals(
        "main.ezc already has a tag OUTB: see library/TALLY.ezc, line 9.",
        refusal(MAIN, "COUNT", "OUTB"));
  }

  @Test
  void builtInRoutineIsNeverChanged() {
    folder =
        new Folder(
            MAIN,
            folder.get(MAIN),
            TALLY,
            folder.get(TALLY),
            "built-in/STEP.ezc",
            folder.get(STEP));
    assertTrue(
        refusal(MAIN, "KONE", "UNIT")
            .startsWith("KONE is written in built-in/STEP.ezc, which is built in."));
    assertTrue(refusal(TALLY, "STEP", "PACE").contains("built in"));
  }

  @Test
  void parameterThatIsAlsoTextIsRefused() {
    folder.put(
        STEP,
        folder
            .get(STEP)
            .replace("00070         END", "00070         DCW   @$01@\n00080         END"));
    assertTrue(
        refusal(MAIN, "COUNT", "TOTAL").startsWith("It would change the object code of main.ezc"));
  }

  @Test
  void suffixIsKeptOffAndSpeltOutAsBefore() throws RenameRefused {
    String text =
        PROG
            + "00020  LOOP   B     LOOPA\n00030         SFX   A\n00040  LOOP   B     LOOP\n00050         END\n";
    folder = new Folder(MAIN, text);
    assertTrue(refusal(MAIN, "LOOPA", "TOP").contains("where SFX adds A"));
    rename(MAIN, "00040  |LOOP", "TOP");
    assertEquals(
        text.replace("LOOPA", "TOPA").replace("40  LOOP   B     LOOP", "40  TOP    B     TOP"),
        folder.get(MAIN));
  }

  @Test
  void routineIsRenamedInItsCalls() throws RenameRefused {
    assertTrue(refusal(MAIN, "TALLY", "STEP").startsWith("There is already a routine STEP"));
    rename(TALLY, "STEP", "STRIDE");
    assertTrue(folder.get(TALLY).contains("L        STRIDE$02,$03"));
    assertTrue(folder.get(STEP).startsWith("00010         PROG  STRIDE\n"));
  }

  @Test
  void anythingElseIsRefusedBeforeANameIsAsked() {
    assertThrows(
        RenameRefused.class, () -> folder.open(MAIN).prepareRename(folder.at(MAIN, "FIRST")));
    assertThrows(
        RenameRefused.class, () -> folder.open(STEP).prepareRename(folder.at(STEP, "KONE,$0|1")));
  }
}
