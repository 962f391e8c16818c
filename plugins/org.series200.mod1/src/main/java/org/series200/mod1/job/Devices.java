package org.series200.mod1.job;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.series200.machine.Machine;
import org.series200.machine.devices.Peripherals;
import org.series200.machine.devices.TapeDrive;
import org.series200.machine.stops.MachineFault;
import org.series200.media.BadInputException;
import org.series200.media.Count;
import org.series200.media.brt.RunDeck;
import org.series200.media.cards.Card;
import org.series200.media.cards.DeckFormat;
import org.series200.media.host.HostFiles;
import org.series200.media.tape.Reel;

/** A job's machine, and the files that its drives, punch and printer stand for. */
public final class Devices {
  /** A printer's file is held in memory until it is written. */
  private static final int MAX_PRINTED = 1 << 25;

  private final Job job;
  private final Machine machine;
  private final Peripherals peripherals;

  // The lists are replaced and never changed, so that saving them costs nothing.
  private List<MountedReel> reels = List.of();
  private List<StringBuilder> printings = List.of();

  /** How many cards had been punched when each of the punch's files took over. */
  private List<Integer> stackers = List.of();

  private @Nullable TapeDrive beingMounted;
  private boolean retired;

  Devices(Job job, Machine machine) {
    this.job = job;
    this.machine = machine;
    peripherals = machine.peripherals();
  }

  public Machine machine() {
    return machine;
  }

  /** If it is refused, nothing has changed. A permitted reel starts blank if there is no file. */
  public void mount(Mount mount) throws BadInputException {
    TapeDrive drive =
        mount
            .drive()
            .in(peripherals, mount.width())
            .orElseThrow(
                () ->
                    new BadInputException(
                        mount.file().toString(),
                        "drive "
                            + mount.drive()
                            + " is at the address of a control that is not for this tape"));
    Runnable undo = job.files().save();
    beingMounted = drive;
    try {
      var reel =
          new MountedReel(job, machine, mount, drive, other -> retired || other == beingMounted);
      reel.mountAfter(reels);
      reels = with(reels, reel);
    } catch (BadInputException e) {
      undo.run();
      throw e;
    } finally {
      beingMounted = null;
    }
  }

  /** Puts a deck behind the cards in the hopper. */
  public void loadHopper(Path file, Reading reading) throws BadInputException {
    Runnable undo = job.files().save();
    try {
      peripherals.reader().add(RunDeck.interpreted(job.deck(Role.CARDS, file, reading)));
    } catch (BadInputException e) {
      undo.run();
      throw e;
    }
  }

  /** Keeps the cards that are punched from now on. */
  public void punchTo(Path file) throws BadInputException {
    DeckFormat format = DeckFormat.of(file.toString());
    int index = stackers.size();
    send(Role.PUNCHED, file, () -> format.write(file.toString(), punched(index)));
    stackers = with(stackers, peripherals.punch().stacker().size());
  }

  /** Says that a system program's operator sees to the cards that are punched from now on. */
  public void collectCards() {
    stackers = with(stackers, peripherals.punch().stacker().size());
  }

  /** Sends what is printed from now on to a file. */
  public void printTo(Path file) throws BadInputException {
    var printed = new StringBuilder();
    send(Role.PRINTED, file, () -> printed.toString().getBytes(StandardCharsets.US_ASCII));
    printings = with(printings, printed);
    peripherals
        .printer()
        .printTo(
            text -> {
              if (printed.length() > MAX_PRINTED) {
                throw new MachineFault(
                    MachineFault.Kind.NOT_READY,
                    "the printer is out of paper: "
                        + file
                        + " has reached "
                        + (MAX_PRINTED >> 20)
                        + " MB");
              }
              printed.append(text);
            });
  }

  /** Captures what the machine's own state lacks. Running the result puts it back. */
  public Runnable save() {
    List<MountedReel> savedReels = reels;
    List<StringBuilder> savedPrintings = printings;
    List<Integer> savedStackers = stackers;
    List<Integer> lengths = printings.stream().map(StringBuilder::length).toList();
    Runnable claims = job.files().save();
    return () -> {
      reels = savedReels;
      printings = savedPrintings;
      stackers = savedStackers;
      for (int i = 0; i < lengths.size(); i++) {
        printings.get(i).setLength(Math.min(lengths.get(i), printings.get(i).length()));
      }
      claims.run();
    };
  }

  void retire() {
    retired = true;
  }

  /** Says what the machine has made that no file keeps. */
  void account() {
    reels.forEach(MountedReel::account);
    for (TapeDrive drive : peripherals.tapeDrives()) {
      Reel reel = drive.reel().orElse(null);
      if (reel != null
          && reel.refusedWrites() > 0
          && reels.stream().noneMatch(known -> known.reel() == reel)) {
        job.warn(
            drive.name(),
            Count.of(reel.refusedWrites(), "record", "was", "were")
                + " not written, because the run tape is always protected; write on another drive");
      }
    }
    int lost = stackers.isEmpty() ? peripherals.punch().stacker().size() : stackers.get(0);
    if (lost > 0) {
      job.note(
          Count.of(lost, "punched card", "was", "were")
              + " not kept; "
              + job.frontEnd().punchFile()
              + " keeps them");
    }
  }

  /**
   * Gives a device a file. If it has had that file before, it adds to it. Once something has been
   * made, the file may be fed to the reader; until then, it would be someone's input.
   */
  private void send(Role role, Path file, Output.Content made) throws BadInputException {
    Output earlier = job.files().pending(file).orElse(null);
    boolean sameFormat =
        earlier == null
            || HostFiles.extension(earlier.file().toString())
                .equals(HostFiles.extension(file.toString()));
    long from = machine.instructions();
    Runnable undo = job.files().save();
    Output output =
        job.files()
            .claim(
                role,
                file,
                later ->
                    later == role
                        || (later == Role.CARDS
                            && (holdsAnything(file)
                                || (machine.instructions() > from
                                    && file.toFile().length() == 0))));
    if (!sameFormat) {
      undo.run();
      throw new FileClash(file, "this file is named twice, with different extensions");
    }
    output.from(
        () -> earlier == null ? made.bytes() : joined(earlier.bytes(), made.bytes()), () -> true);
  }

  private boolean holdsAnything(Path file) {
    try {
      return job.files().content(file).length > 0;
    } catch (BadInputException e) {
      // There are cards, which the file's format cannot hold. Reading it will say so.
      return true;
    }
  }

  private static byte[] joined(byte[] first, byte[] second) {
    return ByteBuffer.allocate(first.length + second.length).put(first).put(second).array();
  }

  private List<Card> punched(int index) {
    List<Card> all = peripherals.punch().stacker();
    return all.subList(
        stackers.get(index), index + 1 < stackers.size() ? stackers.get(index + 1) : all.size());
  }

  private static <T> List<T> with(List<T> list, T last) {
    return Stream.concat(list.stream(), Stream.of(last)).toList();
  }
}
