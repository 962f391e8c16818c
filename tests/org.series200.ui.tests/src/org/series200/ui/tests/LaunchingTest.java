package org.series200.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.part.ISetSelectionTarget;
import org.junit.jupiter.api.Test;
import org.series200.media.tape.TapeFormat;

class LaunchingTest extends WorkbenchCase {
  private static final String COPY =
      """
      00010         PROG  COPIER,000,B
      00020         ORG   1340
      00030  START  BCT   COPY,02
      00040         B     (139)
      00050  COPY   PDT   CARD,11,41
      00060         PDT   CARD,11,00,21
      00070         PDT   CARD,11,01
      00080         PDT   CARD,11,02,01
      00090         B     (139)
      00100   CARD  DCW   #3
      00110 L       DCW   #1
      00120         END   START
      """;

  @Test
  void launchConfigurationSetsUpTheMachine() throws Exception {
    newProgram(COPY);
    IProject project = ROOT.getProject("demo");
    write(project, "in.txt", "ABC\n");
    ILaunchConfigurationWorkingCopy draft =
        DebugPlugin.getDefault()
            .getLaunchManager()
            .getLaunchConfigurationType("org.series200.launch")
            .newInstance(null, "copy");
    draft.setAttribute("org.series200.project", "demo");
    ILaunchConfiguration configuration = draft.doSave();

    inRunDialog(
        configuration,
        dialog -> {
          Ui.choose(Ui.field(dialog, "Monitor", Combo.class), "Tape Loader-Monitor (4C)");
          Map.of(
                  "Units to call",
                  "COPIER copier:01",
                  "Visibility",
                  "b",
                  "Card input",
                  "in.txt",
                  "Punched cards",
                  "out.txt",
                  "SENSE",
                  "2",
                  "Memory size",
                  "32K")
              .forEach((label, text) -> Ui.fill(dialog, label, text));
          mount(dialog);
          dialog.setBounds(0, 0, 960, 760);
          Ui.screenshot("launch-configuration", dialog);
          Ui.fill(dialog, "Units to call", "COPIER");
          Ui.press(dialog, "Run");
        });
    Ui.await(
        "the run",
        () ->
            DebugPlugin.getDefault().getLaunchManager().getDebugTargets().length == 1
                && target().isTerminated());
    awaitConsole("ABC\n");
    Ui.await(
        "the files",
        () -> project.getFile("out.txt").exists() && project.getFile("out.tap").exists());
    assertEquals("ABC\n", project.getFile("out.txt").readString());
    assertEquals(
        "[ABC]",
        TapeFormat.SIMH.read("out.tap", project.getFile("out.tap").readAllBytes()).toString());
    assertEquals("1 permit out.tap", configuration.getAttribute("org.series200.reels", ""));
  }

  private static void mount(Shell parent) {
    try {
      Ui.inDialog(
          "Mount Reel",
          () -> {
            Ui.press(parent, "Mount...");
            return null;
          },
          dialog -> {
            Ui.fill(dialog, "Tape image", "out.tap");
            Ui.press(dialog, "PERMIT");
            Ui.press(dialog, "OK");
          });
    } catch (Exception e) {
      throw new AssertionError(e);
    }
  }

  @Test
  void contextMenuRunsAndDebugsSourcesTapesAndProjects() throws Exception {
    IViewPart explorer = Ui.page().showView(IPageLayout.ID_PROJECT_EXPLORER);
    Menu menu = Ui.all(Ui.widgets(explorer), Tree.class).get(0).getMenu();
    IProject project = ROOT.getProject("first-steps");
    for (IResource resource :
        List.of(project, project.getFile("bin/first-steps.brt"), project.getFile("hello.ezc"))) {
      ((ISetSelectionTarget) explorer).selectReveal(new StructuredSelection(resource));
      Ui.await(
          "both for " + resource,
          () -> Menus.offered(menu).containsAll(List.of("Run As", "Debug As")));
    }
    Menus.choose(menu, "Run As", "1 Series 200 Program");
    Ui.await(
        "the launch",
        () -> DebugPlugin.getDefault().getLaunchManager().getDebugTargets().length == 1);
    awaitConsole("HELLO, WORLD");
  }

  @Test
  void programWithErrorsIsRefusedInWords() throws Exception {
    newProgram(COPY.replace("COPY,02", "KOPY,02"));
    String message = refusal(Map.of("calls", "COPIER"));
    assertTrue(message.startsWith("COPIER: this is not on the project's run tape"), message);
  }

  @Test
  void outputThatIsAnInputOrAnotherOutputIsRefused() throws Exception {
    newProgram(COPY);
    IProject project = ROOT.getProject("demo");
    IFile cards = write(project, "in.txt", "ABC\n");
    Files.createLink(
        cards.getLocation().toPath().resolveSibling("source.txt"),
        project.getFile("demo.ezc").getLocation().toPath());
    for (Map<String, String> settings :
        List.of(
            Map.of("cards", "in.txt", "punch", "./in.txt"),
            Map.of("punch", "source.txt"),
            Map.of("reels", "1 permit t.tap\n2 permit t.tap"),
            Map.of("reels", "1 permit bin/demo.brt"))) {
      assertTrue(refusal(settings).contains("is named twice"), settings::toString);
    }
    assertEquals("ABC\n", Files.readString(cards.getLocation().toPath()));
  }

  @Test
  void consoleSaysWhatWasNotWrittenKeptOrRead() throws Exception {
    newProgram(COPY);
    IProject project = ROOT.getProject("demo");
    write(project, "in.txt", "ABC\nDEF\n");
    write(project, "out.tap", "");
    ILaunchConfigurationWorkingCopy draft =
        DebugPlugin.getDefault()
            .getLaunchManager()
            .getLaunchConfigurationType("org.series200.launch")
            .newInstance(null, "losses");
    Map.of("project", "demo", "cards", "in.txt", "sense", "2", "reels", "1 protect out.tap")
        .forEach((key, value) -> draft.setAttribute("org.series200." + key, value));
    draft.launch(ILaunchManager.RUN_MODE, null);
    awaitConsole("[out.tap: warning: 1 record was not written");
    awaitConsole("is protected; PERMIT");
    awaitConsole("1 punched card was not kept");
    awaitConsole("left 1 of its 2 data cards unread");
    Ui.screenshot("losses");
  }
}
