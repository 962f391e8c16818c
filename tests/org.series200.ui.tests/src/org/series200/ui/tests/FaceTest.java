package org.series200.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.debug.core.model.IDebugTarget;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.dialogs.PreferencesUtil;
import org.junit.jupiter.api.Test;
import org.series200.mod1.project.Setting;
import org.series200.ui.workbench.Defaults;
import org.series200.ui.workbench.Perspective;
import org.series200.ui.workbench.ProjectSettings;

/** The welcome page, the perspectives and the preferences. */
class FaceTest extends WorkbenchCase {
  @Test
  void welcomeLeadsToThePayrollWhoseDebuggingCutsOffNoColumnOnASmallScreen() throws Exception {
    Point size = Ui.window().getSize();
    Ui.window().setSize(1280, 770);
    try {
      Perspective.EDITING.showIn(Ui.page());
      Ui.command("org.series200.welcome");
      Composite welcome = Ui.widgets(Ui.page().getActiveEditor());
      assertTrue(Ui.labels(welcome).matches("(?s).*Version \\d+\\.\\d+\\.\\d+\n.*"));
      Ui.press(welcome, "Enter the Machine Room");
      assertEquals("Machine Room", Ui.page().getPerspective().getLabel());
      assertTrue(
          Ui.page().isPartVisible(Ui.page().findView(IPageLayout.ID_PROJECT_EXPLORER)),
          "the files that the guide says to drop");
      Ui.command("org.series200.welcome");
      Ui.press(welcome, "Open the Payroll");
      toggleBreakpoint(editor(), "COMPUT LCA");
      launch("debug");
      awaitCard("PAYROL:CP", "COMPUT LCA");
      assertEquals("Easycoder Debug", Ui.page().getPerspective().getLabel());

      for (String view : List.of("communicationArea", "halts", "loaderCalls")) {
        Table table = Ui.all(Ui.view(view), Table.class).get(0);
        Ui.await(
            "every column of " + view,
            () ->
                table.getItemCount() > 0
                    && Stream.of(table.getColumns()).mapToInt(TableColumn::getWidth).sum()
                        <= table.getClientArea().width);
      }
      assertTrue(
          Ui.labels(Ui.view("halts")).matches("(?s).*Operator action: Put a call.*Press RUN."));

      IDebugTarget first = target();
      first.getLaunch().getLaunchConfiguration().launch("debug", null);
      Tree launches = Ui.all(Ui.view(IDebugUIConstants.ID_DEBUG_VIEW), Tree.class).get(0);
      Ui.awaitEquals(
          List.of("Honeywell 2200 (launch 1 of 2)", "Honeywell 2200 (launch 2 of 2)"),
          () ->
              Stream.of(launches.getItems())
                  .flatMap(launch -> Stream.of(launch.getItems()).limit(1))
                  .map(TreeItem::getText)
                  .toList());
    } finally {
      Ui.window().setSize(size);
    }
  }

  @Test
  void newProjectsAndLaunchesBeginWithThePreferencesAndOldOnesKeepTheirOwn() throws Exception {
    Ui.inDialog(
        "Preferences",
        () ->
            PreferencesUtil.createPreferenceDialogOn(
                    Ui.window(), "org.series200.preferences", null, null)
                .open(),
        dialog -> {
          Ui.choose(Ui.field(dialog, "Model", Combo.class), "Model 1200");
          Ui.press(dialog, "Profile and coverage");
          Ui.fill(dialog, "Memory size", "lots");
          assertFalse(Ui.button(dialog, "Apply and Close").isEnabled());
          Ui.fill(dialog, "Memory size", "32K");
          Ui.screenshot("preferences", dialog);
          Ui.press(dialog, "Apply and Close");
        });
    String profile = "org.series200.instrument.profile";
    try {
      assertEquals("32K", new ProjectSettings(newProject("demo")).stored(Setting.MEMORY));
      launch("run");
      assertEquals("Honeywell 1200", target().getName());
      assertEquals("yes", target().getLaunch().getLaunchConfiguration().getAttribute(profile, ""));
      assertEquals(
          "2200", new ProjectSettings(ROOT.getProject("first-steps")).read().stored(Setting.MODEL));
    } finally {
      Stream.of(Setting.MODEL.key(), Setting.MEMORY.key(), profile)
          .forEach(Defaults.store()::setToDefault);
    }
  }
}
