package org.series200.ui.editor.project;

import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.ILock;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.Document;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.series200.easycoder.ide.SourceServices;
import org.series200.ui.workbench.sources.Positions;

/** Shows the assembler's diagnostics as problem markers. */
public final class ProblemMarkers {
  static final String IN_SOURCE = "org.series200.problem";

  /** Problems of the project as a whole, which only the builder finds. */
  static final String ON_TAPE = "org.series200.tapeProblem";

  /** The attribute that holds a marker's issue code. */
  public static final String PROBLEM = "problem";

  /** A file that is not Easycoder at all would otherwise flood the Problems view. */
  private static final int MAX_PER_FILE = 500;

  /** Keeps the builder and the editors from interleaving their markers. */
  private static final ILock TURN = Job.getJobManager().newLock();

  private ProblemMarkers() {}

  /**
   * Replaces a file's markers with the issues of an analysis, if that is still wanted when its turn
   * comes. No scheduling rule is taken, since a build holds them all.
   */
  public static void replace(IFile file, SourceServices analysis, BooleanSupplier wanted)
      throws CoreException {
    var document = new Document(analysis.text());
    List<Diagnostic> issues = shown(analysis.issues());
    ICoreRunnable update =
        monitor -> {
          TURN.acquire();
          try {
            if (file.exists() && wanted.getAsBoolean()) {
              file.deleteMarkers(IN_SOURCE, false, IResource.DEPTH_ZERO);
              for (Diagnostic issue : issues) {
                create(IN_SOURCE, file, document, issue);
              }
            }
          } finally {
            TURN.release();
          }
        };
    file.getWorkspace().run(update, null, IWorkspace.AVOID_UPDATE, null);
  }

  /** As many of a file's issues as are marked. */
  public static List<Diagnostic> shown(List<Diagnostic> issues) {
    return issues.subList(0, Math.min(issues.size(), MAX_PER_FILE));
  }

  /** Whether a marker stands for an issue. */
  public static boolean shows(IMarker marker, Diagnostic issue) {
    return marker.getAttribute(IMarker.LINE_NUMBER, 0) == issue.getRange().getStart().getLine() + 1
        && marker.getAttribute(IMarker.MESSAGE, "").equals(issue.getMessage().getLeft());
  }

  /** For a problem that only the whole tape shows. */
  static void onTape(
      IFile file, IDocument document, org.series200.easycoder.problems.Diagnostic found)
      throws CoreException {
    int line = found.line() - 1;
    create(
        ON_TAPE,
        file,
        document,
        new Diagnostic(
            new Range(
                new Position(line, found.firstColumn() - 1),
                new Position(line, found.lastColumn())),
            found.message(),
            found.isError() ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
            null,
            found.problem().name()));
  }

  private static void create(String type, IFile file, IDocument document, Diagnostic issue)
      throws CoreException {
    IRegion place = Positions.region(document, issue.getRange());
    file.createMarker(
        type,
        Map.of(
            IMarker.SEVERITY,
            issue.getSeverity() == DiagnosticSeverity.Error
                ? IMarker.SEVERITY_ERROR
                : IMarker.SEVERITY_WARNING,
            IMarker.MESSAGE,
            issue.getMessage().getLeft(),
            IMarker.LINE_NUMBER,
            issue.getRange().getStart().getLine() + 1,
            IMarker.CHAR_START,
            place.getOffset(),
            IMarker.CHAR_END,
            place.getOffset() + place.getLength(),
            PROBLEM,
            issue.getCode().getLeft()));
  }

  /** For a file that the build goes on without. */
  static void leftOut(IFile file, int line, String cause) throws CoreException {
    file.deleteMarkers(IN_SOURCE, false, IResource.DEPTH_ZERO);
    file.createMarker(
        ON_TAPE,
        Map.of(
            IMarker.SEVERITY,
            IMarker.SEVERITY_ERROR,
            IMarker.MESSAGE,
            cause,
            IMarker.LINE_NUMBER,
            line));
  }

  static void onTape(IResource resource, int severity, String message) throws CoreException {
    resource.createMarker(ON_TAPE, Map.of(IMarker.SEVERITY, severity, IMarker.MESSAGE, message));
  }
}
