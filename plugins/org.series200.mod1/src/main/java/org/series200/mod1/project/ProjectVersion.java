package org.series200.mod1.project;

import java.io.File;
import java.nio.file.Path;
import org.series200.media.BadInputException;
import org.series200.mod1.job.Job;
import org.series200.mod1.job.Role;
import org.series200.mod1.job.SourceFiles;
import org.series200.mod1.scope.OwnVersion;
import org.series200.mod1.scope.Version;

/** Finds the version of SCOPE that a launch names, from the files as they are saved. */
public final class ProjectVersion {
  private ProjectVersion() {}

  /** It is assembled with the library of the project that has this folder, and named from there. */
  public static Version read(Job job, Path folder, Path source) throws BadInputException {
    return OwnVersion.assemble(
        folder.relativize(source).toString().replace(File.separatorChar, '/'),
        SourceFiles.read(job, Role.SOURCE, source).text(),
        ProjectLibrary.read(job, folder));
  }
}
