package org.series200.easycoder.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.TextEdit;
import org.junit.jupiter.api.Test;
import org.series200.easycoder.assembler.Assembly;

class MacroTest {
  private static final String MAIN = Samples.MAIN;
  private static final String TALLY = Samples.TALLY;
  private static final String STEP = Samples.STEP;

  private final Folder folder = Samples.project();

  private List<String> definitions(String file, String at) {
    return folder.describe(folder.open(file).definitions(folder.at(file, at)));
  }

  private String hover(String file, String at) {
    return folder
        .open(file)
        .hover(folder.at(file, at))
        .orElseThrow()
        .getContents()
        .getRight()
        .getValue();
  }

  private List<CompletionItem> proposals(String card) {
    String text = folder.get(MAIN).replace("00100  KONE", card + "\n00100  KONE");
    return folder.services().analyse(MAIN, text).completions(new Position(9, card.length()));
  }

  private List<String> proposed(String card) {
    return proposals(card).stream().map(CompletionItem::getLabel).toList();
  }

  @Test
  void callLeadsToItsRoutineAndATagToWhereItIsWritten() {
    assertEquals(List.of(), folder.issues(MAIN));
    assertEquals(List.of(TALLY + ":1 TALLY"), definitions(MAIN, "TAL|LY"));
    assertEquals(List.of(STEP + ":1 STEP"), definitions(TALLY, "STEP"));
    assertEquals(List.of(TALLY + ":7 ADD$01"), definitions(MAIN, "ADDB"));
    assertEquals(List.of(MAIN + ":7 ENTRY"), definitions(MAIN, "ENTRY"));
    assertEquals(List.of(MAIN + ":9 COUNT"), definitions(MAIN, "B,|COUNT+1"));
    assertEquals(List.of(), definitions(MAIN, "COUNT,MU|LTI"));
  }

  @Test
  void tagInARoutineLeadsIntoItsCaller() {
    assertEquals(List.of(MAIN + ":10 KONE"), definitions(STEP, "KONE"));
    assertEquals(List.of(MAIN + ":9 COUNT"), definitions(STEP, "$01"));
    assertEquals(List.of("OUTA", "OUTB"), folder.open(TALLY).tagsAt(folder.at(TALLY, "OUT$01+3")));
  }

  @Test
  void routineThatNothingCallsStillHasItsOwnTags() {
    folder.put(MAIN, "");
    assertEquals(List.of(TALLY + ":9 OUT$01"), definitions(TALLY, "OUT$01+3"));
    assertEquals(
        List.of("ADD$01", "STEP", "OUT$01"),
        folder.open(TALLY).outline().get(0).getChildren().stream()
            .map(DocumentSymbol::getName)
            .toList());
  }

  @Test
  void referencesPassThroughParameters() {
    assertEquals(
        List.of(
            STEP + ":2 $01",
            STEP + ":4 $01",
            TALLY + ":8 $02",
            MAIN + ":7 COUNT",
            MAIN + ":8 COUNT",
            MAIN + ":9 COUNT"),
        folder.describe(folder.open(MAIN).references(folder.at(MAIN, "COUNT  DCW"))));
    assertEquals(
        List.of(TALLY + ":1 TALLY", MAIN + ":7 TALLY", MAIN + ":8 TALLY"),
        folder.describe(folder.open(TALLY).references(folder.at(TALLY, "TALLY"))));
    assertEquals(
        List.of("6 Read", "7 Read", "8 Write"),
        folder.open(MAIN).occurrences(folder.at(MAIN, "COUNT")).stream()
            .map(mark -> mark.getRange().getStart().getLine() + " " + mark.getKind())
            .toList());
  }

  @Test
  void hoverShowsTheExpansionAndExplainsParametersAtBothEnds() {
    assertEquals(
        """
        TALLY (library/TALLY.ezc): COUNTS THE CALLS
           1 B        A LETTER FOR THE TAGS
           2 COUNT+1  THE COUNTER
           3          MULTI, TO COUNT TWICE

        00060         NOP
        00070  ADDB   SCR   OUTB+3,70
        00080L        STEP  COUNT+1,
        00020         A     KONE,COUNT+1            BY ONE
        00090  OUTB   B     0""",
        hover(MAIN, "TALLY B"));
    assertTrue(hover(MAIN, "COUNT+1").startsWith("Parameter 2 of TALLY: THE COUNTER\n\nCOUNT = "));
    assertTrue(
        hover(MAIN, "ADDB")
            .endsWith("Defined in library/TALLY.ezc, line 7, for the call on line 8"));
    assertEquals(
        "Parameter 3 of TALLY: MULTI, TO COUNT TWICE\n  MULTI in main.ezc, line 7\n  empty in main.ezc, line 8",
        hover(TALLY, "$03"));
  }

  @Test
  void routinesTheirOptionsAndTheirTagsAreProposed() {
    assertEquals(List.of("TALLY"), proposed("00095L        TA"));
    assertEquals(List.of("MULTI", "NEVER"), proposed("00095L        TALLY C,COUNT,"));
    assertEquals(List.of("Parameter 1"), proposed("00095L        TALLY "));
    assertEquals(List.of("COUNT"), proposed("00095L        TALLY C,CO"));
    assertEquals(List.of("ADDA", "ADDB"), proposed("00095         B     AD"));

    String card = "00095         TALL";
    CompletionItem item = proposals(card).get(0);
    List<TextEdit> edits = new ArrayList<>(item.getAdditionalTextEdits());
    edits.add(item.getTextEdit().getLeft());
    assertEquals("00095L        TALLY ", Folder.edited("\n".repeat(9) + card, edits).substring(9));
  }

  @Test
  void routineIsOfferedItsParametersAndItsTagsAsItWritesThem() {
    assertEquals(
        List.of("OUT$01"),
        folder.open(TALLY).completions(folder.at(TALLY, "OUT$|01+3")).stream()
            .map(CompletionItem::getLabel)
            .toList());
    assertEquals(
        List.of("$01", "$02"),
        folder.open(STEP).completions(folder.at(STEP, "KONE,$|01")).stream()
            .map(CompletionItem::getLabel)
            .toList());
  }

  @Test
  void faultInARoutineIsMarkedThereAndAtEachCall() {
    folder.put(
        STEP, folder.get(STEP).replace("00020         A     KONE", "00020         A     KOEN"));
    assertEquals(
        List.of(
            MAIN + ":7 TALLY: undefined tag KOEN (in library/STEP.ezc, line 2); also on line 8",
            MAIN + ":8 TALLY: undefined tag KOEN (in library/STEP.ezc, line 2)"),
        folder.issues(MAIN));
    assertEquals(
        List.of(STEP + ":2 KOEN: undefined tag KOEN (called from main.ezc, line 7)"),
        folder.issues(STEP));
    assertEquals(
        List.of(TALLY + ":8 STEP: undefined tag KOEN (called from main.ezc, line 7)"),
        folder.issues(TALLY));
    assertEquals(List.of(), folder.open(MAIN).fixes(folder.open(MAIN).issues().get(0)));

    folder.fix(STEP);
    assertEquals(List.of(), folder.issues(MAIN));
  }

  @Test
  void faultInAParameterIsMarkedAtThatParameter() {
    folder.put(MAIN, folder.get(MAIN).replace("B,COUNT+1", "B,CUONT+1"));
    assertEquals(
        List.of(MAIN + ":8 CUONT: undefined tag CUONT (in library/STEP.ezc, line 2)"),
        folder.issues(MAIN));
    folder.fix(MAIN);
    assertEquals(Samples.project().get(MAIN), folder.get(MAIN));
  }

  @Test
  void programIsAssembledAgainOnlyIfARoutineThatItCopiesChanges() {
    folder.put("other.ezc", "              PROG  OTHER\n              END\n");
    Assembly main = folder.open(MAIN).assembly().orElseThrow();
    assertSame(main, folder.open(MAIN).assembly().orElseThrow());
    folder.put(STEP, folder.get(STEP).replace("BY ONE", "AGAIN"));
    assertNotSame(main, folder.open(MAIN).assembly().orElseThrow());
  }
}
