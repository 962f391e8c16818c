package org.series200.ui.tests;

import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;

/** Who Changed This?, from the editor and from the views. */
class WhoChangedTest extends LibraryCase {
  private static final String WHO = "Who Changed This?";

  @Test
  void findsTheLostWordMarkInThreeMovesAndAnswersInEveryView() throws Exception {
    open("lost-word-mark/saving.ezc");
    launch("debug");
    awaitConsole("INTEREST EARNED");
    Ui.await("the end", () -> !frame().isEmpty());

    ITextEditor editor = open("lost-word-mark/saving.ezc");
    caret(editor, "PROG");
    Menus.choose(rightClick(editor, "ATE-3,DATE-1"), WHO);
    awaitCard("SAVING:01", "ZA    BALNCE,GAIN");
    awaitConsole("saving.ezc:35: this instruction last changed DATE, 15 instructions ago");
    Ui.screenshot("who-changed");

    caret(editor, "GAIN   DCW");
    Ui.command("org.series200.whoChangedMarks");
    awaitCard("SAVING:01", "CW    DATE-3,DATE+1");
    awaitConsole("the word mark at GAIN-6 was cleared");

    Composite memory = Ui.view("memory");
    Control grid =
        Ui.all(memory, Canvas.class).stream()
            .filter(canvas -> canvas.getMenu() != null)
            .findFirst()
            .orElseThrow();
    Ui.enter(memory, "Go to", "DATE");
    Menus.choose(grid.getMenu(), WHO);
    awaitCard("SAVING:01", "SW    DATE-3,DATE-1");
    awaitConsole("saving.ezc:15: this instruction last changed DATE,");

    IViewPart variables = Ui.page().showView(IDebugUIConstants.ID_VARIABLE_VIEW);
    Tree tree = Ui.all(Ui.widgets(variables), Tree.class).get(0);
    Callable<Optional<TreeItem>> row =
        () ->
            Stream.of(tree.getItems()).filter(item -> item.getText().equals("BALNCE")).findFirst();
    Ui.await("the variables", () -> row.call().isPresent());
    tree.setSelection(row.call().orElseThrow());
    Ui.send(tree, SWT.Selection, row.call().orElseThrow());
    Menus.choose(tree.getMenu(), WHO);
    awaitConsole("the loader-monitor, loading SAVING:01, last changed BALNCE");
    Ui.await("the monitor", () -> frame().startsWith("AAAMON"));

    Composite area = Ui.view("communicationArea");
    Table fields = Ui.all(area, Table.class).get(0);
    Ui.select(fields, Ui.rows(area).indexOf(Ui.row(area, "68-73")));
    Menus.choose(fields.getMenu(), WHO);
    awaitConsole("became @SAVING@");
  }

  @Test
  void asksAgainAboutTheSameFieldThoughTheAnswerHasMovedTheCaret() throws Exception {
    open("lost-word-mark/saving.ezc");
    launch("debug");
    awaitConsole("INTEREST EARNED");
    Ui.await("the end", () -> !frame().isEmpty());
    ITextEditor editor = open("lost-word-mark/saving.ezc");
    caret(editor, "GAIN   DCW");
    Ui.command("org.series200.whoChanged");
    awaitCard("SAVING:01", "S     PAID,GAIN");
    Ui.await(
        "the caret",
        () ->
            ((ITextSelection) editor.getSelectionProvider().getSelection()).getOffset()
                == offset(editor, "00360"));
    Ui.command("org.series200.whoChanged");
    awaitConsole("saving.ezc:35: this instruction last changed GAIN");
  }

  private static Menu rightClick(ITextEditor editor, String place) {
    StyledText text = editor.getAdapter(ITextViewer.class).getTextWidget();
    Point point = text.toDisplay(text.getLocationAtOffset(offset(editor, place)));
    var event = new Event();
    event.detail = SWT.MENU_MOUSE;
    event.x = point.x + 1;
    event.y = point.y + 1;
    text.notifyListeners(SWT.MenuDetect, event);
    return text.getMenu();
  }
}
