package org.series200.ui.editor.problems;

import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextInputListener;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.reconciler.IReconciler;
import org.eclipse.jface.text.reconciler.IReconcilingStrategy;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.swt.widgets.Display;
import org.jspecify.annotations.Nullable;
import org.series200.ui.editor.cards.ViewerAddition;
import org.series200.ui.editor.cards.ViewerEditors;
import org.series200.ui.workbench.sources.OpenSource;

/**
 * Analyses the text being edited, off the UI thread, whenever it changes or anything that it
 * depends on does. It takes no scheduling rule, so a build does not hold it up.
 */
public final class LiveDiagnostics implements IReconciler, ITextInputListener {
  private @Nullable ITextViewer viewer;
  private @Nullable LiveSource live;

  @Override
  public void install(ITextViewer installed) {
    viewer = installed;
    installed.addTextInputListener(this);
    inputDocumentChanged(null, installed.getDocument());
  }

  @Override
  public void uninstall() {
    if (viewer != null) {
      viewer.removeTextInputListener(this);
      viewer = null;
    }
    stop();
  }

  @Override
  public void inputDocumentAboutToBeChanged(@Nullable IDocument old, @Nullable IDocument next) {
    stop();
  }

  @Override
  public void inputDocumentChanged(@Nullable IDocument old, @Nullable IDocument next) {
    // Only the finished editor can say which built-in source a document is.
    Display.getCurrent()
        .asyncExec(
            () -> {
              if (live == null
                  && viewer instanceof ISourceViewer shown
                  && shown.getDocument() != null
                  && !ViewerAddition.isComparing(shown)) {
                live =
                    new LiveSource(
                        ViewerEditors.of(shown)
                            .flatMap(OpenSource::of)
                            .orElseGet(() -> new OpenSource(shown.getDocument())),
                        shown.getAnnotationModel());
                live.start();
              }
            });
  }

  @Override
  public @Nullable IReconcilingStrategy getReconcilingStrategy(String contentType) {
    return null;
  }

  private void stop() {
    if (live != null) {
      live.stop();
      live = null;
    }
  }
}
