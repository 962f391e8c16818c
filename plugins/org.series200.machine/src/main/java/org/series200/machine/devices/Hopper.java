package org.series200.machine.devices;

import java.util.List;
import java.util.stream.Stream;
import org.series200.machine.devices.CardReader.Pile;
import org.series200.media.cards.Card;

/**
 * A reader's unread cards, from first to last. Immutable, so that saving it costs nothing.
 *
 * @param front those that any read takes
 * @param data the first of two piles that are held back, and fed a card at a time
 * @param deck the second
 * @param back those that were put behind the piles
 */
record Hopper(List<Card> front, List<Card> data, List<Card> deck, List<Card> back) {
  static final Hopper EMPTY = new Hopper(List.of(), List.of(), List.of(), List.of());

  Hopper {
    if (data.isEmpty() && deck.isEmpty() && !back.isEmpty()) {
      front = joined(front, back);
      back = List.of();
    }
  }

  int size() {
    return front.size() + data.size() + deck.size() + back.size();
  }

  List<Card> pile(Pile pile) {
    return pile == Pile.DATA ? data : deck;
  }

  Hopper withInFront(List<Card> cards) {
    return new Hopper(joined(cards, front), data, deck, back);
  }

  Hopper withBehind(List<Card> cards) {
    return new Hopper(front, data, deck, joined(back, cards));
  }

  Hopper withoutFirst(int count) {
    int pastFront = count - front.size();
    int pastData = pastFront - data.size();
    return new Hopper(
        after(count, front),
        after(pastFront, data),
        after(pastData, deck),
        after(pastData - deck.size(), back));
  }

  /** Brings forward a pile's next card, or else the next from behind the piles, if there is one. */
  Hopper feeding(Pile pile) {
    boolean usedUp = pile(pile).isEmpty();
    return new Hopper(
        joined(front, (usedUp ? back : pile(pile)).stream().limit(1).toList()),
        after(pile == Pile.DATA ? 1 : 0, data),
        after(pile == Pile.RUN_DECK ? 1 : 0, deck),
        after(usedUp ? 1 : 0, back));
  }

  private static List<Card> after(int count, List<Card> cards) {
    return count <= 0 ? cards : cards.subList(Math.min(count, cards.size()), cards.size());
  }

  private static List<Card> joined(List<Card> first, List<Card> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
