package org.series200.mod1.halts;

import java.util.Optional;
import java.util.stream.Stream;
import org.series200.machine.Machine;
import org.series200.machine.stops.Stop;
import org.series200.media.Octal;
import org.series200.media.brt.UnitName;
import org.series200.mod1.loader.CommunicationField;
import org.series200.mod1.loader.Loader;

/** The errors of Table 4-1 in the manual of BRT Punch C, known by their B address. */
public enum PunchHalt implements SystemHalt {
  NO_E_CARD(
      "NO E CARD",
      07025,
      0,
      "the card read as the equipment configuration descriptor has no E in column 6",
      "Feed an ECD card, or change the ECD field at octal 227-232. Press RUN."),
  ILLEGAL_ACTION(
      "ILLEGAL ACTION",
      04201,
      0,
      "the action code of a director is not valid",
      "Correct the card and feed it again; from tape it is bypassed. Press RUN."),
  ILLEGAL_ECD(
      "ILLEGAL ECD",
      04202,
      0,
      "the ECD lacks a file media field or a channel, or gives two files the same tape",
      "Feed a correct ECD, or enter a standard configuration at octal 227-232. Press RUN."),
  ILLEGAL_FMF(
      "ILLEGAL FMF DESIGNATOR",
      04204,
      0,
      "column 14 of a director names no input BRT",
      "Correct the card and feed it again; from tape it is bypassed. Press RUN."),
  NOT_FOUND(
      "NOT FOUND",
      04005,
      0,
      "the unit that a director names is not on its BRT",
      "Press RUN to bypass the director."),
  NOT_A_BRT("NOT A BRT", 04010, 07, "the tape is not a BRT", "Replace the tape, and press RUN."),
  // The card devices are on control 01. They come before the tape errors, which they would match.
  READER_HOLE_COUNT(
      "RD ER",
      00111,
      0,
      "hole-count error in the card reader",
      "Feed the directors again from the ejected card. Press RUN."),
  ILLEGAL_PUNCH(
      "RD ER",
      00112,
      0,
      "illegal punch in the card reader",
      "Correct the ejected card, and feed the directors again from it. Press RUN."),
  PUNCH_HOLE_COUNT(
      "WR ER",
      00121,
      0,
      "hole-count error in the card punch",
      "Discard the ejected card, restart the punch, and press RUN."),
  READ_ERROR(
      "RD ER",
      00010,
      03707,
      "a tape record cannot be read, or makes no sense",
      "Press RUN to read it again. If that fails, start again without that tape."),
  WRITE_ERROR(
      "WR ER",
      00020,
      03707,
      "uncorrectable write error on the output tape",
      "See that the tape may be written on. Press RUN to write again.");

  /** The name of the loading unit. */
  public static final UnitName UNIT = new UnitName("AAAPUN", "CH");

  private final String message;
  private final int code;

  /** The digits of the code that are the control and the drive. */
  private final int device;

  private final String cause;
  private final String action;

  PunchHalt(String message, int code, int device, String cause, String action) {
    this.message = message;
    this.code = code;
    this.device = device;
    this.cause = cause;
    this.action = action;
  }

  /** What a halt means, if the communication area says that BRT Punch C is the unit running. */
  public static Optional<SystemHalt> of(Machine machine, Stop.Halt halt) {
    boolean running =
        UNIT.equals(
                UnitName.of(
                    machine.memory().get(CommunicationField.PROGRAM_NAME.first(), UnitName.LENGTH),
                    0))
            && halt.address() > Loader.TAPE.lastLocation();
    return Stream.of(values())
        .filter(known -> running && known.code == (halt.bAddress() & ~known.device))
        .map(SystemHalt.class::cast)
        .findFirst();
  }

  @Override
  public String title() {
    return message;
  }

  @Override
  public String cause(Stop.Halt halt) {
    int digits = halt.bAddress() & device;
    return cause
        + (device == 0
            ? ""
            : " ("
                + (this == NOT_A_BRT ? "" : "control " + Octal.digits(digits >> 6, 2) + ", ")
                + "drive "
                + (digits & 7)
                + ")");
  }

  @Override
  public String meaning(Stop.Halt halt) {
    return "error " + Octal.digits(halt.bAddress(), 5) + " of BRT Punch C: " + cause(halt);
  }

  @Override
  public String action() {
    return action;
  }

  @Override
  public boolean isError() {
    return true;
  }
}
