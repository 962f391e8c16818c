package org.series200.ui.editor.cards;

import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filebuffers.LocationKind;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IMarkerResolutionGenerator2;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.statushandlers.StatusManager;
import org.eclipse.ui.texteditor.ITextEditorExtension2;
import org.series200.easycoder.ide.QuickFixes;
import org.series200.easycoder.language.Analysis;
import org.series200.ui.editor.project.EasycoderProject;
import org.series200.ui.editor.project.ProblemMarkers;

/** Offers the corrections for a problem marker, in the editor and in the Problems view. */
public final class ProblemFixes implements IMarkerResolutionGenerator2 {

  @Override
  public boolean hasResolutions(IMarker marker) {
    // The ruler asks this of every marker, so it must not take an assembly to answer.
    return QuickFixes.mayFix(marker.getAttribute(ProblemMarkers.PROBLEM, ""));
  }

  @Override
  public IMarkerResolution[] getResolutions(IMarker marker) {
    try {
      IFile file = (IFile) marker.getResource();
      ITextFileBuffer buffer =
          FileBuffers.getTextFileBufferManager()
              .getTextFileBuffer(file.getFullPath(), LocationKind.IFILE);
      Analysis analysis =
          buffer == null
              ? EasycoderProject.analyse(file, EasycoderProject.text(file))
              : new SourceDocument(buffer.getDocument()).analysis();
      return analysis.assembly().diagnostics().stream()
          .filter(
              found ->
                  found.line() == marker.getAttribute(IMarker.LINE_NUMBER, 0)
                      && found.message().equals(marker.getAttribute(IMarker.MESSAGE, "")))
          .flatMap(found -> QuickFixes.of(analysis, found).stream())
          .distinct()
          .map(fix -> new Resolution(file, analysis.text(), fix))
          .toArray(IMarkerResolution[]::new);
    } catch (CoreException e) {
      ILog.get().log(e.getStatus());
      return new IMarkerResolution[0];
    }
  }

  /** A fix, which holds only for the text that it was made for. */
  private record Resolution(IFile file, String text, QuickFixes.Fix fix)
      implements IMarkerResolution {
    @Override
    public String getLabel() {
      return fix.label();
    }

    @Override
    public void run(IMarker marker) {
      try {
        IEditorPart editor =
            IDE.openEditor(
                PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage(), file);
        SourceDocument.of(editor)
            .filter(
                source ->
                    source.document().get().equals(text)
                        && editor instanceof ITextEditorExtension2 editable
                        && editable.validateEditorInputState())
            .ifPresent(source -> source.edit(editor.getAdapter(ITextViewer.class), fix.edits()));
      } catch (PartInitException e) {
        StatusManager.getManager().handle(e.getStatus(), StatusManager.SHOW);
      }
    }
  }
}
