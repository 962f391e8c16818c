package org.series200.ui.editor.problems;

import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.eclipse.jface.text.Document;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.reconciler.AbstractReconciler;
import org.eclipse.jface.text.reconciler.DirtyRegion;
import org.eclipse.jface.text.reconciler.IReconcilingStrategy;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModelExtension;
import org.eclipse.jface.text.source.IAnnotationModelExtension2;
import org.eclipse.jface.text.source.ISourceViewer;
import org.jspecify.annotations.Nullable;
import org.series200.media.host.TextFault;
import org.series200.ui.workbench.sources.Positions;

/** Marks the faults of a text that no builder reads, off the UI thread, whenever typing pauses. */
public abstract class LiveFaults extends AbstractReconciler {
  private static final int PAUSE_MILLISECONDS = 150;
  private static final String ERROR = "org.eclipse.ui.workbench.texteditor.error";

  private Annotation[] marks = {};

  protected abstract List<TextFault> faults(String text);

  /** Whether any of a region is marked as an error. */
  public static boolean isMarked(ITextViewer viewer, IRegion region) {
    if (viewer instanceof ISourceViewer source
        && source.getAnnotationModel() instanceof IAnnotationModelExtension2 model) {
      for (Iterator<Annotation> all =
              model.getAnnotationIterator(region.getOffset(), region.getLength(), true, true);
          all.hasNext(); ) {
        if (ERROR.equals(all.next().getType())) {
          return true;
        }
      }
    }
    return false;
  }

  @Override
  public final void install(ITextViewer viewer) {
    setIsIncrementalReconciler(false);
    setDelay(PAUSE_MILLISECONDS);
    super.install(viewer);
  }

  @Override
  protected final void initialProcess() {
    process(null);
  }

  @Override
  protected final void process(@Nullable DirtyRegion changed) {
    IDocument document = getDocument();
    if (document == null) {
      return;
    }
    // A copy, which typing cannot change.
    var text = new Document(document.get());
    Map<Annotation, Position> found = new HashMap<>();
    for (TextFault fault : faults(text.get())) {
      // What is missing is marked on the character before it, or there would be nothing to see.
      int start = fault.start() == fault.end() ? fault.start() - 1 : fault.start();
      found.put(
          new Annotation(ERROR, false, fault.cause()),
          new Position(
              Positions.offset(text, new org.eclipse.lsp4j.Position(fault.line(), start)),
              fault.end() - start));
    }
    mark(found);
  }

  @Override
  protected final void reconcilerDocumentChanged(@Nullable IDocument document) {
    // The next turn replaces the marks.
  }

  @Override
  public final synchronized void uninstall() {
    // Another editor may go on showing the same annotations.
    mark(Map.of());
    super.uninstall();
  }

  @Override
  public final @Nullable IReconcilingStrategy getReconcilingStrategy(String contentType) {
    return null;
  }

  private synchronized void mark(Map<Annotation, Position> found) {
    if (getTextViewer() instanceof ISourceViewer viewer
        && viewer.getAnnotationModel() instanceof IAnnotationModelExtension model) {
      model.replaceAnnotations(marks, found);
      marks = found.keySet().toArray(Annotation[]::new);
    }
  }
}
