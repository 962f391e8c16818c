package org.series200.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourceAttributes;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.jface.text.IDocument;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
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

  private static String ours(IProject project, String source) throws Exception {
    return project.getFile("bin/mod1/" + source).readString();
  }

  private static ITextEditor copy(IProject project, String source, String to) throws Exception {
    write(project, to, ours(project, source));
    return open("demo/" + to);
  }

  private static void choose(IProject project, String monitor) throws Exception {
    inProperties(
        project,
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
  void brokenOrDeletedMonitorStopsOnlyTheLaunchesThatUseIt() throws Exception {
    newProgram(PROGRAM);
    IProject project = ROOT.getProject("demo");
    IFile monitor = write(project, "mine.ezc", ours(project, "TAPE4C.ezc"));
    choose(project, "mine.ezc");
    write(project, "mine.ezc", monitor.readString().replace("END   CONSOL", "END   NOSUCH"));
    assertEquals(List.of("9: undefined tag NOSUCH"), problems(project));
    String refusal = refusal(Map.of("image", "bin/demo.brt"));
    assertTrue(refusal.contains("mine.ezc"), refusal);
    refusal = refusal(Map.of());
    assertTrue(refusal.contains("mine.ezc") && refusal.contains("undefined tag NOSUCH"), refusal);
    draft("launch", "other", Map.of("project", "demo", "monitor", "card"))
        .launch(ILaunchManager.RUN_MODE, null);
    Ui.await("the end of the run", () -> target().isTerminated());

    monitor.delete(true, null);
    built();
    refusal = refusal(Map.of());
    assertTrue(refusal.startsWith("Monitor: the project has no program mine.ezc"), refusal);
    inProperties(
        project,
        dialog -> {
          assertEquals("mine.ezc (missing)", Ui.field(dialog, "Monitor", Combo.class).getText());
          Ui.press(dialog, "Cancel");
        });
  }

  @Test
  void faultsAreMarkedOnceAndOnTheUsersSourceWhetherOrNotItIsChosen() throws Exception {
    newProgram(PROGRAM);
    IProject project = ROOT.getProject("demo");
    String cards = ours(project, "CARDMON.ezc").replace("PROG  CRDMON", "PROG  MINE");
    write(project, "cards.ezc", cards);
    choose(project, "cards.ezc");
    Ui.awaitEquals(List.of(), () -> problems(project));

    IFile grown =
        write(project, "grown.ezc", cards.replace("01100L", "01095         DCW   #70\n01100L"));
    assertOnly(
        grown, "115: the monitor has grown into its buffer, locations 912-992, by 2 locations");
    IFile renamed =
        write(project, "tape.ezc", ours(project, "TAPE3C.ezc").replace("PROG  AAAMON", "PROG  MY"));
    assertOnly(renamed, "1: the bootstrap routine looks for AAAMON:S1");
    IFile stray = write(project, "mine/TAPMON.ezc", ours(project, "library/TAPMON.ezc"));
    assertOnly(stray, "1: TAPMON is a library routine, not a program");
    assertEquals(3, problems(project).size());
  }

  private static void assertOnly(IFile file, String start) throws Exception {
    List<String> problems = problems(file);
    assertTrue(problems.size() == 1 && problems.get(0).startsWith(start), problems.toString());
  }

  @Test
  void pastedSourceIsWritableAndAnyOtherReadOnlyOneKeepsItsFirstEdit() throws Exception {
    newProgram(PROGRAM);
    IProject project = ROOT.getProject("demo");
    IFile pasted = project.getFile("pasted.ezc");
    project.getFile("bin/mod1/CARDMON.ezc").copy(pasted.getFullPath(), true, null);
    built();
    assertFalse(pasted.isReadOnly());

    IFile locked = write(project, "locked.ezc", PROGRAM.replace("DEMO", "LOCKED"));
    ResourceAttributes attributes = locked.getResourceAttributes();
    attributes.setReadOnly(true);
    locked.setResourceAttributes(attributes);
    ITextEditor declined = pressEnter(locked, "No");
    assertEquals(locked.readString(), document(declined).get());
    Ui.page().closeEditor(declined, false);
    ITextEditor editor = pressEnter(locked, "Yes");
    assertEquals(PROGRAM.lines().count() + 1, document(editor).get().lines().count());
    assertEquals(2, widget(editor).getLineAtOffset(widget(editor).getCaretOffset()));
    save(editor);
  }

  /** At the end of the second card, answering whether the file is to be made writable. */
  private static ITextEditor pressEnter(IFile file, String answer) throws Exception {
    ITextEditor editor = open(file.getFullPath().toString());
    Ui.settle();
    editor.selectAndReveal(document(editor).getLineOffset(2) - 1, 0);
    Ui.inDialog(
        "Read-only File Encountered",
        () -> {
          var enter = new Event();
          enter.character = SWT.CR;
          enter.keyCode = SWT.CR;
          widget(editor).notifyListeners(SWT.KeyDown, enter);
          return null;
        },
        dialog -> Ui.press(dialog, answer));
    Ui.settle();
    return editor;
  }
}
