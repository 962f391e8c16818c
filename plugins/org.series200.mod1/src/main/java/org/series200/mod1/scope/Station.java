package org.series200.mod1.scope;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.series200.machine.Machine;
import org.series200.machine.devices.DriveAddress;
import org.series200.machine.devices.Peripherals;
import org.series200.machine.devices.TapeDrive;
import org.series200.media.BadInputException;
import org.series200.media.cards.Card;
import org.series200.media.cards.DeckFormat;
import org.series200.media.host.HostFiles;
import org.series200.media.tape.Reel;
import org.series200.media.tape.TapeFormat;
import org.series200.media.tape.TapeRecord;

/** A conversion's place on the machine: its device code, its terminal device and its tape drive. */
final class Station {
  /** Where the project puts its three-quarter-inch tape control. */
  private static final int WIDE_CONTROL = 005;

  private final Conversion conversion;
  private final int device;
  private final int address;
  private final Consumer<String> log;
  private final Peripherals peripherals;
  private final TapeDrive drive;
  private final Reel reel;
  private final StringBuilder printed = new StringBuilder();
  private final List<Card> cards;
  private final int tapeControl;

  /** Reads the input, and mounts the reel. */
  Station(Conversion conversion, int device, int address, Machine machine, Consumer<String> log)
      throws BadInputException {
    this.conversion = conversion;
    this.device = device;
    this.address = address;
    this.log = log;
    peripherals = machine.peripherals();
    tapeControl = conversion.halfInch() ? Peripherals.TAPE : WIDE_CONTROL;
    drive = new DriveAddress(tapeControl, device).in(peripherals, conversion.width()).orElseThrow();
    boolean reads = conversion.kind() == Conversion.Kind.CARD_TO_TAPE;
    // The output's format is checked now, so that a wrong name does not cost a whole run.
    output(List.of(), List.of());
    cards = reads ? InputDeck.of(conversion, log) : List.of();
    reel =
        reads
            ? Reel.permit(conversion.halfInch() ? List.of(InputDeck.SCRATCH_LABEL) : List.of())
            : Reel.protect(TapeFormat.load(conversion.input()));
    if (!reads) {
      InputTape.check(conversion, reel.records(), log);
    }
    drive.mount(reel);
  }

  int device() {
    return device;
  }

  Conversion conversion() {
    return conversion;
  }

  int position() {
    return drive.position();
  }

  /** The macro calls for its tape coroutine and its terminal device's. */
  List<String> calls() {
    String format = conversion.halfInch() ? "200" : "800";
    String tape = "%s,%02o,%02o".formatted(device, Peripherals.INPUT | tapeControl, tapeControl);
    List<String> calls =
        new ArrayList<>(List.of(conversion.halfInch() ? "SCHALF" + tape + ",6" : "SCWIDE" + tape));
    String terminal =
        "%s%s,%s,%02o".formatted(conversion.kind().routine(), device, format, address);
    if (conversion.kind() == Conversion.Kind.TAPE_TO_PUNCH
        && InputTape.inReaderLayout(conversion, reel.records())) {
      log.accept(
          conversion.input()
              + ": a card-to-tape conversion wrote this tape, so own-coding puts each card into the punch's layout");
      calls.addAll(List.of(terminal + ",ASRD" + device, "SCBACK" + device + "," + format));
    } else {
      calls.add(terminal);
    }
    return calls;
  }

  /** Readies the terminal device. A reader gets its cards only once the call card has gone. */
  void ready() {
    switch (conversion.kind()) {
      case CARD_TO_TAPE -> peripherals.reader(address).add(cards);
      case TAPE_TO_PRINTER -> peripherals.printer(address).printTo(printed::append);
      case TAPE_TO_PUNCH -> peripherals.punch(address);
    }
  }

  /** The output file's content, after a normal termination. */
  byte[] result() throws BadInputException {
    int unread =
        conversion.kind() == Conversion.Kind.CARD_TO_TAPE
            ? peripherals.reader(address).hopper().size()
            : 0;
    if (unread > 0) {
      log.accept(
          conversion.input()
              + ": warning: the "
              + unread
              + " cards after the terminating card were not converted");
    }
    return output(
        reel.records(),
        conversion.kind() == Conversion.Kind.TAPE_TO_PUNCH
            ? peripherals.punch(address).stacker()
            : List.of());
  }

  private byte[] output(List<TapeRecord> tape, List<Card> deck) throws BadInputException {
    String name = conversion.output().toString();
    return switch (conversion.kind()) {
      case CARD_TO_TAPE -> TapeFormat.of(name).write(tape);
      case TAPE_TO_PUNCH -> DeckFormat.of(name).write(name, deck);
      case TAPE_TO_PRINTER -> {
        if (!HostFiles.extension(name).equals("txt")) {
          throw new BadInputException(name, "the name of a printer's file must end in .txt");
        }
        yield printed.toString().getBytes(StandardCharsets.US_ASCII);
      }
    };
  }
}
