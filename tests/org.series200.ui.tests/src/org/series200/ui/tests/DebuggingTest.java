package org.series200.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.debug.core.DebugException;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.model.IStackFrame;
import org.eclipse.debug.core.model.IVariable;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.ide.ResourceUtil;
import org.eclipse.ui.part.ISetSelectionTarget;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.series200.media.tape.TapeFormat;
import org.series200.mod1.operating.RunImage;

class DebuggingTest extends WorkbenchCase {
  private static ITextEditor debugPayrollTo(String card) throws Exception {
    ITextEditor editor = open("first-steps/payroll.ezc");
    toggleBreakpoint(editor, card);
    launch("debug");
    awaitCard("PAYROL", card);
    return editor;
  }

  private static void command(String name) throws Exception {
    Ui.command("org.series200." + name);
  }

  private static void awaitPause(String reason) throws Exception {
    Ui.awaitEquals(
        "Processor (" + reason + ")",
        () -> frame().isEmpty() ? "" : target().getThreads()[0].getName());
  }

  @Test
  void keysDoNotWaitForThePlatformsJobs() throws Exception {
    debugPayrollTo("MCW   @CP@,SEGNAM");
    debugCommand("StepOver");
    awaitCard("PAYROL:RD", "B     CALL");
    Job.getJobManager().suspend();
    try {
      debugCommand("StepOver");
      Ui.await(
          "the step",
          () -> {
            IStackFrame top = target().getThreads()[0].getTopStackFrame();
            return top != null && top.getName().startsWith("PAYROL:CP");
          });
    } finally {
      Job.getJobManager().resume();
    }
  }

  @Test
  void loaderCallIsSteppedOverBackAndPhaseByPhase() throws Exception {
    debugPayrollTo("MCW   @CP@,SEGNAM");
    debugCommand("StepOver");
    awaitCard("PAYROL:RD", "B     CALL");
    Ui.view("memory");
    Ui.view("loaderCalls");
    Ui.view("communicationArea");
    Ui.screenshot("call");
    debugCommand("StepOver");
    awaitCard("PAYROL:CP", "COMPUT LCA");
    command("stepBack");
    awaitCard("AAAMON:S1", "GO     B");
    command("reverseResume");
    awaitCard("PAYROL:RD", "MCW   @CP@,SEGNAM");
    Composite calls = Ui.view("loaderCalls");
    Ui.awaitEquals(1, () -> Ui.rows(calls).size());

    debugCommand("StepInto");
    awaitCard("PAYROL:RD", "B     CALL");
    debugCommand("StepInto");
    awaitCard("AAAMON:S1", "RETURN FOR NORMAL CALL");
    assertTrue(ResourceUtil.getFile(editor().getEditorInput()).isReadOnly());
    for (String phase :
        List.of(
            "call for PAYROL:CP, forward on drive 0, normal start",
            "examining the header of PAYROL:CP",
            "found PAYROL:CP")) {
      command("stepLoader");
      awaitPause(phase);
    }
    awaitCard("AAAMON:S1", "FOUND  CW");
    Ui.screenshot("loader");
    debugCommand("StepReturn");
    awaitCard("PAYROL:CP", "COMPUT LCA");
    Ui.await(
        "the call's row",
        () ->
            Ui.row(calls, "2|")
                .matches(
                    "2\\|PAYROL:CP\\|3899-\\d+\\|record \\d+ to \\d+\\|PAYROL:CP, forward.*\\|done\\|PAYROL:CP"));
  }

  @Test
  void subroutineIsSteppedOverAndOutOfAndLinesAreRunTo() throws Exception {
    ITextEditor editor = debugPayrollTo("B     ROUND");
    debugCommand("StepOver");
    awaitCard("PAYROL:CP", "RESULT,GROSS");
    editor.selectAndReveal(document(editor).get().indexOf("A     +50,PRODCT"), 0);
    Ui.page().activate(editor);
    debugCommand("RunToLine");
    awaitCard("PAYROL:CP", "A     +50,PRODCT");
    assertEquals(2, target().getThreads()[0].getStackFrames().length);
    debugCommand("StepReturn");
    awaitCard("PAYROL:CP", "RESULT,TAX");
  }

  @Test
  void conditionAndHitCountChooseTheEmployeeAndFieldsAreShownByTag() throws Exception {
    ITextEditor editor = open("first-steps/payroll.ezc");
    clickRuler(editor, "NOTAX  ZA", SWT.MouseDown, SWT.MouseUp);
    Ui.inDialog(
        "Breakpoint Properties",
        () ->
            PlatformUI.getWorkbench()
                .getService(IHandlerService.class)
                .executeCommand("org.series200.breakpointCondition", null),
        dialog -> {
          Ui.fill(dialog, "Condition", "HOURS");
          Ui.press(dialog, "OK");
          assertTrue(Ui.labels(dialog).contains("a condition is like"));
          Ui.fill(dialog, "Condition", "HOURS+X1 > 400");
          Ui.fill(dialog, "Hit count", "2");
          Ui.press(dialog, "OK");
        });
    launch("debug");
    awaitCard("PAYROL:CP", "NOTAX  ZA");

    DebugPlugin.getDefault()
        .getExpressionManager()
        .addExpression(
            DebugPlugin.getDefault().getExpressionManager().newWatchExpression("NAME+X1"));
    awaitItem(IDebugUIConstants.ID_EXPRESSION_VIEW, "@DELGADO, INES       @");
    awaitItem(IDebugUIConstants.ID_VARIABLE_VIEW, "@01992+@  decimal 19920");
    Ui.screenshot("variables");
    IStackFrame frame = target().getThreads()[0].getTopStackFrame();
    assertEquals(
        "153 (octal 000231)",
        Stream.of(frame.getRegisterGroups()[0].getRegisters())
            .filter(register -> named(register, "X1"))
            .findFirst()
            .orElseThrow()
            .getValue()
            .getValueString());
    awaitItem(IDebugUIConstants.ID_REGISTER_VIEW, "Processor");

    IVariable times =
        Stream.of(frame.getVariables())
            .filter(variable -> named(variable, "TIMES"))
            .findFirst()
            .orElseThrow();
    times.setValue("-7");
    int offset = document(editor).get().indexOf("TIMES,PRODCT");
    ITextViewer viewer = editor.getAdapter(ITextViewer.class);
    Ui.await(
        "the new value", () -> times.getValue().getValueString().startsWith("@000P@  decimal -7"));
    assertTrue(hoverText(viewer, offset).contains("TIMES = @000P@  decimal -7"));
  }

  /** What the hovers that the editor is given for Easycoder have to say at an offset. */
  @SuppressWarnings("deprecation")
  static String hoverText(ITextViewer viewer, int offset) throws CoreException {
    return hoverText(viewer, offset, "org.series200.source");
  }

  static String hoverText(ITextViewer viewer, int offset, String contentType) throws CoreException {
    var text = new StringJoiner("\n");
    for (var element :
        Platform.getExtensionRegistry()
            .getConfigurationElementsFor("org.eclipse.ui.genericeditor.hoverProviders")) {
      if (contentType.equals(element.getAttribute("contentType"))) {
        var hover = (ITextHover) element.createExecutableExtension("class");
        IRegion region = hover.getHoverRegion(viewer, offset);
        text.add(region == null ? "" : Objects.toString(hover.getHoverInfo(viewer, region), ""));
      }
    }
    return text.toString();
  }

  private static boolean named(IVariable variable, String name) {
    try {
      return variable.getName().equals(name);
    } catch (DebugException e) {
      throw new AssertionError(e);
    }
  }

  private static void awaitItem(String view, String text) throws PartInitException {
    Tree tree = Ui.all(Ui.view(view), Tree.class).get(0);
    Ui.await(
        text,
        () ->
            Stream.of(tree.getItems())
                .anyMatch(item -> (item.getText(0) + item.getText(1)).contains(text)));
  }

  @Test
  void watchpointsAndEventBreakpointsPause() throws Exception {
    open("first-steps/payroll.ezc");
    command("breakOnHalt");
    answer("Break on Unit Loaded", "breakOnLoad", "Unit", "payrol:pr");
    answer("Add Field Watchpoint", "addWatchpoint", "Field", "SUMNET");
    launch("debug");
    for (String reason : List.of("halt", "halt", "PAYROL:PR loaded")) {
      awaitPause(reason);
      String before = frame();
      debugCommand("Resume");
      Ui.await("the next pause", () -> !frame().isEmpty() && !frame().equals(before));
    }
    awaitPause("data of SUMNET changed");
    awaitCard("PAYROL:PR", "BA    SIZE,X1");
  }

  private static void answer(String title, String command, String label, String text)
      throws Exception {
    Ui.inDialog(
        title,
        () ->
            PlatformUI.getWorkbench()
                .getService(IHandlerService.class)
                .executeCommand("org.series200." + command, null),
        dialog -> {
          Ui.fill(dialog, label, text);
          Ui.press(dialog, "OK");
        });
  }

  @Test
  void endlessLoopsCanBeSuspendedGivenABreakpointAndTerminated() throws Exception {
    ITextEditor editor =
        newProgram(
            """
        00010         PROG  DEMO
        00020         ORG   1340
        00030  SPIN   BCT   PRINT,01
        00040         B     SPIN
        00050  PRINT  PDT   5000,11,02,01
        00060         B     PRINT
        00070         NOP
        00080         END   SPIN
        """);
    launch("debug");
    Drawn panel = Drawn.in("controlPanel");
    Ui.await(
        "the loop", () -> panel.value("Registers").matches(".*\\d,\\d{3},\\d{3} instructions.*"));
    panel.click("STOP");
    awaitCard("DEMO:01", "");
    panel.click("SENSE 1");
    debugCommand("Resume");
    awaitConsole("0000000000");
    toggleBreakpoint(editor, "B     PRINT");
    awaitCard("DEMO:01", "B     PRINT");
    toggleBreakpoint(editor, "B     PRINT");
    debugCommand("Resume");
    Ui.await("running", target()::canSuspend);
    debugCommand("Suspend");
    awaitPause("stopped");
    debugCommand("Resume");
    Ui.await("running", target()::canSuspend);
    debugCommand("Terminate");
    Ui.await("termination", target()::isTerminated);
  }

  @Test
  void breakpointSurvivesEditingAndRebuilding() throws Exception {
    newProject("demo");
    ITextEditor editor = editor();
    toggleBreakpoint(editor, "B     (139)");
    document(editor).replace(document(editor).getLineOffset(7), 0, "00075         NOP\n");
    save(editor);
    launch("debug");
    awaitCard("DEMO:01", "B     (139)");
  }

  @Test
  void tapeWithoutSourceIsSteppedAsDisassembly() throws Exception {
    IProject project = newProject("demo");
    IFile foreign = project.getFile("foreign.mti");
    foreign.create(
        new RunImage.Tape(
                TapeFormat.SIMH.read("t.brt", project.getFile("bin/demo.brt").readAllBytes()))
            .write("foreign.mti"),
        true,
        false,
        null);
    answer("Break on Unit Loaded", "breakOnLoad", "Unit", "");
    ((ISetSelectionTarget) Ui.page().showView(IPageLayout.ID_PROJECT_EXPLORER))
        .selectReveal(new StructuredSelection(foreign));
    launch("debug");
    awaitPause("DEMO:01 loaded");
    debugCommand("StepReturn");
    Ui.awaitEquals("DEMO:01: PDT 1358,12,02,01 at octal 002474", WorkbenchCase::frame);
    Ui.await(
        "the disassembly",
        () -> Ui.page().isPartVisible(Ui.page().findView("org.series200.views.disassembly")));
    debugCommand("StepInto");
    Composite disassembly = Ui.view("disassembly");
    Ui.awaitEquals(
        "> 002503|1347||PCB   1347,12,02,10||64 00 25 03 12 02 10|",
        () -> Ui.row(disassembly, ">"));
    Ui.screenshot("disassembly");
  }
}
