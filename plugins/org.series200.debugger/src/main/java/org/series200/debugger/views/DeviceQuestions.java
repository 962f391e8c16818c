package org.series200.debugger.views;

import java.nio.file.Path;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.series200.machine.devices.DeviceAddress;
import org.series200.machine.devices.DriveAddress;
import org.series200.machine.devices.TapeControl;
import org.series200.mod1.job.Mount;

/**
 * Asks what an action at a device needs to be told, and carries out the edit that the answer makes.
 * Only the job can tell whether an answer will do, so a question stands until its edit is taken or
 * the user cancels.
 */
public interface DeviceQuestions {
  /** Cards for a hopper, to go behind those in it or in front of them. */
  record Deck(Path file, boolean inFront) {}

  /**
   * A device to be installed.
   *
   * @param file null for a tape control, which alone has a width
   */
  record Addition(DeviceAddress address, @Nullable Path file, TapeControl.Width width) {}

  /** For an action that needs to be told nothing. */
  void none(DeviceEdit edit);

  void deck(DeviceAddress reader, Function<Deck, DeviceEdit> edit);

  void output(DeviceAddress device, Function<Path, DeviceEdit> edit);

  /** A number of cards, from 1 to {@code most}. */
  void cards(
      DeviceAction action,
      DeviceAddress device,
      String question,
      int usual,
      int most,
      Function<Integer, DeviceEdit> edit);

  /** The reel may go on another drive, and takes the width of that drive's control. */
  void reel(DriveAddress suggested, Function<Mount, DeviceEdit> edit);

  void addition(Function<Addition, DeviceEdit> edit);
}
