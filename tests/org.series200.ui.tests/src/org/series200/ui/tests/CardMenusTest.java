package org.series200.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.model.IBreakpoint;
import org.eclipse.debug.core.model.IExpression;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.debug.ui.IDebugView;
import org.eclipse.jface.text.TextSelection;
import org.eclipse.jface.text.source.IVerticalRulerInfo;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreePath;
import org.eclipse.jface.viewers.TreeSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;

/** The debugger's items in the editor's and the ruler's menus, and the dialogs behind them. */
class CardMenusTest extends LibraryCase {
  private static final String PROPERTIES = "Breakpoint Properties...";
  private static final List<String> ITEMS =
      List.of(
          "Toggle Breakpoint",
          "Disable Breakpoint",
          PROPERTIES,
          "Run to Line",
          "Watch",
          "Show in Memory");

  @Test
  void eachMenuWorksOnItsOwnCard() throws Exception {
    ITextEditor editor = project();
    Menu ruler = ruler(editor, "LATER  A");
    Menu text = text(editor, "MCW");
    for (Menu menu : List.of(text, ruler)) {
      assertEquals(ITEMS, Menus.offered(menu).stream().filter(ITEMS::contains).toList());
      assertEquals(
          List.of("Toggle Breakpoint", PROPERTIES, "Watch"),
          ITEMS.stream().filter(item -> Menus.isEnabled(menu, item)).toList());
      Menus.choose(menu, "Toggle Breakpoint");
    }
    assertEquals(List.of("demo.ezc [line: 6]", "demo.ezc [line: 19]"), labels());
    Menus.choose(ruler, "Disable Breakpoint");
    assertFalse(breakpoints()[1].isEnabled());
    assertTrue(Menus.offered(ruler).contains("Enable Breakpoint"));
    assertTrue(Menus.offered(text).contains("Disable Breakpoint"));

    launch("debug");
    awaitCard("DEMO:01", "MCW");
    Menus.choose(ruler(editor, "LATER  A"), "Show in Memory");
    assertTrue(status().contains("Nothing from this card is in memory"), status());
    Menus.choose(text(editor, "TWICEX+3"), "Watch");
    Menus.choose(ruler(open("demo/library/count.ezc"), "A     STEP"), "Watch");
    Menus.choose(text(editor, "TOTAL  DCW"), "Watch");
    assertEquals(
        List.of("TWICEX+3", "STEP", "TOTAL"),
        Stream.of(DebugPlugin.getDefault().getExpressionManager().getExpressions())
            .map(IExpression::getExpressionText)
            .toList());
    assertTrue(Ui.page().isPartVisible(Ui.page().findView(IDebugUIConstants.ID_EXPRESSION_VIEW)));
    IExpression total = DebugPlugin.getDefault().getExpressionManager().getExpressions()[2];
    Ui.await(
        "the value",
        () -> total.getValue() != null && total.getValue().getValueString().contains("@003@"));

    Menus.choose(text(editor, "TOTAL  DCW"), "Show in Memory");
    Ui.await("the field", () -> Ui.labels(Ui.view("memory")).contains("TOTAL"));
    // The card is found although it is no longer on the line that it was assembled from.
    document(editor).replace(0, 0, "     * NEW\n");
    Menus.choose(ruler(editor, "TWICE  SCR"), "Show in Memory");
    Ui.await("the instruction", () -> Ui.labels(Ui.view("memory")).contains("TWICE"));
    Menus.choose(ruler(editor, "B     130"), "Run to Line");
    awaitCard("DEMO:01", "B     130");

    caret(editor, "END ");
    Ui.command("org.series200.disableBreakpoint");
    assertTrue(status().contains("This card has no breakpoint"), status());
    Ui.command("org.series200.watch");
    assertTrue(status().contains("names no field"), status());
  }

  @Test
  void dialogsRefuseWhatCannotWorkAndChangeEveryKindOfBreakpoint() throws Exception {
    ITextEditor editor = project();
    ruler(editor, "MCW");
    caret(editor, "LATER  A");
    inDialog(
        "Breakpoint Properties",
        () -> command("breakpointCondition"),
        dialog -> {
          dialog.forceActive();
          Ui.await("the focus", Ui.field(dialog, "Hit count", Text.class)::isFocusControl);
          assertRefused(dialog, "Condition", "TOTEL > 4", "tag TOTEL; did you mean TOTAL?");
          assertRefused(dialog, "Condition", "TOTAL = @1234@", "only 3 characters");
          Ui.fill(dialog, "Condition", "TOTAL > 4");
        });
    inDialog(
        "Add Field Watchpoint",
        () -> command("addWatchpoint"),
        dialog -> {
          assertRefused(dialog, "Field", "stepp", "tag STEPP; did you mean STEP?");
          Ui.press(dialog, "The tag is in an image");
        });
    inDialog("Break on Unit", () -> command("breakOnLoad"), dialog -> {});

    properties(0, "Breakpoint Properties", dialog -> Ui.fill(dialog, "Hit count", "2"));
    properties(1, "Watchpoint Properties", dialog -> Ui.press(dialog, "Punctuation"));
    properties(2, "Break on Unit", dialog -> Ui.fill(dialog, "Unit", "demo:02"));
    assertEquals(
        List.of(
            "demo.ezc [line: 19] [hit count: 2] [if TOTAL > 4]",
            "STEPP [data or punctuation changed]",
            "DEMO:02 loaded"),
        labels());

    properties(1, "Watchpoint Properties", dialog -> Ui.fill(dialog, "Field", "LATER+1"));
    properties(0, "Breakpoint Properties", dialog -> Ui.fill(dialog, "Condition", "later = @A@"));
    List<String> before = labels();
    caret(editor, "LATER  A");
    inDialog("Rename", () -> command("rename"), dialog -> Ui.fill(dialog, "New name", "SECOND"));
    assertEquals(
        before.stream().map(label -> label.replaceAll("(?i)LATER", "SECOND")).toList(), labels());
    caret(editor, "SECOND A");
    press(SWT.MOD1, 'z');
    Ui.awaitEquals(before, () -> labels());
  }

  private static Menu text(ITextEditor editor, String place) {
    caret(editor, place);
    return widget(editor).getMenu();
  }

  /** The caret is left elsewhere. */
  private static Menu ruler(ITextEditor editor, String card) throws Exception {
    Ui.activate();
    clickRuler(editor, card, SWT.MouseDown);
    editor.getSelectionProvider().setSelection(new TextSelection(0, 0));
    return editor.getAdapter(IVerticalRulerInfo.class).getControl().getMenu();
  }

  private static void properties(int index, String title, Consumer<Shell> user) throws Exception {
    var view = (IDebugView) Ui.page().showView(IDebugUIConstants.ID_BREAKPOINT_VIEW);
    var wanted = new StructuredSelection(breakpoints()[index]);
    Ui.await(
        "the breakpoint's row",
        () -> {
          view.getViewer().setSelection(new TreeSelection(new TreePath(wanted.toArray())));
          return view.getViewer().getSelection() instanceof StructuredSelection selected
              && selected.toList().equals(wanted.toList());
        });
    Ui.activate();
    inDialog(
        title,
        () -> {
          Menus.choose(view.getViewer().getControl().getMenu(), PROPERTIES);
          return true;
        },
        user);
  }

  private static void inDialog(String title, Callable<?> opener, Consumer<Shell> user)
      throws Exception {
    Ui.inDialog(title, opener, user.andThen(dialog -> Ui.press(dialog, "OK")));
  }

  private static boolean command(String name) throws Exception {
    Ui.command("org.series200." + name);
    return true;
  }

  private static void assertRefused(Shell dialog, String field, String text, String reason) {
    Ui.fill(dialog, field, text);
    Ui.press(dialog, "OK");
    assertTrue(Ui.labels(dialog).contains(reason), Ui.labels(dialog));
  }

  private static IBreakpoint[] breakpoints() {
    return DebugPlugin.getDefault().getBreakpointManager().getBreakpoints();
  }

  private static List<String> labels() {
    return Stream.of(breakpoints()).map(DebugUITools.newDebugModelPresentation()::getText).toList();
  }

  private static String status() {
    return Ui.all(Ui.window(), CLabel.class).stream().map(CLabel::getText).toList().toString();
  }
}
