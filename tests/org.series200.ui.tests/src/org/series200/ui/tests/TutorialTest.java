package org.series200.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.IHandlerService;
import org.junit.jupiter.api.Test;

class TutorialTest extends WorkbenchCase {
  @Test
  void stepsWorkAsWritten() throws Exception {
    String page = Files.readString(Path.of("../../docs/tutorial.md"));
    newProject("first");
    launch("run");
    awaitConsole("THIS IS FIRST.");
    document(editor())
        .set(
            page.lines()
                .filter(line -> line.startsWith("   00"))
                .map(line -> line.substring(3) + "\n")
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
    for (int phase = 0; phase < 10 && !frame().startsWith("FIRST:02"); phase++) {
      String before = frame();
      Ui.command("org.series200.stepLoader");
      Ui.await("the next phase", () -> !frame().isEmpty() && !frame().equals(before));
    }
    awaitCard("FIRST:02", "SECOND");
    debugCommand("Resume");
    awaitConsole("B=000002");
    Ui.command("org.series200.reverseResume");
    awaitCard("FIRST:01", "MCW");
  }

  @Test
  void cheatSheetOpens() throws Exception {
    var open =
        PlatformUI.getWorkbench()
            .getService(ICommandService.class)
            .deserialize(
                "org.eclipse.ui.cheatsheets.openCheatSheet(cheatSheetId=org.series200.tutorial)");
    PlatformUI.getWorkbench().getService(IHandlerService.class).executeCommand(open, null);
    IViewPart view = Ui.page().findView("org.eclipse.ui.cheatsheets.views.CheatSheetView");
    Ui.await(
        "its steps",
        () ->
            Ui.all(Ui.widgets(view), Composite.class).stream()
                    .filter(part -> part.getClass().getSimpleName().equals("ExpandableComposite"))
                    .count()
                == 8);
    Ui.screenshot("cheat-sheet");
    Ui.page().hideView(view);
  }
}
