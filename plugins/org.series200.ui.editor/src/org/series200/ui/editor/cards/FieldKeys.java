package org.series200.ui.editor.cards;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.jface.text.BlockTextSelection;
import org.eclipse.jface.text.IBlockTextSelection;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IMultiTextSelection;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.ITextViewerExtension;
import org.eclipse.jface.text.MultiTextSelection;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.viewers.ISelectionProvider;
import org.eclipse.swt.SWT;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.contexts.IContextService;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.ITextEditorActionConstants;
import org.series200.easycoder.editing.Columns;

/** Makes Tab and Shift+Tab move between fields, and gives the editor the keys of its commands. */
public final class FieldKeys extends ViewerAddition {
  /** The perspective has the second too; a key that was bound in both would be in conflict. */
  private static final List<String> CONTEXTS =
      List.of("org.series200.editing", "org.series200.navigation");

  @Override
  protected void addTo(ITextViewer viewer) {
    ((ITextViewerExtension) viewer)
        .prependVerifyKeyListener(
            event -> {
              if (event.doit
                  && event.character == SWT.TAB
                  && (event.stateMask & ~SWT.SHIFT) == 0
                  && viewer.isEditable()) {
                event.doit = false;
                move(viewer, event.stateMask == 0);
              }
            });
    // Shift Right and Shift Left move whole cards by one column, and never put a tab in one.
    viewer.setIndentPrefixes(new String[] {" ", ""}, IDocument.DEFAULT_CONTENT_TYPE);
    ViewerEditors.of(viewer).ifPresent(FieldKeys::takeKeys);
  }

  private static void takeKeys(IEditorPart part) {
    CONTEXTS.forEach(part.getSite().getService(IContextService.class)::activateContext);
    if (part instanceof ITextEditor editor) {
      // These would shift whole cards, and the find overlay puts their listener before ours.
      editor.removeActionActivationCode(ITextEditorActionConstants.SHIFT_RIGHT_TAB);
      editor.removeActionActivationCode(ITextEditorActionConstants.SHIFT_LEFT);
    }
  }

  /** No text moves: every caret goes to its next field, and a selection of cards stays as it is. */
  private static void move(ITextViewer viewer, boolean forward) {
    var source = new SourceDocument(viewer.getDocument());
    ISelectionProvider provider = viewer.getSelectionProvider();
    ITextSelection selection = (ITextSelection) provider.getSelection();
    int first = selection.getStartLine();
    if (selection instanceof IBlockTextSelection block) {
      int column = stop(source, first, block.getStartColumn(), forward);
      int tabs = viewer.getTextWidget().getTabs();
      provider.setSelection(
          new BlockTextSelection(
              source.document(), first, column, block.getEndLine(), column, tabs));
    } else if (selection instanceof IMultiTextSelection many && many.getRegions().length > 1) {
      moveCarets(viewer, Stream.of(many.getRegions()).map(IRegion::getOffset).toList(), forward);
    } else if (source.line(selection.getOffset() + selection.getLength()) == first) {
      moveCarets(viewer, List.of(selection.getOffset()), forward);
    }
  }

  private static void moveCarets(ITextViewer viewer, List<Integer> offsets, boolean forward) {
    var source = new SourceDocument(viewer.getDocument());
    List<Map.Entry<Integer, Integer>> stops = new ArrayList<>();
    Map<Integer, String> lengthened = new HashMap<>();
    for (int offset : offsets) {
      int line = source.line(offset);
      int column = stop(source, line, source.column(offset), forward);
      stops.add(Map.entry(line, column));
      String card = source.card(line);
      if (column > card.length()) {
        lengthened.put(line, card + " ".repeat(column - card.length()));
      }
    }
    if (!lengthened.isEmpty()) {
      if (!ViewerEditors.mayChange(viewer)) {
        return;
      }
      source.edit(viewer, lengthened);
    }
    IRegion[] carets =
        stops.stream()
            .distinct()
            .map(stop -> new Region(source.start(stop.getKey()) + stop.getValue(), 0))
            .toArray(IRegion[]::new);
    viewer.getSelectionProvider().setSelection(new MultiTextSelection(source.document(), carets));
    viewer.revealRange(carets[0].getOffset(), 0);
  }

  private static int stop(SourceDocument source, int line, int column, boolean forward) {
    return forward
        ? Columns.next(source.card(line), source.format(), column)
        : Columns.previous(source.card(line), source.format(), column);
  }
}
