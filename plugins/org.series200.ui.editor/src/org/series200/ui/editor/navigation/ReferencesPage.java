package org.series200.ui.editor.navigation;

import java.util.Comparator;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.viewers.IStructuredContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.search.ui.text.AbstractTextSearchViewPage;
import org.eclipse.search.ui.text.Match;
import org.series200.ui.editor.places.Place;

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
                ((FindReferences.References) input)
                    .places()
                    .sorted(
                        Comparator.comparing((Place use) -> use.file().name())
                            .thenComparingInt(Place::line)
                            .thenComparingInt(use -> use.range().getStart().getCharacter()))
                    .toArray());
    viewer.setLabelProvider(LabelProvider.createTextProvider(use -> row((Place) use)));
  }

  /** The cards line up, whatever the lengths of their files' names. */
  private String row(Place use) {
    int width = getInput() instanceof FindReferences.References found ? found.nameWidth() : 0;
    return width == 0
        ? "%5s: %s".formatted(use.line(), use.card())
        : ("%-" + width + "s %5s: %s").formatted(use.file().name(), use.line(), use.card());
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
  protected void showMatch(Match match, int offset, int length, boolean activate) {
    ((Place) match.getElement()).show(getSite().getPage(), activate);
  }
}
