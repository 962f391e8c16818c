package org.series200.mod1.scope;

import java.util.ArrayList;
import java.util.List;
import org.series200.machine.devices.CardReader;
import org.series200.machine.devices.Peripherals;
import org.series200.media.BadInputException;
import org.series200.media.Characters;
import org.series200.media.Count;
import org.series200.media.cards.Card;
import org.series200.media.tape.Reel;
import org.series200.media.tape.TapeFormat;
import org.series200.media.tape.TapeRecord;
import org.series200.mod1.job.Job;
import org.series200.mod1.job.Output;

/** A conversion from cards to tape. Each file goes on a scratch reel, and the reels are joined. */
final class CardStation extends Station {
  /** The label of the scratch reel, whose serial number SCOPE keeps. */
  private static final TapeRecord SCRATCH_LABEL =
      new TapeRecord(Characters.encode("1HDR 00001", Card.COLUMNS));

  private final TapeFormat format;
  private final InputDeck deck;
  private final CardReader reader;

  /** One for each file that has been started. */
  private final List<Reel> reels = new ArrayList<>();

  CardStation(
      Job job, Conversion conversion, Peripherals peripherals, Coroutine coroutine, Output output)
      throws BadInputException {
    super(job, conversion, peripherals, coroutine, output);
    format = TapeFormat.of(conversion.output().toString());
    deck = new InputDeck(job, conversion);
    reader = peripherals.reader(coroutine.address());
  }

  @Override
  void load() {
    reader.add(deck.files().get(reels.size()));
    var reel = Reel.permit(conversion().halfInch() ? List.of(SCRATCH_LABEL) : List.of());
    reels.add(reel);
    drive.mount(reel);
  }

  @Override
  boolean next() {
    return unread() == 0 && reels.size() < deck.files().size();
  }

  @Override
  int passed() {
    return reels.stream().filter(Reel::written).mapToInt(Reel::size).sum();
  }

  @Override
  Output.Content result() {
    List<TapeRecord> records = reels.stream().flatMap(reel -> reel.added().stream()).toList();
    return () -> format.write(records);
  }

  @Override
  void account(boolean terminated) {
    if (terminated && unread() > 0) {
      job.warn(
          conversion().input(),
          "own-coding has ended the conversion after %s, and the rest of the deck is not converted"
              .formatted(Count.of(passed(), "record")));
    } else if (terminated && deck.left() > 0) {
      job.warn(
          conversion().input(),
          "the %s after the terminating card %s not converted; %s goes on to the end of the deck"
              .formatted(
                  Count.of(deck.left(), "card"),
                  deck.left() == 1 ? "was" : "were",
                  job.frontEnd().allFiles()));
    }
  }

  /** How many cards own-coding has left in the hopper, but for the blank one behind a file. */
  private int unread() {
    return coroutine.hasOwnCoding() ? Math.max(0, reader.hopper().size() - 1) : 0;
  }

  @Override
  Runnable saveFiles() {
    int started = reels.size();
    return () -> reels.subList(Math.min(started, reels.size()), reels.size()).clear();
  }
}
