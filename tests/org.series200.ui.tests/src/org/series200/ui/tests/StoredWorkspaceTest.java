package org.series200.ui.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IWorkspaceDescription;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.DebugEvent;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.IDebugEventSetListener;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.core.model.IBreakpoint;
import org.eclipse.debug.core.model.IThread;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.debug.ui.IDebugModelPresentation;
import org.eclipse.debug.ui.actions.ImportBreakpointsOperation;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.TabFolder;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/**
 * What version 1 stored opens whole. Only Eclipse's interfaces are used, since ours may change.
 * Nothing is built unless a test asks, so that launches read the stored tape and source map.
 */
class StoredWorkspaceTest extends WorkbenchCase {
  private static final Path STORED =
      Path.of(System.getProperty("checkout"), "tests/fixtures/version-1");
  private static final List<String> CARDS =
      List.of(
          "FIRST CARD",
          "0123456789'=: >&+ABCDEFGHI;.)%]?-JKLMNOPQR#$*\"\\!</STUVWXYZ@,(~[^",
          "LAST CARD, PUNCHED AS FAR AS COLUMN 80 " + ".".repeat(41));

  private final IProject project = ROOT.getProject("ledger");

  @BeforeEach
  void openProject() throws Exception {
    buildAutomatically(false);
    Path from = STORED.resolve("ledger");
    Path to = ROOT.getLocation().toPath().resolve("ledger");
    try (Stream<Path> files = Files.walk(from)) {
      for (Path file : files.toList()) {
        Files.copy(file, to.resolve(from.relativize(file)));
      }
    }
    project.create(null);
    project.open(null);
  }

  @AfterEach
  void buildAsUsual() throws CoreException {
    buildAutomatically(true);
  }

  @Test
  void propertiesShowEverySetting() throws Exception {
    inProperties(
        project,
        dialog -> {
          assertEquals(
              "Tape Loader-Monitor (4C)|COPIER REPORT:02|B|data/data.txt|punched.txt|2 4|Model 1200|32K",
              settings(dialog));
          Ui.press(dialog, "Cancel");
        });
  }

  @Test
  void projectRunsByItsSettingsFromTheStoredTape() throws Exception {
    runByProjectSettings();
  }

  @Test
  void projectBuildsAgainOverTheStoredOutputs() throws Exception {
    project.getFile("bin/report.lst").delete(true, null);
    project.build(IncrementalProjectBuilder.FULL_BUILD, null);
    assertEquals(List.of(), problems(project));
    assertTrue(project.getFile("bin/report.lst").readString().contains("REPORT ENDS"));
    runByProjectSettings();
  }

  @Test
  void projectLaunchKeepsEveryAttribute() throws Exception {
    assertEquals(
        "Tape Loader-Monitor (3C)|REPORT:01 COPIER|AB|data/data.pcd|project.txt|1 2|Model 2200|64K",
        settingsOf("project"));
    runCopier(toLaunch("project"), "2200", "project.txt", "project.mti");
    assertTrue(console().startsWith("REPORT BEGINS"), console());
  }

  @Test
  void imageLaunchKeepsEveryAttribute() throws Exception {
    assertEquals(
        "Tape Loader-Monitor (3C)|COPIER:01|none|data/data.txt|image.txt|2|Model 200|16K",
        settingsOf("image"));
    project.getFolder("bin").delete(true, null);
    runCopier(toLaunch("image"), "200", "image.txt", "image.tap");
    assertFalse(console().contains("REPORT"), console());
  }

  @Test
  void scopeLaunchKeepsItsThreeConversions() throws Exception {
    inRunDialog(
        configuration("scope"),
        dialog -> {
          assertEquals(
              List.of(
                  "card-to-tape|ledger/data/data.txt|ledger/scope.tap|3/4|special|from tape",
                  "tape-to-printer|ledger/data/data.mti|ledger/scope-printed.txt|1/2|standard|2",
                  "tape-to-punch|ledger/data/data.tap|ledger/scope-punched.txt|1/2|standard|from tape"),
              Stream.of(Ui.all(dialog, TabFolder.class).get(0).getItems())
                  .map(page -> (Composite) page.getControl())
                  .map(
                      group ->
                          shown(group, "Conversion", "Input", "Output", "Tape", "Card", "Line"))
                  .toList());
          Ui.press(dialog, "Close");
        });
    Ui.await("the end of the conversions", toLaunch("scope").launch("run", null)::isTerminated);
    assertEquals(CARDS, lines("scope-punched.txt").subList(0, 3));
    List<String> printed = lines("scope-printed.txt");
    int first = printed.indexOf(CARDS.get(0));
    assertEquals(
        List.of(CARDS.get(0), "", CARDS.get(1), "", CARDS.get(2)),
        printed.subList(first, first + 5));
    assertTrue(written("scope.tap").readAllBytes().length > 3 * 80);
  }

  @Test
  void everyKindOfBreakpointIsListedAndPauses() throws Exception {
    IDebugModelPresentation labels = DebugUITools.newDebugModelPresentation("org.series200");
    List<String> listed = new ArrayList<>();
    for (IBreakpoint breakpoint : importBreakpoints()) {
      listed.add(labels.getText(breakpoint) + (breakpoint.isEnabled() ? "" : " off"));
    }
    labels.dispose();
    assertEquals(
        List.of(
            "copier.ezc [line: 7]",
            "copier.ezc [line: 16] off",
            "copier.ezc [line: 11] [hit count: 2] [if TALLY > 0]",
            "STATE [data changed]",
            "FLAG [punctuation changed]",
            "TALLY [data or punctuation changed]",
            "REPORT:01 loaded",
            "Every halt"),
        listed);

    List<String> reasons =
        List.of(
            "halt",
            "halt",
            "REPORT:01 loaded",
            "halt",
            "breakpoint at line 7",
            "data of TALLY changed",
            "data of TALLY changed",
            "breakpoint at line 11",
            "data of TALLY changed",
            "punctuation of FLAG changed",
            "data of STATE changed");
    assertEquals(
        reasons.stream().map(reason -> "Processor (" + reason + ")").toList(),
        pauses(reasons.size()));
  }

  @Test
  void sourceMapBesideAnImagePlacesItsCards() throws Exception {
    for (IBreakpoint breakpoint : importBreakpoints()) {
      breakpoint.setEnabled(breakpoint.getMarker().getAttribute("lineNumber", 0) == 16);
    }
    project.getFolder("bin").delete(true, null);
    toLaunch("image").launch("debug", null);
    Ui.await("the breakpoint", () -> frame().startsWith("COPIER:01 line 16"));
    List<String> fields = new ArrayList<>();
    for (var field : target().getThreads()[0].getTopStackFrame().getVariables()) {
      fields.add(field.getName());
    }
    assertEquals(List.of("A operand", "CARD", "FLAG", "ONE", "STATE", "TALLY"), fields);
  }

  /** Debugs the project, and returns the reasons for its first pauses. */
  private List<String> pauses(int count) throws Exception {
    List<String> pauses = new CopyOnWriteArrayList<>();
    IDebugEventSetListener listener =
        events ->
            Stream.of(events)
                .filter(event -> event.getKind() == DebugEvent.SUSPEND)
                .forEach(event -> pauses.add(reason((IThread) event.getSource())));
    DebugPlugin.getDefault().addDebugEventListener(listener);
    try {
      toLaunch("project").launch("debug", null);
      for (int seen = 0; seen < count; seen++) {
        if (seen > 0) {
          target().resume();
        }
        int before = seen;
        Ui.await("a pause after " + pauses, () -> pauses.size() > before);
      }
      return pauses;
    } finally {
      DebugPlugin.getDefault().removeDebugEventListener(listener);
    }
  }

  private static String reason(IThread thread) {
    try {
      return thread.getName();
    } catch (CoreException e) {
      throw new AssertionError(e);
    }
  }

  private static IBreakpoint[] importBreakpoints() throws Exception {
    var operation =
        new ImportBreakpointsOperation(STORED.resolve("breakpoints.bkpt").toString(), false, false);
    operation.run(null);
    return operation.getImportedBreakpoints();
  }

  private void runByProjectSettings() throws Exception {
    ILaunchConfigurationWorkingCopy blank =
        DebugPlugin.getDefault()
            .getLaunchManager()
            .getLaunchConfigurationType("org.series200.launch")
            .newInstance(null, "blank");
    blank.setAttributes(Map.of("org.series200.project", "ledger"));
    runCopier(blank, "1200", "punched.txt", "copy.tap");
    awaitConsole("REPORT ENDS");
  }

  private void runCopier(ILaunchConfiguration configuration, String model, String deck, String reel)
      throws Exception {
    ILaunch launch = configuration.launch("run", null);
    Ui.await("the end of the run", launch::isTerminated);
    assertEquals("Honeywell " + model, target().getName());
    awaitConsole(CARDS.get(2) + "\n1HDR 0000100001-001 CARDIMAGES");
    assertEquals(CARDS, lines(deck));
    // The stored data tape has seven records of one size: a label, the cards, three trailers.
    byte[] stored =
        Files.readAllBytes(STORED.resolve("media/data" + reel.substring(reel.indexOf('.'))));
    int record = stored.length / 7;
    assertArrayEquals(
        Arrays.copyOfRange(stored, record, 4 * record),
        Arrays.copyOf(written(reel).readAllBytes(), 3 * record));
  }

  private String settingsOf(String configuration) throws Exception {
    var settings = new StringBuilder();
    inRunDialog(
        configuration(configuration),
        dialog -> {
          settings.append(settings(dialog));
          Ui.press(dialog, "Close");
        });
    return settings.toString();
  }

  private static String settings(Control form) {
    return shown(
        form,
        "Monitor",
        "Units",
        "Visibility",
        "Card input",
        "Punched",
        "SENSE",
        "Model",
        "Memory");
  }

  /** The texts of some fields, with a bar between them. */
  private static String shown(Control form, String... labels) {
    return String.join(
        "|",
        Stream.of(labels)
            .map(label -> Ui.field(form, label, Control.class))
            .map(field -> field instanceof Combo combo ? combo.getText() : ((Text) field).getText())
            .toList());
  }

  private ILaunchConfiguration configuration(String name) {
    return DebugPlugin.getDefault()
        .getLaunchManager()
        .getLaunchConfiguration(project.getFile(name + ".launch"));
  }

  /** A copy, since the Debug view may still ask about a launch once the project is deleted. */
  private ILaunchConfiguration toLaunch(String name) throws CoreException {
    return configuration(name).copy(name);
  }

  private IFile written(String name) {
    Ui.await(name, project.getFile(name)::exists);
    return project.getFile(name);
  }

  private List<String> lines(String name) throws CoreException {
    return written(name).readString().lines().map(String::stripTrailing).toList();
  }

  private static void buildAutomatically(boolean on) throws CoreException {
    IWorkspaceDescription description = ROOT.getWorkspace().getDescription();
    description.setAutoBuilding(on);
    ROOT.getWorkspace().setDescription(description);
  }
}
