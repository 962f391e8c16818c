package org.series200.machine.devices;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.series200.machine.memory.Clock;
import org.series200.media.Count;
import org.series200.media.cards.Card;

/** The Type 227 card punch. It never runs out of blank cards, but its stacker has a limit. */
public final class CardPunch extends CardDevice {
  private static final int STACKER_CAPACITY = 500_000;

  /** Only ever added to. Saved states share it, each knowing how much of it is theirs. */
  private List<Card> punched = new ArrayList<>();

  private int count;

  /** The numbers of the cards thrown away. Replaced and never changed, so saving costs nothing. */
  private BitSet discarded = new BitSet();

  CardPunch(Clock clock, int control) {
    super(clock, DeviceAddress.Kind.PUNCH.at(control), 250);
  }

  /** Every card punched so far, and not discarded. */
  public List<Card> stacker() {
    return stacker(0, punched());
  }

  /** Those among the cards punched after the first {@code from}, up to the {@code to}th. */
  public List<Card> stacker(int from, int to) {
    return IntStream.range(from, to).filter(n -> !discarded.get(n)).mapToObj(punched::get).toList();
  }

  /** How many cards have been punched, with any that were discarded. */
  public int punched() {
    return count;
  }

  @Override
  public int stacked() {
    return punched() - discarded.cardinality();
  }

  @Override
  public Optional<Card> lastCard() {
    int last = discarded.previousClearBit(count - 1);
    return last < 0 ? Optional.empty() : Optional.of(punched.get(last));
  }

  /** Throws away the last cards in the stacker, or all of them if it has no more. */
  public void discard(int count) {
    var spoilt = (BitSet) discarded.clone();
    int card = punched();
    for (int left = Math.min(count, stacked()); left > 0; left--) {
      card = spoilt.previousClearBit(card - 1);
      spoilt.set(card);
    }
    discarded = spoilt;
  }

  @Override
  public String media() {
    return Count.of(stacked(), "card")
        + " in the stacker"
        + (discarded.isEmpty() ? "" : ", " + discarded.cardinality() + " discarded");
  }

  @Override
  public void start(Transfer transfer) {
    motion.await();
    if (punched() == STACKER_CAPACITY) {
      throw motion.refusal(
          address().name() + "'s stacker is full, at " + STACKER_CAPACITY + " cards");
    }
    Card card = Card.punched(transfer.take(code().charactersPerCard()), code());
    if (count < punched.size()) {
      punched = new ArrayList<>(punched.subList(0, count));
    }
    punched.add(card);
    count++;
    cycle(transfer, false);
  }

  @Override
  Runnable saveCards() {
    List<Card> savedCards = punched;
    int savedCount = count;
    BitSet savedDiscarded = discarded;
    return () -> {
      punched = savedCards;
      count = savedCount;
      discarded = savedDiscarded;
    };
  }
}
