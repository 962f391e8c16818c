package org.series200.mod1.scope;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.OptionalInt;
import org.series200.machine.devices.Device;
import org.series200.machine.devices.Peripherals;
import org.series200.machine.devices.TapeControl;
import org.series200.media.cards.CardCode;
import org.series200.mod1.job.Reading;

/**
 * One of SCOPE's conversions, between two host files.
 *
 * @param spacing lines to space after each record of a tape that has no control characters
 * @param allFiles whether to go on past tape marks and terminating records, to the end of the input
 */
public record Conversion(
    Kind kind,
    Path input,
    Path output,
    TapeControl.Width width,
    CardCode code,
    OptionalInt spacing,
    boolean allFiles,
    Reading reading) {
  public static final int MAX_SPACING = 15;

  /** Each has its standard device code (Table 1-2), its coroutine and its usual address. */
  public enum Kind {
    CARD_TO_TAPE(1, "SCREAD", Peripherals.CARD_READER),
    TAPE_TO_PRINTER(2, "SCPRNT", Peripherals.PRINTER),
    TAPE_TO_PUNCH(3, "SCPNCH", Peripherals.CARD_PUNCH);

    private final int device;
    private final String routine;
    private final int address;

    Kind(int device, String routine, int address) {
      this.device = device;
      this.routine = routine;
      this.address = address;
    }

    /** As the command spells it. */
    public String id() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    int device() {
      return device;
    }

    String routine() {
      return routine;
    }

    int address() {
      return address;
    }

    /** The reader, printer or punch at an address. If the address is free, one is installed. */
    Device terminal(Peripherals peripherals, int at) {
      return switch (this) {
        case CARD_TO_TAPE -> peripherals.reader(at);
        case TAPE_TO_PRINTER -> peripherals.printer(at);
        case TAPE_TO_PUNCH -> peripherals.punch(at);
      };
    }
  }

  /** The spelling of a tape width in commands and launch configurations. */
  public static String id(TapeControl.Width width) {
    return width == TapeControl.Width.HALF_INCH ? "1/2" : "3/4";
  }

  public static String id(CardCode code) {
    return code.name().toLowerCase(Locale.ROOT);
  }

  boolean halfInch() {
    return width == TapeControl.Width.HALF_INCH;
  }

  String driveRoutine() {
    return halfInch() ? "SCHALF" : "SCWIDE";
  }

  /** The one that goes with the tape's width, as a coroutine's call spells it. */
  String itemFormat() {
    return halfInch() ? "200" : "800";
  }

  boolean prints() {
    return kind == Kind.TAPE_TO_PRINTER;
  }

  /** How a card-to-tape conversion's terminating card begins. */
  String endRun() {
    return halfInch() ? "1ERI " : "00004+00";
  }

  /** The control message that initiates it (Section V). */
  byte[] message(int device) {
    int third =
        kind == Kind.TAPE_TO_PRINTER
            ? spacing.stream().map(lines -> 040 + lines).findFirst().orElse(0)
            : switch (code) {
              case TRANSCRIPTION -> 020;
              case STANDARD -> 040;
              case SPECIAL -> 060;
            };
    byte[] message = {(byte) (040 + device), 074, (byte) third};
    return third == 0 ? Arrays.copyOf(message, 2) : message;
  }
}
