package org.series200.ui.editor.navigation;

import java.util.Comparator;
import java.util.stream.Stream;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.viewers.IStructuredContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.search.ui.text.AbstractTextSearchResult;
import org.eclipse.search.ui.text.AbstractTextSearchViewPage;
import org.eclipse.search.ui.text.Match;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.texteditor.ITextEditor;

/** The Search view's list of the cards that use a tag. */
public final class ReferencesPage extends AbstractTextSearchViewPage {
  public ReferencesPage() {
    super(FLAG_LAYOUT_FLAT);
  }

  @Override
  protected void configureTableViewer(TableViewer viewer) {
    viewer.getTable().setFont(JFaceResources.getTextFont());
    viewer.setContentProvider(
        (IStructuredContentProvider)
            input ->
                Stream.of(((AbstractTextSearchResult) input).getElements())
                    .map(FindReferences.Use.class::cast)
                    .sorted(Comparator.comparingInt(FindReferences.Use::line))
                    .toArray());
    viewer.setLabelProvider(
        LabelProvider.createTextProvider(
            element ->
                element instanceof FindReferences.Use use
                    ? "%5s: %s".formatted(use.line() + 1, use.card())
                    : ""));
  }

  @Override
  protected void configureTreeViewer(TreeViewer viewer) {
    throw new IllegalStateException("This page has only the flat layout");
  }

  @Override
  protected void elementsChanged(Object[] elements) {
    getViewer().refresh();
  }

  @Override
  protected void clear() {
    getViewer().refresh();
  }

  @Override
  protected void showMatch(Match match, int offset, int length, boolean activate)
      throws PartInitException {
    var use = (FindReferences.Use) match.getElement();
    if (getSite().getPage().openEditor(use.input(), use.editorId(), activate)
        instanceof ITextEditor editor) {
      editor.selectAndReveal(offset, length);
    }
  }
}
