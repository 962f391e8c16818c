package org.series200.ui.editor.outline;

import java.util.List;
import org.eclipse.core.runtime.IAdapterFactory;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.jspecify.annotations.Nullable;
import org.series200.easycoder.ide.SourceServices;
import org.series200.ui.editor.places.Icons;
import org.series200.ui.workbench.sources.OpenSource;

/** The Outline view's page for a source: its units, and their tags and macro calls. */
public final class SegmentOutline extends ContentOutlinePage {
  private final ITextEditor editor;
  private List<OutlineRow> rows = List.of();

  /** Gives source editors their page. */
  public static final class Factory implements IAdapterFactory {
    @Override
    public <T> @Nullable T getAdapter(Object editor, Class<T> type) {
      return type == IContentOutlinePage.class && OpenSource.of(editor).isPresent()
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
    var icons = new Icons(tree.getTree());
    tree.setUseHashlookup(true);
    tree.setContentProvider(OutlineRow.CONTENT);
    tree.setLabelProvider(
        LabelProvider.createTextImageProvider(
            row -> ((OutlineRow) row).symbol().getName(),
            row -> icons.of(((OutlineRow) row).symbol().getKind())));
    tree.addSelectionChangedListener(
        event -> {
          if (event.getStructuredSelection().getFirstElement() instanceof OutlineRow row) {
            reveal(row);
          }
        });
    OpenSource.follow(
        tree.getTree(),
        (source, analysis) -> {
          if (OpenSource.of(editor).filter(source::equals).isPresent()) {
            show(analysis.outline());
          }
        });
    OpenSource.of(editor)
        .flatMap(OpenSource::ready)
        .map(SourceServices::outline)
        .ifPresent(this::show);
  }

  /** Most edits only move tags, and leave the tree as it is. */
  private void show(List<DocumentSymbol> symbols) {
    if (!OutlineRow.move(rows, symbols)) {
      rows = OutlineRow.of(symbols, symbol -> true);
      getTreeViewer()
          .setAutoExpandLevel(OutlineRow.all(rows).count() <= OutlineRow.MOST_UNFOLDED ? 2 : 1);
      getTreeViewer().setInput(rows);
    }
  }

  /** The tree may be behind the text. */
  private void reveal(OutlineRow clicked) {
    List<DocumentSymbol> symbols =
        OpenSource.of(editor).flatMap(source -> source.ask(SourceServices::outline)).orElse(null);
    if (symbols == null) {
      return;
    }
    if (OutlineRow.move(rows, symbols)) {
      clicked.reveal(editor);
    } else {
      OutlineRow.all(OutlineRow.of(symbols, clicked::isFor))
          .filter(row -> clicked.isFor(row.symbol()))
          .findFirst()
          .ifPresent(row -> row.reveal(editor));
    }
  }
}
