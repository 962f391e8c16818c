package org.series200.mod1.project;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.series200.media.BadInputException;
import org.series200.media.Count;
import org.series200.media.brt.Section;
import org.series200.media.brt.UnitName;
import org.series200.mod1.job.Job;
import org.series200.mod1.loader.Monitor;
import org.series200.mod1.recovery.Recovery;
import org.series200.mod1.workshop.RunFile;

/**
 * What goes into a project made from a run tape or deck: its sources, and a monitor to run them.
 */
public record RecoveredProject(Recovery recovery, Monitor monitor) {
  /**
   * Disassembles an image. Whatever of it the project will not have is said through the job.
   *
   * @param progress as for {@link Recovery#of(String, List, Consumer)}
   */
  public static RecoveredProject of(Job job, RunFile image, Consumer<UnitName> progress)
      throws BadInputException {
    Recovery recovery = Recovery.of(image.name(), image.programUnits(), progress);
    Optional<Monitor> own = image.systemProgram().flatMap(Monitor::of);
    Monitor monitor = own.orElseGet(() -> mostSuitable(image));
    if (monitor == Monitor.NONE) {
      job.note(
          image.name(),
          "every unit loads where a loader-monitor would be, or beyond its reach, so the project has none; a launch puts one unit straight into memory");
    } else if (!image.systemProgram().equals(monitor.program())) {
      job.note(
          image.name(),
          (image.bootstrap().isEmpty() && image.monitor().isEmpty()
                  ? "it has no loader-monitor, so the project uses "
                  : "its loader-monitor is not recovered; in its place the project uses this release's ")
              + monitor.id());
    }
    int data =
        image.inspection().sections().stream()
            .filter(Section::isData)
            .mapToInt(Section::records)
            .sum();
    if (data > 0) {
      job.note(
          image.name(),
          Count.of(data, image.inspection().onTape() ? "record" : "card", "holds", "hold")
              + " data, which is not in the project");
    }
    return new RecoveredProject(recovery, monitor);
  }

  /** The value that the project stores for a setting; empty if it is left as standard. */
  public String setting(Setting setting) {
    return setting == Setting.MONITOR ? monitor.id() : "";
  }

  /** The first of those for the image's medium that can load the most of its units. */
  private static Monitor mostSuitable(RunFile image) {
    Monitor best = Monitor.NONE;
    long most = 0;
    for (Monitor monitor :
        image.inspection().onTape()
            ? List.of(Monitor.TAPE_3C, Monitor.TAPE_4C)
            : List.of(Monitor.CARD)) {
      long loadable = image.programUnits().stream().filter(monitor::canLoad).count();
      if (loadable > most) {
        best = monitor;
        most = loadable;
      }
    }
    return best;
  }
}
