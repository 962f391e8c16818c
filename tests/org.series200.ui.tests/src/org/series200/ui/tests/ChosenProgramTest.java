package org.series200.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.Test;

/** Run starts what was chosen or says why not. It never starts another program. */
class ChosenProgramTest extends WorkbenchCase {
  private static final ILaunchManager LAUNCHES = DebugPlugin.getDefault().getLaunchManager();

  @Test
  void brokenFirstProgramIsNotReplacedByTheNext() throws Exception {
    IProject project = newProject("demo");
    write(project, "a.ezc", "00010         PROG  FIRST\n");
    ILaunchConfigurationWorkingCopy draft =
        LAUNCHES.getLaunchConfigurationType("org.series200.launch").newInstance(null, "whole");
    draft.setAttribute("org.series200.project", "demo");
    String message =
        assertThrows(CoreException.class, () -> draft.launch("run", null)).getMessage();
    assertTrue(message.startsWith("a.ezc: this is the project's first program"), message);

    draft.setAttribute("org.series200.calls", "DEMO");
    draft.launch("run", null);
    awaitConsole("THIS IS DEMO.");
  }

  @Test
  void brokenLaterProgramDoesNotStopTheFirst() throws Exception {
    IProject project = newProject("demo");
    write(project, "z.ezc", "00010         PROG  LAST\n");
    ILaunchConfigurationWorkingCopy draft =
        LAUNCHES.getLaunchConfigurationType("org.series200.launch").newInstance(null, "whole");
    draft.setAttribute("org.series200.project", "demo");
    draft.launch("run", null);
    awaitConsole("THIS IS DEMO.");
  }

  @Test
  void filesThatAreNoProgramsAreRefusedInWords() throws Exception {
    IProject project = newProject("demo");
    launchSomethingElse("run");
    edit(write(project, "library/done.ezc", "00010         PROG  DONE\n00020         END\n"));
    assertRefused("RunLast", "done.ezc is a library routine");
    edit(project.getFile("bin/demo.lst"));
    assertRefused("RunLast", "demo.lst is not one of the project's programs");
  }

  @Test
  void sourceWhoseNameAnEarlierProgramHasIsRefusedInWords() throws Exception {
    IProject project = newProject("demo");
    // This leaves a configuration that calls DEMO, which Eclipse would gladly use again.
    launch("run");
    awaitConsole("THIS IS DEMO.");
    Ui.await("the end of the run", target()::isTerminated);
    Ui.settle();
    edit(write(project, "twin.ezc", project.getFile("demo.ezc").readString()));
    assertRefused("RunLast", "demo.ezc is also program DEMO");
  }

  @Test
  void sourceOutsideTheWorkspaceDoesNotRepeatTheLastLaunch() throws Exception {
    launchSomethingElse("debug");
    Path source = Files.createTempFile("outside", ".ezc");
    try {
      Files.writeString(source, "00010         PROG  AWAY\n00020         END\n");
      IDE.openEditor(Ui.page(), source.toUri(), "org.eclipse.ui.genericeditor.GenericEditor", true);
      assertRefused("DebugLast", source.getFileName() + " is outside the workspace");
    } finally {
      Ui.page().closeAllEditors(false);
      Files.delete(source);
    }
  }

  @Test
  void storedLaunchConfigurationRunsItself() throws Exception {
    IProject project = newProject("demo");
    write(project, "other.ezc", project.getFile("demo.ezc").readString().replace("DEMO", "OTHER"));
    ILaunchConfigurationWorkingCopy draft =
        LAUNCHES.getLaunchConfigurationType("org.series200.launch").newInstance(project, "other");
    draft.setAttribute("org.series200.project", "demo");
    draft.setAttribute("org.series200.calls", "OTHER");
    edit(draft.doSave().getFile());
    launch("run");
    awaitConsole("THIS IS OTHER.");
  }

  private static void edit(IFile file) throws CoreException {
    IDE.openEditor(Ui.page(), file, "org.eclipse.ui.DefaultTextEditor");
  }

  /** Gives Eclipse a last launch to fall back on. */
  private static void launchSomethingElse(String mode) throws Exception {
    open("first-steps/hello.ezc");
    launch(mode);
    awaitConsole("HELLO, WORLD");
    target().getLaunch().terminate();
    Ui.await("the end of the run", target()::isTerminated);
    Ui.settle();
  }

  private static void assertRefused(String command, String reason) throws Exception {
    int before = LAUNCHES.getLaunches().length;
    Ui.inDialog(
        "Series 200 Program",
        () -> {
          debugCommand(command);
          return null;
        },
        dialog -> {
          assertTrue(Ui.labels(dialog).contains(reason), Ui.labels(dialog));
          Ui.press(dialog, "OK");
        });
    assertEquals(before, LAUNCHES.getLaunches().length);
  }
}
