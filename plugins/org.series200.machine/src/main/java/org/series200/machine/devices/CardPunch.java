package org.series200.machine.devices;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.series200.machine.memory.Clock;
import org.series200.machine.stops.MachineFault;
import org.series200.media.cards.Card;

/** The Type 227 card punch. It never runs out of blank cards, but its stacker has a limit. */
public final class CardPunch extends CardDevice {
  private static final int STACKER_CAPACITY = 500_000;

  private final List<Card> stacker = new ArrayList<>();

  CardPunch(Clock clock) {
    super(clock, "card punch", 250);
  }

  /** Every card punched so far. */
  public List<Card> stacker() {
    return Collections.unmodifiableList(stacker);
  }

  @Override
  public void start(Transfer transfer) {
    motion.await();
    if (stacker.size() == STACKER_CAPACITY) {
      throw new MachineFault(
          MachineFault.Kind.NOT_READY,
          "the card punch's stacker is full, at " + STACKER_CAPACITY + " cards");
    }
    stacker.add(Card.punched(transfer.take(code().charactersPerCard()), code()));
    cycle(transfer, false);
  }

  @Override
  Runnable saveCards() {
    int size = stacker.size();
    return () -> stacker.subList(Math.min(size, stacker.size()), stacker.size()).clear();
  }
}
