package org.series200.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.model.IBreakpoint;
import org.eclipse.debug.core.model.ILineBreakpoint;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.ui.ide.undo.MoveResourcesOperation;
import org.eclipse.ui.texteditor.AbstractMarkerAnnotationModel;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;

/** Breakpoints stay on their cards, whatever is done to the text and the file. */
class BreakpointPlacesTest extends LibraryCase {
  private static final String REMARKS = "     * ONE\n     * TWO\n     * THREE\n";

  @Test
  void breakpointsFollowTheirCardsInUnsavedText() throws Exception {
    ITextEditor editor = project();
    toggleBreakpoint(editor, "LATER  A");
    document(editor).replace(0, 0, REMARKS);
    toggleBreakpoint(editor, "MCW");
    breakpoints()[0].setEnabled(false);
    awaitLines(editor, 22, 9);
    toggleBreakpoint(editor, "LATER  A");
    awaitLines(editor, 9);
    editor.doRevertToSaved();
    awaitLines(editor, 6);

    replace(editor, "00060         MCW   @02@,75", "");
    for (char key : "00060        mcw @02@,75\n".toCharArray()) {
      document(editor).replace(offset(editor, "\n00070"), 0, String.valueOf(key));
    }
    caret(editor, "mcw");
    Ui.command("org.series200.format");
    Ui.command("org.eclipse.ui.edit.text.moveLineUp");
    awaitLines(editor, 5);
    document(editor).set(REMARKS + document(editor).get());
    save(editor);
    Ui.page().closeEditor(editor, false);
    editor = open("demo/demo.ezc");
    awaitLines(editor, 8);

    program().write(PROGRAM.getBytes(program().getCharset()), true, false, false, null);
    awaitLines(editor, 6);
    Ui.awaitEquals(6, () -> breakpoints()[0].getMarker().getAttribute(IMarker.LINE_NUMBER));
    replace(editor, PROGRAM.substring(0, PROGRAM.indexOf("00190")), "");
    toggleBreakpoint(editor, "B     (139)");
    awaitLines(editor, 1, 2);
    Ui.page().closeEditor(editor, false);
    awaitLines(open("demo/demo.ezc"), 6, 20);
  }

  @Test
  void breakpointsFollowFilesFoldersAndProjectsAndOutliveACleanBuild() throws Exception {
    IProject other = newProject("other");
    ITextEditor editor = project();
    IProject demo = program().getProject();
    toggleBreakpoint(editor, "LATER  A");
    breakpoints()[0].setEnabled(false);
    breakpoints()[0].getMarker().setAttribute("org.series200.hitCount", 2);
    breakpoints()[0].getMarker().setAttribute("org.series200.condition", "TOTAL > 1");
    toggleBreakpoint(open("demo/library/count.ezc"), "A     STEP");
    toggleBreakpoint(open("demo/bin/mod1/TAPE3C.ezc"), "PROG");
    String system = described().get(0);
    demo.build(IncrementalProjectBuilder.CLEAN_BUILD, null);

    // The editor takes its unsaved cards along.
    document(editor).replace(0, 0, REMARKS);
    var rename = new MoveResourcesOperation(program(), IPath.forPosix("/demo/main.ezc"), "Rename");
    rename.execute(null, null);
    String routine = "/demo/library/count.ezc:3 true 0 ";
    Ui.awaitEquals(
        List.of(system, routine, "/demo/main.ezc:22 false 2 TOTAL > 1"), () -> described());
    Ui.page().closeAllEditors(false);
    rename.undo(null, null);
    Ui.awaitEquals(
        List.of(system, "/demo/demo.ezc:19 false 2 TOTAL > 1", routine), () -> described());

    move(program(), "/other/demo.ezc");
    move(demo.getFolder("library"), "/demo/routines");
    move(demo, "/renamed");
    Ui.awaitEquals(
        List.of(
            "/other/demo.ezc:19 false 2 TOTAL > 1",
            system.replace("/demo/", "/renamed/"),
            "/renamed/routines/count.ezc:3 true 0 "),
        () -> described());

    // Opening a project reads its markers from the disk, as a restart does.
    List<String> before = described();
    other.close(null);
    Ui.awaitEquals(2, () -> breakpoints().length);
    other.open(null);
    Ui.awaitEquals(before, () -> described());
  }

  private static void move(IResource resource, String path) throws CoreException {
    resource.move(IPath.forPosix(path), true, null);
  }

  private static IBreakpoint[] breakpoints() {
    return DebugPlugin.getDefault().getBreakpointManager().getBreakpoints();
  }

  private static List<String> described() throws CoreException {
    List<String> all = new ArrayList<>();
    for (IBreakpoint breakpoint : breakpoints()) {
      IMarker marker = breakpoint.getMarker();
      all.add(
          "%s:%s %s %s %s"
              .formatted(
                  marker.getResource().getFullPath(),
                  ((ILineBreakpoint) breakpoint).getLineNumber(),
                  breakpoint.isEnabled(),
                  marker.getAttribute("org.series200.hitCount", 0),
                  marker.getAttribute("org.series200.condition", "")));
    }
    return all.stream().sorted().toList();
  }

  /** Both as the debugger is told, and as the ruler shows. */
  private static void awaitLines(ITextEditor editor, Integer... lines) throws Exception {
    Ui.awaitEquals(List.of(lines), () -> shown(editor));
    for (int i = 0; i < lines.length; i++) {
      assertEquals(lines[i], ((ILineBreakpoint) breakpoints()[i]).getLineNumber());
    }
  }

  private static List<Integer> shown(ITextEditor editor) throws BadLocationException {
    var ruler =
        (AbstractMarkerAnnotationModel)
            editor.getDocumentProvider().getAnnotationModel(editor.getEditorInput());
    List<Integer> lines = new ArrayList<>();
    for (IMarker marker : Stream.of(breakpoints()).map(IBreakpoint::getMarker).toList()) {
      var position = ruler.getMarkerPosition(marker);
      lines.add(position == null ? 0 : document(editor).getLineOfOffset(position.offset) + 1);
    }
    return lines;
  }
}
