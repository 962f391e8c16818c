package org.series200.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.model.ILineBreakpoint;
import org.eclipse.jface.text.IDocumentExtension4;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.ITextViewerExtension;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.projection.ProjectionAnnotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotationModel;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;

class CodingFormTest extends WorkbenchCase {
  private static final String PROGRAM =
      """
      00010         PROG  DEMO
      00020         ORG   1340
      00025         ADMODE3
      00030  START  MCW   LINE,111            A <B>REMARK
      00040         BCT   START,42
      00050   LINE  DCW   @<B>@
      00060         END   START
      """;

  @Test
  void tabMovesBetweenFieldsAndTypingKeepsTheirColumns() throws Exception {
    ITextEditor editor = ready(PROGRAM);
    editor.selectAndReveal(offset(editor, ",42") + 3, 0);
    type(editor, "\rGO\tB\tGO");
    assertEquals("00045  GO     B     GO", card(editor, 5));
    key(editor, SWT.TAB, SWT.SHIFT);
    key(editor, SWT.TAB, SWT.SHIFT);
    key(editor, SWT.TAB, SWT.SHIFT);
    type(editor, "LETS");
    assertEquals("00045  LETSGO B     GO", card(editor, 5));
    type(editor, "XY");
    assertEquals("00045  LETSXGOB     GO", card(editor, 5));
    type(editor, "\b\b");
    assertEquals("00045  LETGO  B     GO", card(editor, 5));
    assertEquals(
        widget(editor).toDisplay(0, 0).y,
        ruler(editor).toDisplay(0, ruler(editor).getSize().y).y,
        2);
  }

  @Test
  void proposalsDoNotComeUnaskedAndTakeTheKeys() throws Exception {
    // As in an Eclipse that the feature is installed into.
    IEclipsePreferences preferences =
        InstanceScope.INSTANCE.getNode("org.eclipse.ui.genericeditor");
    preferences.putBoolean("contentAssistant.autoActivationOnType", true);
    try {
      ITextEditor editor = ready(PROGRAM);
      Ui.activate();
      editor.setFocus();
      editor.selectAndReveal(offset(editor, ",42") + 3, 0);
      for (String keys : List.of("\r\tMC", "W", "\tLINE,ST", "\r\tH")) {
        type(editor, keys);
        Ui.settle();
      }
      assertEquals(
          List.of("00045         MCW   LINE,ST", "00047         H"),
          List.of(card(editor, 5), card(editor, 6)));
    } finally {
      preferences.remove("contentAssistant.autoActivationOnType");
    }
  }

  @Test
  void changeToEveryCardIsMadeInOneSessionAndUndoneInOneStep() throws Exception {
    String text =
        "00010         PROG  DEMO\n" + "              NOP\n".repeat(2000) + "              END\n";
    ITextEditor editor = newProgram(text);
    List<Object> sessions = new ArrayList<>();
    ((IDocumentExtension4) document(editor))
        .addDocumentRewriteSessionListener(event -> sessions.add(event.getChangeType()));
    LibraryCase.caret(editor, "00010");
    editor.selectAndReveal(0, text.length());
    LibraryCase.press(SWT.MOD1, '/');
    assertEquals(text.replaceAll("(?m)^(.{5}) ", "$1*"), document(editor).get());
    assertEquals(2, sessions.size());
    editor.getAdapter(ITextOperationTarget.class).doOperation(ITextOperationTarget.UNDO);
    assertEquals(text, document(editor).get());
  }

  @Test
  void cardsAreTurnedToRemarksFormattedAndRenumbered() throws Exception {
    ITextEditor editor = ready(PROGRAM.replace("BCT   START,42", "bct   start,42 equal"));
    toggleBreakpoint(editor, "bct");
    Ui.command("org.series200.toggleRemark");
    assertEquals("00040*        bct   start,42 equal", card(editor, 4));
    Ui.command("org.series200.toggleRemark");
    Ui.command("org.series200.format");
    assertEquals("00040         BCT   START,42            equal", card(editor, 4));
    String before = document(editor).get();
    Menu menu = widget(editor).getMenu();
    assertEquals(1, Collections.frequency(Menus.offered(menu), "Source"));
    Menus.choose(menu, "Source", "Renumber Cards");
    assertEquals("00070         END   START", card(editor, 6));
    editor.getAdapter(ITextOperationTarget.class).doOperation(ITextOperationTarget.UNDO);
    assertEquals(before, document(editor).get());
    save(editor);
    assertEquals(
        5,
        ((ILineBreakpoint) DebugPlugin.getDefault().getBreakpointManager().getBreakpoints()[0])
            .getLineNumber());
  }

  @Test
  void hoversExplainVariantsAndTheCommunicationArea() throws Exception {
    ITextEditor editor = ready(PROGRAM);
    ITextViewer viewer = editor.getAdapter(ITextViewer.class);
    Ui.await(
        "the address",
        () -> DebuggingTest.hoverText(viewer, offset(editor, "111")).contains("Search Mode"));
    assertTrue(
        DebuggingTest.hoverText(viewer, offset(editor, "42"))
            .toLowerCase(Locale.ROOT)
            .contains("equal"));
  }

  @Test
  void tagsAreMarkedFollowedFoundAndRenamed() throws Exception {
    ITextEditor editor = ready(PROGRAM);
    editor.selectAndReveal(offset(editor, "START,42") + 1, 0);
    IAnnotationModel marks =
        editor.getDocumentProvider().getAnnotationModel(editor.getEditorInput());
    Ui.awaitEquals(2L, () -> count(marks, "org.eclipse.ui.genericeditor.text"));
    assertEquals(1, count(marks, "org.series200.definition"));
    Ui.command("org.eclipse.ui.edit.text.open.hyperlink");
    assertEquals(
        new Point(offset(editor, "START"), 5),
        editor.getAdapter(ITextViewer.class).getSelectedRange());

    Ui.command("org.eclipse.ui.genericeditor.findReferences");
    Composite search = Ui.view("org.eclipse.search.ui.views.SearchView");
    Callable<List<Table>> shown =
        () ->
            Ui.all(search, Table.class).stream()
                .filter(table -> table.isVisible() && table.getItemCount() > 1)
                .toList();
    Ui.await("the references", () -> !shown.call().isEmpty());
    Table found = shown.call().get(0);
    assertEquals(
        List.of("    5: 00040         BCT   START,42", "    7: 00060         END   START"),
        Ui.rows(found));
    Ui.doubleClick(found, 1);
    Ui.awaitEquals(
        6, () -> ((ITextSelection) editor.getSelectionProvider().getSelection()).getStartLine());

    Ui.page().activate(editor);
    editor.selectAndReveal(offset(editor, "LINE"), 0);
    Ui.inDialog(
        "Rename Tag",
        () ->
            PlatformUI.getWorkbench()
                .getService(IHandlerService.class)
                .executeCommand("org.series200.rename", null),
        dialog -> {
          Ui.fill(dialog, "New name", "START");
          Ui.await("the refusal", () -> !Ui.button(dialog, "OK").isEnabled());
          Ui.fill(dialog, "New name", "ab");
          Ui.press(dialog, "OK");
        });
    assertEquals(
        List.of("00030  START  MCW   AB,111              A <B>REMARK", "00050   AB    DCW   @<B>@"),
        List.of(card(editor, 3), card(editor, 5)));
  }

  @Test
  void quickFixCorrectsATagEvenIfItsEditorIsClosed() throws Exception {
    ITextEditor editor = ready(PROGRAM.replace("BCT   START", "BCT   STRAT"));
    IFile file = ROOT.getProject("demo").getFile("demo.ezc");
    Ui.page().closeEditor(editor, false);
    Ui.settle();
    IMarker marker = file.findMarkers(IMarker.PROBLEM, true, 0)[0];
    assertTrue(IDE.getMarkerHelpRegistry().hasResolutions(marker));
    IMarkerResolution fix = IDE.getMarkerHelpRegistry().getResolutions(marker)[0];
    assertEquals("Change to START", fix.getLabel());
    fix.run(marker);
    assertEquals(PROGRAM, document(editor()).get());
    Ui.awaitEquals(List.of(), () -> problems(file));
  }

  @Test
  void callIsWarnedAboutUntilItsUnitIsOnTheTape() throws Exception {
    ready(
        PROGRAM
            .replace("LINE,111            A <B>REMARK", "@OTHERS@,73\n00035         MCW   @01@,75")
            .replace("START,42", "130,00"));
    IProject project = ROOT.getProject("demo");
    Ui.awaitEquals(
        List.of("5: this calls OTHERS:01, which is not on the tape"), () -> problems(project));
    write(project, "others.ezc", PROGRAM.replace("DEMO", "OTHERS"));
    assertEquals(List.of(), problems(project));
  }

  @Test
  void outlineKeepsItsRowsWhileTagsOnlyMove() throws Exception {
    ITextEditor editor = ready(PROGRAM);
    Composite outline = Ui.view(IPageLayout.ID_OUTLINE);
    Ui.await(
        "the outline",
        () ->
            Ui.all(outline, Tree.class).stream()
                .anyMatch(tree -> tree.getItemCount() == 1 && tree.getItem(0).getItemCount() == 2));
    Tree tree = Ui.all(outline, Tree.class).get(0);
    TreeItem line = tree.getItem(0).getItem(1);
    document(editor).replace(offset(editor, "00030"), 0, "              NOP\n");
    tree.setSelection(line);
    Ui.await(
        "the tag in its new place",
        () -> {
          Ui.send(tree, SWT.Selection, line);
          return widget(editor).getSelectionText().equals("LINE");
        });
    assertEquals(offset(editor, "LINE  DCW"), widget(editor).getSelection().x);
    Ui.view(IPageLayout.ID_PROJECT_EXPLORER);
  }

  @Test
  void segmentsAreOutlinedFoldedAndListed() throws Exception {
    ITextEditor editor = open("first-steps/payroll.ezc");
    Composite outline = Ui.view(IPageLayout.ID_OUTLINE);
    Ui.awaitEquals(
        List.of("PAYROL:RD", "PAYROL:CP", "PAYROL:PR"),
        () ->
            Ui.all(outline, Tree.class).stream()
                .flatMap(tree -> Stream.of(tree.getItems()))
                .map(TreeItem::getText)
                .toList());
    Tree tree = Ui.all(outline, Tree.class).get(0);
    TreeItem tag = tree.getItem(1).getItem(0);
    tree.setSelection(tag);
    Ui.send(tree, SWT.Selection, tag);
    assertEquals(tag.getText(), widget(editor).getSelectionText());

    ProjectionAnnotationModel folds =
        ((ProjectionViewer) editor.getAdapter(ITextViewer.class)).getProjectionAnnotationModel();
    Ui.awaitEquals(3L, () -> count(folds, ProjectionAnnotation.TYPE));
    int lines = widget(editor).getLineCount();
    folds.collapseAll(document(editor).getLineOffset(lineOf(editor, "SEG   RD")), 1);
    assertTrue(widget(editor).getLineCount() < lines - 40);

    StyledText listing = Ui.all(Ui.view("listing"), StyledText.class).get(0);
    Ui.page().activate(editor);
    editor.selectAndReveal(offset(editor, "CPDONE MCW"), 0);
    Ui.await("the card in the listing", () -> listing.getSelectionText().contains("CPDONE MCW"));
    folds.expandAll(0, document(editor).getLength());
    editor.selectAndReveal(offset(editor, "RDCARD PDT"), 0);
    Themes.inBoth("editor", () -> Themes.readable(listing));
    open("first-steps/payroll.txt");
    Ui.awaitEquals("Open an Easycoder source to see its listing.", listing::getText);
    Ui.view(IPageLayout.ID_PROJECT_EXPLORER);
  }

  private static ITextEditor ready(String text) throws Exception {
    ITextEditor editor = newProgram(text);
    Ui.await(
        "the coding form",
        () ->
            ruler(editor) instanceof Canvas
                && ruler(editor).getSize().y < 40
                && ruler(editor).getSize().y > 0);
    // The keys are added in a turn of the event loop of their own.
    Ui.await(
        "its keys",
        () -> widget(editor).getData("org.series200.ui.editor.cards.FieldKeys") != null);
    return editor;
  }

  private static Control ruler(ITextEditor editor) {
    return ((ITextViewerExtension) editor.getAdapter(ITextViewer.class))
        .getControl()
        .getParent()
        .getChildren()[0];
  }

  private static long count(IAnnotationModel model, String type) {
    List<Annotation> all = new ArrayList<>();
    model.getAnnotationIterator().forEachRemaining(all::add);
    return all.stream().filter(annotation -> type.equals(annotation.getType())).count();
  }

  private static int offset(ITextEditor editor, String text) {
    return document(editor).get().indexOf(text);
  }

  private static String card(ITextEditor editor, int line) {
    return document(editor).get().split("\n")[line];
  }

  private static void type(ITextEditor editor, String keys) {
    keys.chars().forEach(key -> key(editor, (char) key, SWT.NONE));
  }

  private static void key(ITextEditor editor, char character, int modifiers) {
    var event = new Event();
    event.character = character;
    event.keyCode = Character.toLowerCase(character);
    event.stateMask = modifiers;
    widget(editor).notifyListeners(SWT.KeyDown, event);
  }
}
