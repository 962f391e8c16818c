package org.series200.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.IPath;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.model.IStackFrame;
import org.junit.jupiter.api.Test;

/** Run and Debug, on an operator script. */
class ScriptLaunchTest extends WorkbenchCase {
  @Test
  void examplesScriptStopsAtBreakpointsShowsItsLineAndGoesBack() throws Exception {
    toggleBreakpoint(open("/first-steps/payroll.ezc"), "MCW   @CP@,SEGNAM");
    open("/first-steps/payroll.ops");
    launch("debug");
    awaitCard("PAYROL:RD", "MCW   @CP@,SEGNAM");
    IStackFrame[] frames = target().getThreads()[0].getStackFrames();
    assertEquals("payroll.ops line 25: run 1000000", frames[frames.length - 1].getName());
    Ui.screenshot("script-paused");

    debugCommand("Resume");
    awaitCard("payroll.ops line 30", "expect 147 021");
    awaitConsole("000104: 147 021 070");
    awaitConsole("[the script has ended]");
    Ui.screenshot("script-ended");

    Ui.command("org.series200.reverseResume");
    awaitCard("PAYROL:RD", "MCW   @CP@,SEGNAM");
    debugCommand("Resume");
    awaitCard("payroll.ops line 30", "expect 147 021");
    Ui.await("both endings", () -> console().split("the script has ended", -1).length == 3);
  }

  @Test
  void runEndsWithTheScriptAndItsLaunchFollowsARename() throws Exception {
    IProject project = newProject("demo");
    write(
        project,
        "jobs/print.ops",
        """
        machine 4K 200
        printer out.txt
        enter 0 166 00 10 11 02 00 145 140 21 22 300
        run 9
        expect NOTHING
        display SR
        """);
    open("/demo/jobs/print.ops");
    launch("run");
    awaitConsole("[print.ops:5: expected 'NOTHING'");
    Ui.await(
        "the end",
        () -> target().isTerminated() && project.exists(IPath.fromOSString("jobs/out.txt")));
    assertEquals("AB", project.getFile("jobs/out.txt").readString().strip());
    assertEquals("Honeywell 200", target().getName());
    assertTrue(console().startsWith("halt: A="), console());
    assertFalse(console().contains("SR:"), console());

    ILaunchConfiguration configuration = target().getLaunch().getLaunchConfiguration();
    project.getFile("jobs/print.ops").move(IPath.fromOSString("slip.ops"), true, null);
    IFile moved = write(project, "jobs/slip.ops", "initialize\nmount 9 x.tap\n");
    Ui.await("the launch to follow", () -> moved.equals(configuration.getMappedResources()[0]));
    inRunDialog(
        configuration,
        dialog -> {
          Ui.screenshot("script-configuration", dialog);
          Ui.press(dialog, "Close");
        });
    configuration.launch("debug", null);
    awaitConsole("[slip.ops:2:7: error: ");
    awaitCard("slip.ops line 2", "mount 9");

    document(editor()).replace(0, 0, "# A remark\n");
    save(editor());
    Ui.awaitEquals("slip.ops line 3: mount 9 x.tap (as it was at the launch)", () -> frame());
    awaitCard("slip.ops line 3", "mount 9");
  }
}
