package org.series200.ui.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.junit.jupiter.api.Test;
import org.series200.media.Characters;
import org.series200.media.brt.DeckCopy;
import org.series200.media.brt.Inspection;
import org.series200.media.brt.RunDeck;
import org.series200.media.brt.RunTape;
import org.series200.media.brt.Section;
import org.series200.media.cards.Card;
import org.series200.media.cards.DeckFormat;
import org.series200.media.cards.DeckImage;
import org.series200.media.tape.TapeRecord;

class InspectorTest extends InspectorCase {
  @Test
  void unitsRecordsAndControlStringsAreLinked() throws Exception {
    Composite page = inspect(TAPE);
    assertTrue(Ui.labels(page).contains("no faults"), Ui.labels(page));
    Tree tree = Ui.all(page, Tree.class).get(0);
    TreeItem unit = choose(tree, item(tree.getItems(), "PAYROL:CP"));
    Ui.await("the unit", () -> Ui.labels(page).contains("PAYROL:CP, revision"));
    Table memory = Ui.all(page, Table.class).get(0);
    Themes.inBoth("inspector", () -> Themes.readable(memory));

    TreeItem record = expand(tree, unit)[0];
    choose(tree, item(expand(tree, record), "Segment CP"));
    assertTrue(Ui.labels(page).contains("Offset 16: Segment CP"));
    StyledText characters = Ui.all(page, StyledText.class).get(0);
    characters.setCaretOffset(characters.getOffsetAtLine(0) + 7 + 3 * 4);
    characters.notifyListeners(SWT.MouseUp, new Event());
    assertTrue(tree.getSelection()[0].getText().startsWith("Sequence number"));
    Themes.inBoth("record", () -> Themes.readable(characters));
    Ui.all(page, Link.class).get(0).notifyListeners(SWT.Selection, new Event());
    assertTrue(tree.getSelection()[0].getParentItem().getText().contains("PAYROL:RD"));

    var click = new Event();
    click.x = 7;
    Ui.all(page, Canvas.class).get(0).notifyListeners(SWT.MouseDown, click);
    assertEquals(tree.getItem(0), tree.getSelection()[0]);

    choose(tree, unit);
    Ui.settle();
    int line = Integer.parseInt(memory.getItem(0).getText(5).replace("payroll.ezc:", ""));
    Ui.doubleClick(memory, 0);
    Ui.await("the source", () -> Ui.page().getActiveEditor().getTitle().equals("payroll.ezc"));
    assertEquals(
        line - 1, ((ITextSelection) editor().getSelectionProvider().getSelection()).getStartLine());
  }

  @Test
  void damageIsShownAtItsPlaceAndTheFileIsFollowed() throws Exception {
    List<TapeRecord> records = new ArrayList<>(records(TAPE));
    int last =
        Inspection.ofTape(records).sections().stream()
            .filter(section -> section.kind() == Section.Kind.UNIT)
            .findFirst()
            .orElseThrow()
            .first();
    byte[] broken = records.get(last).characters();
    broken[24] = 070;
    records.set(last, new TapeRecord(broken));
    IFile file = store("worn.tap", records);
    Composite page = inspect(file);
    List<Table> tables = Ui.all(page, Table.class);
    Table faults = tables.get(tables.size() - 1);
    assertEquals(List.of((last + 1) + "|24|70 is not a control character"), Ui.rows(faults));
    Ui.select(faults, 0);
    assertTrue(Ui.labels(page).contains("Fault at offset 24"));
    Ui.screenshot("damage");

    file.write(Arrays.copyOf(file.readAllBytes(), 30), true, false, false, null);
    Ui.await("the file cut short", () -> Ui.labels(page).contains("no records, no units, 1 fault"));
    file.delete(true, null);
    Ui.await("the editor to close", page::isDisposed);
  }

  @Test
  void longTapeIsGroupedAndAnyRecordCanBeReached() throws Exception {
    List<TapeRecord> records =
        new ArrayList<>(
            Collections.nCopies(100_000, new TapeRecord(Characters.encode("DATA & MORE"))));
    records.set(76_543, new TapeRecord(Characters.encode("WORN"), true));
    Composite page = inspect(store("long.tap", records));
    Tree tree = Ui.all(page, Tree.class).get(0);
    List<Table> tables = Ui.all(page, Table.class);
    Ui.select(tables.get(tables.size() - 1), 0);
    assertEquals("Record 76544: 4 characters", tree.getSelection()[0].getText());
    assertEquals(100, tree.getSelection()[0].getParentItem().getItemCount());
  }

  @Test
  void deckShowsItsCardsAndIsExported() throws Exception {
    IFile file = newProject("demo").getFile("payroll.pcd");
    List<Card> deck =
        RunDeck.write(
            RunTape.read("", records(TAPE)).stream()
                .filter(unit -> unit.name().program().equals("PAYROL"))
                .toList());
    file.write(DeckFormat.of("a.pcd").write("a.pcd", deck), true, false, false, null);
    Composite page = inspect(file);
    Tree tree = Ui.all(page, Tree.class).get(0);
    choose(
        tree,
        item(expand(tree, expand(tree, item(tree.getItems(), "PAYROL:RD"))[0]), "Program PAYROL"));
    assertTrue(Ui.labels(page).contains(" of " + deck.size() + ": PAYROL:RD"));
    Ui.screenshot("card");
    export(page, "payroll.txt");
    DeckImage exported = DeckImage.read("a.txt", file("payroll.txt").readAllBytes());
    assertArrayEquals(
        file.readAllBytes(), new DeckCopy("a.pcd", exported, DeckFormat.PCD, null).content());
  }

  @Test
  void tapeIsExportedWhole() throws Exception {
    IFile file = store("copy.brt", records(TAPE));
    export(inspect(file), "copy.mti");
    assertEquals(records(TAPE), records(file.getProject().getFile("copy.mti")));
  }

  @Test
  void positionOfTheTapeIsShownWhileDebugging() throws Exception {
    newProject("demo");
    toggleBreakpoint(editor(), "START  PDT");
    launch("debug");
    awaitCard("DEMO", "START  PDT");
    IFile tape = ROOT.getProject("demo").getFile("bin/demo.brt");
    Composite page = inspect(tape);
    Section unit =
        Inspection.ofTape(records(tape)).sections().stream()
            .filter(section -> section.kind() == Section.Kind.UNIT)
            .findFirst()
            .orElseThrow();
    Ui.await(
        "the position",
        () -> Ui.labels(page).contains("stands after record " + (unit.last() + 1) + "."));
    Ui.screenshot("position");
    target().terminate();
    Ui.await("no position", () -> !Ui.labels(page).contains("stands"));
  }
}
