package org.series200.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.eclipse.core.resources.IProject;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.console.TextConsole;
import org.junit.jupiter.api.Test;

/** The run-time checks, from their box in a launch configuration. */
class RunTimeChecksTest extends WorkbenchCase {
  private static final String FINDING = ":35: warning: this ZA runs out of GAIN (saving.ezc:49)";

  @Test
  void findingPausesADebugLaunchAtItsCardAndIsOnlyALinkInARun() throws Exception {
    IProject project = newProject("checked");
    Path example = Path.of(System.getProperty("checkout"), "examples/lost-word-mark/saving.ezc");
    write(project, "saving.ezc", Files.readString(example));
    ILaunchConfiguration configuration =
        draft("launch", "checked", Map.of("project", "checked", "calls", "SAVING")).doSave();
    inRunDialog(
        configuration,
        dialog -> {
          CTabFolder tabs = Ui.all(dialog, CTabFolder.class).get(0);
          tabs.setSelection(1);
          Ui.send(tabs, SWT.Selection, tabs.getItem(1));
          assertFalse(Ui.button(dialog, "Apply").isEnabled());
          Button box = Ui.button(dialog, "Run-time checks");
          box.setSelection(true);
          box.notifyListeners(SWT.Selection, new Event());
          Ui.await("the change", Ui.button(dialog, "Apply")::isEnabled);
          Ui.screenshot("instruments", dialog);
          Ui.press(dialog, "Apply");
          Ui.press(dialog, "Close");
        });

    configuration.launch("debug", null, true);
    awaitCard("SAVING:01", "RESULT ZA");
    awaitConsole(FINDING);
    assertFalse(console().contains("INTEREST"), console());
    Ui.screenshot("finding");
    debugCommand("Resume");
    awaitConsole("INTEREST EARNED");
    assertEquals(console().indexOf(FINDING), console().lastIndexOf(FINDING));
    target().terminate();

    configuration.launch("run", null);
    Ui.await("the end", target()::isTerminated);
    awaitConsole("INTEREST EARNED");
    var console = (TextConsole) DebugUITools.getConsole(target().getProcess());
    Ui.await("the link", () -> console.getHyperlink(console().indexOf(FINDING)) != null);
    console.getHyperlink(console().indexOf(FINDING)).linkActivated();
    assertEquals(
        35, ((ITextSelection) editor().getSelectionProvider().getSelection()).getStartLine() + 1);
  }
}
