package org.series200.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.IEditorDescriptor;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.part.FileEditorInput;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;

/** The editors of operator scripts and of text decks. */
class TextEditorsTest extends WorkbenchCase {
  private static final String DECK_EDITOR = "org.series200.deckEditor";

  @Test
  void aScriptHasColoursCompletionHoversAndErrorsAsItIsTyped() throws Exception {
    ITextEditor editor = open("first-steps/payroll.ops");
    IDocument script = document(editor);
    int mount = script.get().indexOf("mount 0");
    Callable<Boolean> coloured =
        () ->
            JFaceResources.getColorRegistry()
                .get("org.series200.ui.editor.INSTRUCTION")
                .equals(widget(editor).getStyleRangeAtOffset(mount).foreground);
    assertTrue(
        DebuggingTest.hoverText(
                editor.getAdapter(ITextViewer.class), mount, "org.series200.operatorScript")
            .contains("Mounts a reel"));

    script.replace(mount, 0, "sense 1 maybe\n");
    Ui.awaitEquals(List.of("maybe: 'maybe' is not on or off"), () -> errors(editor));
    Themes.inBoth("script-editor", coloured);
    script.replace(mount + "sense 1 ".length(), "maybe".length(), "on");
    Ui.awaitEquals(List.of(), () -> errors(editor));

    script.replace(script.getLength(), 0, "hopper pay");
    assertEquals(List.of("payroll-call.txt", "payroll.txt"), EditorTest.complete(editor, 1));
    assertTrue(script.get().endsWith("\nhopper payroll.txt"));
  }

  @Test
  void aDeckHasItsCardAtTheCaretAndWhatCannotBePunchedIsMarked() throws Exception {
    ITextEditor editor = open("first-steps/payroll.txt");
    Composite page = Ui.widgets(editor);
    IDocument deck = document(editor);
    deck.replace(deck.getLineOffset(2), 0, "10600 O_HARA, JOHN" + " ".repeat(60) + "LATE\n");
    Ui.awaitEquals(
        List.of(
            "TE: the line has 82 columns; a card has 80",
            "_: the character '_' (U+005F) is not one of the machine's 64"),
        () -> errors(editor));
    editor.selectAndReveal(deck.getLineOffset(2) + 10, 0);
    Ui.awaitEquals(
        "Card 3, in the standard code. Column 11: R, octal 51, punched 11-9",
        () -> Ui.labels(page).strip());
    Ui.screenshot("deck-editor");

    List<Canvas> canvases = Ui.all(page, Canvas.class);
    var click = new Event();
    click.x = 20;
    canvases.get(canvases.size() - 1).notifyListeners(SWT.MouseDown, click);
    Ui.await(
        "the caret at the card's start",
        () -> widget(editor).getCaretOffset() < deck.getLineOffset(2) + 3);
  }

  @Test
  void onlyRunDecksAndTheCardsOfEasycoderProjectsOpenAsDecks() throws Exception {
    IProject other = ROOT.getProject("other");
    other.create(null);
    other.open(null);
    IFile cards = write(other, "cards.txt", "ABC\n");
    assertNotEquals(DECK_EDITOR, IDE.getEditorDescriptor(cards, true, false).getId());
    assertTrue(
        Stream.of(
                IDE.overrideEditorAssociations(
                    new FileEditorInput(cards), null, new IEditorDescriptor[0]))
            .anyMatch(offered -> offered.getId().equals(DECK_EDITOR)));

    Path stored = Path.of(System.getProperty("checkout"), "tests/fixtures/version-1/media/run.txt");
    write(other, "run.txt", Files.readString(stored));
    ITextEditor run = open("other/run.txt");
    run.selectAndReveal(document(run).getLineOffset(document(run).getNumberOfLines() - 6), 0);
    Ui.await("a unit's card", () -> Ui.labels(Ui.widgets(run)).contains("in the special code"));

    other
        .getFile("old.txt")
        .write("5\u00A2\n".getBytes(StandardCharsets.ISO_8859_1), true, false, false, null);
    var old = (ITextEditor) IDE.openEditor(Ui.page(), other.getFile("old.txt"), DECK_EDITOR);
    Ui.awaitEquals("5\u00A2\n", () -> document(old).get());
  }

  /** Each with the text that it is on. */
  private static List<String> errors(ITextEditor editor) throws BadLocationException {
    IAnnotationModel model =
        editor.getDocumentProvider().getAnnotationModel(editor.getEditorInput());
    List<String> errors = new ArrayList<>();
    for (Iterator<Annotation> all = model.getAnnotationIterator(); all.hasNext(); ) {
      Annotation annotation = all.next();
      Position place = model.getPosition(annotation);
      if (annotation.getType().endsWith(".error") && place != null) {
        errors.add(
            document(editor).get(place.getOffset(), place.getLength())
                + ": "
                + annotation.getText());
      }
    }
    return errors.stream().sorted().toList();
  }
}
