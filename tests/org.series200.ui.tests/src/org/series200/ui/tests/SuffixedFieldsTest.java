package org.series200.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.debug.ui.actions.IToggleBreakpointsTarget;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;

class SuffixedFieldsTest extends LibraryCase {
  private static final String SUFFIXED =
      """
      00010         PROG  DEMO
      00020         ORG   1340
      00030         ADMODE3
      00040  START  MCW   SUM,SUM+X1
      00050         SFX   A
      00060L        BUMP
      00070         SFX
      00080         B     (139)
      00090  SUM    DCW   @11@
      00100         SFX   A
      00110  SUM    DCW   @22@
      00120         SFX
      00130         END   START
      """;

  private static final String BUMP =
      "00010         PROG  BUMP\n00020         A     SUM,SUM+1\n00030         END\n";

  @Test
  void hoverShowsTheFieldThatTheTagMeansOnItsCard() throws Exception {
    ITextEditor editor = suffixed();
    toggleBreakpoint(editor, "MCW");
    launch("debug");
    awaitCard("DEMO:01", "MCW");
    assertTrue(hover(editor, "SUM,SUM").contains("SUM = @11@"));
    assertTrue(hover(editor, "X1").contains("X1 = "));
    assertTrue(hover(editor, "SUM    DCW   @22@").contains("SUMA = @22@"));
    assertTrue(hover(open("demo/library/bump.ezc"), "SUM,").contains("SUMA = @22@"));
  }

  @Test
  void watchpointIsOnTheFieldThatTheTagMeansOnItsCard() throws Exception {
    ITextEditor editor = suffixed();
    caret(editor, "SUM    DCW   @22@");
    assertEquals(List.of("SUMA"), toggle(editor));
    ITextEditor routine = open("demo/library/bump.ezc");
    caret(routine, "SUM,");
    assertEquals(List.of(), toggle(routine));
    routine.selectAndReveal(offset(routine, "SUM+1"), 5);
    assertEquals(List.of("SUMA+1"), toggle(routine));
  }

  private static ITextEditor suffixed() throws Exception {
    ITextEditor editor = newProgram(SUFFIXED);
    write(ROOT.getProject("demo"), "library/bump.ezc", BUMP);
    Ui.awaitEquals(List.of(), () -> problems(program()));
    return editor;
  }

  private static String hover(ITextEditor editor, String text) throws CoreException {
    return DebuggingTest.hoverText(editor.getAdapter(ITextViewer.class), offset(editor, text));
  }

  /** Returns the fields that are watched afterwards. */
  private static List<String> toggle(ITextEditor editor) throws CoreException {
    ISelection selection = editor.getSelectionProvider().getSelection();
    IToggleBreakpointsTarget target =
        DebugUITools.getToggleBreakpointsTargetManager()
            .getToggleBreakpointsTarget(editor, selection);
    assertTrue(target.canToggleWatchpoints(editor, selection));
    target.toggleWatchpoints(editor, selection);
    return Stream.of(DebugPlugin.getDefault().getBreakpointManager().getBreakpoints())
        .map(watchpoint -> watchpoint.getMarker().getAttribute("org.series200.subject", ""))
        .toList();
  }
}
