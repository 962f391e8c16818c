package org.series200.ui.editor.cards;

import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.jspecify.annotations.Nullable;
import org.series200.easycoder.ide.SourceServices;
import org.series200.ui.workbench.PlainHover;
import org.series200.ui.workbench.sources.OpenSource;

/** Explains the op code, variant, tag, macro call, address or card under the mouse. */
public final class CardHover implements ITextHover, ITextHoverExtension {
  /** This is the UI thread. If the analysis is not ready, it is waited for afterwards. */
  @Override
  public @Nullable IRegion getHoverRegion(ITextViewer viewer, int offset) {
    var source = new OpenSource(viewer.getDocument());
    SourceServices analysis = source.ready().orElse(null);
    return analysis == null
        ? new Region(offset, 0)
        : analysis
            .hover(source.position(offset))
            .map(hover -> source.region(hover.getRange()))
            .orElse(null);
  }

  @Deprecated
  @Override
  public @Nullable String getHoverInfo(ITextViewer viewer, @Nullable IRegion region) {
    var source = new OpenSource(viewer.getDocument());
    return region == null
        ? null
        : source
            .ask(analysis -> analysis.hover(source.position(region.getOffset())))
            .flatMap(hover -> hover)
            .map(hover -> hover.getContents().getRight().getValue())
            .orElse(null);
  }

  @Override
  public IInformationControlCreator getHoverControlCreator() {
    return PlainHover::new;
  }
}
