package org.series200.ui.editor.project;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourceAttributes;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.Status;
import org.series200.media.BadInputException;
import org.series200.mod1.job.FrontEnd;
import org.series200.mod1.job.Job;
import org.series200.mod1.job.Output;
import org.series200.mod1.job.Role;
import org.series200.mod1.programs.SystemSources;
import org.series200.mod1.project.BuiltFiles;
import org.series200.mod1.project.ProjectLayout;
import org.series200.ui.workbench.ProjectSources;

/**
 * A project's output folder during one build, which is one job. Only the builder's own files are
 * ever replaced or deleted; any other that is in the way is kept, with a marker.
 */
final class OutputFolder {
  private final IProject project;
  private final Job job = new Job(FrontEnd.WORKBENCH, remark -> {}, this::store);
  private final BuiltFiles built;
  private final Map<Path, IFile> outputs = new HashMap<>();
  private final Set<IFile> wanted = new HashSet<>();

  OutputFolder(IProject project) throws CoreException {
    this.project = project;
    built = new BuiltFiles(location(project));
    project.getFolder(ProjectLayout.OUTPUT).refreshLocal(IResource.DEPTH_INFINITE, null);
    new ProjectSources(project).keepIn(job);
  }

  void add(Role role, String path, String text) throws CoreException {
    add(role, path, text.getBytes(StandardCharsets.UTF_8));
  }

  void add(Role role, String path, byte[] content) throws CoreException {
    IFile file = project.getFile(path);
    wanted.add(file);
    if (built.isForeign(path) && !holds(file, content)) {
      refuse(
          file, "the builder did not write this, and will not replace it; move it out of the way");
      return;
    }
    try {
      claim(role, file).set(content);
      built.add(path, content);
    } catch (BadInputException e) {
      refuse(file, e.cause());
    }
  }

  /** Writes what has been added, and deletes what earlier builds wrote and this one has not. */
  void write() throws CoreException {
    for (IFile file : others()) {
      // The system sources stay, because they carry the user's breakpoints.
      if (!isSystemSource(file)) {
        delete(file);
      }
    }
    try {
      claim(Role.OUTPUT, project.getFile(BuiltFiles.PATH)).set(built.text());
      job.write();
    } catch (BadInputException e) {
      ProblemMarkers.onTape(project, IMarker.SEVERITY_ERROR, e.explanation());
    }
  }

  static void createFolder(IContainer container) throws CoreException {
    if (container instanceof IFolder folder && !folder.exists()) {
      createFolder(folder.getParent());
      folder.create(true, true, null);
    }
  }

  private Output claim(Role role, IFile file) throws CoreException, BadInputException {
    createFolder(file.getParent());
    outputs.put(location(file), file);
    return job.files().output(role, location(file));
  }

  private void refuse(IFile file, String cause) throws CoreException {
    if (file.exists()) {
      file.setDerived(false, null);
    }
    ProblemMarkers.onTape(
        file.exists() ? file : project,
        IMarker.SEVERITY_ERROR,
        ProjectSources.path(file) + ": " + cause);
  }

  private List<IFile> others() throws CoreException {
    IFolder folder = project.getFolder(ProjectLayout.OUTPUT);
    List<IFile> others = new ArrayList<>();
    if (folder.exists()) {
      folder.accept(
          resource -> {
            if (resource instanceof IFile file && !wanted.contains(file)) {
              others.add(file);
            }
            return true;
          });
    }
    return others;
  }

  private void delete(IFile file) throws CoreException {
    String path = ProjectSources.path(file);
    if ((built.isRecorded() ? built.lists(path) : file.isDerived()) && built.isOurs(path)) {
      file.delete(true, !built.isRecorded(), null);
    }
    built.remove(path);
  }

  /** Through the workspace, so that editors follow. A file that is already right is not touched. */
  private void store(Map<Path, byte[]> contents) throws BadInputException {
    for (var content : contents.entrySet()) {
      IFile file = Objects.requireNonNull(outputs.get(content.getKey()));
      try {
        if (!holds(file, content.getValue())) {
          setReadOnly(file, false);
          // What is only guessed to be the builder's goes into the local history first.
          file.write(content.getValue(), true, true, !built.isRecorded(), null);
        }
        file.setDerived(true, null);
        // They are there to be stepped through.
        setReadOnly(file, isSystemSource(file));
      } catch (CoreException e) {
        throw new BadInputException(
            ProjectSources.path(file), "cannot write the file: " + e.getMessage());
      }
    }
  }

  private static boolean holds(IFile file, byte[] content) throws CoreException {
    return file.exists()
        && location(file).toFile().length() == content.length
        && Arrays.equals(file.readAllBytes(), content);
  }

  private static boolean isSystemSource(IFile file) {
    return ProjectLayout.mappedName(ProjectSources.path(file)).startsWith(SystemSources.PREFIX);
  }

  private static Path location(IResource resource) throws CoreException {
    IPath location = resource.getLocation();
    if (location == null) {
      throw new CoreException(
          Status.error(resource.getFullPath() + " is not on a local file system"));
    }
    return location.toPath();
  }

  static void setReadOnly(IFile file, boolean readOnly) throws CoreException {
    ResourceAttributes attributes = file.getResourceAttributes();
    if (attributes != null && attributes.isReadOnly() != readOnly) {
      attributes.setReadOnly(readOnly);
      file.setResourceAttributes(attributes);
    }
  }
}
