package org.series200.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.resources.IProject;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.series200.media.brt.ProgramUnit;
import org.series200.media.tape.TapeFormat;
import org.series200.mod1.operating.RunImage;
import org.series200.ui.workbench.Perspective;

class MainJobTest extends WorkbenchCase {
  @Test
  void overlayProgramIsWrittenBuiltDebuggedAndPrintsItsReport() throws Exception {
    IProject examples = ROOT.getProject("first-steps");
    IProject project = newProject("weekly");
    write(project, "weekly.txt", examples.getFile("payroll.txt").readString());
    ITextEditor editor = editor();
    document(editor).set(examples.getFile("payroll.ezc").readString());
    save(editor);
    List<ProgramUnit> units =
        new RunImage.Tape(
                TapeFormat.SIMH.read(
                    "weekly.brt", project.getFile("bin/weekly.brt").readAllBytes()))
            .units("weekly.brt");
    assertEquals(
        "[PAYROL:RD, PAYROL:CP, PAYROL:PR]",
        units.stream().map(ProgramUnit::name).toList().toString());
    assertTrue(project.getFile("bin/weekly.lst").readString().contains("0 ERRORS, 0 WARNINGS"));

    // All three segments have an instruction at this one's address.
    toggleBreakpoint(editor, "COMPUT LCA");
    launch("debug");
    awaitCard("PAYROL:CP", "COMPUT LCA");
    Composite area = Ui.view("communicationArea");
    Ui.awaitEquals(
        "74-75|Segment Name|CP|segment CP|112-113|W.|23 47", () -> Ui.row(area, "74-75"));
    assertEquals(28, Ui.rows(area).size());

    debugCommand("Resume");
    Composite halts = Ui.view("halts");
    Ui.await("halt 3", () -> Ui.labels(halts).contains("Halt 3   A=000100 B=017002"));
    assertTrue(Ui.labels(halts).contains("Put a call card in the reader"));
    assertEquals(
        List.of("Halt 3", "Halt 3", "Halt 1"),
        Ui.rows(halts).stream().map(row -> row.substring(0, 6)).toList());
    awaitConsole("halt 3");
    assertTrue(console().startsWith(Files.readString(Path.of("../payroll-report.txt"))), console());

    Ui.press(halts, "RUN");
    awaitConsole("hopper is empty");
    debugCommand("Terminate");
    Ui.await("termination", target()::isTerminated);
  }

  @Test
  void firstUseOpensExamplesThatHaveNoProblems() throws Exception {
    built();
    assertEquals(
        Perspective.EDITING.id(),
        PlatformUI.getWorkbench().getPerspectiveRegistry().getDefaultPerspective());
    assertEquals(List.of(), problems(ROOT));
    open("first-steps/hello.ezc");
    launch("run");
    awaitConsole("HELLO, OPERATOR.\nHELLO, WORLD, FROM THE HONEYWELL 200.\n");
    Ui.await("the run to end by itself", target()::isTerminated);
  }

  @Test
  void examplesWizardRestoresWhatIsMissingAndKeepsTheRest() throws Exception {
    IProject examples = ROOT.getProject("first-steps");
    examples.getFile("pi.ezc").delete(true, null);
    long stamp = examples.getFile("hello.ezc").getModificationStamp();
    Ui.inDialog(
        "Easycoder Examples",
        () -> openWizard("examples", StructuredSelection.EMPTY),
        dialog -> Ui.press(dialog, "Finish"));
    assertTrue(examples.getFile("pi.ezc").exists());
    assertEquals(stamp, examples.getFile("hello.ezc").getModificationStamp());
  }
}
