package org.series200.debugger;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.series200.debugger.Debugger.Step;
import org.series200.debugger.fields.ExpressionException;
import org.series200.debugger.views.CommunicationRow;
import org.series200.debugger.views.Highlight;
import org.series200.debugger.views.LoaderCallRow;
import org.series200.debugger.views.MemoryCursor;
import org.series200.debugger.views.MemoryEdits;
import org.series200.debugger.views.MemoryRow;
import org.series200.debugger.views.MemoryStretch;
import org.series200.debugger.views.Snapshots;
import org.series200.debugger.views.UnitShade;
import org.series200.media.Punctuation;
import org.series200.mod1.loader.CommunicationField;

class MemoryViewsTest extends ViewCase {
  private final MemoryCursor cursor = new MemoryCursor();

  @Test
  void changesAreSinceTheLastPauseWhateverWasSeenInBetween() {
    runTo(4);
    assertFalse(shown.changed(0, 2000), "nothing counts at the first pause");
    debugger.begin(Step.INTO);
    Snapshot next = debugger.snapshot(debugger.run(1).orElseThrow());
    Snapshots running = shown.resumed().updated(next);
    assertFalse(running.changed(74, 75));
    shown = running.paused(next);
    assertTrue(shown.changed(74, 75));
    act(MemoryEdits.mark(3000, Punctuation.ITEM_MARK, true));
    assertTrue(shown.changed(74, 75) && shown.changed(3000, 3000));
    go(Step.INTO);
    assertFalse(shown.changed(74, 75) || shown.changed(3000, 3000));
  }

  @Test
  void communicationAreaIsDecodedEditedAndChecked() throws ExpressionException {
    assertEquals(List.of(), CommunicationRow.all(shown), "the monitor is not in yet");
    runTo(4);
    go(Step.INTO);
    CommunicationField field = CommunicationField.SEGMENT_NAME;
    assertEquals(
        new CommunicationRow(field, "P1", "segment P1", "W.", "47 01", Highlight.CHANGED),
        row(field));
    assertEquals("74-75 112-113", row(field).locations(10) + " " + row(field).locations(8));
    assertEquals(Highlight.NONE, row(CommunicationField.PROGRAM_NAME).highlight());
    assertTrue(row(CommunicationField.FIXED_START_0).meaning().matches("B [A-Z]\\w*"));

    act(row(field).enterCharacters("z"));
    assertEquals("Z  W.", row(field).characters() + " " + row(field).marks());
    act(row(field).enterContents("47 02"));
    assertEquals("segment P2", row(field).meaning());
    assertTrue(
        assertThrows(ExpressionException.class, () -> row(field).enterCharacters("ABC"))
            .reason()
            .startsWith("Segment Name was not changed: it takes 2 "));
    act(MemoryEdits.mark(74, Punctuation.WORD_MARK, false));
    assertEquals(Highlight.ALARM, row(field).highlight());
    assertTrue(row(field).meaning().startsWith("DAMAGED: location 74 has no mark"));
  }

  @Test
  void goToSelectsAWholeFieldByTagOrInEitherRadix() throws ExpressionException {
    runTo(17);
    for (String place : List.of("total", "1377", "0o2541", "0d1377")) {
      cursor.moveTo(now(), 0);
      cursor.goTo(now(), place);
      assertEquals(
          List.of(1375, 1376, 1377),
          IntStream.range(0, now().size()).filter(cursor::selects).boxed().toList(),
          place);
      assertEquals(
          "1377 (octal 002541): 02 with no mark, loaded by DEMO:RT, in TOTAL = @002@  decimal 2  binary 2",
          cursor.status(now()));
    }
    assertThrows(ExpressionException.class, () -> cursor.goTo(now(), "NOSUCH"));
    assertEquals(1377, cursor.address());
    act(MemoryEdits.data(2, new byte[] {0, 0, 5}));
    cursor.goTo(now(), "TOTAL+X1");
    assertEquals(1380, cursor.leftmost());
    assertTrue(cursor.status(now()).endsWith("; found with X1 = decimal 5"), cursor.status(now()));
  }

  @Test
  void typingEntersDataOnlyWhilePausedAndStopsAtTheEndOfMemory() {
    runTo(4);
    cursor.moveTo(now(), 74);
    assertEquals(Optional.empty(), cursor.type(shown.resumed(), 'A'));
    act(cursor.type(shown, 'A').orElseThrow());
    assertEquals(List.of(0121, 75), List.of(now().character(74), cursor.address()));

    cursor.setOctal(true);
    assertEquals(Optional.empty(), cursor.type(shown, '7'));
    cursor.moveTo(now(), 100_000);
    assertEquals(Optional.empty(), cursor.type(shown, '5'), "moving forgets the 7");
    assertEquals(Optional.empty(), cursor.type(shown, '9'));
    act(cursor.type(shown, '4').orElseThrow());
    assertEquals("8191 (octal 017777): 54 with no mark", cursor.status(now()));
  }

  @Test
  void rowsHaveTheirUnitsTagsAndChanges() {
    runTo(16);
    runTo(17);
    MemoryRow row = MemoryRow.from(shown, 1370, 20, 1).get(0);
    assertEquals("DEMO:RT EXIT TOTAL", row.legend());
    MemoryRow.Cell units = row.cells().get(7);
    assertEquals(List.of("2", "02"), List.of(units.text(false), units.text(true)));
    assertTrue(units.changed() && !row.cells().get(6).changed());
    assertEquals(
        List.of(20, 12),
        MemoryRow.from(shown, 8160, 20, 5).stream().map(last -> last.cells().size()).toList());
  }

  @Test
  void loaderCallsAndTheMapFollowAnOverlayAndAUnitKeepsItsColour() {
    runTo(16);
    runTo(23);
    assertEquals(
        List.of(
            "1 DEMO:RT 1340-1382 done NONE",
            "2 DEMO:P1 2000-2022 done NONE",
            "3 DEMO:P2 2000-2037 done CHANGED"),
        LoaderCallRow.all(shown).stream()
            .map(
                call ->
                    "%s %s %s %s %s"
                        .formatted(
                            call.number(),
                            call.found(),
                            call.loaded(),
                            call.progress(),
                            call.highlight()))
            .toList());
    List<MemoryStretch> map = MemoryStretch.all(now());
    assertEquals(
        List.of(UnitShade.NOT_CALLED, 0, 2),
        map.stream().map(part -> part.owner().order()).toList());
    assertEquals("DEMO:P2  2000-2037 (octal 003720-003765)", map.get(2).description());
    assertEquals(
        map.get(2).owner(), MemoryRow.from(shown, 2000, 1, 1).get(0).cells().get(0).owner());
  }

  private CommunicationRow row(CommunicationField field) {
    return CommunicationRow.all(shown).get(field.ordinal());
  }
}
