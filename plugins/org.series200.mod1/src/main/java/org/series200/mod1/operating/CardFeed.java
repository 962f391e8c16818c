package org.series200.mod1.operating;

import java.util.BitSet;
import java.util.List;
import org.series200.machine.Machine;
import org.series200.machine.devices.CardReader;
import org.series200.machine.devices.CardReader.Pile;
import org.series200.machine.processor.Registers;
import org.series200.media.brt.Inspection;
import org.series200.media.brt.Section;
import org.series200.media.cards.Card;
import org.series200.mod1.loader.CommunicationField;
import org.series200.mod1.loader.Loader;
import org.series200.mod1.programs.SelfLoadingDeck;

/**
 * Feeds the reader from a run deck and a separate pile of data, as an operator would who knew who
 * was asking. Both piles are in the hopper, where the user can see to them. Each card waits until a
 * read does, so a program of several segments can read its data between them. Where the asker
 * cannot be told, the data follows the deck.
 */
final class CardFeed {
  /** A unit's last card, and the locations above the loader's area that it loads. */
  private record Unit(int lastCard, BitSet locations) {}

  private final Machine machine;
  private final CardReader reader;
  private final List<Card> deck;
  private final List<Card> data;
  private final Inspection inspection;
  private final List<Unit> units;
  private final boolean ourMonitor;

  /** Where the last card of the deck was read to. */
  private int buffer = -1;

  CardFeed(Machine machine, RunImage.Deck image, List<Card> data) {
    this.machine = machine;
    this.data = data;
    reader = machine.peripherals().reader();
    deck = image.cards();
    ourMonitor = image.systemProgram().isPresent();
    inspection = image.inspection();
    units = inspection.unitSections().stream().map(this::unit).toList();
  }

  /** Puts in the card to be bootstrapped; and the rest too, if there is no data to go between. */
  void begin() {
    int atOnce = data.isEmpty() ? deck.size() : 1;
    reader.add(deck.subList(0, atOnce));
    reader.holdBack(data, deck.subList(atOnce, deck.size()));
  }

  /** Gives a read that is waiting its card. Returns whether there was one to give. */
  boolean feed(boolean monitorReady) {
    int address = reader.awaitedAddress().orElse(-1);
    if (address < 0) {
      return false;
    }
    boolean fromDeck =
        ourMonitor ? inLoader(address) : next() < deck.size() && isForDeck(address, monitorReady);
    boolean fed = reader.feed(fromDeck ? Pile.RUN_DECK : Pile.DATA);
    buffer = fed && fromDeck ? address : buffer;
    return fed;
  }

  int dataLeft() {
    return reader.unread(Pile.DATA);
  }

  Runnable save() {
    int saved = buffer;
    return () -> buffer = saved;
  }

  /** The place in the deck of its next card. */
  private int next() {
    return deck.size() - reader.unread(Pile.RUN_DECK);
  }

  /** Under a loader that is not our monitor, only a card that is the loader's can be held back. */
  private boolean isForDeck(int address, boolean monitorReady) {
    if (SelfLoadingDeck.isOurs(deck) && SelfLoadingDeck.isLoaderCard(deck.get(next()))) {
      return address == SelfLoadingDeck.origin(deck).orElseThrow();
    }
    List<Unit> loaded = units.stream().filter(unit -> unit.lastCard < next()).toList();
    int asker = machine.registers().get(Registers.SR);
    boolean program =
        loaded.stream().anyMatch(unit -> unit.locations.get(asker))
            || (monitorReady && !loaded.isEmpty() && !inLoader(address) && address != buffer);
    return !program || inspection.sectionOf(next()).kind() == Section.Kind.OTHER;
  }

  private static boolean inLoader(int address) {
    return address >= CommunicationField.FIRST && address <= Loader.CARD.lastLocation();
  }

  private Unit unit(Section section) {
    BitSet locations =
        section.kind() == Section.Kind.MONITOR
            ? new BitSet()
            : inspection.unit(section).locations();
    locations.clear(0, Loader.CARD.lastLocation() + 1);
    return new Unit(section.last(), locations);
  }
}
