package org.series200.ui.editor.navigation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotationModel;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.lsp4j.FoldingRange;
import org.series200.easycoder.ide.SourceServices;
import org.series200.ui.editor.cards.SourceDocument;
import org.series200.ui.editor.cards.ViewerAddition;

/** Lets each segment be folded away. */
public final class SegmentFolding extends ViewerAddition {
  @Override
  protected void addTo(ITextViewer viewer) {
    onAnalysis(
        viewer,
        (source, analysis) -> {
          if (viewer instanceof ProjectionViewer folding
              && folding.getProjectionAnnotationModel() != null) {
            fold(
                folding.getProjectionAnnotationModel(),
                new SourceDocument(source.document()),
                analysis);
          }
        });
  }

  private static void fold(
      ProjectionAnnotationModel model, SourceDocument source, SourceServices analysis) {
    Set<Position> wanted = new HashSet<>();
    for (FoldingRange segment : analysis.folds()) {
      int start = source.start(segment.getStartLine());
      if (segment.getEndLine() > segment.getStartLine()) {
        wanted.add(new Position(start, source.start(segment.getEndLine() + 1) - start));
      }
    }
    // A segment that has only moved keeps its annotation, and so stays folded.
    List<Annotation> outdated = new ArrayList<>();
    model
        .getAnnotationIterator()
        .forEachRemaining(
            fold -> {
              if (!wanted.remove(model.getPosition(fold))) {
                outdated.add(fold);
              }
            });
    Map<Annotation, Position> added = new HashMap<>();
    wanted.forEach(position -> added.put(new ProjectionAnnotation(), position));
    model.modifyAnnotations(outdated.toArray(Annotation[]::new), added, null);
  }
}
