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
import org.series200.mod1.loader.MonitorChoice;
import org.series200.mod1.loader.MonitorName;
import org.series200.mod1.loader.OwnMonitor;

/** Finds the monitor that a project's settings name, from the files as they are saved. */
final class ProjectMonitor {
  private ProjectMonitor() {}

  /** Files are named as in the project, so that the debugger finds them there. */
  static MonitorChoice read(Job job, Path folder, MonitorName name) throws BadInputException {
    if (name.builtIn().isPresent()) {
      return name.builtIn().orElseThrow();
    }
    String text =
        job.files()
            .readText(Role.SOURCE, RunSettings.file(Setting.MONITOR.title(), folder, name.text()));
    Map<String, String> routines = new HashMap<>();
    for (Path file : routines(folder.resolve(ProjectLayout.LIBRARY))) {
      routines.put(
          folder.relativize(file).toString().replace(File.separatorChar, '/'),
          job.files().readText(Role.ROUTINE, file));
    }
    // The builder has marked any file that is no routine, and has built without it.
    return OwnMonitor.of(
        OwnMonitor.assemble(name.text(), text, Library.of(routines, refusal -> {})));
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
