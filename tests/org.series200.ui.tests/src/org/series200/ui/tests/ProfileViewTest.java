package org.series200.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.text.source.AbstractRulerColumn;
import org.eclipse.jface.text.source.CompositeRuler;
import org.eclipse.jface.text.source.IVerticalRulerInfo;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.rulers.IContributedRulerColumn;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class ProfileViewTest extends WorkbenchCase {
  private static AbstractRulerColumn margin(ITextEditor editor) {
    List<Object> columns = new ArrayList<>();
    ((CompositeRuler) editor.getAdapter(IVerticalRulerInfo.class))
        .getDecoratorIterator()
        .forEachRemaining(columns::add);
    return columns.stream()
        .filter(
            column ->
                column instanceof IContributedRulerColumn own
                    && own.getDescriptor().getId().equals("org.series200.heat"))
        .map(AbstractRulerColumn.class::cast)
        .findFirst()
        .orElseThrow();
  }

  /** What the margin says of a card. */
  private static String heat(ITextEditor editor, String card) throws BadLocationException {
    return Objects.toString(
        margin(editor)
            .getHover()
            .getHoverInfo(
                null, document(editor).getLineOfOffset(document(editor).get().indexOf(card))),
        "");
  }

  private static String cell(Table table, int column) {
    return table.getItem(0).getText(column);
  }

  @Test
  void profileAsShowsHeatAndTablesThatOpenCardsAndAreExported() throws Exception {
    ITextEditor editor = open("first-steps/payroll.ezc");
    assertEquals(0, margin(editor).getWidth());
    debugCommand("ProfileLast");
    Ui.await("the view", () -> Ui.page().findView("org.series200.views.profile") != null);
    Ui.await("the end", target()::isTerminated);
    Composite view = Ui.view("profile");
    Ui.await(
        "the whole run",
        () ->
            Ui.labels(view).contains("% waiting")
                && heat(editor, "ROUND  SCR").startsWith("Executions: 13."));
    assertTrue(margin(editor).getWidth() > 0);

    Table cards = Ui.all(view, Table.class).get(0);
    assertEquals("PCB *,11,41,10", cell(cards, 0));
    cards.getColumn(5).notifyListeners(SWT.Selection, new Event());
    assertEquals("AAAMON:S1", cell(cards, 7));
    cards.getColumn(2).notifyListeners(SWT.Selection, new Event());

    document(editor).replace(0, 0, "00005* A NEW CARD\n");
    try {
      assertTrue(heat(editor, "ROUND  SCR").startsWith("Executions: 13."));
      assertEquals("", heat(editor, "A NEW CARD"));
      Ui.doubleClick(cards, 0);
      assertTrue(
          ((ITextSelection) editor.getSelectionProvider().getSelection())
              .getText()
              .contains("PCB   *,11,41,10"));
    } finally {
      editor.doRevertToSaved();
    }
    editor.selectAndReveal(document(editor).get().indexOf("COMPUT LCA"), 0);
    Themes.inBoth("profile", () -> Themes.readable(cards));
    Ui.all(view, CTabFolder.class).get(0).setSelection(3);
    Ui.press(view, "Zoom In");
    Ui.screenshot("time-line");

    IFile exported = ROOT.getProject("first-steps").getFile("profile.csv");
    Ui.inDialog(
        "Export Profile",
        () -> {
          Ui.command("org.series200.exportProfile");
          return null;
        },
        dialog -> {
          Ui.fill(dialog, "File", "payroll.ezc");
          Ui.press(dialog, "OK");
          Ui.await("the refusal", () -> Ui.labels(dialog).contains("named twice"));
          Ui.fill(dialog, "File", "profile.csv");
          Ui.press(dialog, "OK");
        });
    assertTrue(
        exported.readString().contains("\npayroll.ezc,101,PAYROL:CP,13,"), exported.readString());
    exported.delete(true, null);

    Ui.command("org.series200.clearProfile");
    Ui.awaitEquals(0, margin(editor)::getWidth);
    assertEquals(0, cards.getItemCount());
  }

  @Test
  void tickedLaunchIsUpToDateAtEachPauseInEitherDirection() throws Exception {
    ITextEditor editor = open("first-steps/payroll.ezc");
    toggleBreakpoint(editor, "ROUND  SCR");
    draft(
            "launch",
            "profiled",
            Map.of(
                "project",
                "first-steps",
                "calls",
                "PAYROL",
                "cards",
                "payroll.txt",
                "instrument.profile",
                "yes"))
        .launch("debug", null);
    awaitCard("PAYROL:CP", "ROUND  SCR");
    Ui.await("the heat", () -> heat(editor, "COMPUT LCA").startsWith("Executions: 1."));
    assertEquals("", heat(editor, "ROUND  SCR"));
    debugCommand("StepInto");
    Ui.await("the step", () -> heat(editor, "ROUND  SCR").startsWith("Executions: 1."));
    Ui.command("org.series200.stepBack");
    Ui.awaitEquals("", () -> heat(editor, "ROUND  SCR"));
  }

  @AfterEach
  void clearProfile() throws Exception {
    if (PlatformUI.getWorkbench()
        .getService(ICommandService.class)
        .getCommand("org.series200.clearProfile")
        .isEnabled()) {
      Ui.command("org.series200.clearProfile");
    }
  }
}
