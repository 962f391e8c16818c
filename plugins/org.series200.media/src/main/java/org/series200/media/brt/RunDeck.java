package org.series200.media.brt;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.series200.media.BadInputException;
import org.series200.media.cards.Card;
import org.series200.media.cards.CardCode;

/**
 * A binary run deck: units on cards (Card Loader-Monitor B, Section I). They are written in the
 * special code, and read in whichever code they were punched.
 */
public final class RunDeck {
  private RunDeck() {}

  /** A header card, the units, an end-of-file card that names the last program, and two 1ERI. */
  public static List<Card> write(List<ProgramUnit> units) {
    List<byte[]> cards = new ArrayList<>(List.of(Label.HEADER.record(RunTape.FILE_NAME)));
    units.forEach(unit -> cards.addAll(UnitWriter.cards(unit)));
    cards.add(
        Label.END_OF_FILE.record(
            units.isEmpty() ? "" : units.get(units.size() - 1).name().program()));
    cards.addAll(Collections.nCopies(2, Label.END_OF_RESERVED_INFORMATION.record("")));
    return cards.stream().map(card -> Card.punched(card, CardCode.SPECIAL)).toList();
  }

  /** Reads every unit. Other cards, such as data between the units, are passed over. */
  public static List<ProgramUnit> read(String file, List<Card> deck) throws BadInputException {
    return Inspection.ofDeck(deck).soundUnits(file);
  }

  /**
   * The same deck, in which each card of a unit delivers the characters that were meant, whether
   * the reader is set to the standard or the special code. No hole is changed.
   */
  public static List<Card> interpreted(List<Card> deck) {
    Inspection inspection = Inspection.ofDeck(deck);
    List<Card> cards = new ArrayList<>(deck);
    for (Section unit : inspection.unitSections()) {
      for (int i = unit.first(); i <= unit.last(); i++) {
        cards.set(i, deck.get(i).interpreted(inspection.code(i)));
      }
    }
    return Collections.unmodifiableList(cards);
  }

  /** The segment headers. */
  public static List<UnitHeader> headers(List<Card> deck) {
    return Inspection.ofDeck(deck).headers();
  }
}
