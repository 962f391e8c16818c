package org.series200.ui.editor.cards;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.Document;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.reconciler.DirtyRegion;
import org.eclipse.jface.text.reconciler.IReconcilingStrategy;
import org.eclipse.jface.text.reconciler.IReconcilingStrategyExtension;
import org.eclipse.jface.text.reconciler.MonoReconciler;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.IAnnotationModelExtension;
import org.jspecify.annotations.Nullable;
import org.series200.easycoder.problems.Diagnostic;
import org.series200.mod1.project.ProjectLayout;
import org.series200.ui.editor.project.EasycoderProject;
import org.series200.ui.editor.project.ProblemMarkers;

/** Assembles the text being edited, off the UI thread, whenever typing pauses. */
public final class LiveDiagnostics extends MonoReconciler {
  private static final int PAUSE_MILLISECONDS = 20;

  private final Strategy strategy;

  public LiveDiagnostics() {
    this(new Strategy());
  }

  private LiveDiagnostics(Strategy strategy) {
    super(strategy, false);
    this.strategy = strategy;
    setDelay(PAUSE_MILLISECONDS);
  }

  @Override
  public void uninstall() {
    super.uninstall();
    strategy.close();
  }

  private static final class Strategy
      implements IReconcilingStrategy, IReconcilingStrategyExtension {
    private volatile @Nullable IDocument document;
    private volatile @Nullable IFile marked;
    private Annotation[] annotations = {};

    @Override
    public void setDocument(IDocument document) {
      this.document = document;
    }

    @Override
    public void setProgressMonitor(IProgressMonitor monitor) {
      // An assembly is too short to be worth cancelling.
    }

    @Override
    public void initialReconcile() {
      assemble();
    }

    @Override
    public void reconcile(DirtyRegion dirty, IRegion region) {
      assemble();
    }

    @Override
    public void reconcile(IRegion partition) {
      assemble();
    }

    /** Changes that were never saved must not leave their problems behind. */
    void close() {
      IFile file = marked;
      document = null;
      if (file != null) {
        Job job =
            Job.createSystem(
                "Easycoder problems",
                (ICoreRunnable)
                    monitor -> {
                      if (file.exists()) {
                        mark(file, EasycoderProject.analyse(file, EasycoderProject.text(file)));
                      }
                    });
        job.setRule(file.getProject());
        job.schedule();
      }
    }

    private void assemble() {
      IDocument edited = document;
      if (edited == null) {
        return;
      }
      var source = new SourceDocument(edited);
      Analysis analysis = source.analyse();
      IFile file = source.file().orElse(null);
      if (file == null) {
        source.buffer().ifPresent(buffer -> annotate(buffer.getAnnotationModel(), analysis));
      } else if (ProjectLayout.isProgram(file.getProjectRelativePath().toString())) {
        marked = file;
        try {
          mark(file, analysis);
        } catch (CoreException e) {
          // The project may be deleted while its editor is still being reconciled.
          if (file.exists()) {
            ILog.get().log(e.getStatus());
          }
        }
      }
      source.publish(analysis);
    }

    private static void mark(IFile file, Analysis analysis) throws CoreException {
      ProblemMarkers.replace(file, analysis.text(), analysis.assembly().diagnostics());
    }

    /** A file outside the workspace can have no markers. */
    private void annotate(@Nullable IAnnotationModel model, Analysis analysis) {
      var lines = new Document(analysis.text());
      Map<Annotation, Position> found = new HashMap<>();
      for (Diagnostic diagnostic : analysis.assembly().diagnostics()) {
        IRegion place = ProblemMarkers.place(lines, diagnostic);
        String type =
            "org.eclipse.ui.workbench.texteditor." + (diagnostic.isError() ? "error" : "warning");
        found.put(
            new Annotation(type, false, diagnostic.message()),
            new Position(place.getOffset(), place.getLength()));
      }
      if (model instanceof IAnnotationModelExtension replaceable) {
        replaceable.replaceAnnotations(annotations, found);
        annotations = found.keySet().toArray(Annotation[]::new);
      }
    }
  }
}
