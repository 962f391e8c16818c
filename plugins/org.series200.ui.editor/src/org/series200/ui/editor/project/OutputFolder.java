package org.series200.ui.editor.project;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourceAttributes;
import org.eclipse.core.runtime.CoreException;
import org.series200.mod1.programs.SystemSources;
import org.series200.mod1.project.ProjectLayout;
import org.series200.ui.workbench.ProjectSources;

/**
 * A project's output folder during one build. Only files marked as derived are ever replaced or
 * deleted.
 */
final class OutputFolder {
  private final IProject project;
  private final Set<IFile> written = new HashSet<>();

  OutputFolder(IProject project) {
    this.project = project;
  }

  void write(String path, String text) throws CoreException {
    write(path, text.getBytes(StandardCharsets.UTF_8));
  }

  void write(String path, byte[] content) throws CoreException {
    IFile file = project.getFile(path);
    written.add(file);
    file.refreshLocal(IResource.DEPTH_ZERO, null);
    if (!file.exists() || !Arrays.equals(file.readAllBytes(), content)) {
      createFolder(file.getParent());
      setReadOnly(file, false);
      // What was not written by this builder goes into the local history before it is replaced.
      file.write(content, true, true, file.exists() && !file.isDerived(), null);
    }
    file.setDerived(true, null);
  }

  /** For the system programs' sources, which are there to be stepped through. */
  void writeReadOnly(String path, String text) throws CoreException {
    write(path, text);
    setReadOnly(project.getFile(path), true);
  }

  /** Deletes what earlier builds wrote and this one has not. */
  void deleteOthers() throws CoreException {
    IFolder folder = project.getFolder(ProjectLayout.OUTPUT);
    List<IFile> stale = new ArrayList<>();
    if (folder.exists()) {
      folder.accept(
          resource -> {
            if (resource instanceof IFile file && file.isDerived() && !written.contains(file)) {
              stale.add(file);
            }
            return true;
          });
    }
    for (IFile file : stale) {
      // The system sources stay, because they carry the user's breakpoints.
      if (!ProjectLayout.mappedName(ProjectSources.path(file)).startsWith(SystemSources.PREFIX)) {
        file.delete(true, null);
      }
    }
  }

  static void createFolder(IContainer container) throws CoreException {
    if (container instanceof IFolder folder && !folder.exists()) {
      createFolder(folder.getParent());
      folder.create(true, true, null);
    }
  }

  private static void setReadOnly(IFile file, boolean readOnly) throws CoreException {
    ResourceAttributes attributes = file.getResourceAttributes();
    if (attributes != null && attributes.isReadOnly() != readOnly) {
      attributes.setReadOnly(readOnly);
      file.setResourceAttributes(attributes);
    }
  }
}
