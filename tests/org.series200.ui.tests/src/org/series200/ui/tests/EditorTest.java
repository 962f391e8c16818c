package org.series200.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;

class EditorTest extends WorkbenchCase {
  @Test
  void fieldsAreColouredAndRecolouredAsTheyAreTyped() throws Exception {
    ITextEditor editor =
        newProgram(
            "00010         PROG  DEMO\n00020  START  B     START   REMARK\n00030         END\n");
    int card = document(editor).getLineOffset(1);
    assertEquals(
        List.of(
            colour("CARD_NUMBER"), colour("LOCATION"), colour("INSTRUCTION"), colour("REMARKS")),
        Stream.of(0, 7, 14, 28).map(column -> shown(editor, card + column)).toList());
    document(editor).replace(card + 5, 1, "*");
    assertEquals(colour("REMARKS"), shown(editor, card + 14));
  }

  @Test
  void errorsAppearWhileTypingAndGoWithUnsavedChanges() throws Exception {
    IFile file = newProject("demo").getFile("demo.ezc");
    ITextEditor editor = editor();
    int offset = document(editor).get().indexOf("LINE,12");
    document(editor).replace(offset, 4, "LIEN");
    Ui.awaitEquals(List.of("7: undefined tag LIEN"), () -> problems(file));
    assertTrue(editor.isDirty());
    IMarker marker = file.findMarkers(IMarker.PROBLEM, true, 0)[0];
    assertEquals(
        List.of(offset, offset + 4),
        List.of(marker.getAttribute(IMarker.CHAR_START), marker.getAttribute(IMarker.CHAR_END)));

    Ui.page().closeEditor(editor, false);
    Ui.awaitEquals(List.of(), () -> problems(file));
  }

  @Test
  void opCodesAndTagsAreCompleted() throws Exception {
    ITextEditor editor =
        newProgram(
            "00010         PROG  DEMO\n00020  START  NOP\n00030  STOP   H\n00040         BC");
    assertEquals(List.of("BCC", "BCE", "BCT"), complete(editor, 2));
    assertTrue(document(editor).get().endsWith("00040         BCT   "));
    document(editor).replace(document(editor).getLength(), 0, "ST");
    assertEquals(List.of("START", "STOP"), complete(editor, 1).subList(0, 2));
    assertTrue(document(editor).get().endsWith("BCT   STOP"));
  }

  /** Asks for proposals at the end of the text, takes one, and returns the names of all. */
  static List<String> complete(ITextEditor editor, int choice) throws Exception {
    editor.selectAndReveal(document(editor).getLength(), 0);
    Ui.settle();
    editor
        .getAdapter(ITextOperationTarget.class)
        .doOperation(ISourceViewer.CONTENTASSIST_PROPOSALS);
    Callable<Optional<Table>> popup =
        () ->
            Stream.of(Ui.display().getShells())
                .flatMap(shell -> Stream.of(shell.getChildren()))
                .filter(Table.class::isInstance)
                .map(Table.class::cast)
                .findFirst();
    Ui.await(
        "proposals",
        () ->
            popup
                .call()
                .filter(
                    table ->
                        table.getItemCount() > choice
                            && Ui.rows(table).stream().allMatch(row -> row.contains(" - ")))
                .isPresent());
    Table table = popup.call().orElseThrow();
    List<String> names = Ui.rows(table).stream().map(row -> row.split(" ")[0]).toList();
    table.setSelection(choice);
    table.notifyListeners(SWT.DefaultSelection, new Event());
    return names;
  }

  private static RGB colour(String style) {
    return JFaceResources.getColorRegistry().getRGB("org.series200.ui.editor." + style);
  }

  private static RGB shown(ITextEditor editor, int offset) {
    return widget(editor).getStyleRangeAtOffset(offset).foreground.getRGB();
  }
}
