package org.series200.mod1.job;

import java.nio.file.Path;
import org.series200.machine.devices.DriveAddress;
import org.series200.machine.devices.TapeControl;

/** A tape image, and the drive that it is to go on. */
public record Mount(
    DriveAddress drive, TapeControl.Width width, Path file, boolean permit, Reading reading) {
  /** On a half-inch drive. */
  public Mount(DriveAddress drive, Path file, boolean permit) {
    this(drive, TapeControl.Width.HALF_INCH, file, permit, Reading.USUAL);
  }
}
