package org.series200.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.core.model.IDebugTarget;
import org.eclipse.debug.core.model.IStackFrame;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IWorkbenchPart2;
import org.junit.jupiter.api.Test;

class TwoMachinesViewsTest extends WorkbenchCase {
  private static final String DEMO =
      """
      00010         PROG  DEMO
      00020         ORG   1340
      00030  START  B     TWICE
      00040         H
      00050  TWICE  SCR   EXIT,70
      00060         A     TOTAL
      00070   EXIT  B     0
      00080  TOTAL  DCW   001
      00090         END   START
      """;

  @Test
  void eachViewShowsAndChangesOneMachineAndEmptiesWithTheLast() throws Exception {
    toggleBreakpoint(open("first-steps/payroll.ezc"), "MCW   @PR@,SEGNAM");
    launch("debug");
    awaitCard("PAYROL:CP", "MCW   @PR@,SEGNAM");
    IDebugTarget payroll = target();
    Composite memory = Ui.view("memory");
    Ui.enter(memory, "Go to", "NAME+X0");
    assertTrue(Ui.labels(memory).contains("in NAME = "), Ui.labels(memory));
    assertEquals("", description("memory"));
    Drawn panel = Drawn.in("controlPanel");
    panel.click("Original speed", "SENSE 1");
    panel.type("a7777D");
    panel.await("Notice", "CONTROL names no register");

    toggleBreakpoint(newProgram(DEMO), "A     TOTAL");
    launch("debug");
    awaitCard("DEMO:01", "A     TOTAL");
    Ui.awaitEquals("DEMO (launch 2 of 2)", () -> description("controlPanel"));
    assertTrue(Ui.labels(memory).contains("64 (octal 000100)"), Ui.labels(memory));
    assertFalse(panel.value("Notice").contains("CONTROL names"));
    panel.await("ADDRESS 1", "ADDRESS is 25");
    assertEquals(List.of("ADDRESS MODE 3"), switchesOn(panel));
    panel.click("SENSE 2");

    select(payroll.getThreads()[0].getTopStackFrame());
    Ui.awaitEquals("PAYROL (launch 1 of 2)", () -> description("memory"));
    assertEquals(List.of("SENSE 1", "ADDRESS MODE 3", "Original speed"), switchesOn(panel));
    select(target().getThreads()[0].getStackFrames()[1]);
    Ui.awaitEquals(List.of("SENSE 2", "ADDRESS MODE 3"), () -> switchesOn(panel));

    Composite disassembly = Ui.view("disassembly");
    Ui.awaitEquals(
        "  002474|1340|START|B     TWICE|START  B     TWICE|65 00 25 01|demo.ezc:3",
        () -> Ui.rows(disassembly).get(0));
    Ui.screenshot("two-launches");
    Ui.enter(disassembly, "Go to", "total");
    assertTrue(Ui.rows(disassembly).get(0).contains("|TOTAL|DCW   @001@|"));

    ILaunchManager launches = DebugPlugin.getDefault().getLaunchManager();
    payroll.terminate();
    Ui.await("the payroll's end", payroll::isTerminated);
    launches.removeLaunch(payroll.getLaunch());
    Ui.awaitEquals("", () -> description("memory"));
    target().terminate();
    Ui.await("the end", target()::isTerminated);
    launches.removeLaunch(target().getLaunch());
    Ui.awaitEquals(List.of(), () -> Ui.rows(disassembly));
    assertEquals(List.of(), switchesOn(panel));
    assertFalse(Ui.labels(memory).contains("octal"));
  }

  private static String description(String view) {
    return ((IWorkbenchPart2) Ui.page().findView("org.series200.views." + view))
        .getContentDescription();
  }

  private static List<String> switchesOn(Drawn panel) {
    return panel.names().stream()
        .filter(name -> name.matches("SENSE.*|ADDRESS MODE.*|Original speed"))
        .filter(panel::isOn)
        .toList();
  }

  private static void select(IStackFrame frame) throws Exception {
    Tree tree = Ui.all(Ui.view(IDebugUIConstants.ID_DEBUG_VIEW), Tree.class).get(0);
    Ui.await(
        "the frame's selection",
        () -> {
          for (TreeItem item : within(tree.getItems()).toList()) {
            if (frame.equals(item.getData())) {
              tree.setSelection(item);
              Ui.send(tree, SWT.Selection, item);
            }
          }
          return frame.equals(DebugUITools.getDebugContext());
        });
  }

  /** Reading an item's text makes the lazy tree fill it in. */
  private static Stream<TreeItem> within(TreeItem[] items) {
    return Stream.of(items)
        .filter(item -> !item.getText().isEmpty())
        .flatMap(item -> Stream.concat(Stream.of(item), within(item.getItems())));
  }
}
