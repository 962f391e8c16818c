package org.series200.mod1.project;

import java.nio.file.Path;
import org.series200.media.BadInputException;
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
    return OwnMonitor.of(OwnMonitor.assemble(name.text(), text, ProjectLibrary.read(job, folder)));
  }
}
