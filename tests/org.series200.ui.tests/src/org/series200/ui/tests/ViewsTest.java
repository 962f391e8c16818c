package org.series200.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.concurrent.Callable;
import org.eclipse.core.resources.IProject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.ScrollBar;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;

class ViewsTest extends WorkbenchCase {
  private static void debugPayroll() throws Exception {
    toggleBreakpoint(open("first-steps/payroll.ezc"), "MCW   @PR@,SEGNAM");
    launch("debug");
    awaitCard("PAYROL:CP", "MCW   @PR@,SEGNAM");
  }

  @Test
  void communicationAreaHighlightsChangesAndIsEditedWithoutTouchingPunctuation() throws Exception {
    debugPayroll();
    debugCommand("StepOver");
    Composite area = Ui.view("communicationArea");
    Table table = Ui.all(area, Table.class).get(0);
    Ui.await("the new name", () -> Ui.row(area, "74-75").contains("segment PR"));
    assertNotEquals(table.getItem(2).getBackground(0), table.getItem(3).getBackground(0));

    Ui.settle();
    var click = new Event();
    click.button = 1;
    click.count = 1;
    click.x = table.getItem(3).getBounds(2).x + 3;
    click.y = table.getItem(3).getBounds(2).y + 3;
    table.setSelection(3);
    table.notifyListeners(SWT.MouseDown, click);
    Text cell =
        Ui.all(table, Text.class).stream().filter(Text::isVisible).findFirst().orElseThrow();
    cell.setText("zz");
    cell.notifyListeners(SWT.DefaultSelection, new Event());
    Ui.awaitEquals(
        "74-75|Segment Name|ZZ|segment ZZ|112-113|W.|71 71", () -> Ui.row(area, "74-75"));

    debugCommand("Resume");
    Composite halts = Ui.view("halts");
    Ui.awaitEquals(
        "Halt 7|000000|014010|The called unit was not found on a backward search|Press RUN to search forward.",
        () -> Ui.rows(halts).get(0));
    Ui.screenshot("halt");
  }

  @Test
  void haltsViewExplainsAnErrorOfBrtPunch() throws Exception {
    IProject project = newProject("demo");
    write(project, "punch.txt", "NO ECD CARD\n");
    write(project, "punch.ezc", project.getFile("bin/mod1/PUNCH.ezc").readString());
    open("demo/punch.ezc");
    launch("debug");
    Composite halts = Ui.view("halts");
    Ui.await("the error", () -> Ui.labels(halts).contains("NO E CARD"));
    assertTrue(Ui.row(halts, "NO E CARD").contains("|007025|"), () -> Ui.rows(halts).toString());
  }

  @Test
  void memoryIsReachedByTagOrAddressAndItsDataAndMarksAreEdited() throws Exception {
    debugPayroll();
    Composite memory = Ui.view("memory");
    Ui.enter(memory, "Go to", "name+x0");
    assertTrue(
        Ui.labels(memory)
            .contains(
                "1364 (octal 002524): 15 with no mark, loaded by PAYROL:RD, in NAME = @ABBOTT, MARGARET    @"),
        Ui.labels(memory));
    Ui.enter(memory, "Go to", "NOSUCH");
    assertTrue(Ui.labels(memory).contains("no resident segment has the tag NOSUCH"));

    Ui.enter(memory, "Go to", "262143");
    Ui.press(memory, "Octal");
    Canvas grid = Ui.all(memory, Canvas.class).get(0);
    for (char digit : "54".toCharArray()) {
      var key = new Event();
      key.character = digit;
      grid.notifyListeners(SWT.KeyDown, key);
    }
    Ui.press(memory, "IM");
    Ui.await(
        "the item mark",
        () -> Ui.labels(memory).contains("262143 (octal 777777): 54 with item mark"));
    ScrollBar bar = grid.getVerticalBar();
    assertEquals(bar.getMaximum(), bar.getSelection() + bar.getThumb());
    Ui.press(memory, "Octal");

    Ui.enter(memory, "Go to", "74");
    Ui.press(memory, "WM");
    Composite area = Ui.view("communicationArea");
    Ui.await(
        "the damage", () -> Ui.row(area, "74-75").contains("DAMAGED: location 74 has no mark"));
  }

  @Test
  void controlPanelBootstrapsEntersAndDisplays() throws Exception {
    debugPayroll();
    Drawn room = Drawn.in("machineRoom");
    room.click("Rewind, tape drive 0");
    room.await("tape drive 0", "at the beginning");
    Drawn panel = Drawn.in("controlPanel");
    panel.type("a112d");
    panel.await("WORD", "CONTENTS is 123");
    assertTrue(panel.isOn("WORD"));
    Ui.screenshot("control-panel");

    panel.type("ic40bbt");
    panel.await("Registers", "SR 000005");
    panel.type("r");
    awaitConsole("halt 3");
    panel.await("Notice", "Halt 3");
    panel.type("n77a126E");
    panel.await("Registers", "SR 000126");
  }

  @Test
  void switchesAndTheReportOfAStopAreLegibleInBothThemes() throws Exception {
    debugPayroll();
    Composite halts = Ui.view("halts");
    Drawn panel = Drawn.in("controlPanel");
    panel.click("SENSE 1");
    Ui.inDialog(
        "Display Location",
        () -> {
          panel.click("Display Location");
          return null;
        },
        dialog -> {
          Ui.fill(dialog, "ADDRESS", "9");
          Ui.press(dialog, "OK");
          assertTrue(Ui.labels(dialog).contains("ADDRESS must be octal"));
          Ui.fill(dialog, "ADDRESS", "CPDONE");
          Ui.press(dialog, "OK");
        });
    panel.type("c100er");
    Ui.await("the stop", () -> Ui.labels(halts).contains("illegal op code"));
    Ui.await("the code", () -> Ui.page().findView("org.series200.views.disassembly") != null);
    Ui.view("halts");
    assertTrue(Ui.all(halts, Text.class).get(0).getText().contains("payroll.ezc:"));
    Callable<Boolean> legible =
        () ->
            panel.glows("SENSE 1")
                && !panel.glows("SENSE 3")
                && Themes.readable(Ui.button(halts, "RUN"));
    Themes.inBoth("switches", legible);
    Ui.await("the light theme again", legible);
  }

  @Test
  void viewsAreDrawnInBothThemes() throws Exception {
    ITextEditor editor = open("first-steps/payroll.ezc");
    toggleBreakpoint(editor, "A     GROSS,SUMGRS");
    launch("debug");
    for (int employee = 1; employee < 4; employee++) {
      awaitCard("PAYROL:PR", "A     GROSS,SUMGRS");
      int lines = (int) console().lines().count();
      debugCommand("Resume");
      Ui.await("the next line", () -> console().lines().count() > lines);
    }
    awaitCard("PAYROL:PR", "A     GROSS,SUMGRS");
    Ui.enter(Ui.view("memory"), "Go to", "LINE");
    Ui.view("loaderCalls");
    Table table = Ui.all(Ui.view("communicationArea"), Table.class).get(0);
    Ui.page().activate(editor);
    Themes.inBoth("workbench", () -> Themes.readable(table));
  }
}
