package org.series200.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.model.ILineBreakpoint;
import org.eclipse.jface.text.BlockTextSelection;
import org.eclipse.jface.text.IFindReplaceTarget;
import org.eclipse.jface.text.IFindReplaceTargetExtension;
import org.eclipse.jface.text.IFindReplaceTargetExtension3;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.MultiTextSelection;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.ST;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.text.edits.ReplaceEdit;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.ITextEditorActionConstants;
import org.eclipse.ui.texteditor.ITextEditorExtension5;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Every way of editing by hand leaves the fields in their columns, and is one step for Undo. */
class ColumnKeepingTest extends WorkbenchCase {
  private static final String PROGRAM =
      """
      00010         PROG  DEMO
      00020         ORG   1340
      00030  START  MCW   LINE,LINE           FIRST
      00040  AGAIN  BCT   START,42            SECOND
      00050   LINE  DCW   @A  B@
      00060         END   START
      """;

  private ITextEditor editor;
  private int clock;

  @BeforeEach
  void openProgram() throws Exception {
    editor = newProgram(PROGRAM);
    Ui.await(
        "the editor's additions",
        () ->
            Stream.of("cards.FieldKeys", "typing.ManySelections", "typing.TextDrops")
                .allMatch(
                    name -> widget(editor).getData("org.series200.ui.editor." + name) != null));
    Ui.activate();
  }

  @Test
  void replaceAllKeepsColumnsAndBreakpoints() throws Exception {
    toggleBreakpoint(editor, "BCT");
    replaceAll("START", "GO", false);
    assertOneStepGives(
        PROGRAM
            .replace("START  ", "GO     ")
            .replace("START,42", "GO,42   ")
            .replace("START", "GO"));
    save(editor);
    var breakpoints = DebugPlugin.getDefault().getBreakpointManager().getBreakpoints();
    assertEquals(4, ((ILineBreakpoint) breakpoints[0]).getLineNumber());
  }

  @Test
  void replaceAllReachesFoldedCards() {
    var viewer = (ProjectionViewer) editor.getAdapter(ITextViewer.class);
    Ui.await(
        "the fold",
        () -> {
          viewer.doOperation(ProjectionViewer.COLLAPSE_ALL);
          return widget(editor).getLineCount() < 4;
        });
    replaceAll("LINE", "L", false);
    assertOneStepGives(PROGRAM.replace("LINE,LINE", "L,L      ").replace("LINE", "L   "));
  }

  @Test
  void deletingToTheStartOfTheLineLeavesTheRest() {
    editor.selectAndReveal(offset("BCT"), 0);
    editor.getAction(ITextEditorActionConstants.DELETE_LINE_TO_BEGINNING).run();
    assertOneStepGives(PROGRAM.replace("00040  AGAIN", " ".repeat(12)));
  }

  @Test
  void patternsAreMatchedAgainstTheTextAsItWas() {
    replaceAll("L(INE) ?", "SP$1S", true);
    assertOneStepGives(
        PROGRAM.replace("LINE,LINE    ", "SPINES,SPINES").replace("LINE  ", "SPINES"));
  }

  @Test
  void singleReplaceKeepsColumnsAndSelectsTheNewText() {
    find(0, "AGAIN", false);
    finder().replaceSelection("UP");
    assertEquals("UP", widget(editor).getSelectionText());
    assertOneStepGives(PROGRAM.replace("AGAIN", "UP   "));
  }

  @Test
  void replacementThatDoesNotFitIsKeptAndReported() {
    replaceAll("AGAIN", "ONCEMORE", false);
    awaitStatus("Too long for its field: line 4 is");
    assertOneStepGives(PROGRAM.replace("AGAIN", "ONCEMORE"));
  }

  @Test
  void replacementThatAddsLinesIsTakenAsWritten() {
    replaceAll("FIRST", "FIRST\\R00035         NOP", true);
    assertOneStepGives(PROGRAM.replace("FIRST", "FIRST\n00035         NOP"));
  }

  @Test
  void changesByProgramsAndOnDiskAreLeftAlone() throws Exception {
    select("START");
    new ReplaceEdit(offset("START"), 5, "GO").apply(document(editor));
    assertEquals(PROGRAM.replaceFirst("START", "GO"), text());
    save(editor);
    IFile file = write(ROOT.getProject("demo"), "demo.ezc", PROGRAM.replace("AGAIN", "A"));
    Ui.awaitEquals(file.readString(), this::text);
  }

  @Test
  void wholeCardsArePastedAfterEnter() {
    String cards = "00042  MORE   NOP\n00044         H\n";
    editor.selectAndReveal(offset("SECOND") + 6, 0);
    type("\r");
    String before = text();
    paste(cards);
    assertOneStepGives(before, PROGRAM.replace("SECOND\n", "SECOND\n" + cards + "\n"));
  }

  @Test
  void pastedTabsBecomeColumns() {
    editor.selectAndReveal(offset("00050"), 0);
    paste("\tPCB\t*,12,02,10\n");
    assertOneStepGives(PROGRAM.replace("00050", "              PCB   *,12,02,10\n00050"));
  }

  @Test
  void constantIsTypedBeforeOperands() {
    editor.selectAndReveal(offset("LINE,"), 0);
    type("@02@,");
    assertEquals(PROGRAM.replace("LINE,LINE     ", "@02@,LINE,LINE"), text());
  }

  @Test
  void cuttingAndDeletingWordsEmptyTheirFields() {
    select("AGAIN  BCT");
    operate(ITextOperationTarget.CUT);
    assertOneStepGives(PROGRAM.replace("AGAIN  BCT", "          "));
    operate(ITextOperationTarget.UNDO);
    editor.selectAndReveal(offset("MCW"), 0);
    widget(editor).invokeAction(ST.DELETE_WORD_PREVIOUS);
    assertOneStepGives(PROGRAM.replace("START  ", "       "));
  }

  @Test
  void tabLeavesASelectionOfCardsAloneAndShiftMovesThemByAColumn() throws Exception {
    // Leaving the find overlay changes the order of the editor's key listeners.
    Ui.command("org.eclipse.ui.edit.findReplace");
    Ui.await("the overlay", () -> Ui.display().getFocusControl() instanceof Text);
    widget(editor).forceFocus();
    Ui.await("the editor", widget(editor)::isFocusControl);
    editor.selectAndReveal(offset("00030"), offset("00050") - offset("00030"));
    String selected = widget(editor).getSelectionText();
    key(SWT.TAB, SWT.NONE);
    key(SWT.TAB, SWT.SHIFT);
    assertEquals(List.of(PROGRAM, selected), List.of(text(), widget(editor).getSelectionText()));
    operate(ITextOperationTarget.SHIFT_RIGHT);
    assertEquals(PROGRAM.replace("00030", " 00030").replace("00040", " 00040"), text());
    operate(ITextOperationTarget.SHIFT_LEFT);
    assertEquals(PROGRAM, text());
  }

  @Test
  void blockIsTypedInAndTabbedAcross() {
    selectBlock(7, 7);
    type("X");
    String once = PROGRAM.replace("START  ", "XSTART ").replace("AGAIN  ", "XAGAIN ");
    assertEquals(once, text());
    type("YZ");
    awaitStatus("The field is full");
    assertEquals(PROGRAM.replace("START  ", "XYSTART").replace("AGAIN  ", "XYAGAIN"), text());
    type("\b");
    assertEquals(once, text());
    type("\b\tQ");
    assertEquals(PROGRAM.replace("MCW ", "QMCW").replace("BCT ", "QBCT"), text());
  }

  @Test
  void blockIsDeletedAndPastedOver() {
    selectBlock(7, 12);
    operate(ITextOperationTarget.DELETE);
    assertOneStepGives(PROGRAM.replace("START  ", "       ").replace("AGAIN", "     "));
    operate(ITextOperationTarget.UNDO);
    selectBlock(14, 17);
    paste("A\nBCE");
    assertOneStepGives(PROGRAM.replace("MCW", "A  ").replace("BCT", "BCE"));
  }

  @Test
  void severalCaretsTypeTogether() {
    IRegion[] carets = {new Region(offset("LINE,"), 0), new Region(offset("START,"), 0)};
    editor.getSelectionProvider().setSelection(new MultiTextSelection(document(editor), carets));
    type("1+");
    assertEquals(
        PROGRAM.replace("LINE,LINE  ", "1+LINE,LINE").replace("START,42  ", "1+START,42"), text());
    type("\b\b");
    assertEquals(PROGRAM, text());
    operate(ITextOperationTarget.DELETE);
    assertOneStepGives(PROGRAM.replace("LINE,LINE", "INE,LINE ").replace("START,42", "TART,42 "));
  }

  @Test
  void draggedTextLeavesOneFieldAndEntersAnother() {
    select("AGAIN");
    var source = (Widget) widget(editor).getData(DND.DRAG_SOURCE_KEY);
    for (int type : List.of(DND.DragStart, DND.DragSetData)) {
      // The editor's own listeners take only the events of a real drag.
      Stream.of(source.getListeners(type)).forEach(own -> source.removeListener(type, own));
      source.notifyListeners(type, new Event());
    }
    editor.selectAndReveal(offset("       ORG"), 0);
    var drop = new Event();
    drop.data = "AGAIN";
    drop.detail = DND.DROP_MOVE;
    ((Widget) widget(editor).getData(DND.DROP_TARGET_KEY)).notifyListeners(DND.Drop, drop);
    assertNotEquals(DND.DROP_MOVE, drop.detail);
    assertOneStepGives(PROGRAM.replace("AGAIN", "     ").replace("       ORG", "AGAIN  ORG"));
  }

  private void assertOneStepGives(String expected) {
    assertOneStepGives(PROGRAM, expected);
  }

  private void assertOneStepGives(String before, String expected) {
    assertEquals(expected, text());
    operate(ITextOperationTarget.UNDO);
    assertEquals(before, text());
    operate(ITextOperationTarget.REDO);
    assertEquals(expected, text());
  }

  /** The calls that both the overlay and the dialog make. */
  private void replaceAll(String pattern, String replacement, boolean regular) {
    ((IFindReplaceTargetExtension) finder()).setReplaceAllMode(true);
    for (int from = 0; find(from, pattern, regular); ) {
      ((IFindReplaceTargetExtension3) finder()).replaceSelection(replacement, regular);
      from = finder().getSelection().x + finder().getSelection().y;
    }
    ((IFindReplaceTargetExtension) finder()).setReplaceAllMode(false);
  }

  private boolean find(int from, String pattern, boolean regular) {
    return ((IFindReplaceTargetExtension3) finder())
            .findAndSelect(from, pattern, true, true, false, regular)
        >= 0;
  }

  private IFindReplaceTarget finder() {
    return editor.getAdapter(IFindReplaceTarget.class);
  }

  private static void awaitStatus(String start) {
    Ui.await(
        start,
        () ->
            Ui.all(Ui.window(), CLabel.class).stream()
                .anyMatch(label -> label.getText() != null && label.getText().startsWith(start)));
  }

  /** Selects some columns of the two instructions. */
  private void selectBlock(int from, int to) {
    ((ITextEditorExtension5) editor).setBlockSelectionMode(true);
    editor
        .getSelectionProvider()
        .setSelection(new BlockTextSelection(document(editor), 2, from, 3, to, 4));
  }

  private void select(String text) {
    editor.selectAndReveal(offset(text), text.length());
  }

  private void paste(String text) {
    var clipboard = new Clipboard(Ui.display());
    clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
    operate(ITextOperationTarget.PASTE);
    clipboard.clearContents();
    clipboard.dispose();
  }

  private void operate(int operation) {
    editor.getAdapter(ITextOperationTarget.class).doOperation(operation);
  }

  private void type(String keys) {
    keys.chars().forEach(key -> key((char) key, SWT.NONE));
  }

  private void key(char character, int modifiers) {
    // The viewer tells one keystroke in a block from the next by its time, which only a real key
    // sets.
    Listener stamp = verify -> verify.time = clock;
    clock++;
    Ui.display().addFilter(SWT.Verify, stamp);
    var event = new Event();
    event.character = character;
    event.keyCode = Character.toLowerCase(character);
    event.stateMask = modifiers;
    widget(editor).notifyListeners(SWT.KeyDown, event);
    Ui.display().removeFilter(SWT.Verify, stamp);
  }

  private int offset(String text) {
    assertTrue(text().contains(text), text);
    return text().indexOf(text);
  }

  private String text() {
    return document(editor).get();
  }
}
