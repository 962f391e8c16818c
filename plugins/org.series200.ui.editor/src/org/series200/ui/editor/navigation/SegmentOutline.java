package org.series200.ui.editor.navigation;

import java.util.List;
import java.util.stream.IntStream;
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
import org.series200.easycoder.language.Analysis;
import org.series200.ui.editor.cards.SourceDocument;

/** The Outline view's page for a source: its segments, and their tags. */
public final class SegmentOutline extends ContentOutlinePage {
  /** More rows than these take too long to make again at every change. */
  private static final int MOST_TAGS_UNFOLDED = 1000;

  private final ITextEditor editor;
  private List<Segments.Segment> segments = List.of();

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
            element -> element instanceof Branch branch ? branch.name : ((Leaf) element).name));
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

  /** Most edits only move tags, and leave the tree as it is. */
  private void show(Analysis analysis) {
    segments = analysis.segments();
    List<Branch> next = segments.stream().map(Branch::of).toList();
    if (!next.equals(getTreeViewer().getInput())) {
      int leaves = next.stream().mapToInt(branch -> branch.tags.size()).sum();
      getTreeViewer().setAutoExpandLevel(leaves <= MOST_TAGS_UNFOLDED ? 2 : 1);
      getTreeViewer().setInput(next);
    }
  }

  private void reveal(@Nullable Object element) {
    SourceDocument source = SourceDocument.of(editor).orElse(null);
    if (source == null) {
      return;
    }
    for (Segments.Segment segment : segments) {
      if (element instanceof Branch branch && branch.name.equals(segment.name())) {
        editor.selectAndReveal(source.start(segment.firstLine()), 0);
      } else if (element instanceof Leaf leaf && leaf.segment.equals(segment.name())) {
        IRegion definition = source.region(segment.tags().get(leaf.index).definition());
        editor.selectAndReveal(definition.getOffset(), definition.getLength());
      }
    }
  }

  private record Branch(String name, List<Leaf> tags) {
    static Branch of(Segments.Segment segment) {
      return new Branch(
          segment.name(),
          IntStream.range(0, segment.tags().size())
              .mapToObj(i -> new Leaf(segment.name(), i, segment.tags().get(i).name()))
              .toList());
    }
  }

  private record Leaf(String segment, int index, String name) {}

  private static final class Content implements ITreeContentProvider {
    @Override
    public Object[] getElements(Object segments) {
      return ((List<?>) segments).toArray();
    }

    @Override
    public Object[] getChildren(Object element) {
      return element instanceof Branch branch ? branch.tags.toArray() : new Object[0];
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
