package org.series200.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.TabFolder;
import org.eclipse.ui.console.ConsolePlugin;
import org.eclipse.ui.console.TextConsole;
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
          dialog.setBounds(0, 0, 960, 640);
          Ui.screenshot("scope", dialog);
          Ui.press(dialog, "Run");
        });
    Ui.await("the end of the conversions", () -> scopeConsole().contains("Done"));
    Ui.screenshot("scope-console");
    Stream.of(
            "Control message 41 74 40",
            "Control message 42 74 42",
            "Device 1: 200 records",
            "passed over record 1",
            "the local history keeps",
            "Device 2 has terminated")
        .forEach(text -> assertTrue(scopeConsole().contains(text), scopeConsole()));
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
  void consoleHoldsNothingOfARunThatHasEnded() throws Exception {
    IProject project = newProject("demo");
    write(project, "cards.txt", "CARD\n");
    convert("first", "cards.txt");
    Ui.await("the first run", () -> scopeConsole().contains("Done"));
    convert("second", "missing.txt");
    Ui.await("the second run", () -> scopeConsole().contains("Stopped"));
    assertTrue(scopeConsole().startsWith("--- second"), scopeConsole());
    assertFalse(scopeConsole().contains("Done"), scopeConsole());
  }

  private static void convert(String name, String input) throws CoreException {
    ILaunchConfigurationWorkingCopy draft =
        DebugPlugin.getDefault()
            .getLaunchManager()
            .getLaunchConfigurationType("org.series200.scope")
            .newInstance(null, name);
    Map.of("kind", "card-to-tape", "input", "demo/" + input, "output", "demo/" + name + ".tap")
        .forEach((key, value) -> draft.setAttribute("org.series200.scope.1." + key, value));
    draft.launch("run", null);
  }

  private static void fill(Composite group, String kind, String input, String output) {
    Ui.choose(Ui.field(group, "Conversion", Combo.class), kind);
    Ui.fill(group, "Input", "demo/" + input);
    Ui.fill(group, "Output", "demo/" + output);
  }

  private static String scopeConsole() {
    return Stream.of(ConsolePlugin.getDefault().getConsoleManager().getConsoles())
        .filter(console -> console.getName().equals("SCOPE"))
        .map(console -> ((TextConsole) console).getDocument().get())
        .collect(Collectors.joining());
  }
}
