package org.series200.easycoder.ide;

import java.util.Comparator;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import org.eclipse.xtext.ide.editor.folding.FoldingRange;
import org.eclipse.xtext.ide.editor.folding.IFoldingRangeProvider;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.CancelIndicator;
import org.series200.easycoder.language.Analysis;
import org.series200.easycoder.language.LineOffsets;

/** Folds each unit, from its SEG or its first statement to its end. */
public final class Folding implements IFoldingRangeProvider {
  @Override
  public SortedSet<FoldingRange> getFoldingRanges(
      XtextResource resource, CancelIndicator cancellation) {
    Analysis analysis = Analysis.of(resource);
    var lines = new LineOffsets(analysis.text());
    SortedSet<FoldingRange> ranges =
        new TreeSet<>(Comparator.comparingInt(FoldingRange::getOffset));
    for (Outline.Extent extent : analysis.assembly().map(Outline::extents).orElse(List.of())) {
      if (extent.heading() < extent.last()) {
        int start = lines.start(extent.heading());
        int end =
            lines.start(extent.last()) + analysis.source().written().get(extent.last()).length();
        ranges.add(new FoldingRange(start, end - start));
      }
    }
    return ranges;
  }
}
