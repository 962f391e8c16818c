package org.series200.machine.devices;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.series200.machine.memory.Clock;
import org.series200.media.Count;
import org.series200.media.cards.Card;
import org.series200.media.cards.CardCode;

/** The Type 223 card reader. It becomes not ready when a read finds the hopper empty. */
public final class CardReader extends CardDevice {
  /** Cards that are in the hopper, but reach a read only when an operator feeds them. */
  public enum Pile {
    DATA,
    RUN_DECK
  }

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

  private Hopper hopper = Hopper.EMPTY;
  private @Nullable Stacked stacker;
  private @Nullable Transfer waiting;

  /** Whether the cards that are held back have none for the waiting read. */
  private boolean unfed;

  /** Never free. A PCB waits for this while the hopper is empty. */
  private final Activity noCards;

  CardReader(Clock clock, int control) {
    super(clock, DeviceAddress.Kind.READER.at(control), 800);
    noCards = new Activity(clock);
    noCards.holdFor(empty());
  }

  /** The cards that the next reads will take: all in the hopper, unless some are held back. */
  public List<Card> hopper() {
    return hopper.front();
  }

  /** How many cards are in the hopper, with those that are held back. */
  public int unread() {
    return hopper.size();
  }

  public int unread(Pile pile) {
    return hopper.pile(pile).size();
  }

  /** Puts cards behind all those in the hopper. */
  public void add(List<Card> cards) {
    refill(hopper.withBehind(cards));
  }

  /** Puts cards in front of those in the hopper. */
  public void addInFront(List<Card> cards) {
    refill(hopper.withInFront(cards));
  }

  /** Puts two piles behind the cards in the hopper, to be fed one card at a time. */
  public void holdBack(List<Card> data, List<Card> runDeck) {
    refill(new Hopper(hopper.front(), List.copyOf(data), List.copyOf(runDeck), List.of()));
  }

  /**
   * Gives the waiting read a pile's next card, or if the pile is used up, the next that was put
   * behind it. Returns whether there was one.
   */
  public boolean feed(Pile pile) {
    refill(hopper.feeding(pile));
    unfed = waiting != null;
    return !unfed;
  }

  @Override
  public int stacked() {
    return stacker == null ? 0 : stacker.height;
  }

  @Override
  public Optional<Card> lastCard() {
    return Optional.ofNullable(stacker).map(top -> top.card);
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
    refill(hopper.withoutFirst(count));
  }

  /** Where a read that is waiting for a card, and for nothing else, will put it. */
  public OptionalInt awaitedAddress() {
    return waiting == null || motion.stopped()
        ? OptionalInt.empty()
        : OptionalInt.of(waiting.start());
  }

  @Override
  public Condition condition() {
    return waiting == null
        ? super.condition()
        : motion.condition(unfed || unread() == 0 ? Condition.AWAITING_CARDS : Condition.BUSY);
  }

  @Override
  public boolean isAwaited() {
    return super.isAwaited() || (noCards.awaited() && unread() == 0);
  }

  @Override
  public String media() {
    int deck = unread(Pile.RUN_DECK);
    return "%s in the hopper%s, %s read"
        .formatted(
            Count.of(unread(), "card"),
            deck == 0 ? "" : " (" + deck + " of the run deck)",
            stacked());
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
    return preparesTransfer(first, c3) && unread() == 0 && !motion.busy() ? noCards : neededFor(c3);
  }

  @Override
  public void start(Transfer transfer) {
    motion.await();
    read(transfer);
  }

  private void refill(Hopper cards) {
    hopper = cards;
    finishWaitingRead();
  }

  private void finishWaitingRead() {
    if (waiting != null && !motion.stopped() && !hopper().isEmpty()) {
      read(waiting);
    }
  }

  private String empty() {
    return address().name() + "'s hopper is empty";
  }

  private void read(Transfer transfer) {
    unfed = false;
    if (hopper().isEmpty()) {
      transfer.hold(code().charactersPerCard(), empty());
      motion.holdFor(empty());
      waiting = transfer;
      return;
    }
    Card card = hopper().get(0);
    int length = transfer.store(card.read(code()));
    hopper = hopper.withoutFirst(1);
    stacker = new Stacked(card, stacker);
    waiting = null;
    int illegal = card.firstIllegalPunch();
    cycle(transfer, code() != CardCode.TRANSCRIPTION && illegal >= 0 && illegal < length);
  }

  @Override
  byte[] bootstrap() {
    motion.await();
    if (unread() == 0) {
      throw noCards.refusal(empty());
    }
    if (hopper().isEmpty()) {
      hopper = hopper.feeding(unread(Pile.RUN_DECK) > 0 ? Pile.RUN_DECK : Pile.DATA);
    }
    Card card = hopper().get(0);
    hopper = hopper.withoutFirst(1);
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
    Hopper savedHopper = hopper;
    boolean savedUnfed = unfed;
    Runnable awaited = noCards.save();
    Stacked savedStacker = stacker;
    Transfer savedWaiting = waiting;
    return () -> {
      hopper = savedHopper;
      unfed = savedUnfed;
      awaited.run();
      stacker = savedStacker;
      waiting = savedWaiting;
    };
  }
}
