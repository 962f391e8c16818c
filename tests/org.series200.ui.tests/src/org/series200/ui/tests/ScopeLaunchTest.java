package org.series200.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.core.model.IStackFrame;
import org.eclipse.debug.ui.sourcelookup.ISourceDisplay;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.TabFolder;
import org.junit.jupiter.api.Test;
import org.series200.media.Characters;
import org.series200.media.tape.TapeFormat;
import org.series200.media.tape.TapeRecord;

class ScopeLaunchTest extends WorkbenchCase {
  @Test
  void twoConversionsAreChosenAndFollowedInTheConsole() throws Exception {
    IProject project = newProject("demo");
    write(project, "cards.tap", "AN EARLIER TAPE");
    write(project, "cards.txt", "CARD\n".repeat(250));
    project
        .getFile("print.tap")
        .write(
            TapeFormat.SIMH.write(
                List.of(
                    new TapeRecord(Characters.encode("WORN"), true),
                    TapeRecord.TAPE_MARK,
                    new TapeRecord(Characters.encode("A LINE")))),
            true,
            false,
            false,
            null);
    ILaunchConfiguration configuration =
        DebugPlugin.getDefault()
            .getLaunchManager()
            .getLaunchConfigurationType("org.series200.scope")
            .newInstance(project, "media")
            .doSave();
    inRunDialog(
        configuration,
        dialog -> {
          assertFalse(Ui.button(dialog, "Run").isEnabled());
          TabFolder pages = Ui.all(dialog, TabFolder.class).get(0);
          List<Composite> groups =
              Stream.of(pages.getItems()).map(page -> (Composite) page.getControl()).toList();
          fill(groups.get(0), "card-to-tape", "cards.txt", "cards.tap");
          pages.setSelection(1);
          fill(groups.get(1), "tape-to-printer", "print.tap", "print.txt");
          Ui.choose(Ui.field(groups.get(1), "Line spacing", Combo.class), "2");
          Ui.choose(Ui.field(groups.get(1), "All files", Combo.class), "yes");
          Ui.choose(Ui.field(groups.get(1), "Salvage", Combo.class), "yes");
          dialog.setBounds(0, 0, 960, 700);
          Ui.screenshot("scope", dialog);
          Ui.press(dialog, "Run");
        });
    Ui.await(
        "the launch",
        () -> DebugPlugin.getDefault().getLaunchManager().getDebugTargets().length > 0);
    awaitConsole("Done");
    Ui.await("the end of the launch", target()::isTerminated);
    Ui.await("the output in the workspace", project.getFile("print.txt")::exists);
    Ui.screenshot("scope-console");
    Stream.of(
            "Control message 41 74 40",
            "Control message 42 74 42",
            "Device 1: 200 records",
            "passed over record 1",
            "the local history keeps",
            "Device 2 has terminated")
        .forEach(text -> assertTrue(console().contains(text), console()));
    assertEquals(
        "AN EARLIER TAPE",
        new String(
            project.getFile("cards.tap").getHistory(null)[0].getContents().readAllBytes(),
            StandardCharsets.UTF_8));
    assertEquals("A LINE", project.getFile("print.txt").readString().strip());
    assertEquals(254, TapeFormat.SIMH.read("", project.getFile("cards.tap").readAllBytes()).size());
    assertEquals("tape-to-printer", configuration.getAttribute("org.series200.scope.2.kind", ""));
  }

  @Test
  void ownCodingIsDebuggedInBothDirectionsAndAVersionThatWillNotDoIsRefused() throws Exception {
    IProject project = newProject("demo");
    write(project, "number.ezc", ROOT.getProject("scope").getFile("number.ezc").readString());
    InspectorCase.store(
        "in.tap", Stream.of("ONE", "* OUT", "TWO").map(InspectorCase::record).toList());
    ILaunchConfigurationWorkingCopy draft = conversion("tape-to-punch", "in.tap", "out.txt");
    draft.setAttribute("org.series200.scope.version", "demo/number.ezc");
    String refusal =
        assertThrows(CoreException.class, () -> draft.launch("run", null)).getMessage();
    assertTrue(refusal.contains("needs a call of SCPNCH"), refusal);

    draft.setAttribute("org.series200.scope.1.kind", "tape-to-printer");
    toggleBreakpoint(open("demo/number.ezc"), "OMIT   MCW");
    draft.launch("debug", null);
    awaitCard("NUMBER:01", "OMIT   MCW");
    Ui.screenshot("scope-own-coding");
    debugCommand("Resume");
    awaitConsole("Done");
    Ui.await("the output in the workspace", project.getFile("out.txt")::exists);
    String printed = project.getFile("out.txt").readString();
    assertEquals("ONE 0001 TWO 0003", printed.strip().replaceAll("\\s+", " "));

    Ui.await("the end", () -> !frame().isEmpty());
    Ui.command("org.series200.reverseResume");
    awaitCard("NUMBER:01", "OMIT   MCW");
    debugCommand("Resume");
    Ui.awaitEquals(2L, () -> linesWith("Done"));
    assertEquals(1, linesWith("Control message"), console());
    assertEquals(1, linesWith("has terminated"), console());
    assertEquals(printed, project.getFile("out.txt").readString());
  }

  @Test
  void madeUpVersionPausesInScopesOwnSource() throws Exception {
    write(newProject("demo"), "cards.txt", "CARD\n");
    toggleBreakpoint(open("demo/bin/mod1/scope/SCREAD.ezc"), "LAST$01MCW");
    conversion("card-to-tape", "cards.txt", "cards.tap").launch("debug", null);
    awaitCard("SCOPE:01", "LAST$01MCW");
    IStackFrame call = target().getThreads()[0].getStackFrames()[1];
    call.getAdapter(ISourceDisplay.class).displaySource(call, Ui.page(), true);
    Ui.await("the made-up source", () -> editor().getTitle().startsWith("SCOPE "));
    assertTrue(document(editor()).get().contains("SCREAD1,200,41"));
    Ui.screenshot("scope-made-up");
    target().terminate();
    awaitConsole("Stopped");
    assertTrue(console().contains("demo/cards.tap is written"), console());
  }

  private static ILaunchConfigurationWorkingCopy conversion(
      String kind, String input, String output) throws CoreException {
    return draft(
        "scope",
        kind,
        Map.of(
            "scope.1.kind",
            kind,
            "scope.1.input",
            "demo/" + input,
            "scope.1.output",
            "demo/" + output,
            "scope.1.spacing",
            "1"));
  }

  private static long linesWith(String text) {
    return console().lines().filter(line -> line.contains(text)).count();
  }

  private static void fill(Composite group, String kind, String input, String output) {
    Ui.choose(Ui.field(group, "Conversion", Combo.class), kind);
    Ui.fill(group, "Input", "demo/" + input);
    Ui.fill(group, "Output", "demo/" + output);
  }
}
