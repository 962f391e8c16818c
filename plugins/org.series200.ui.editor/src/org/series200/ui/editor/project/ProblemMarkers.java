package org.series200.ui.editor.project;

import java.util.List;
import java.util.Map;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.Document;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.Region;
import org.series200.easycoder.problems.Diagnostic;

/** Shows the assembler's diagnostics as problem markers. */
public final class ProblemMarkers {
  static final String IN_SOURCE = "org.series200.problem";

  /** Problems of the project as a whole, which only the builder finds. */
  static final String ON_TAPE = "org.series200.tapeProblem";

  /** The attribute that holds a marker's {@link Problem}. */
  public static final String PROBLEM = "problem";

  /** A file that is not Easycoder at all would otherwise flood the Problems view. */
  private static final int MAX_PER_FILE = 500;

  private ProblemMarkers() {}

  /** Replaces a file's markers with these diagnostics of the given text. */
  public static void replace(IFile file, String text, List<Diagnostic> diagnostics)
      throws CoreException {
    var document = new Document(text);
    // The builder and the editor's reconciler both come here; one operation keeps them from
    // interleaving.
    ICoreRunnable update =
        monitor -> {
          if (!file.exists()) {
            return;
          }
          file.deleteMarkers(IN_SOURCE, false, IResource.DEPTH_ZERO);
          for (Diagnostic diagnostic :
              diagnostics.subList(0, Math.min(diagnostics.size(), MAX_PER_FILE))) {
            create(IN_SOURCE, file, document, diagnostic);
          }
        };
    file.getWorkspace().run(update, file, IWorkspace.AVOID_UPDATE, null);
  }

  static void create(String type, IFile file, IDocument document, Diagnostic diagnostic)
      throws CoreException {
    IRegion place = place(document, diagnostic);
    file.createMarker(
        type,
        Map.of(
            IMarker.SEVERITY,
            diagnostic.isError() ? IMarker.SEVERITY_ERROR : IMarker.SEVERITY_WARNING,
            IMarker.MESSAGE,
            diagnostic.message(),
            IMarker.LINE_NUMBER,
            diagnostic.line(),
            IMarker.CHAR_START,
            place.getOffset(),
            IMarker.CHAR_END,
            place.getOffset() + place.getLength(),
            PROBLEM,
            diagnostic.problem().name()));
  }

  /** The characters that a diagnostic is about, as far as its line has them. */
  public static IRegion place(IDocument document, Diagnostic diagnostic) {
    try {
      IRegion line = document.getLineInformation(diagnostic.line() - 1);
      int start = Math.max(0, Math.min(diagnostic.firstColumn(), line.getLength()) - 1);
      return new Region(
          line.getOffset() + start, Math.min(diagnostic.lastColumn(), line.getLength()) - start);
    } catch (BadLocationException e) {
      return new Region(0, 0);
    }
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
