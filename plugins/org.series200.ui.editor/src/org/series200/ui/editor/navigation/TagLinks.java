package org.series200.ui.editor.navigation;

import java.util.Optional;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.hyperlink.AbstractHyperlinkDetector;
import org.eclipse.jface.text.hyperlink.IHyperlink;
import org.eclipse.lsp4j.Position;
import org.eclipse.ui.texteditor.ITextEditor;
import org.jspecify.annotations.Nullable;
import org.series200.easycoder.ide.SourceServices;
import org.series200.ui.editor.cards.SourceDocument;
import org.series200.ui.workbench.sources.OpenSource;

/** Leads from a name to its definition, by Ctrl and a click. */
public final class TagLinks extends AbstractHyperlinkDetector {
  /** The mouse must not wait for an analysis, so until one is ready any word may be a link. */
  @Override
  public IHyperlink @Nullable [] detectHyperlinks(
      ITextViewer viewer, IRegion region, boolean several) {
    ITextEditor editor = getAdapter(ITextEditor.class);
    OpenSource source = OpenSource.of(editor).orElse(null);
    if (source == null) {
      return null;
    }
    int offset = region.getOffset();
    Position position = source.position(offset);
    Optional<SourceServices> ready = source.ready();
    if (ready.filter(analysis -> analysis.definitions(position).isEmpty()).isPresent()) {
      return null;
    }
    IRegion name =
        ready
            .flatMap(analysis -> analysis.nameAt(position))
            .map(source::region)
            .orElseGet(() -> word(new SourceDocument(source.document()), offset));
    return name.getLength() == 0 ? null : new IHyperlink[] {new Definition(editor, name, offset)};
  }

  private static IRegion word(SourceDocument cards, int offset) {
    String card = cards.card(cards.line(offset));
    int start = Math.min(cards.column(offset), card.length());
    int end = start;
    while (start > 0 && Character.isLetterOrDigit(card.charAt(start - 1))) {
      start--;
    }
    while (end < card.length() && Character.isLetterOrDigit(card.charAt(end))) {
      end++;
    }
    return new Region(cards.start(cards.line(offset)) + start, end - start);
  }

  private record Definition(ITextEditor editor, IRegion name, int offset) implements IHyperlink {
    @Override
    public IRegion getHyperlinkRegion() {
      return name;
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
      OpenDefinition.open(editor, offset);
    }
  }
}
