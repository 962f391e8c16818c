package org.series200.ui.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.contexts.IContextService;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;

/** A project of two segments, whose program calls a library routine that uses one of its tags. */
abstract class LibraryCase extends WorkbenchCase {
  static final String PROGRAM =
      """
      00010         PROG  DEMO
      00020         ORG   1340
      00030         ADMODE3
      00040  START  B     TALLY
      00050         B     TWICE
      00060         MCW   @02@,75
      00070         B     130
      00080  TWICE  SCR   TWICEX+3,70
      00090         B     TALLY               ONCE
      00100         B     TALLY               AND AGAIN
      00110  TWICEX B     0
      00120L        COUNT TOTAL
      00130  STEP   DCW   @1@
      00140  TOTAL  DCW   @000@
      00150         LITORG
      00160         EX    START
      00170         SEG   02
      00180         ORG   2000
      00190  LATER  A     STEP,TOTAL
      00200         B     (139)
      00210         NOP
      00220         END   LATER
      """;

  static final String ROUTINE =
      """
      00010         PROG  COUNT
      00020  TALLY  SCR   TALLYX+3,70
      00030         A     STEP,$01
      00040  TALLYX B     0
      00050         END
      """;

  /** Returns the program's editor, which is the only one open. */
  static ITextEditor project() throws Exception {
    write(newProject("demo"), "library/count.ezc", ROUTINE);
    ITextEditor editor = editor();
    document(editor).set(PROGRAM);
    save(editor);
    Ui.awaitEquals(List.of(), () -> problems(ROOT.getProject("demo")));
    return editor;
  }

  static IFile program() {
    return ROOT.getProject("demo").getFile("demo.ezc");
  }

  static IFile routine() {
    return ROOT.getProject("demo").getFile("library/count.ezc");
  }

  /** Activates an editor, waits for its keys, and puts the caret at the start of a text. */
  static void caret(ITextEditor editor, String text) {
    Ui.activate();
    Ui.page().activate(editor);
    Ui.await(
        "the editor's keys",
        () ->
            PlatformUI.getWorkbench()
                .getService(IContextService.class)
                .getActiveContextIds()
                .contains("org.series200.editing"));
    editor.selectAndReveal(offset(editor, text), 0);
  }

  static int offset(ITextEditor editor, String text) {
    int offset = document(editor).get().indexOf(text);
    assertTrue(offset >= 0, text);
    return offset;
  }

  /** Replaces a text, and reads no event afterwards. */
  static void replace(ITextEditor editor, String old, String text) throws BadLocationException {
    document(editor).replace(offset(editor, old), old.length(), text);
  }

  /** Sends a key to the active editor, through Eclipse's key bindings. */
  static boolean press(int modifiers, int key) {
    var event = new Event();
    event.stateMask = modifiers;
    event.keyCode = key;
    widget(editor()).notifyListeners(SWT.KeyDown, event);
    return event.doit;
  }

  /** Such as {@code count.ezc:2 TALLY}: the active editor, and what is selected in it. */
  static String selected() {
    var selection = (ITextSelection) editor().getSelectionProvider().getSelection();
    return editor().getEditorInput().getName()
        + ":"
        + (selection.getStartLine() + 1)
        + " "
        + selection.getText();
  }

  /** The first word of each row that is unfolded, indented by its depth. */
  static List<String> names(TreeItem[] items) {
    return Stream.of(items)
        .flatMap(
            item ->
                Stream.concat(
                    Stream.of(item.getText().split(" ")[0]),
                    item.getExpanded()
                        ? names(item.getItems()).stream().map(name -> " " + name)
                        : Stream.empty()))
        .toList();
  }

  /** Waits for a list of proposals that has a row with this start, and takes that. */
  static void choose(String start) throws Exception {
    Callable<Optional<TableItem>> row =
        () ->
            Stream.of(Ui.display().getShells())
                .filter(Shell::isVisible)
                .flatMap(shell -> Stream.of(shell.getChildren()))
                .flatMap(
                    child ->
                        child instanceof Table table ? Stream.of(table.getItems()) : Stream.empty())
                .filter(item -> item.getText().startsWith(start))
                .findFirst();
    Ui.await("the proposal " + start, () -> row.call().isPresent());
    TableItem item = row.call().orElseThrow();
    item.getParent().setSelection(item);
    item.getParent().notifyListeners(SWT.DefaultSelection, new Event());
  }

  /** Opens a file that is outside the workspace. */
  static ITextEditor openLone(Path folder, String text) throws Exception {
    Path file = Files.writeString(folder.resolve("lone file.ezc"), text);
    return (ITextEditor) IDE.openEditorOnFileStore(Ui.page(), EFS.getStore(file.toUri()));
  }
}
