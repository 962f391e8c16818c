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
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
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
    Composite panel = Ui.view("controlPanel");
    Ui.press(panel, "Original speed");
    Ui.press(panel, "1");
    Ui.fill(panel, "ADDRESS", "9");
    Ui.press(panel, "DISPLAY");
    Ui.await("the objection", () -> Ui.labels(panel).contains("ADDRESS must be"));

    toggleBreakpoint(newProgram(DEMO), "A     TOTAL");
    launch("debug");
    awaitCard("DEMO:01", "A     TOTAL");
    Ui.awaitEquals("DEMO (launch 2 of 2)", () -> description("controlPanel"));
    assertTrue(Ui.labels(memory).contains("64 (octal 000100)"), Ui.labels(memory));
    assertFalse(Ui.labels(panel).contains("ADDRESS must be"));
    assertEquals("000000", Ui.field(panel, "ADDRESS", Text.class).getText());
    assertEquals(List.of("3"), switchesOn(panel));
    Ui.press(panel, "2");

    select(payroll.getThreads()[0].getTopStackFrame());
    Ui.awaitEquals("PAYROL (launch 1 of 2)", () -> description("memory"));
    assertEquals(List.of("1", "3", "Original speed"), switchesOn(panel));
    select(target().getThreads()[0].getStackFrames()[1]);
    Ui.awaitEquals(List.of("2", "3"), () -> switchesOn(panel));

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

  private static List<String> switchesOn(Composite panel) {
    return Ui.all(panel, Button.class).stream()
        .filter(Button::getSelection)
        .map(Button::getText)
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
