package org.series200.ui.editor.project;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.runtime.CoreException;
import org.series200.mod1.programs.SystemSources;
import org.series200.mod1.project.ProjectLayout;
import org.series200.ui.workbench.ProjectSources;

/** A system source is copied in order to be changed, but Paste makes the copy read-only too. */
final class PastedSources {
  private PastedSources() {}

  /** Any other read-only file is left as it is, since the user may want it so. */
  static void makeWritable(IResourceDelta delta) throws CoreException {
    delta.accept(
        change -> {
          if (change.getKind() == IResourceDelta.ADDED
              && change.getResource() instanceof IFile file
              && file.isReadOnly()
              && isCopy(file)) {
            OutputFolder.setReadOnly(file, false);
          }
          return true;
        });
  }

  private static boolean isCopy(IFile file) {
    String path = ProjectSources.path(file);
    try {
      return (ProjectLayout.isProgram(path) || ProjectLayout.isRoutine(path))
          && SystemSources.files().stream()
              .map(SystemSources::text)
              .anyMatch(ProjectSources.text(file)::equals);
    } catch (CoreException e) {
      // The builder says why it cannot be read.
      return false;
    }
  }
}
