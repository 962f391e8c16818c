package org.series200.ui.editor.project;

import java.net.URI;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.jspecify.annotations.Nullable;
import org.series200.mod1.project.ProjectLayout;

/** Makes a project, and knows what its files are to the assembler. */
public final class EasycoderProject {
  private EasycoderProject() {}

  /** Creates a project with the Easycoder nature. A null location is the workspace's own folder. */
  static IProject create(String name, @Nullable URI location) throws CoreException {
    IWorkspace workspace = ResourcesPlugin.getWorkspace();
    IProject project = workspace.getRoot().getProject(name);
    IProjectDescription description = workspace.newProjectDescription(name);
    description.setLocationURI(location);
    project.create(description, null);
    project.open(null);
    description = project.getDescription();
    description.setNatureIds(
        Stream.concat(Stream.of(description.getNatureIds()), Stream.of(ProjectLayout.NATURE))
            .distinct()
            .toArray(String[]::new));
    project.setDescription(description, null);
    return project;
  }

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
