package org.series200.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.ui.IViewPart;
import org.junit.jupiter.api.Test;

class TutorialTest extends WorkbenchCase {
  @Test
  void stepsWorkAsWritten() throws Exception {
    assertEquals(
        List.of(
            "Show Active Keybindings...",
            "Easycoder Welcome",
            "Easycoder Tutorial",
            "About Easycoder Workbench"),
        Menus.offered(Ui.window().getMenuBar(), "Help"));
    Menus.choose(Ui.window().getMenuBar(), "Help", "Easycoder Tutorial");
    IViewPart view = Ui.page().findView("org.series200.views.tutorial");
    StyledText page = Ui.all(Ui.widgets(view), StyledText.class).get(0);
    assertTrue(page.getText().contains("\n7. Reach the halt. Press F8."), page::getText);
    newProject("first");
    launch("run");
    awaitConsole("THIS IS FIRST.");
    document(editor())
        .set(
            page.getText()
                .lines()
                .filter(line -> line.startsWith("00"))
                .map(line -> line + "\n")
                .collect(Collectors.joining()));
    save(editor());
    assertEquals(List.of(), problems(ROOT.getProject("first")));
    toggleBreakpoint(editor(), "MCW");
    launch("debug");
    awaitCard("FIRST:01", "MCW");
    debugCommand("StepOver");
    awaitCard("FIRST:01", "B     130");
    debugCommand("StepInto");
    awaitCard("AAAMON", "SCR");
    for (int phase = 0; phase < 3; phase++) {
      String before = frame();
      Ui.command("org.series200.stepLoader");
      Ui.await("the next phase", () -> !frame().isEmpty() && !frame().equals(before));
    }
    debugCommand("StepReturn");
    awaitCard("FIRST:02", "SECOND");
    debugCommand("Resume");
    awaitConsole("B=000002");
    Ui.command("org.series200.reverseResume");
    awaitCard("FIRST:01", "MCW");
    Themes.inBoth("tutorial", () -> Themes.readable(page));
    Ui.page().hideView(view);
  }
}
