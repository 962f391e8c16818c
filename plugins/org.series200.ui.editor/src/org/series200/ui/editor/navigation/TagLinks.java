package org.series200.ui.editor.navigation;

import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.hyperlink.AbstractHyperlinkDetector;
import org.eclipse.jface.text.hyperlink.IHyperlink;
import org.eclipse.ui.texteditor.ITextEditor;
import org.jspecify.annotations.Nullable;
import org.series200.ui.editor.cards.SourceDocument;

/** Leads from a tag to its definition, by F3 or Ctrl and a click. */
public final class TagLinks extends AbstractHyperlinkDetector {
  @Override
  public IHyperlink @Nullable [] detectHyperlinks(
      ITextViewer viewer, IRegion region, boolean several) {
    if (SourceDocument.of(getAdapter(ITextEditor.class)).isEmpty()) {
      return null;
    }
    var source = new SourceDocument(viewer.getDocument());
    int line = source.line(region.getOffset());
    int column = source.column(region.getOffset());
    return source.tagAt(region.getOffset()).stream()
        .flatMap(
            tag ->
                tag.all().stream()
                    .filter(range -> range.touches(line, column))
                    .map(
                        range ->
                            new IHyperlink[] {
                              new Definition(
                                  getAdapter(ITextEditor.class),
                                  source.region(range),
                                  source.region(tag.definition()))
                            }))
        .findFirst()
        .orElse(null);
  }

  private record Definition(ITextEditor editor, IRegion from, IRegion to) implements IHyperlink {
    @Override
    public IRegion getHyperlinkRegion() {
      return from;
    }

    @Override
    public String getTypeLabel() {
      return "Tag";
    }

    @Override
    public String getHyperlinkText() {
      return "Open Definition";
    }

    @Override
    public void open() {
      editor.selectAndReveal(to.getOffset(), to.getLength());
    }
  }
}
