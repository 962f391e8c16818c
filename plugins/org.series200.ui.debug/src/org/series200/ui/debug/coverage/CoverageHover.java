package org.series200.ui.debug.coverage;

import java.util.Iterator;
import java.util.Optional;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.jspecify.annotations.Nullable;
import org.series200.ui.workbench.PlainHover;

/**
 * Says what a card's colour means. The editor's own hover does that only for what is underlined.
 */
public final class CoverageHover implements ITextHover, ITextHoverExtension {
  /** One character, so that the hover is asked for anew as the mouse moves to a tag. */
  @Override
  public @Nullable IRegion getHoverRegion(ITextViewer viewer, int offset) {
    return explanation(viewer, offset).isPresent() ? new Region(offset, 1) : null;
  }

  /** Deprecated in favour of a richer form, which plain text does not need. */
  @Deprecated
  @Override
  public @Nullable String getHoverInfo(ITextViewer viewer, @Nullable IRegion region) {
    return region == null ? null : explanation(viewer, region.getOffset()).orElse(null);
  }

  @Override
  public IInformationControlCreator getHoverControlCreator() {
    return PlainHover::new;
  }

  private static Optional<String> explanation(ITextViewer viewer, int offset) {
    return CoverageColours.shownIn(viewer)
        .map(colours -> colours.getAnnotationIterator(offset, 1, true, true))
        .filter(Iterator::hasNext)
        .map(found -> found.next().getText());
  }
}
