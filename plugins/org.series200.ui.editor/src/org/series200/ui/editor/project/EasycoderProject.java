package org.series200.ui.editor.project;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.series200.mod1.project.ProjectLayout;

/** Knows what a project's files are to the assembler. */
public final class EasycoderProject {
  private EasycoderProject() {}

  /** Whether a file has a part in every program of its project. */
  public static boolean isShared(String path) {
    return ProjectLayout.isRoutine(path) || path.startsWith(".settings/");
  }

  static String whyUnreadable(IFile file, CoreException failure) {
    IPath target = file.getLocation();
    return file.isLinked() && target != null && !target.toFile().exists()
        ? "this is a link to " + target.toOSString() + ", which is not there"
        : "the file cannot be read: " + failure.getMessage();
  }
}
