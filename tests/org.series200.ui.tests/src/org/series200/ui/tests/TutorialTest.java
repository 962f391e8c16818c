package org.series200.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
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
  }
}
