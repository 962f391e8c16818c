package org.series200.mod1.scope;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.series200.machine.devices.Peripherals;
import org.series200.media.BadInputException;
import org.series200.media.Count;
import org.series200.media.cards.Card;
import org.series200.media.cards.DeckFormat;
import org.series200.media.host.HostFiles;
import org.series200.media.tape.Reel;
import org.series200.mod1.job.Job;
import org.series200.mod1.job.Output;
import org.series200.mod1.job.Role;

/**
 * A conversion from tape to the printer or the punch. SCOPE rewinds before and after each file, so
 * for a later file it is given a reel that begins there.
 */
final class TapeStation extends Station {
  private final InputTape tape;
  private final StringBuilder printed = new StringBuilder();

  /** Null for the printer. */
  private final @Nullable DeckFormat format;

  private final List<InputTape.File> converted = new ArrayList<>();

  /** The file that is being converted or is next; its end is not known yet. */
  private InputTape.File current;

  TapeStation(
      Job job, Conversion conversion, Peripherals peripherals, Coroutine coroutine, Output output)
      throws BadInputException {
    super(job, conversion, peripherals, coroutine, output);
    String name = conversion.output().toString();
    if (conversion.prints() && !HostFiles.extension(name).equals("txt")) {
      throw new BadInputException(name, "the name of a printer's file must end in .txt");
    }
    format = conversion.prints() ? null : DeckFormat.of(name);
    tape =
        new InputTape(conversion, job.tape(Role.IMAGE, conversion.input(), conversion.reading()));
    current = tape.fileAt(0, null);
  }

  @Override
  boolean punchesReaderLayout() {
    return !conversion().prints() && tape.inReaderLayout();
  }

  @Override
  void load() {
    drive.mount(Reel.protect(tape.reel(current)));
    if (conversion().prints()) {
      peripherals.printer(coroutine.address()).printTo(printed::append);
    }
  }

  @Override
  boolean next() {
    InputTape.File file = current.endingAt(drive.rewoundFrom());
    converted.add(file);
    current = tape.fileAt(tape.after(file), file.label());
    return conversion().allFiles() && !isCutShort() && tape.recordsFrom(current.from()) > 0;
  }

  @Override
  int passed() {
    return isWaiting() ? current.from() : current.endingAt(drive.position()).to();
  }

  @Override
  Output.Content result() {
    DeckFormat deck = format;
    if (deck == null) {
      byte[] lines = printed.toString().getBytes(StandardCharsets.US_ASCII);
      return () -> lines;
    }
    List<Card> cards = List.copyOf(peripherals.punch(coroutine.address()).stacker());
    return () -> deck.write(conversion().output().toString(), cards);
  }

  @Override
  void account(boolean terminated) {
    List<InputTape.File> files = new ArrayList<>(converted);
    if (isActive()) {
      files.add(current.endingAt(drive.position()));
    }
    if (coroutine.ownCoding() != Coroutine.OwnCoding.UNBLOCKS) {
      new Losses(job, conversion(), tape).report(files);
    }
    long left = terminated ? tape.recordsFrom(current.from()) : 0;
    if (terminated && isCutShort()) {
      job.warn(
          conversion().input(),
          "own-coding has ended the conversion with %s read, and %s left on the tape"
              .formatted(Count.of(end(), "record"), Count.of(left, "record", "is", "are")));
    } else if (left > 0) {
      int last = end();
      job.warn(
          conversion().input(),
          "SCOPE stops at record %s, %s, and %s left after it; %s goes on to the end of the tape"
              .formatted(
                  last,
                  tape.record(last - 1).length() <= 1 ? "a tape mark" : "a terminating record",
                  Count.of(left, "record", "is", "are"),
                  job.frontEnd().allFiles()));
    }
  }

  /** Where the last file that has been converted ends. */
  private int end() {
    return converted.get(converted.size() - 1).to();
  }

  /**
   * Whether own-coding has ended that file early. A record may then have been read ahead, so there
   * is no telling where another would begin.
   */
  private boolean isCutShort() {
    int last = end() - 1;
    return coroutine.hasOwnCoding()
        && last >= 0
        && tape.recordsFrom(current.from()) > 0
        && tape.record(last).length() > 1
        && !tape.isTerminator(last);
  }

  @Override
  Runnable saveFiles() {
    InputTape.File saved = current;
    int files = converted.size();
    int length = printed.length();
    return () -> {
      current = saved;
      converted.subList(Math.min(files, converted.size()), converted.size()).clear();
      printed.setLength(Math.min(length, printed.length()));
    };
  }
}
