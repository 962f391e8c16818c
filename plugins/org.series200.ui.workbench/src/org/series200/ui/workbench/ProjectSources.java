package org.series200.ui.workbench;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.Status;
import org.series200.media.BadInputException;
import org.series200.media.host.HostFiles;
import org.series200.media.host.HostText;
import org.series200.mod1.job.Job;
import org.series200.mod1.job.Role;
import org.series200.mod1.loader.MonitorSources;
import org.series200.mod1.project.ProjectLayout;

/** A project's source files, in the order of their paths, which is their order on the tape. */
public record ProjectSources(IProject project) {
  public List<IFile> programs() throws CoreException {
    return sources(ProjectLayout::isProgram);
  }

  /** Those of the programs that are loader-monitors. */
  public List<IFile> monitors() throws CoreException {
    return programs().stream().filter(ProjectSources::isMonitor).toList();
  }

  public static boolean isMonitor(IFile file) {
    try {
      return MonitorSources.isMonitor(text(file));
    } catch (CoreException e) {
      // The builder says why it cannot be read.
      return false;
    }
  }

  public List<IFile> routines() throws CoreException {
    return sources(ProjectLayout::isRoutine);
  }

  /** Claims every source as an input of a job that has no outputs yet, so that none can be one. */
  public void keepIn(Job job) throws CoreException {
    for (IFile file :
        sources(path -> ProjectLayout.isProgram(path) || ProjectLayout.isRoutine(path))) {
      IPath location = file.getLocation();
      try {
        if (location != null) {
          job.files()
              .keep(
                  ProjectLayout.isRoutine(path(file)) ? Role.ROUTINE : Role.SOURCE,
                  location.toPath());
        }
      } catch (BadInputException e) {
        throw new CoreException(Status.error(e.explanation()));
      }
    }
  }

  /** Sources that are symbolic links to nothing, from the project's folder. */
  public List<Path> danglingLinks() throws CoreException {
    List<Path> links = new ArrayList<>();
    project.accept(
        resource -> {
          IPath folder = resource instanceof IFile ? null : resource.getLocation();
          String[] names = folder == null ? null : folder.toFile().list();
          for (String name : Objects.requireNonNullElse(names, new String[0])) {
            Path file = Objects.requireNonNull(folder).toPath().resolve(name);
            if (HostFiles.extension(name).equals("ezc")
                && Files.isSymbolicLink(file)
                && !Files.exists(file)) {
              links.add(Path.of(path(resource), name));
            }
          }
          return true;
        });
    return links;
  }

  /** The name that messages and source maps have for a file. */
  public static String path(IResource resource) {
    return resource.getProjectRelativePath().toString();
  }

  /** Decoded as the command decodes it, so that the two agree. */
  public static String text(IFile file) throws CoreException {
    try {
      return text(file.getContents(true));
    } catch (IOException e) {
      throw new CoreException(Status.error("Cannot read " + file.getFullPath(), e));
    }
  }

  /** Closes the stream. */
  public static String text(InputStream contents) throws IOException {
    try (contents) {
      return HostText.decode(contents.readNBytes(HostFiles.MAX_BYTES));
    }
  }

  /** Those whose paths are wanted. */
  public List<IFile> sources(Predicate<String> wanted) throws CoreException {
    List<IFile> files = new ArrayList<>();
    project.accept(
        resource -> {
          if (resource instanceof IFile file
              && "ezc".equalsIgnoreCase(file.getFileExtension())
              && wanted.test(path(file))) {
            files.add(file);
          }
          return true;
        });
    files.sort(Comparator.comparing(ProjectSources::path));
    return files;
  }
}
