package org.series200.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.resources.ProjectScope;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.swt.SWT;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LiveProblemsTest extends LibraryCase {
  @Test
  void faultInARoutineIsMarkedThereAndAtItsCallAsEitherIsTyped() throws Exception {
    ITextEditor caller = project();
    ITextEditor routine = open("demo/library/count.ezc");
    replace(routine, "STEP", "STOP");
    awaitFaults(List.of(12), List.of(3));
    Ui.screenshot("routine-problem");
    replace(caller, "00210       ", "00210  STOP ");
    awaitFaults(List.of(), List.of());
    Ui.page().closeEditor(caller, false);
    awaitFaults(List.of(), List.of(3));
    open("demo/demo.ezc");
    awaitFaults(List.of(12), List.of(3));
    Ui.page().closeEditor(routine, false);
    awaitFaults(List.of(), List.of());
  }

  @Test
  void builderMarksARoutineThatIsNotOpen() throws Exception {
    project();
    Ui.page().closeAllEditors(false);
    write(ROOT.getProject("demo"), "demo.ezc", PROGRAM.replace("STEP", "PACE"));
    awaitFaults(List.of(12), List.of(3));
    write(ROOT.getProject("demo"), "demo.ezc", PROGRAM);
    awaitFaults(List.of(), List.of());
  }

  @Test
  void unsavedTextKeepsItsProblemsThroughABuildAndFollowsTheSettings() throws Exception {
    ITextEditor editor = project();
    replace(editor, "ORG   1340", "ORG   1000");
    Ui.await("the warning", () -> problems(program()).toString().contains("Tape Loader-Monitor"));
    Ui.await("the build", build(null)::isDone);
    assertTrue(problems(program()).toString().contains("Tape Loader-Monitor"));
    IEclipsePreferences settings =
        new ProjectScope(program().getProject()).getNode("org.series200");
    settings.put("monitor", "card");
    settings.flush();
    Ui.awaitEquals(List.of(), () -> problems(program()));
  }

  @Test
  void problemsAndCommandsGoOnWhileABuildRunsAndItCanBeCancelled() throws Exception {
    ITextEditor editor = project();
    write(ROOT.getProject("demo"), "other.ezc", PROGRAM.replace("DEMO", "OTHER"));
    caret(editor, "00210");
    List<String> steps = new CopyOnWriteArrayList<>();
    var release = new CompletableFuture<Void>();
    var progress =
        new NullProgressMonitor() {
          @Override
          public void subTask(String name) {
            if (name.contains("Assembling")) {
              steps.add(name);
              release.join();
            }
          }
        };
    CompletableFuture<Void> build = build(progress);
    try {
      Ui.await("the build to begin", () -> !steps.isEmpty());
      replace(editor, "B     TWICE", "B     TWINE");
      Ui.awaitEquals(List.of("5: undefined tag TWINE"), () -> problems(program()));
      Ui.await("the underline", () -> errors(editor) == 1);
      press(SWT.MOD1, '/');
      assertTrue(document(editor).get().contains("00210*"));
      progress.setCanceled(true);
    } finally {
      release.complete(null);
    }
    Ui.await("the build to end", build::isDone);
    assertTrue(
        assertThrows(CompletionException.class, build::join).getCause()
            instanceof OperationCanceledException);
    assertEquals(1, steps.size());
    assertTrue(steps.get(0).endsWith("Assembling demo.ezc"), steps::toString);

    replace(editor, "TWINE", "TWICE");
    replace(editor, "00210*", "00210 ");
    replace(editor, "LATER  A ", "LATER  S ");
    save(editor);
    assertTrue(ROOT.getProject("demo").getFile("bin/demo.lst").readString().contains("LATER  S "));
  }

  @Test
  void keysStraightAfterTypingActOnTheNewText() throws Exception {
    ITextEditor editor = project();
    caret(editor, "00010");
    replace(editor, "00050         B     TWICE", "00045         nop\n00050         B     TWIEC");
    press(SWT.MOD1 | SWT.MOD2, 'f');
    assertTrue(document(editor).get().contains("00045         NOP\n"));
    replace(editor, "00045         NOP\n", "");
    editor.selectAndReveal(offset(editor, "00050"), 0);
    press(SWT.MOD1, '1');
    choose("Change to TWICE");
    assertTrue(document(editor).get().contains("00050         B     TWICE\n"));
  }

  @Test
  void fileOutsideTheWorkspaceIsCheckedAndCorrected(@TempDir Path folder) throws Exception {
    String text =
        "00010         PROG  LONE\n00015         ORG   1340\n00020  START  B     STRAT\n00030         END   START\n";
    ITextEditor editor = openLone(folder, text);
    Ui.await("the underline", () -> errors(editor) == 1);
    caret(editor, "STRAT");
    press(SWT.MOD1, '1');
    choose("Change to START");
    assertEquals(text.replace("STRAT", "START"), document(editor).get());
    Ui.await("no underline", () -> errors(editor) == 0);
  }

  private static void awaitFaults(List<Integer> inProgram, List<Integer> inRoutine)
      throws Exception {
    Ui.awaitEquals(
        List.of(inProgram, inRoutine), () -> List.of(lines(program()), lines(routine())));
  }

  private static List<Integer> lines(IFile file) throws CoreException {
    return problems(file).stream().map(problem -> Integer.valueOf(problem.split(":")[0])).toList();
  }

  private static long errors(ITextEditor editor) {
    List<Annotation> all = new ArrayList<>();
    editor
        .getDocumentProvider()
        .getAnnotationModel(editor.getEditorInput())
        .getAnnotationIterator()
        .forEachRemaining(all::add);
    return all.stream().filter(annotation -> annotation.getType().endsWith(".error")).count();
  }

  private static CompletableFuture<Void> build(IProgressMonitor progress) {
    return CompletableFuture.runAsync(
        () -> {
          try {
            program().getProject().build(IncrementalProjectBuilder.FULL_BUILD, progress);
          } catch (CoreException e) {
            throw new AssertionError(e);
          }
        });
  }
}
