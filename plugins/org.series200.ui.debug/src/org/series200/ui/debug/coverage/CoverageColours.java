package org.series200.ui.debug.coverage;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.commands.IStateListener;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextListener;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.reconciler.IReconciler;
import org.eclipse.jface.text.reconciler.IReconcilingStrategy;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.AnnotationModel;
import org.eclipse.jface.text.source.IAnnotationModelExtension;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.swt.widgets.Display;
import org.jspecify.annotations.Nullable;
import org.series200.debugger.coverage.CardCoverage;
import org.series200.ui.debug.model.CurrentProfile;
import org.series200.ui.workbench.sources.OpenSource;

/**
 * Colours an editor's cards by their coverage. It reconciles nothing, but that is the Generic
 * Editor's only hook for adding to a viewer. All of it runs on the UI thread.
 */
public final class CoverageColours implements IReconciler {
  /** How long after a keystroke the cards are compared again with those that ran. */
  private static final int PAUSE_MILLISECONDS = 300;

  private final Runnable update = this::update;
  private final IStateListener toggled = (state, old) -> update();
  private final ITextListener edited =
      event -> {
        if (event.getDocumentEvent() != null) {
          Display.getCurrent().timerExec(PAUSE_MILLISECONDS, update);
        }
      };
  private @Nullable ISourceViewer viewer;

  @Override
  public void install(ITextViewer installed) {
    if (installed instanceof ISourceViewer source) {
      viewer = source;
      source.addTextListener(edited);
      CurrentProfile.INSTANCE.addListener(update);
      ShowCoverage.state().addListener(toggled);
      // The viewer has no document yet.
      source.getTextWidget().getDisplay().asyncExec(update);
    }
  }

  @Override
  public void uninstall() {
    if (viewer != null) {
      viewer.removeTextListener(edited);
      CurrentProfile.INSTANCE.removeListener(update);
      ShowCoverage.state().removeListener(toggled);
      viewer = null;
    }
  }

  @Override
  public @Nullable IReconcilingStrategy getReconcilingStrategy(String contentType) {
    return null;
  }

  private void update() {
    ISourceViewer shown = viewer;
    if (shown == null
        || shown.getDocument() == null
        || !(shown.getAnnotationModel() instanceof IAnnotationModelExtension model)) {
      return;
    }
    Map<Annotation, Position> wanted = annotations(shown.getDocument());
    // The editors of one document share its model, and so this part of it.
    if (!wanted.isEmpty() && model.getAnnotationModel(CoverageColours.class) == null) {
      model.addAnnotationModel(CoverageColours.class, new AnnotationModel());
    }
    shownIn(shown)
        .ifPresent(
            own -> {
              List<Annotation> old = new ArrayList<>();
              own.getAnnotationIterator().forEachRemaining(old::add);
              own.replaceAnnotations(old.toArray(Annotation[]::new), wanted);
            });
  }

  /** A viewer's colours, if it has ever had any. Any thread may ask. */
  static Optional<AnnotationModel> shownIn(ITextViewer viewer) {
    return viewer instanceof ISourceViewer source
            && source.getAnnotationModel() instanceof IAnnotationModelExtension model
            && model.getAnnotationModel(CoverageColours.class) instanceof AnnotationModel own
        ? Optional.of(own)
        : Optional.empty();
  }

  private static Map<Annotation, Position> annotations(IDocument document) {
    Map<Annotation, Position> annotations = new HashMap<>();
    if (Boolean.TRUE.equals(ShowCoverage.state().getValue())) {
      CurrentCoverage.INSTANCE
          .result()
          .flatMap(result -> cardsOf(document, result))
          .orElse(Map.of())
          .forEach(
              (line, card) ->
                  position(document, line)
                      .ifPresent(
                          position ->
                              annotations.put(
                                  new Annotation(type(card), false, card.explanation()),
                                  position)));
    }
    return annotations;
  }

  private static Optional<Map<Integer, CardCoverage>> cardsOf(
      IDocument document, CurrentCoverage.Result result) {
    return new OpenSource(document)
        .file()
        .resource()
        .flatMap(result.files()::name)
        .flatMap(result.coverage()::source)
        .map(source -> source.cardsIn(document.get(), result.files().sources()));
  }

  private static Optional<Position> position(IDocument document, int line) {
    try {
      IRegion card = document.getLineInformation(line - 1);
      return Optional.of(new Position(card.getOffset(), card.getLength()));
    } catch (BadLocationException e) {
      // A map of version 1 may name a line that the file does not have.
      return Optional.empty();
    }
  }

  private static String type(CardCoverage card) {
    return switch (card.extent()) {
      case COVERED -> "org.series200.covered";
      case PARTLY_COVERED -> "org.series200.partlyCovered";
      case MISSED -> "org.series200.missed";
    };
  }
}
