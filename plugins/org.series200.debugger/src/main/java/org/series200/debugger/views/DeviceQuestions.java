package org.series200.debugger.views;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.series200.machine.devices.DeviceAddress;
import org.series200.machine.devices.DriveAddress;
import org.series200.machine.devices.TapeControl;
import org.series200.mod1.job.Mount;

/** What an action at a device needs to be told. Each answer is empty if the user cancels. */
public interface DeviceQuestions {
  /** Cards for a hopper, to go behind those in it or in front of them. */
  record Deck(Path file, boolean inFront) {}

  /**
   * A device to be installed.
   *
   * @param file null for a tape control, which alone has a width
   */
  record Addition(DeviceAddress address, @Nullable Path file, TapeControl.Width width) {}

  Optional<Deck> deck(DeviceAddress reader);

  Optional<Path> output(DeviceAddress device);

  /** A number of cards, from 1 to {@code most}. */
  Optional<Integer> cards(
      DeviceAction action, DeviceAddress device, String question, int usual, int most);

  /** The reel may go on another drive, and takes the width of that drive's control. */
  Optional<Mount> reel(DriveAddress suggested);

  Optional<Addition> addition();
}
