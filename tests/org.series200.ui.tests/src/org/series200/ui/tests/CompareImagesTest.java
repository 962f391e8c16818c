package org.series200.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.part.ISetSelectionTarget;
import org.junit.jupiter.api.Test;
import org.series200.easycoder.library.Library;
import org.series200.easycoder.objectcode.SourceMap;
import org.series200.media.brt.ProgramUnit;
import org.series200.mod1.loader.Monitor;
import org.series200.mod1.operating.RunImage;

/** Compare With > Each Other, on tapes and decks. */
class CompareImagesTest extends InspectorCase {
  @Test
  void imagesOfAnyFormAreComparedAsUnitsAndRows() throws Exception {
    IProject examples = ROOT.getProject("first-steps");
    String payroll = examples.getFile("payroll.ezc").readString();
    List<ProgramUnit> units = new ArrayList<>(assemble(examples.getFile("pi.ezc").readString()));
    units.addAll(
        assemble(
            payroll
                .replace("00730 ", "              A     +5,OVER\n00730 ")
                .replace("PAYROLL REGISTER@", "PAYROLL LOGISTER@")));
    IFile deck =
        store("b.txt", RunImage.deck("b.txt", Monitor.CARD, units, SourceMap.EMPTY).write("b.txt"));
    // Though it is compared as an image, it is still edited as text.
    assertEquals("org.series200.deckEditor", IDE.getEditorDescriptor(deck, true, false).getId());

    Composite page = compare(store("a.brt", TAPE.readAllBytes()), deck);
    awaitLabel(page, "The images differ: 1 unit removed, 1 moved, 2 changed; 1 the same.");
    Table unitTable = Ui.all(page, Table.class).get(0);
    Table rowTable = Ui.all(page, Table.class).get(1);
    assertShows("PI:01|moved|unit 5, now 1", selected(unitTable));
    Ui.press(page, "Next");
    assertShows("HELLO:01|removed|unit 1 of the first image", selected(unitTable));
    Ui.await("its rows", () -> selected(rowTable).endsWith("|-||"));

    Ui.press(page, "Next");
    Ui.await(
        "the next unit",
        () -> selected(unitTable).startsWith("PAYROL:CP|changed") && !selected(rowTable).isEmpty());
    assertEquals("||+|3939|A     4178,4155", selected(rowTable));
    assertShows("007543: W36  01  01  22", Ui.all(page, StyledText.class).get(0).getText());
    Ui.screenshot("compare");
    Ui.command("org.eclipse.ui.navigate.next");
    Ui.await("the new literal", () -> selected(rowTable).contains("|+|4178|"));
    assertFalse(Ui.page().getActiveEditor().isDirty());

    Ui.press(page, "Swap");
    awaitLabel(page, "The images differ: 1 unit added");
    aDamagedTapeIsComparedOnlyWithSalvage();
  }

  private static void aDamagedTapeIsComparedOnlyWithSalvage() throws Exception {
    byte[] whole = TAPE.readAllBytes();
    Composite page =
        compare(
            store("a.mti", records(TAPE)),
            store("cut.tap", Arrays.copyOf(whole, whole.length - 300)));
    awaitLabel(page, "The images cannot be compared");
    Text remarks = Ui.all(page, Text.class).get(0);
    assertShows("; Salvage keeps the 4 sound units", remarks.getText());
    Ui.screenshot("compare-damaged");
    Ui.press(page, "Salvage");
    awaitLabel(page, "The images differ: 1 unit removed; 4 the same.");
    assertShows("passed over unit PI:01", remarks.getText());
  }

  private static Composite compare(IFile first, IFile second) throws Exception {
    Ui.page().closeAllEditors(false);
    var explorer = (ISetSelectionTarget) Ui.page().showView(IPageLayout.ID_PROJECT_EXPLORER);
    explorer.selectReveal(new StructuredSelection(List.of(first, second)));
    Menus.choose(
        tree(Ui.view(IPageLayout.ID_PROJECT_EXPLORER)).getMenu(), "Compare With", "Each Other");
    Ui.await("the compare editor", () -> Ui.page().getActiveEditor() != null);
    return Ui.widgets(Ui.page().getActiveEditor());
  }

  private static void awaitLabel(Composite page, String text) {
    Ui.await(text, () -> Ui.labels(page).contains(text));
  }

  private static String selected(Table table) {
    return table.getSelectionIndex() < 0 ? "" : Ui.rows(table).get(table.getSelectionIndex());
  }

  private static List<ProgramUnit> assemble(String source) {
    return Monitor.CARD.assembler(Library.EMPTY).assemble("source", source).units();
  }
}
