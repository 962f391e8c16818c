package org.series200.machine.devices;

import java.util.Optional;
import org.series200.media.Octal;

/**
 * Names a device, whether or not a machine has it.
 *
 * @param control the address of its control; the output address, where the control has two
 * @param drive a tape drive's logical number; otherwise 0
 */
public record DeviceAddress(Kind kind, int control, int drive) {
  /** The kinds of device, in the order in which they are listed. */
  public enum Kind {
    READER("card reader", Peripherals.CARD_READER),
    PUNCH("card punch", Peripherals.CARD_PUNCH),
    PRINTER("printer", Peripherals.PRINTER),
    TYPEWRITER("console typewriter", Peripherals.TYPEWRITER),
    DRIVE("tape drive", Peripherals.TAPE);

    private final String title;
    private final int usualControl;

    Kind(String title, int usualControl) {
      this.title = title;
      this.usualControl = usualControl;
    }

    /** The one that every machine has. */
    public DeviceAddress usual() {
      return at(usualControl);
    }

    public DeviceAddress at(int control) {
      return new DeviceAddress(this, control, 0);
    }

    /** The device at an octal address, if that has the input bit just when the kind needs it. */
    public Optional<DeviceAddress> at(String octal) {
      return Optional.of(octal)
          .filter(digits -> digits.matches("[0-7]{1,2}"))
          .map(digits -> Integer.parseInt(digits, 8))
          .filter(control -> ((control ^ usualControl) & Peripherals.INPUT) == 0)
          .map(this::at);
    }

    /** What {@link #at(String)} takes, for a message. */
    public String form() {
      return "the address of a %s's control, in octal from %s"
          .formatted(title, this == READER ? "40 to 77" : "00 to 37");
    }

    @Override
    public String toString() {
      return title;
    }
  }

  public static DeviceAddress of(DriveAddress drive) {
    return new DeviceAddress(Kind.DRIVE, drive.control(), drive.drive());
  }

  public DriveAddress asDrive() {
    return new DriveAddress(control, drive);
  }

  public boolean isUsual() {
    return control == kind.usualControl;
  }

  /** For a sentence, where the usual device of a kind needs no address. */
  public String name() {
    return isUsual() && kind != Kind.DRIVE ? "the " + kind : toString();
  }

  /** Such as "printer 03" or "tape drive 1". */
  @Override
  public String toString() {
    String address = Octal.digits(control, 2);
    return kind == Kind.DRIVE
        ? kind + " " + drive + (isUsual() ? "" : " of control " + address)
        : kind + " " + address;
  }
}
