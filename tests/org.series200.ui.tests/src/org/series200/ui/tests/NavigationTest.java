package org.series200.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.hyperlink.HyperlinkManager;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.series200.mod1.programs.SystemSources;

class NavigationTest extends LibraryCase {
  @Test
  void definitionsAreFollowedIntoARoutineAndBackStraightAfterTyping() throws Exception {
    ITextEditor editor = project();
    caret(editor, "COUNT");
    press(SWT.NONE, SWT.F3);
    assertEquals("count.ezc:1 COUNT", selected());
    caret(editor(), "STEP");
    replace(editor, "00130", "00125* MOVED DOWN\n00130");
    press(SWT.NONE, SWT.F3);
    assertEquals("demo.ezc:14 STEP", selected());

    caret(editor, "TWICE\n");
    replace(editor, "TWICE\n", "TALLYX\n");
    editor.selectAndReveal(offset(editor, "TALLYX"), 0);
    // The Generic Editor's own command follows the links of Ctrl+click.
    editor.getAdapter(ITextOperationTarget.class).doOperation(HyperlinkManager.OPEN_HYPERLINK);
    assertEquals("count.ezc:4 TALLYX", selected());
  }

  @Test
  void tagThatTwoCallersDefineOffersBoth() throws Exception {
    project();
    write(ROOT.getProject("demo"), "other.ezc", PROGRAM.replace("DEMO", "OTHER"));
    caret(open("demo/library/count.ezc"), "STEP");
    Ui.inDialog(
        "Open Definition",
        () -> press(SWT.NONE, SWT.F3),
        dialog -> {
          Ui.await("both", () -> Ui.rows(dialog).size() == 2);
          Ui.doubleClick(Ui.all(dialog, Table.class).get(0), 1);
        });
    assertEquals("other.ezc:13 STEP", selected());
  }

  @Test
  void builtInRoutineOpensReadOnlyWithOrWithoutABuild(@TempDir Path folder) throws Exception {
    String text = "00010         PROG  DEMO\n00020L        SCNONE3\n00030         END\n";
    caret(newProgram(text), "SCNONE");
    press(SWT.NONE, SWT.F3);
    assertEquals(
        ROOT.getProject("demo").getFile("bin/mod1/scope/SCNONE.ezc"),
        editor().getEditorInput().getAdapter(IFile.class));

    IProject plain = ROOT.getProject("plain");
    plain.create(null);
    plain.open(null);
    write(plain, "unbuilt.ezc", text);
    for (ITextEditor caller : List.of(open("plain/unbuilt.ezc"), openLone(folder, text))) {
      caret(caller, "SCNONE");
      press(SWT.NONE, SWT.F3);
      assertTrue(selected().matches("SCNONE.ezc:\\d+ SCNONE"), selected());
      assertFalse(editor().isEditable());
      assertEquals(SystemSources.text("mod1:scope/SCNONE.ezc"), document(editor()).get());
    }
    assertFalse(plain.getFolder("bin").exists());
  }

  @Test
  void macroCallIsExpandedInItsHoverAndRoutinesAreCompleted() throws Exception {
    ITextEditor editor = project();
    ITextViewer viewer = editor.getAdapter(ITextViewer.class);
    replace(editor, "COUNT TOTAL", "COUNT LATER");
    String hover = DebuggingTest.hoverText(viewer, offset(editor, "COUNT"));
    assertTrue(hover.contains("STEP,LATER"), hover);
    caret(editor, "COUNT");
    press(SWT.NONE, SWT.F2);
    Callable<Optional<StyledText>> focused =
        () ->
            Stream.of(Ui.display().getShells())
                .filter(shell -> shell != Ui.window() && shell.isVisible())
                .flatMap(shell -> Ui.all(shell, StyledText.class).stream())
                .filter(shown -> shown.getText().contains("STEP,LATER"))
                .findFirst();
    Ui.await("the hover", () -> focused.call().isPresent());
    assertEquals(JFaceResources.getTextFont(), focused.call().orElseThrow().getFont());
    Shell window = focused.call().orElseThrow().getShell();
    Ui.screenshot("macro-hover");
    window.dispose();
    caret(editor, "COUNT");

    replace(editor, "COUNT LATER", "CO");
    editor.selectAndReveal(offset(editor, "CO\n") + 2, 0);
    editor
        .getAdapter(ITextOperationTarget.class)
        .doOperation(ISourceViewer.CONTENTASSIST_PROPOSALS);
    if (!document(editor).get().contains("L        COUNT")) {
      choose("COUNT");
    }
    assertTrue(document(editor).get().contains("00120L        COUNT"));
  }

  @Test
  void referencesAreFoundInEveryFileAndFollowedAfterTheyMove() throws Exception {
    ITextEditor editor = project();
    caret(editor, "STEP ");
    press(SWT.MOD1 | SWT.MOD2, 'g');
    Composite search = Ui.view("org.eclipse.search.ui.views.SearchView");
    Callable<Optional<Table>> found =
        () -> Ui.all(search, Table.class).stream().filter(Table::isVisible).findFirst();
    Ui.awaitEquals(
        List.of(
            "demo.ezc             19: 00190  LATER  A     STEP,TOTAL",
            "library/count.ezc     3: 00030         A     STEP,$01"),
        () -> found.call().map(Ui::rows).orElse(List.of()));
    Ui.doubleClick(found.call().orElseThrow(), 1);
    Ui.awaitEquals("count.ezc:3 STEP", LibraryCase::selected);
    Ui.screenshot("references");
    replace(editor, "00020", "00015* MOVED DOWN\n00020");
    Ui.doubleClick(found.call().orElseThrow(), 0);
    Ui.awaitEquals("demo.ezc:20 STEP", LibraryCase::selected);
  }

  @Test
  void quickOutlineNarrowsAsItIsTypedInAndGoesToTheChoice() throws Exception {
    ITextEditor editor = project();
    caret(editor, "00090");
    replace(editor, "00050       ", "00050  FRESH");
    press(SWT.MOD1, 'o');
    Shell popup =
        Stream.of(Ui.display().getShells())
            .filter(shell -> shell.getText().equals("Quick Outline"))
            .findFirst()
            .orElseThrow();
    Tree tree = Ui.all(popup, Tree.class).get(0);
    Text filter = Ui.all(popup, Text.class).get(0);
    assertTrue(
        names(tree.getItems())
            .containsAll(List.of("DEMO:01", " FRESH", " COUNT", "DEMO:02", " LATER")));
    assertTrue(tree.getSelection()[0].getText().startsWith("TWICE"));
    TreeItem unit = tree.getItem(0);
    assertEquals(
        4,
        Stream.concat(
                Stream.of(unit),
                Stream.of(unit.getItems())
                    .filter(item -> item.getText().matches("(TWICE|COUNT|STEP)\\b.*")))
            .map(TreeItem::getImage)
            .distinct()
            .count());
    Ui.screenshot("quick-outline");

    filter.setText("zz");
    assertEquals(List.of(), names(tree.getItems()));
    filter.setText("tw");
    assertEquals(List.of("DEMO:01", " TWICE", " TWICEX"), names(tree.getItems()));
    var down = new Event();
    down.keyCode = SWT.ARROW_DOWN;
    filter.notifyListeners(SWT.KeyDown, down);
    filter.notifyListeners(SWT.DefaultSelection, new Event());
    assertTrue(popup.isDisposed());
    assertEquals("demo.ezc:11 TWICEX", selected());
  }

  @Test
  void anyTagOrUnitOfTheProjectIsOpenedByName() throws Exception {
    ITextEditor editor = project();
    write(
        ROOT.getProject("demo"),
        "other.ezc",
        "00010         PROG  OTHER\n00020  TALE   NOP\n00030         END\n");
    caret(editor, "00010");
    Ui.inDialog(
        "Open Tag or Unit",
        () -> press(SWT.MOD1 | SWT.MOD2, 't'),
        dialog -> {
          Ui.await("everything", () -> Ui.rows(dialog).size() > 8);
          Ui.screenshot("open-tag", dialog);
          pick(dialog, "tal", List.of("TALE", "TALLY", "TALLYX"));
        });
    assertEquals("other.ezc:2 TALE", selected());

    Ui.page().closeAllEditors(false);
    Ui.inDialog(
        "Open Tag or Unit",
        () -> {
          Menus.choose(Ui.window().getMenuBar(), "Navigate", "Open Tag or Unit...");
          return null;
        },
        dialog -> pick(dialog, "demo*2", List.of("DEMO:02")));
    assertTrue(selected().startsWith("demo.ezc:17"), selected());
  }

  private static void pick(Shell dialog, String pattern, List<String> names) {
    Ui.all(dialog, Text.class).get(0).setText(pattern);
    Ui.await(
        names.toString(),
        () -> Ui.rows(dialog).stream().map(row -> row.split(" ")[0]).toList().equals(names));
    Ui.select(Ui.all(dialog, Table.class).get(0), 0);
    Ui.press(dialog, dialog.getDefaultButton().getText().replace("&", ""));
  }

  @Test
  void callersAndCalleesAreShownAndLeadToTheCallingCard() throws Exception {
    ITextEditor editor = project();
    caret(editor, "TALLY");
    press(SWT.CTRL | SWT.ALT, 'h');
    Composite view = Ui.view("callHierarchy");
    Tree tree = Ui.all(view, Tree.class).get(0);
    Ui.awaitEquals(List.of("TALLY", " DEMO:01", " TWICE"), () -> names(tree.getItems()));
    TreeItem twice = tree.getItem(0).getItem(1);
    Ui.send(tree, SWT.Expand, twice);
    Ui.awaitEquals(
        List.of("TALLY", " DEMO:01", " TWICE", "  DEMO:01"), () -> names(tree.getItems()));
    tree.setSelection(twice);
    Ui.send(tree, SWT.Selection, twice);
    assertEquals(
        List.of(
            "00090         B     TALLY               ONCE  (demo.ezc:9)",
            "00100         B     TALLY               AND AGAIN  (demo.ezc:10)"),
        Ui.rows(view));
    Ui.send(tree, SWT.DefaultSelection, twice);
    Ui.await("the first call", () -> selected().startsWith("demo.ezc:9 "));
    Themes.inBoth("call-hierarchy", () -> Themes.readable(tree));
    Ui.doubleClick(Ui.all(view, Table.class).get(0), 1);
    Ui.await("the second call", () -> selected().startsWith("demo.ezc:10 "));

    caret(editor, "00190");
    press(SWT.CTRL | SWT.ALT, 'h');
    Ui.awaitEquals(List.of("DEMO:02", " DEMO:01"), () -> names(tree.getItems()));
    caret(editor, "00060");
    press(SWT.CTRL | SWT.ALT, 'h');
    ToolItem callees =
        Ui.all(Ui.window(), ToolBar.class).stream()
            .flatMap(bar -> Stream.of(bar.getItems()))
            .filter(item -> "Show Callees".equals(item.getToolTipText()))
            .findFirst()
            .orElseThrow();
    callees.setSelection(true);
    callees.notifyListeners(SWT.Selection, new Event());
    Ui.awaitEquals(
        List.of("DEMO:01", " TALLY", " TWICE", " DEMO:02"), () -> names(tree.getItems()));
  }

  @Test
  void commandsAreInTheMenus() throws Exception {
    ITextEditor editor = project();
    caret(editor, "START");
    List<String> atCaret = List.of("Open Definition", "Open Call Hierarchy", "Quick Outline");
    assertTrue(Menus.offered(widget(editor).getMenu()).containsAll(atCaret));
    assertTrue(Menus.offered(Ui.window().getMenuBar(), "Navigate").containsAll(atCaret));
    Ui.await("the Source menu", () -> Menus.offered(Ui.window().getMenuBar()).contains("Source"));
    assertEquals(
        List.of("Toggle Remark", "Format Cards", "Renumber Cards", "Rename Tag..."),
        Menus.offered(Ui.window().getMenuBar(), "Source"));
  }
}
