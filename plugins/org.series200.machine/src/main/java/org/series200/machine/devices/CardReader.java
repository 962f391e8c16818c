package org.series200.machine.devices;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.series200.machine.memory.Clock;
import org.series200.machine.stops.MachineFault;
import org.series200.media.Count;
import org.series200.media.cards.Card;
import org.series200.media.cards.CardCode;

/** The Type 223 card reader. It becomes not ready when a read finds the hopper empty. */
public final class CardReader extends CardDevice {
  /** A card that has been read, on top of the earlier ones. Saved states share the pile. */
  private static final class Stacked {
    final Card card;
    final @Nullable Stacked below;
    final int height;

    Stacked(Card card, @Nullable Stacked below) {
      this.card = card;
      this.below = below;
      height = below == null ? 1 : below.height + 1;
    }
  }

  /** Replaced and never changed, so that saving it costs nothing. */
  private List<Card> hopper = List.of();

  private int next;
  private @Nullable Stacked stacker;
  private @Nullable Transfer waiting;

  /** Never free. A PCB waits for this while the hopper is empty. */
  private final Activity noCards;

  CardReader(Clock clock, int control) {
    super(clock, DeviceAddress.Kind.READER.at(control), 800);
    noCards = new Activity(clock);
    noCards.holdFor(empty());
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

  @Override
  public int stacked() {
    return stacker == null ? 0 : stacker.height;
  }

  /** Puts the card last read back in front, as the operator does after a card error. */
  public void refeed() {
    refeed(1);
  }

  /** Takes the last cards from the stacker, or all if it has no more, to be read again in order. */
  public void refeed(int count) {
    Deque<Card> cards = new ArrayDeque<>();
    while (stacker != null && cards.size() < count) {
      cards.addFirst(stacker.card);
      stacker = stacker.below;
    }
    addInFront(List.copyOf(cards));
  }

  /** Takes the first cards out of the hopper unread, or all of them if it has no more. */
  public void runOut(int count) {
    next += Math.min(count, hopper.size() - next);
  }

  /** Where a read that is waiting for a card, and for nothing else, will put it. */
  public OptionalInt awaitedAddress() {
    return waiting == null || motion.stopped()
        ? OptionalInt.empty()
        : OptionalInt.of(waiting.start());
  }

  @Override
  public Condition condition() {
    return waiting == null ? super.condition() : motion.condition(Condition.AWAITING_CARDS);
  }

  @Override
  public String media() {
    return Count.of(hopper().size(), "card") + " in the hopper, " + stacked() + " read";
  }

  @Override
  public void restart() {
    if (waiting == null) {
      super.restart();
    } else {
      motion.start();
      finishWaitingRead();
    }
  }

  /**
   * An empty hopper makes the reader busy (SCOPE manual, Table 5-9). A plain busy test does not
   * show that, since programs use it to await their last card; one that prepares a read does.
   */
  @Override
  public @Nullable Activity neededAfter(int first, int c3) {
    return preparesTransfer(first, c3) && next == hopper.size() && !motion.busy()
        ? noCards
        : neededFor(c3);
  }

  @Override
  public void start(Transfer transfer) {
    motion.await();
    read(transfer);
  }

  private void refill(List<Card> front, List<Card> back) {
    hopper = Stream.concat(front.stream(), back.stream()).toList();
    next = 0;
    finishWaitingRead();
  }

  private void finishWaitingRead() {
    if (waiting != null && !motion.stopped() && next < hopper.size()) {
      read(waiting);
    }
  }

  private String empty() {
    return address().name() + "'s hopper is empty";
  }

  private void read(Transfer transfer) {
    if (next == hopper.size()) {
      transfer.hold(code().charactersPerCard(), empty());
      motion.holdFor(empty());
      waiting = transfer;
      return;
    }
    Card card = hopper.get(next);
    int length = transfer.store(card.read(code()));
    next++;
    stacker = new Stacked(card, stacker);
    waiting = null;
    int illegal = card.firstIllegalPunch();
    cycle(transfer, code() != CardCode.TRANSCRIPTION && illegal >= 0 && illegal < length);
  }

  @Override
  byte[] bootstrap() {
    motion.await();
    if (next == hopper.size()) {
      throw new MachineFault(MachineFault.Kind.NOT_READY, empty());
    }
    Card card = hopper.get(next++);
    stacker = new Stacked(card, stacker);
    return card.read(code());
  }

  @Override
  void withdrawWaitingRead() {
    if (waiting != null) {
      waiting.channel().release();
      motion.release();
      waiting = null;
    }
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
    Stacked savedStacker = stacker;
    Transfer savedWaiting = waiting;
    return () -> {
      hopper = savedHopper;
      next = savedNext;
      stacker = savedStacker;
      waiting = savedWaiting;
    };
  }
}
