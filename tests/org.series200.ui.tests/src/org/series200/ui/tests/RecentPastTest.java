package org.series200.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.eclipse.jface.text.source.IVerticalRulerInfo;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;

/** The Recent Past view, the files that are saved from it, and breakpoints that log. */
class RecentPastTest extends WorkbenchCase {
  private static final String PROGRAM =
      """
      00010         PROG  DEMO
      00020         ORG   1340
      00030  START  A     ONE,TOTAL
      00040         C     TOTAL,@003@
      00050         BCT   START,45
      00060  DONE   B     (139)
      00070  ONE    DCW   @1@
      00080  TOTAL  DCW   @000@
      00090         END   START
      """;

  @Test
  void aCardLogsAndThePastIsShownNarrowedCopiedSavedAndGoneBackTo() throws Exception {
    ITextEditor editor = newProgram(PROGRAM);
    toggleBreakpoint(editor, "DONE");
    clickRuler(editor, "START  A", SWT.MouseDown);
    Menu ruler = editor.getAdapter(IVerticalRulerInfo.class).getControl().getMenu();
    Ui.activate();
    choose(
        ruler,
        "Log a Message...",
        "Breakpoint Properties",
        dialog -> {
          assertEquals("ONE={ONE} TOTAL={TOTAL}", Ui.field(dialog, "Log", Text.class).getText());
          dialog.forceActive();
          Ui.await("the focus", Ui.field(dialog, "Log", Text.class)::isFocusControl);
          Ui.fill(dialog, "Log", "{TOTEL}");
          Ui.press(dialog, "OK");
          assertTrue(Ui.labels(dialog).contains("did you mean TOTAL?"), Ui.labels(dialog));
          Ui.fill(dialog, "Log", "total {TOTAL:d}");
          Ui.screenshot("log-dialog", dialog);
        });
    launch("debug");
    awaitCard("DEMO:01", "DONE");
    awaitConsole("[total 0]\n[total 1]\n[total 2]\n");

    Composite view = Ui.view("recentPast");
    Ui.awaitEquals(200, () -> table(view).getItemCount());
    assertEquals("BCT START,45", table(view).getItem(199).getText(1));
    Ui.screenshot("recent-past");
    Ui.press(view, "Earlier");
    Ui.awaitEquals(1000, () -> table(view).getItemCount());
    Ui.enter(view, "Range", "STRT");
    Ui.await("the refusal", () -> Ui.labels(view).contains("no known source has the tag STRT"));
    Ui.enter(view, "Range", "START");
    Ui.awaitEquals(3, () -> table(view).getItemCount());
    assertEquals("ONE @1@, TOTAL @001@ -> @002@", table(view).getItem(1).getText(2));

    table(view).setFocus();
    Ui.command("org.eclipse.ui.edit.copy");
    Path folder = ROOT.getProject("demo").getLocation().toPath();
    choose(
        table(view).getMenu(),
        "Save Trace...",
        "Save Trace",
        dialog -> {
          Ui.fill(dialog, "File", "bin/demo.brt");
          Ui.press(dialog, "OK");
          Ui.await("the refusal", () -> Ui.labels(dialog).contains("named twice"));
          Ui.screenshot("save-trace", dialog);
          Ui.fill(dialog, "File", "trace.txt");
        });
    Ui.await("the trace", ROOT.getProject("demo").getFile("trace.txt")::exists);
    var clipboard = new Clipboard(Ui.display());
    assertEquals(
        Files.readString(folder.resolve("trace.txt")),
        clipboard.getContents(TextTransfer.getInstance()));
    clipboard.dispose();

    Ui.doubleClick(table(view), 1);
    awaitCard("DEMO:01", "START");
    Ui.awaitEquals(1, () -> table(view).getItemCount());
    target().terminate();
    Ui.await("the end", target()::isTerminated);
    Ui.inDialog(
        "Save Dump",
        () -> {
          Ui.command("org.series200.saveDump");
          return true;
        },
        dialog -> Ui.press(dialog, "OK"));
    Ui.await("the dump", ROOT.getProject("demo").getFile("dump.txt")::exists);
    assertTrue(Files.readString(folder.resolve("dump.txt")).contains("TOTAL   @001@"));
    assertEquals(3, console().lines().filter(line -> line.startsWith("[total")).count());
  }

  private static Table table(Composite view) {
    return Ui.all(view, Table.class).get(0);
  }

  private static void choose(Menu menu, String item, String title, Consumer<Shell> user)
      throws Exception {
    Ui.inDialog(
        title,
        () -> {
          Menus.choose(menu, item);
          return true;
        },
        user.andThen(dialog -> Ui.press(dialog, "OK")));
  }
}
