package org.series200.mod1.workshop;

import org.series200.machine.instructions.AddressMode;
import org.series200.media.brt.ProgramUnit;
import org.series200.media.brt.RunTape;
import org.series200.mod1.job.Job;
import org.series200.mod1.loader.CommunicationField;
import org.series200.mod1.loader.Loader;
import org.series200.mod1.operating.RunImage;
import org.series200.mod1.programs.SystemProgram;

/**
 * Warns of units that an image's monitor cannot load, as the assembler does when it has a source.
 */
final class Room {
  private final Job job;
  private final String name;
  private final Loader loader;
  private final boolean hasMonitor;
  private final boolean reachesHigh;

  /** The name is for messages. */
  Room(Job job, String name, RunImage image) {
    this.job = job;
    this.name = name;
    loader = image.loader();
    hasMonitor = image.isBootable();
    // Nothing tells which version someone else's tape monitor is.
    reachesHigh =
        loader == Loader.TAPE
            && image
                .systemProgram()
                .filter(
                    own ->
                        own == SystemProgram.TAPE_MONITOR_3C
                            || own == SystemProgram.TAPE_MONITOR_3C_OF_VERSION_1)
                .isEmpty();
  }

  static boolean isAbove32k(ProgramUnit unit) {
    return unit.locations().length() - 1 > AddressMode.THREE.mask();
  }

  void check(CarriedUnit carried) {
    ProgramUnit unit = carried.stored().unit();
    if (!hasMonitor || unit.name().program().equals(RunTape.MONITOR_NAME)) {
      return;
    }
    // A unit may well set parameters in the communication area.
    int inside = unit.locations().nextSetBit(CommunicationField.LAST + 1);
    if (inside >= 0 && inside <= loader.lastLocation()) {
      job.warn(
          name,
          "unless it is relocated, unit %s loads at %s, in the monitor's area, which ends at %s"
              .formatted(unit.name(), inside, loader.lastLocation()));
    }
    if (!reachesHigh && isAbove32k(unit)) {
      job.warn(
          name,
          "unit %s loads above 32,767, where this monitor cannot reach; %stape-4c can"
              .formatted(unit.name(), loader == Loader.TAPE ? "" : "on a tape, "));
    }
  }
}
