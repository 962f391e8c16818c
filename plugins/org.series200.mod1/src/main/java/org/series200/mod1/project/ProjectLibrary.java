package org.series200.mod1.project;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.series200.easycoder.library.Library;
import org.series200.media.BadInputException;
import org.series200.media.host.HostFiles;
import org.series200.mod1.job.Job;
import org.series200.mod1.job.Role;

/** Reads a project's routines as they are saved, for a source that a launch assembles itself. */
final class ProjectLibrary {
  private ProjectLibrary() {}

  /** Files are named as in the project, so that the debugger finds them there. */
  static Library read(Job job, Path folder) throws BadInputException {
    Map<String, String> routines = new HashMap<>();
    for (Path file : routines(folder.resolve(ProjectLayout.LIBRARY))) {
      routines.put(
          folder.relativize(file).toString().replace(File.separatorChar, '/'),
          job.files().readText(Role.ROUTINE, file));
    }
    // The builder has marked any file that is no routine, and has built without it.
    return Library.of(routines, refusal -> {});
  }

  private static List<Path> routines(Path library) throws BadInputException {
    if (!Files.isDirectory(library)) {
      return List.of();
    }
    try (Stream<Path> files = Files.walk(library, FileVisitOption.FOLLOW_LINKS)) {
      return files
          .filter(
              file ->
                  Files.isRegularFile(file) && HostFiles.extension(file.toString()).equals("ezc"))
          .toList();
    } catch (IOException | UncheckedIOException e) {
      throw new BadInputException(library.toString(), "the library cannot be read");
    }
  }
}
