package org.series200.machine.devices;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.series200.media.Octal;

/** A tape drive, by its control's output address and its logical number. */
public record DriveAddress(int control, int drive) {
  public static final String FORM =
      "a drive from 0 to 7, or an octal control address, a colon and a drive";

  private static final Pattern SYNTAX = Pattern.compile("(?:([0-7]{1,2}):)?([0-7])");

  /** Reads {@code 1} or {@code 45:1}. Either address of the control will do. */
  public static Optional<DriveAddress> parse(String text) {
    Matcher parts = SYNTAX.matcher(text);
    if (!parts.matches()) {
      return Optional.empty();
    }
    int control =
        parts.group(1) == null
            ? Peripherals.TAPE
            : Integer.parseInt(parts.group(1), 8) & ~Peripherals.INPUT;
    return Optional.of(new DriveAddress(control, Integer.parseInt(parts.group(2))));
  }

  /**
   * The drive, installing its control if the address is free; empty if there can be no such drive.
   */
  public Optional<TapeDrive> in(Peripherals peripherals, TapeControl.Width width) {
    return peripherals
        .tapeControl(control, width)
        .filter(tape -> tape.width() == width && drive < tape.drives().size())
        .map(tape -> tape.drives().get(drive));
  }

  @Override
  public String toString() {
    return (control == Peripherals.TAPE ? "" : Octal.digits(control, 2) + ":") + drive;
  }
}
