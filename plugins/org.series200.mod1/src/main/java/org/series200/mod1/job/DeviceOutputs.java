package org.series200.mod1.job;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.series200.machine.Machine;
import org.series200.machine.devices.CardPunch;
import org.series200.machine.devices.Device;
import org.series200.machine.devices.Printer;
import org.series200.media.BadInputException;
import org.series200.media.Count;
import org.series200.media.cards.Card;
import org.series200.media.cards.DeckFormat;
import org.series200.media.host.HostFiles;

/** The files of a machine's punches and printers. One that is replaced keeps what it was sent. */
final class DeviceOutputs {
  /** A printer's file is held in memory until it is written. */
  private static final int MAX_PRINTED = 1 << 25;

  /**
   * Where a punch's cards go, from the time when it had punched so many.
   *
   * @param file null if a system program's operator collects them
   */
  private record Stacker(CardPunch punch, int from, @Nullable Path file) {}

  private record Printing(Printer printer, PrintedText text, Path file) {}

  private final Job job;
  private final Machine machine;

  // The lists are replaced and never changed, so that saving them costs nothing.
  private List<Stacker> stackers = List.of();
  private List<Printing> printings = List.of();

  /** The device that last asked for a file, and so may ask for its own again. */
  private @Nullable Device beingServed;

  private boolean retired;

  DeviceOutputs(Job job, Machine machine) {
    this.job = job;
    this.machine = machine;
  }

  void punchTo(CardPunch punch, Path file) throws BadInputException {
    DeckFormat format = DeckFormat.of(file.toString());
    int index = stackers.size();
    send(Role.PUNCHED, punch, file, () -> format.write(file.toString(), punched(index)));
    stackers = with(stackers, new Stacker(punch, punch.punched(), file));
  }

  void collectCards(CardPunch punch) {
    stackers = with(stackers, new Stacker(punch, punch.punched(), null));
  }

  void printTo(Printer printer, Path file) throws BadInputException {
    var printed = new PrintedText();
    send(Role.PRINTED, printer, file, () -> printed.toString().getBytes(StandardCharsets.US_ASCII));
    printings = with(printings, new Printing(printer, printed, file));
    printer.printTo(
        text -> {
          if (printed.length() > MAX_PRINTED) {
            throw printer.outOfPaper("%s has reached %s MB".formatted(file, MAX_PRINTED >> 20));
          }
          printed.append(text);
        });
  }

  /** The file that a device has now. */
  Optional<Path> fileOf(Device device) {
    Path file = null;
    for (Stacker stacker : stackers) {
      file = stacker.punch.equals(device) ? stacker.file : file;
    }
    for (Printing printing : printings) {
      file = printing.printer.equals(device) ? printing.file : file;
    }
    return Optional.ofNullable(file);
  }

  Runnable save() {
    List<Stacker> savedStackers = stackers;
    List<Printing> savedPrintings = printings;
    List<Runnable> texts = printings.stream().map(printing -> printing.text.save()).toList();
    return () -> {
      stackers = savedStackers;
      printings = savedPrintings;
      texts.forEach(Runnable::run);
    };
  }

  void retire() {
    retired = true;
  }

  /** Says how many cards the usual punch has made with no file. Another punch always has one. */
  void account() {
    CardPunch punch = machine.peripherals().punch();
    int lost = punch.stacker(0, nextChange(punch, 0)).size();
    if (lost > 0 && fileOf(punch).isPresent()) {
      job.note(
          Count.of(lost, "punched card", "was", "were")
              + " not kept: a file gets only what is punched after it is named");
    } else if (lost > 0) {
      job.tally(
          punch,
          "note: %s not kept; %s"
              .formatted(
                  Count.of(lost, "punched card", "was", "were"), job.frontEnd().keepingCards()));
    }
  }

  /**
   * Gives a device a file. If it has had that file before, it adds to it. Once something has been
   * made, the file may be fed to the reader; until then, it would be someone's input. One that is
   * taken back with nothing in it is free for any use.
   */
  private void send(Role role, Device device, Path file, Output.Content made)
      throws BadInputException {
    Output earlier = job.files().pending(file).orElse(null);
    boolean sameFormat =
        earlier == null
            || HostFiles.extension(earlier.file().toString())
                .equals(HostFiles.extension(file.toString()));
    Output.Content before = earlier == null ? asAnotherLeftIt(role, file) : earlier::bytes;
    long from = machine.instructions();
    beingServed = device;
    Output output =
        job.files()
            .claim(
                role,
                file,
                later ->
                    (later == role && !isInUse(device, file))
                        || (!has(device, file) && isEmpty(made))
                        || (later == Role.CARDS
                            && (!isEmpty(before)
                                || !isEmpty(made)
                                || (machine.instructions() > from && job.files().wasEmpty(file)))));
    if (!sameFormat) {
      throw new FileClash(file, "this file is named twice, with different extensions");
    }
    output.from(() -> joined(before.bytes(), made.bytes()), () -> true);
  }

  /** What a device adds to, if its earlier file has been changed outside the job; else nothing. */
  private Output.Content asAnotherLeftIt(Role role, Path file) throws BadInputException {
    boolean changed = job.files().hasRole(role, file) && job.files().exists(file);
    byte[] found = changed ? job.files().content(file) : new byte[0];
    boolean unendedLine =
        found.length > 0
            && found[found.length - 1] != '\n'
            && (role == Role.PRINTED || DeckFormat.of(file.toString()) == DeckFormat.TEXT);
    return () -> unendedLine ? joined(found, new byte[] {'\n'}) : found;
  }

  /** Two devices cannot share a file, but it may pass from one to the other. */
  private boolean isInUse(Device holder, Path file) {
    return !holder.equals(beingServed) && has(holder, file);
  }

  private boolean has(Device device, Path file) {
    return !retired && fileOf(device).filter(file::equals).isPresent();
  }

  private static boolean isEmpty(Output.Content content) {
    try {
      return content.bytes().length == 0;
    } catch (BadInputException e) {
      // There are cards, which the file's format cannot hold. Reading it will say so.
      return false;
    }
  }

  private static byte[] joined(byte[] first, byte[] second) {
    return ByteBuffer.allocate(first.length + second.length).put(first).put(second).array();
  }

  private List<Card> punched(int index) {
    Stacker stacker = stackers.get(index);
    return stacker.punch.stacker(stacker.from, nextChange(stacker.punch, index + 1));
  }

  /** How many cards a punch had made when it next got a file, looking from a place in the list. */
  private int nextChange(CardPunch punch, int index) {
    return stackers.stream()
        .skip(index)
        .filter(stacker -> stacker.punch == punch)
        .map(Stacker::from)
        .findFirst()
        .orElse(punch.punched());
  }

  private static <T> List<T> with(List<T> list, T last) {
    return Stream.concat(list.stream(), Stream.of(last)).toList();
  }
}
