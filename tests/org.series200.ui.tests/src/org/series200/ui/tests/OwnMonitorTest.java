package org.series200.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.eclipse.core.resources.IProject;
import org.eclipse.jface.text.IDocument;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.ui.dialogs.PreferencesUtil;
import org.eclipse.ui.ide.ResourceUtil;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;

/** A monitor's source, copied into a project and changed there. */
class OwnMonitorTest extends WorkbenchCase {
  private static final String PROGRAM =
      """
      00010         PROG  DEMO
      00020         ORG   1340
      00030  START  MCW   @02@,75
      00040         B     130
      00050         NOP
      00060         EX    START
      00070  LATER  B     (139)
      00080         NOP
      00090         END   LATER
      """;

  private static ITextEditor copy(IProject project, String source, String to) throws Exception {
    write(project, to, project.getFile("bin/mod1/" + source).readString());
    return open("demo/" + to);
  }

  private static void choose(IProject project, String monitor) throws Exception {
    Ui.inDialog(
        "Properties",
        () ->
            PreferencesUtil.createPropertyDialogOn(
                    Ui.window(), project, "org.series200.properties", null, null)
                .open(),
        dialog -> {
          Ui.choose(Ui.field(dialog, "Monitor", Combo.class), monitor);
          Ui.press(dialog, "Apply and Close");
        });
    built();
  }

  @Test
  void copyOfTheTapeMonitorIsChosenBuiltAndSteppedInto() throws Exception {
    stepInto("TAPE3C.ezc", "AAAMON:S1");
  }

  @Test
  void copyOfTheCardMonitorIsChosenBuiltAndSteppedInto() throws Exception {
    stepInto("CARDMON.ezc", "CRDMON:01");
  }

  private static void stepInto(String source, String unit) throws Exception {
    ITextEditor program = newProgram(PROGRAM);
    IProject project = ROOT.getProject("demo");
    copy(project, source, "a-monitor.ezc");
    ITextEditor common = copy(project, "library/COMMON.ezc", "library/COMMON.ezc");
    IDocument text = document(common);
    text.set(text.get().replaceFirst("(?m)^(.{14}SCR   RETURN,70).*", "$1           MY OWN ENTRY"));
    save(common);
    choose(project, "a-monitor.ezc");
    Ui.awaitEquals(List.of(), () -> problems(project));

    Ui.page().activate(program);
    toggleBreakpoint(program, "B     130");
    launch("debug");
    awaitCard("DEMO:01", "B     130");
    debugCommand("StepInto");
    awaitCard(unit, "MY OWN ENTRY");
    assertEquals(
        project.getFile("library/COMMON.ezc"), ResourceUtil.getFile(editor().getEditorInput()));
    debugCommand("StepReturn");
    awaitCard("DEMO:02", "LATER  B");
  }

  @Test
  void monitorWithAnErrorStopsTheBuildAndTheLaunchWithItsCause() throws Exception {
    newProgram(PROGRAM);
    IProject project = ROOT.getProject("demo");
    ITextEditor monitor = copy(project, "TAPE4C.ezc", "mine.ezc");
    choose(project, "mine.ezc");
    document(monitor).set(document(monitor).get().replace("END   CONSOL", "END   NOSUCH"));
    save(monitor);
    assertTrue(
        problems(project).stream()
            .anyMatch(problem -> problem.contains("the monitor does not assemble")),
        problems(project).toString());
    assertFalse(project.getFile("bin/demo.brt").exists());
    String refusal = refusal(Map.of());
    assertTrue(refusal.contains("mine.ezc") && refusal.contains("undefined tag NOSUCH"), refusal);
  }
}
