package org.series200.ui.editor.problems;

import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IMarkerResolutionGenerator2;
import org.series200.easycoder.ide.SourceServices;
import org.series200.ui.editor.project.ProblemMarkers;
import org.series200.ui.workbench.sources.Background;
import org.series200.ui.workbench.sources.SourceFile;

/** Offers the corrections for a problem marker, in its hover and in the Problems view. */
public final class ProblemFixes implements IMarkerResolutionGenerator2 {
  @Override
  public boolean hasResolutions(IMarker marker) {
    // The ruler asks this of every marker, so it must not take an assembly to answer.
    return SourceServices.mayFix(marker.getAttribute(ProblemMarkers.PROBLEM, ""));
  }

  @Override
  public IMarkerResolution[] getResolutions(IMarker marker) {
    SourceFile file = SourceFile.of((IFile) marker.getResource());
    return Background.get(
            () -> file.text().map(text -> fixes(file, text, marker)).orElse(List.of()))
        .orElse(List.of())
        .toArray(IMarkerResolution[]::new);
  }

  private static List<Fix> fixes(SourceFile file, String text, IMarker marker) {
    SourceServices analysis = file.analyse(text);
    return Fix.of(
        file,
        analysis,
        analysis.issues().stream().filter(issue -> ProblemMarkers.shows(marker, issue)));
  }
}
