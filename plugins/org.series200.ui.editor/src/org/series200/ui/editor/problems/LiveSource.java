package org.series200.ui.editor.problems;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.IAnnotationModelExtension;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.jspecify.annotations.Nullable;
import org.series200.easycoder.ide.ProjectServices;
import org.series200.easycoder.ide.SourceServices;
import org.series200.mod1.project.ProjectLayout;
import org.series200.ui.editor.project.EasycoderProject;
import org.series200.ui.editor.project.ProblemMarkers;
import org.series200.ui.workbench.ProjectSources;
import org.series200.ui.workbench.sources.OpenSource;
import org.series200.ui.workbench.sources.ProjectTexts;
import org.series200.ui.workbench.sources.SourceFile;

/** Keeps the analysis and the problems of one open source up to date. */
final class LiveSource extends Job implements IDocumentListener, IResourceChangeListener {
  private static final int PAUSE_MILLISECONDS = 20;
  private static final Set<LiveSource> ALL = ConcurrentHashMap.newKeySet();

  private final OpenSource source;
  private final SourceFile file;
  private final @Nullable IAnnotationModel model;
  private volatile boolean edited;
  private Annotation[] annotations = {};

  LiveSource(OpenSource source, @Nullable IAnnotationModel model) {
    super("Easycoder problems");
    this.source = source;
    this.model = model;
    file = source.file();
    setSystem(true);
    setPriority(SHORT);
  }

  void start() {
    ALL.add(this);
    source.document().addDocumentListener(this);
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(this, IResourceChangeEvent.POST_CHANGE);
    // Another editor may have changed the text already.
    edited = true;
    schedule();
  }

  /** Changes that were never saved must not leave their problems behind, here or in other files. */
  void stop() {
    ALL.remove(this);
    source.document().removeDocumentListener(this);
    ResourcesPlugin.getWorkspace().removeResourceChangeListener(this);
    cancel();
    annotate(List.of());
    if (!PlatformUI.getWorkbench().isClosing()) {
      // By the next turn of the event loop, the editor has let go of its buffer.
      Display.getCurrent().asyncExec(Job.createSystem(getName(), this::markAsSaved)::schedule);
    }
  }

  @Override
  public void documentAboutToBeChanged(DocumentEvent event) {
    // There is nothing to do until it has.
  }

  @Override
  public void documentChanged(DocumentEvent event) {
    edited = true;
    schedule(PAUSE_MILLISECONDS);
  }

  @Override
  public void resourceChanged(IResourceChangeEvent event) {
    if (file.project()
        .map(project -> event.getDelta().findMember(project.getFullPath()))
        .filter(this::outdates)
        .isPresent()) {
      schedule(PAUSE_MILLISECONDS);
    }
  }

  private boolean outdates(IResourceDelta change) {
    if (!(change.getResource() instanceof IFile changed)) {
      return Stream.of(change.getAffectedChildren()).anyMatch(this::outdates);
    }
    String path = ProjectSources.path(changed);
    return (change.getKind() != IResourceDelta.CHANGED
            || (change.getFlags() & ~IResourceDelta.MARKERS) != 0)
        && (ProjectLayout.isProgram(path) || EasycoderProject.isShared(path));
  }

  @Override
  protected IStatus run(IProgressMonitor progress) {
    if (edited) {
      edited = false;
      analyseDependants();
    }
    SourceServices analysis = file.analyse(source.document().get());
    // The followers are on the UI thread, and must find the slow part done.
    analysis.outline();
    source.publish(analysis);
    if (file.project().isEmpty() && !file.isBuiltIn()) {
      if (isCurrent(analysis)) {
        annotate(analysis.issues());
      }
    } else {
      mark(analysis, () -> isCurrent(analysis));
    }
    return Status.OK_STATUS;
  }

  private boolean isCurrent(SourceServices analysis) {
    return ALL.contains(this) && source.isPresentIn(analysis);
  }

  /** A routine is part of its callers, and its faults are those that they meet. */
  private void analyseDependants() {
    for (LiveSource other : ALL) {
      if (other != this
          && (file.isRoutine() || other.file.isRoutine())
          && other.file.project().equals(file.project())) {
        other.schedule(PAUSE_MILLISECONDS);
      }
    }
  }

  private void markAsSaved(IProgressMonitor progress) {
    analyseDependants();
    IProject project = file.project().orElse(null);
    String text = file.savedText().orElse(null);
    if (project != null && text != null && !file.isBuiltIn()) {
      mark(
          new ProjectServices(new ProjectTexts(project, SourceFile::savedText))
              .analyse(file.name(), text),
          () ->
              ALL.stream().noneMatch(other -> other.file.equals(file))
                  && file.savedText().equals(Optional.of(text)));
    }
  }

  private void mark(SourceServices analysis, BooleanSupplier current) {
    IFile resource = file.resource().orElse(null);
    try {
      if (resource != null
          && (ProjectLayout.isProgram(ProjectSources.path(resource))
              || ProjectLayout.isRoutine(ProjectSources.path(resource)))) {
        ProblemMarkers.replace(resource, analysis, current);
      }
    } catch (CoreException e) {
      // The project may be deleted while its source is still being analysed.
      if (resource.exists()) {
        ILog.get().log(e.getStatus());
      }
    }
  }

  /** A file outside the workspace can have no markers. */
  private synchronized void annotate(List<Diagnostic> issues) {
    Map<Annotation, Position> found = new HashMap<>();
    for (Diagnostic issue : ProblemMarkers.shown(issues)) {
      IRegion place = source.region(issue.getRange());
      String type = issue.getSeverity() == DiagnosticSeverity.Error ? "error" : "warning";
      found.put(
          new Annotation(
              "org.eclipse.ui.workbench.texteditor." + type, false, issue.getMessage().getLeft()),
          new Position(place.getOffset(), place.getLength()));
    }
    if (model instanceof IAnnotationModelExtension replaceable) {
      replaceable.replaceAnnotations(annotations, found);
      annotations = found.keySet().toArray(Annotation[]::new);
    }
  }
}
