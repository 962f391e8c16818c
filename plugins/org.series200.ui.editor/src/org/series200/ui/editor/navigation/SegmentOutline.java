package org.series200.ui.editor.navigation;

import java.util.List;
import org.eclipse.core.runtime.IAdapterFactory;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.jspecify.annotations.Nullable;
import org.series200.easycoder.editor.Analysis;
import org.series200.easycoder.editor.Occurrences;
import org.series200.easycoder.editor.Segments;
import org.series200.ui.editor.cards.SourceDocument;

/** The Outline view's page for a source: its segments, and their tags. */
public final class SegmentOutline extends ContentOutlinePage {
  private final ITextEditor editor;

  /** Gives source editors their page. */
  public static final class Factory implements IAdapterFactory {
    @Override
    public <T> @Nullable T getAdapter(Object editor, Class<T> type) {
      return type == IContentOutlinePage.class && SourceDocument.of(editor).isPresent()
          ? type.cast(new SegmentOutline((ITextEditor) editor))
          : null;
    }

    @Override
    public Class<?>[] getAdapterList() {
      return new Class<?>[] {IContentOutlinePage.class};
    }
  }

  private SegmentOutline(ITextEditor editor) {
    this.editor = editor;
  }

  @Override
  public void createControl(Composite parent) {
    super.createControl(parent);
    TreeViewer tree = getTreeViewer();
    tree.setContentProvider(new Content());
    tree.setLabelProvider(
        LabelProvider.createTextProvider(
            element ->
                element instanceof Segments.Segment segment
                    ? segment.name()
                    : ((Occurrences.Tag) element).name()));
    tree.setAutoExpandLevel(2);
    tree.addSelectionChangedListener(
        event -> reveal(event.getStructuredSelection().getFirstElement()));
    SourceDocument.follow(
        tree.getTree(),
        (source, analysis) -> {
          if (SourceDocument.of(editor).filter(source::equals).isPresent()) {
            show(analysis);
          }
        });
    SourceDocument.of(editor).flatMap(SourceDocument::ready).ifPresent(this::show);
  }

  private void show(Analysis analysis) {
    List<Segments.Segment> segments = Segments.of(analysis);
    if (!segments.equals(getTreeViewer().getInput())) {
      getTreeViewer().setInput(segments);
    }
  }

  private void reveal(@Nullable Object element) {
    SourceDocument.of(editor)
        .ifPresent(
            source -> {
              if (element instanceof Occurrences.Tag tag) {
                IRegion definition = source.region(tag.definition());
                editor.selectAndReveal(definition.getOffset(), definition.getLength());
              } else if (element instanceof Segments.Segment segment) {
                editor.selectAndReveal(source.start(segment.firstLine()), 0);
              }
            });
  }

  private static final class Content implements ITreeContentProvider {
    @Override
    public Object[] getElements(Object segments) {
      return ((List<?>) segments).toArray();
    }

    @Override
    public Object[] getChildren(Object element) {
      return element instanceof Segments.Segment segment ? segment.tags().toArray() : new Object[0];
    }

    @Override
    public @Nullable Object getParent(Object element) {
      return null;
    }

    @Override
    public boolean hasChildren(Object element) {
      return getChildren(element).length > 0;
    }
  }
}
