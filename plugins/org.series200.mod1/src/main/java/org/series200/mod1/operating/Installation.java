package org.series200.mod1.operating;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.series200.machine.Machine;
import org.series200.machine.devices.DriveAddress;
import org.series200.machine.devices.TapeControl;
import org.series200.machine.processor.Model;
import org.series200.media.BadInputException;

/**
 * A machine, and what is on its devices before the operator begins.
 *
 * @param sense the SENSE switches that are on
 * @param punch where punched cards go; null if they are not kept
 */
public record Installation(
    Model model, int memory, List<Integer> sense, List<Mount> reels, @Nullable Path punch) {
  /** A reel on a half-inch drive. */
  public record Mount(DriveAddress drive, Path file, boolean permit) {
    public void on(Machine machine, OutputFiles files) throws BadInputException {
      drive
          .in(machine.peripherals(), TapeControl.Width.HALF_INCH)
          .orElseThrow(
              () ->
                  new BadInputException(
                      file.toString(),
                      "drive " + drive + " is at the address of a control that is not for tape"))
          .mount(files.reel(file, permit));
    }
  }

  /** Builds the machine. What it writes goes to {@code files}. */
  public Machine machine(OutputFiles files) throws BadInputException {
    var machine = new Machine(model, memory);
    sense.forEach(number -> machine.registers().setSense(number, true));
    if (punch != null) {
      files.deck(punch, machine.peripherals().punch()::stacker);
    }
    for (Mount reel : reels) {
      reel.on(machine, files);
    }
    return machine;
  }
}
