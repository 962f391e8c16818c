package org.series200.ui.editor.cards;

import org.eclipse.jface.text.DefaultInformationControl;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension;
import org.eclipse.jface.text.ITextViewer;
import org.jspecify.annotations.Nullable;
import org.series200.easycoder.ide.Hovers;

/** Explains the op code, variant, tag, address or card under the mouse. */
public final class CardHover implements ITextHover, ITextHoverExtension {
  @Override
  public @Nullable IRegion getHoverRegion(ITextViewer viewer, int offset) {
    var source = new SourceDocument(viewer.getDocument());
    // This is the UI thread, which must not wait for an assembly.
    return source
        .ready()
        .flatMap(analysis -> Hovers.at(analysis, source.line(offset), source.column(offset)))
        .map(hover -> source.region(hover.range()))
        .orElse(null);
  }

  @Deprecated
  @Override
  public @Nullable String getHoverInfo(ITextViewer viewer, IRegion region) {
    var source = new SourceDocument(viewer.getDocument());
    return Hovers.at(
            source.analysis(), source.line(region.getOffset()), source.column(region.getOffset()))
        .map(Hovers.Hover::text)
        .orElse(null);
  }

  /** With no presenter, the text is not read as HTML. */
  @Override
  public IInformationControlCreator getHoverControlCreator() {
    return shell ->
        new DefaultInformationControl(
            shell, (DefaultInformationControl.IInformationPresenter) null);
  }
}
