package org.series200.ui.editor.project;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.Status;
import org.jspecify.annotations.Nullable;
import org.series200.easycoder.assembler.Assembler;
import org.series200.easycoder.library.Library;
import org.series200.media.BadInputException;
import org.series200.media.host.HostFiles;
import org.series200.media.host.HostText;
import org.series200.mod1.loader.Monitor;
import org.series200.mod1.project.ProjectLayout;
import org.series200.ui.workbench.ProjectSettings;
import org.series200.ui.workbench.ProjectSources;

/** A project's sources and settings, as the assembler needs them. */
public final class EasycoderProject {
  private final IProject project;

  public EasycoderProject(IProject project) {
    this.project = project;
  }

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

  /** Decoded as the command decodes it, so that the two agree. */
  public static String text(IFile file) throws CoreException {
    try (InputStream in = file.getContents(true)) {
      return HostText.decode(in.readNBytes(HostFiles.MAX_BYTES));
    } catch (IOException e) {
      throw new CoreException(Status.error("Cannot read " + file.getFullPath(), e));
    }
  }

  /** Analyses a text as if it were the file's. */
  public static Analysis analyse(IFile file, String text) {
    Assembler assembler;
    try {
      assembler = new EasycoderProject(file.getProject()).assembler(refusal -> {});
    } catch (BadInputException | CoreException e) {
      // Faults in the settings and the library are the builder's to report.
      assembler = Monitor.TAPE_3C.assembler(Library.EMPTY);
    }
    return new Analysis(assembler, ProjectSources.path(file), text);
  }

  /** A routine that cannot be used is reported and left out, so that only its callers fail. */
  Assembler assembler(Consumer<Library.Refusal> refused) throws CoreException, BadInputException {
    Map<String, String> routines = new HashMap<>();
    for (IFile file : new ProjectSources(project).routines()) {
      String path = ProjectSources.path(file);
      try {
        routines.put(path, text(file));
      } catch (CoreException e) {
        refused.accept(new Library.Refusal(path, 1, whyUnreadable(file, e)));
      }
    }
    return monitor().assembler(Library.of(routines, refused));
  }

  static String whyUnreadable(IFile file, CoreException failure) {
    IPath target = file.getLocation();
    return file.isLinked() && target != null && !target.toFile().exists()
        ? "this is a link to " + target.toOSString() + ", which is not there"
        : "the file cannot be read: " + failure.getMessage();
  }

  Monitor monitor() throws BadInputException {
    return new ProjectSettings(project).read().monitor();
  }
}
