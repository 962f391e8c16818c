package org.series200.ui.editor.cards;

import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.ITextViewerExtension;
import org.eclipse.swt.SWT;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.contexts.IContextService;
import org.series200.easycoder.editing.Columns;

/** Makes Tab and Shift+Tab move between fields, and gives the editor the keys of its commands. */
public final class FieldKeys extends ViewerAddition {
  private static final String CONTEXT = "org.series200.editing";

  @Override
  protected void addTo(ITextViewer viewer) {
    // It must come before the editor's own listener, which would shift the whole card.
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
    Stream.of(PlatformUI.getWorkbench().getWorkbenchWindows())
        .flatMap(window -> Stream.of(window.getPages()))
        .flatMap(page -> Stream.of(page.getEditorReferences()))
        .map(reference -> reference.getEditor(false))
        .filter(editor -> editor != null && editor.getAdapter(ITextViewer.class) == viewer)
        .forEach(
            editor -> editor.getSite().getService(IContextService.class).activateContext(CONTEXT));
  }

  private static void move(ITextViewer viewer, boolean forward) {
    var source = new SourceDocument(viewer.getDocument());
    int caret = viewer.getSelectedRange().x;
    int line = source.line(caret);
    String card = source.card(line);
    int column =
        forward
            ? Columns.next(card, source.format(), source.column(caret))
            : Columns.previous(card, source.format(), source.column(caret));
    if (column > card.length()) {
      source.edit(viewer, Map.of(line, card + " ".repeat(column - card.length())));
    }
    viewer.setSelectedRange(source.start(line) + column, 0);
    viewer.revealRange(source.start(line) + column, 0);
  }
}
