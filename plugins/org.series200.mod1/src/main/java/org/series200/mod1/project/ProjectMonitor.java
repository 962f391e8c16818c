package org.series200.mod1.project;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.series200.media.BadInputException;
import org.series200.mod1.job.Job;
import org.series200.mod1.job.Role;
import org.series200.mod1.loader.MonitorChoice;
import org.series200.mod1.loader.MonitorName;
import org.series200.mod1.loader.MonitorSources;
import org.series200.mod1.loader.OwnMonitor;

/** Finds the monitor that a project's settings name, from the files as they are saved. */
public final class ProjectMonitor {
  private ProjectMonitor() {}

  /** A source's name as a list of monitors shows it. */
  public static String title(Path folder, String source) {
    try {
      return Files.exists(folder.resolve(source)) ? source : source + " (missing)";
    } catch (InvalidPathException e) {
      return source;
    }
  }

  /** For a setting that names a source which the project does not have. */
  public static BadInputException missing(MonitorName name) {
    return new BadInputException(
        Setting.MONITOR.title(),
        "the project has no program "
            + name.text()
            + "; choose another Monitor in the project's properties, or in the launch configuration that names it");
  }

  /** The command would take routines from there, so the user may well expect a launch to. */
  private static void warnOfOtherLibrary(Job job, Path folder, Path source) {
    Path beside = source.resolveSibling(ProjectLayout.LIBRARY);
    if (Files.isDirectory(beside) && !beside.startsWith(folder.resolve(ProjectLayout.LIBRARY))) {
      job.warn(
          beside,
          "the monitor is assembled without these routines; a project uses only those in its top-level folder library");
    }
  }

  /** Files are named as in the project, so that the debugger finds them there. */
  static MonitorChoice read(Job job, Path folder, MonitorName name) throws BadInputException {
    if (name.builtIn().isPresent()) {
      return name.builtIn().orElseThrow();
    }
    Path source = RunSettings.file(Setting.MONITOR.title(), folder, name.text());
    if (!Files.exists(source)) {
      throw missing(name);
    }
    String text = job.files().readText(Role.SOURCE, source);
    warnOfOtherLibrary(job, folder, source);
    return OwnMonitor.of(
        MonitorSources.assemble(name.text(), text, ProjectLibrary.read(job, folder)));
  }
}
