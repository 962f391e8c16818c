package org.series200.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.resources.IProject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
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
    Composite panel = Ui.view("controlPanel");
    Ui.fill(panel, "ADDRESS", "112");
    Ui.press(panel, "DISPLAY");
    assertEquals("123", Ui.field(panel, "CONTENTS", Text.class).getText());
    Ui.screenshot("control-panel");

    Ui.press(panel, "INITIALIZE");
    Ui.await("two-character mode", () -> Ui.labels(panel).contains("SR 000000"));
    Drawn room = Drawn.in("machineRoom");
    room.click("Rewind, tape drive 0");
    room.await("tape drive 0", "at the beginning");
    Ui.fill(panel, "ADDRESS", "0");
    Ui.fill(panel, "CONTENTS", "40");
    Ui.press(panel, "BOOTSTRAP");
    Ui.press(panel, "BOOTSTRAP");
    Ui.press(panel, "INSTRUCT");
    Ui.await("the first SW", () -> Ui.labels(panel).contains("SR 000005"));
    room.await("tape drive 0", "after record 2 of");
    Ui.press(panel, "RUN");
    awaitConsole("halt 3");

    Ui.fill(panel, "ADDRESS", "9");
    Ui.press(panel, "ENTER");
    Ui.await("the objection", () -> Ui.labels(panel).contains("ADDRESS must be octal"));
    Ui.choose(Ui.all(panel, Combo.class).get(0), "SR");
    Ui.fill(panel, "ADDRESS", "126");
    Ui.press(panel, "ENTER");
    Ui.await("fixed start 0", () -> Ui.labels(panel).contains("SR 000126"));
    Ui.choose(Ui.all(panel, Combo.class).get(0), "Memory");
  }

  @Test
  void switchesAndTheReportOfAStopAreLegibleInBothThemes() throws Exception {
    debugPayroll();
    Composite panel = Ui.view("controlPanel");
    Ui.press(panel, "1");
    Ui.press(panel, "Original speed");
    Ui.fill(panel, "ADDRESS", "CPDONE");
    Ui.fill(panel, "CONTENTS", "100");
    Ui.press(panel, "ENTER");
    Ui.press(panel, "RUN");
    Composite halts = Ui.view("halts");
    Ui.await("the stop", () -> Ui.labels(halts).contains("illegal op code"));
    Ui.view("disassembly");
    assertTrue(Ui.all(halts, Text.class).get(0).getText().contains("payroll.ezc:"));
    Callable<Boolean> legible =
        () ->
            Stream.of("1", "3", "Original speed")
                    .map(name -> showsATick(Ui.button(panel, name)))
                    .toList()
                    .equals(List.of(true, false, true))
                && Themes.readable(Ui.button(halts, "RUN"))
                && !Themes.readable(Ui.button(panel, "STOP"));
    Themes.inBoth("switches", legible);
    Ui.await("the light theme again", legible);
  }

  /** Whether the screen has both light and dark pixels in the middle of a check box's square. */
  private static boolean showsATick(Button box) {
    var image = new Image(Ui.display(), 6, 6);
    var gc = new GC(Ui.display());
    Point corner = box.toDisplay(6, box.getSize().y / 2 - 3);
    gc.copyArea(image, corner.x, corner.y);
    gc.dispose();
    ImageData pixels = image.getImageData();
    image.dispose();
    IntSummaryStatistics green =
        IntStream.range(0, 36)
            .map(i -> pixels.palette.getRGB(pixels.getPixel(i % 6, i / 6)).green)
            .summaryStatistics();
    return green.getMax() - green.getMin() > 100;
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
