package org.series200.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.debug.core.DebugEvent;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.IDebugEventSetListener;
import org.eclipse.debug.core.model.IDebugTarget;
import org.eclipse.debug.core.model.IStackFrame;
import org.eclipse.debug.core.model.IThread;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.debug.ui.IDebugView;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreePath;
import org.eclipse.jface.viewers.TreeSelection;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.ide.ResourceUtil;
import org.eclipse.ui.part.ISetSelectionTarget;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.series200.easycoder.assembler.Assembly;
import org.series200.easycoder.library.Library;
import org.series200.mod1.loader.Monitor;
import org.series200.mod1.operating.RunImage;

/** The keys, the views and the editor agree on where the machine is, whatever is done meanwhile. */
class PositionsTest extends WorkbenchCase {
  private static final String COUNTER =
      """
      00010         PROG  DEMO
      00020         ORG   1340
      00030  START  A     +1,COUNT
      00040L        TWICE COUNT
      00050L        TWICE OTHER
      00060         A     +3,COUNT
      00070         B     (139)
      00080  COUNT  DCW   00
      00090  OTHER  DCW   50
      00100         END   START
      """;

  private static final String TWICE =
      """
      00010         PROG  TWICE
      00020         A     +2,$01              ONCE
      00030         A     $01
      00040         END
      """;

  private static ITextEditor counter() throws Exception {
    ITextEditor editor = newProgram(COUNTER);
    write(ROOT.getProject("demo"), "library/twice.ezc", TWICE);
    Ui.awaitEquals(List.of(), () -> problems(ROOT.getProject("demo")));
    return editor;
  }

  private static ITextEditor debugCounterTo(String card) throws Exception {
    ITextEditor editor = counter();
    toggleBreakpoint(editor, card);
    editor.selectAndReveal(0, 0);
    launch("debug");
    awaitCard("DEMO:01", card);
    // The mark comes before the caret, and an edit in between would change what is brought forward.
    int start = document(editor).getLineOffset(lineOf(editor, card));
    Ui.awaitEquals(start, () -> widget(editor).getCaretOffset());
    return editor;
  }

  private static void step(String command, String card) throws Exception {
    debugCommand(command);
    awaitCard("DEMO:01", card);
  }

  private static String hover(ITextEditor editor, String text) throws CoreException {
    return DebuggingTest.hoverText(
        editor.getAdapter(ITextViewer.class), document(editor).get().indexOf(text));
  }

  @Test
  void everythingFollowsTheMachineThatLastPaused() throws Exception {
    ITextEditor payroll = open("first-steps/payroll.ezc");
    toggleBreakpoint(payroll, "MCW   @CP@,SEGNAM");
    launch("debug");
    awaitCard("PAYROL:RD", "MCW   @CP@,SEGNAM");
    IDebugTarget first = target();
    ITextEditor demo = debugCounterTo("START  A");
    Composite area = Ui.view("communicationArea");
    Ui.await("the second machine's area", () -> Ui.rows(area).toString().contains("DEMO"));
    Ui.page().activate(demo);
    step("StepOver", "TWICE COUNT");
    assertTrue(first.getThreads()[0].getTopStackFrame().getName().contains("MCW @CP@,SEGNAM"));
    Ui.page().activate(payroll);
    assertEquals("", currentCard());
    assertFalse(hover(payroll, "X1,BEYOND").contains("X1 = @"));
    Ui.screenshot("two-launches");

    first.getThreads()[0].stepOver();
    Ui.await("the first machine's line", () -> currentCard().contains("B     CALL"));
    Ui.await("the first machine's area", () -> Ui.rows(area).toString().contains("PAYROL"));
    debugCommand("StepOver");
    Ui.await("the first machine's step", () -> currentCard().contains("COMPUT LCA"));
    assertTrue(target().getThreads()[0].getTopStackFrame().getName().contains("TWICE COUNT"));

    first.terminate();
    awaitCard("DEMO:01", "TWICE COUNT");
    step("StepOver", "TWICE OTHER");
  }

  @Test
  void stepsAndBreakpointsKeepToTheirCardsThroughAnEditWhilePaused() throws Exception {
    ITextEditor editor = debugCounterTo("START  A");
    IDocument text = document(editor);
    text.replace(
        text.getLineOffset(2), 0, "00021* A REMARK\n00022         NOP\n00023         NOP\n");
    save(editor);
    awaitCard("DEMO:01 line 6 (the source has changed)", "START  A");
    awaitConsole("demo.ezc has changed since it was assembled");
    int typing = text.get().indexOf("A REMARK");
    editor.selectAndReveal(typing, 0);
    for (int key = 0; key < 2; key++) {
      text.replace(typing + 1, 0, "X");
      Ui.settle();
      assertEquals(
          typing, widget(editor).getCaretOffset(), "the caret stays where the user is typing");
    }
    assertTrue(hover(editor, "COUNT").contains("below is of the edited source"));
    step("StepOver", "TWICE COUNT");
    toggleBreakpoint(editor, "00022");
    awaitConsole("will work from the next launch");

    // These are not saved.
    text.replace(text.get().indexOf("+3,COUNT"), 2, "+4");
    text.replace(text.getLineOffset(2), 0, "00020* ANOTHER\n");
    toggleBreakpoint(editor, "+4,COUNT");
    step("Resume", "+4,COUNT");
    assertTrue(frame().contains("line 10 (this card has changed): A +3,COUNT"), frame());
    Ui.screenshot("edited");

    int line = lineOf(editor, "(139)");
    text.replace(text.getLineOffset(line), text.getLineLength(line), "");
    step("StepOver", "B     (139)");
    assertEquals("demo.ezc (as loaded)", editor().getTitle());
    Ui.screenshot("as-loaded");
  }

  @Test
  void pausedMachineFollowsItsProjectAndSourceThroughRenames() throws Exception {
    ITextEditor editor = debugCounterTo("START  A");
    toggleBreakpoint(editor, "+3,COUNT");
    ROOT.getProject("demo").move(IPath.forPosix("/renamed"), true, null);
    ROOT.getProject("renamed")
        .getFile("demo.ezc")
        .move(IPath.forPosix("/renamed/main.ezc"), true, null);
    built();
    Ui.await(
        "the line in the renamed source",
        () -> editor().getTitle().equals("main.ezc") && currentCard().contains("START  A"));
    step("StepOver", "TWICE COUNT");
    step("StepInto", "+2,$01");
    assertEquals(
        "/renamed/library/twice.ezc",
        ResourceUtil.getFile(editor().getEditorInput()).getFullPath().toString());
    step("Resume", "+3,COUNT");
    assertTrue(frame().startsWith("DEMO:01 line 6: "), frame());
  }

  @Test
  void macroCallIsAFrameWithItsParametersFilledIn() throws Exception {
    debugCounterTo("TWICE COUNT");
    List<Integer> details = new CopyOnWriteArrayList<>();
    IDebugEventSetListener listener =
        events ->
            Stream.of(events)
                .filter(event -> event.getKind() == DebugEvent.RESUME)
                .forEach(event -> details.add(event.getDetail()));
    DebugPlugin.getDefault().addDebugEventListener(listener);
    try {
      step("StepOver", "TWICE OTHER");
      step("StepInto", "+2,$01");
      assertEquals(
          List.of("DEMO:01 in TWICE line 2: A +2,OTHER", "DEMO:01 line 5: TWICE OTHER"),
          Stream.of(target().getThreads()[0].getStackFrames())
              .map(frame -> frame.toString().replaceFirst(" at octal.*", ""))
              .toList());
      assertTrue(hover(editor(), "$01").contains("OTHER = @50@"));
      assertFalse(hover(editor(), "$01").contains("COUNT = @"));
      int end = document(editor()).get().indexOf("$01") + 3;
      Ui.await(
          "room for the filled-in card",
          () ->
              widget(editor()).getLocationAtOffset(end + 2).x
                      - widget(editor()).getLocationAtOffset(end - 1).x
                  > 100);
      Ui.screenshot("macro");
      step("StepReturn", "+3,COUNT");
      assertEquals(
          List.of(DebugEvent.STEP_OVER, DebugEvent.STEP_INTO, DebugEvent.STEP_RETURN), details);
    } finally {
      DebugPlugin.getDefault().removeDebugEventListener(listener);
    }
  }

  @Test
  void imageFromTheCommandIsDebuggedWhereverItsFolderIs() throws Exception {
    IProject project = newProject("demo");
    String source = COUNTER.replaceAll(".*TWICE.*\n", "").replace("DEMO", "MOVED");
    Assembly assembly = Monitor.TAPE_3C.assembler(Library.EMPTY).assemble("../src/x.ezc", source);
    write(project, "src/x.ezc", "00005* WRITTEN SINCE\n" + source);
    write(project, "out/x.map", assembly.map().write());
    IFile image = project.getFile("out/x.brt");
    image.write(
        RunImage.tape(Monitor.TAPE_3C, assembly.units()).write("x.brt"), true, false, false, null);
    toggleBreakpoint(open("demo/src/x.ezc"), "+3,COUNT");
    ((ISetSelectionTarget) Ui.page().showView(IPageLayout.ID_PROJECT_EXPLORER))
        .selectReveal(new StructuredSelection(image));
    launch("debug");
    awaitCard("MOVED:01 line 5 (the source has changed)", "+3,COUNT");
  }

  @Test
  void resumingWithACallersFrameSelectedComesToTheNextPause() throws Exception {
    ITextEditor editor = debugCounterTo("TWICE COUNT");
    toggleBreakpoint(editor, "+3,COUNT");
    step("StepInto", "+2,$01");
    IThread thread = target().getThreads()[0];
    IStackFrame caller = thread.getStackFrames()[1];
    var view = (IDebugView) Ui.page().findView(IDebugUIConstants.ID_DEBUG_VIEW);
    var row =
        new TreeSelection(
            new TreePath(new Object[] {target().getLaunch(), target(), thread, caller}));
    // A row cannot be selected until the view has filled it in.
    Ui.await(
        "the caller's row",
        () -> {
          view.getViewer().setSelection(row);
          return row.equals(view.getViewer().getSelection());
        });
    Ui.await(
        "the caller", () -> caller.equals(DebugUITools.getDebugContext()) && editor() == editor);
    step("Resume", "+3,COUNT");
  }

  @Test
  void breakpointAndFrameComeBackWithACardThatIsDeletedSavedAndRestored() throws Exception {
    ITextEditor editor = debugCounterTo("START  A");
    IDocument text = document(editor);
    IRegion line = text.getLineInformation(2);
    String card = text.get(line.getOffset(), line.getLength() + 1);
    text.replace(line.getOffset(), card.length(), "");
    save(editor);
    Ui.await(
        "the card to be missed", () -> frame().contains("as loaded") && currentCard().isEmpty());
    text.replace(line.getOffset(), 0, card);
    awaitCard("DEMO:01 line 3: ", "START  A");
    debugCommand("Resume");
    awaitConsole("halt 3");
  }
}
