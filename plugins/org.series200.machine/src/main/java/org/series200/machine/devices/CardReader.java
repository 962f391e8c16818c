package org.series200.machine.devices;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.series200.machine.memory.Clock;
import org.series200.machine.stops.MachineFault;
import org.series200.media.cards.Card;
import org.series200.media.cards.CardCode;

/** The Type 223 card reader. It becomes not ready when a read finds the hopper empty. */
public final class CardReader extends CardDevice {
  private static final String EMPTY = "the card reader's hopper is empty";

  /** Replaced and never changed, so that saving it costs nothing. */
  private List<Card> hopper = List.of();

  private int next;
  private @Nullable Card last;
  private @Nullable Transfer waiting;

  CardReader(Clock clock) {
    super(clock, "card reader", 800);
  }

  /** The cards not yet read. */
  public List<Card> hopper() {
    return hopper.subList(next, hopper.size());
  }

  /** Puts cards behind those in the hopper. */
  public void add(List<Card> cards) {
    refill(hopper(), cards);
  }

  /** Puts cards in front of those in the hopper. */
  public void addInFront(List<Card> cards) {
    refill(cards, hopper());
  }

  /** Puts the card last read back in front, as the operator does after a card error. */
  public void refeed() {
    addInFront(last == null ? List.of() : List.of(last));
  }

  /** Where a read that is waiting for a card will put it. */
  public OptionalInt awaitedAddress() {
    return waiting == null ? OptionalInt.empty() : OptionalInt.of(waiting.start());
  }

  @Override
  public void restart() {
    if (waiting == null) {
      super.restart();
    }
  }

  @Override
  public void start(Transfer transfer) {
    motion.await();
    read(transfer);
  }

  private void refill(List<Card> front, List<Card> back) {
    hopper = Stream.concat(front.stream(), back.stream()).toList();
    next = 0;
    if (waiting != null) {
      read(waiting);
    }
  }

  private void read(Transfer transfer) {
    if (next == hopper.size()) {
      transfer.hold(code().charactersPerCard(), EMPTY);
      motion.holdFor(EMPTY);
      waiting = transfer;
      return;
    }
    Card card = hopper.get(next);
    int length = transfer.store(card.read(code()));
    next++;
    last = card;
    waiting = null;
    int illegal = card.firstIllegalPunch();
    cycle(transfer, code() != CardCode.TRANSCRIPTION && illegal >= 0 && illegal < length);
  }

  @Override
  byte[] bootstrap() {
    motion.await();
    if (next == hopper.size()) {
      throw new MachineFault(MachineFault.Kind.NOT_READY, EMPTY);
    }
    return hopper.get(next++).read(code());
  }

  @Override
  void initialize() {
    super.initialize();
    waiting = null;
  }

  @Override
  Runnable saveCards() {
    List<Card> savedHopper = hopper;
    int savedNext = next;
    Card savedLast = last;
    Transfer savedWaiting = waiting;
    return () -> {
      hopper = savedHopper;
      next = savedNext;
      last = savedLast;
      waiting = savedWaiting;
    };
  }
}
