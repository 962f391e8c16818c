package org.series200.ui.editor.cards;

import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.eclipse.compare.CompareViewerPane;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.reconciler.IReconciler;
import org.eclipse.jface.text.reconciler.IReconcilingStrategy;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.jspecify.annotations.Nullable;
import org.series200.easycoder.ide.SourceServices;
import org.series200.ui.workbench.sources.OpenSource;

/** Something added to a source viewer. Reconcilers are the Generic Editor's only hook for that. */
public abstract class ViewerAddition implements IReconciler {
  /** Called on the UI thread once the editor is complete. Listeners go with the viewer's widget. */
  protected abstract void addTo(ITextViewer viewer);

  @Override
  public final void install(ITextViewer viewer) {
    StyledText widget = viewer.getTextWidget();
    widget
        .getDisplay()
        .asyncExec(
            () -> {
              // An editor that is given another input installs its reconcilers again.
              if (!widget.isDisposed()
                  && viewer.getDocument() != null
                  && !isComparing(viewer)
                  && widget.getData(getClass().getName()) == null) {
                widget.setData(getClass().getName(), this);
                addTo(viewer);
              }
            });
  }

  @Override
  public final void uninstall() {
    // Everything added lasts exactly as long as the widget.
  }

  @Override
  public final @Nullable IReconcilingStrategy getReconcilingStrategy(String contentType) {
    return null;
  }

  /** Rename's preview and Compare With use the editor's configuration for their narrow panes. */
  public static boolean isComparing(ITextViewer viewer) {
    return Stream.<Composite>iterate(viewer.getTextWidget(), Objects::nonNull, Control::getParent)
        .anyMatch(CompareViewerPane.class::isInstance);
  }

  /** Runs an action now if the viewer's source has been analysed, and after each later analysis. */
  protected static void onAnalysis(
      ITextViewer viewer, BiConsumer<OpenSource, SourceServices> action) {
    OpenSource.follow(
        viewer.getTextWidget(),
        (source, analysis) -> {
          if (source.document() == viewer.getDocument()) {
            action.accept(source, analysis);
          }
        });
    var source = new OpenSource(viewer.getDocument());
    source.ready().ifPresent(analysis -> action.accept(source, analysis));
  }
}
