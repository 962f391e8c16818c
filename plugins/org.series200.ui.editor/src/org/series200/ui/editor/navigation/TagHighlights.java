package org.series200.ui.editor.navigation;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModelExtension;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.viewers.IPostSelectionProvider;
import org.eclipse.lsp4j.DocumentHighlightKind;
import org.series200.ui.editor.cards.ViewerAddition;
import org.series200.ui.workbench.sources.OpenSource;

/** Marks every occurrence of the tag at the caret, and its definition in another colour. */
public final class TagHighlights extends ViewerAddition {
  private static final String EDITOR = "org.eclipse.ui.genericeditor";
  private static final String DEFINITION = "org.series200.definition";

  private Annotation[] marks = {};

  @Override
  protected void addTo(ITextViewer viewer) {
    ((IPostSelectionProvider) viewer.getSelectionProvider())
        .addPostSelectionChangedListener(event -> mark(viewer));
    onAnalysis(viewer, (source, analysis) -> mark(viewer));
  }

  private void mark(ITextViewer viewer) {
    if (viewer instanceof ISourceViewer marked
        && marked.getAnnotationModel() instanceof IAnnotationModelExtension model) {
      var source = new OpenSource(viewer.getDocument());
      int caret = viewer.getSelectedRange().x;
      Map<Annotation, Position> found = new HashMap<>();
      if (Platform.getPreferencesService()
          .getBoolean(EDITOR, EDITOR + ".togglehighlight", true, null)) {
        source.ready().stream()
            .flatMap(analysis -> analysis.occurrences(source.position(caret)).stream())
            .forEach(
                occurrence -> {
                  IRegion region = source.region(occurrence.getRange());
                  boolean defines = occurrence.getKind() == DocumentHighlightKind.Write;
                  found.put(
                      new Annotation(defines ? DEFINITION : EDITOR + ".text", false, null),
                      new Position(region.getOffset(), region.getLength()));
                });
      }
      model.replaceAnnotations(marks, found);
      marks = found.keySet().toArray(Annotation[]::new);
    }
  }
}
