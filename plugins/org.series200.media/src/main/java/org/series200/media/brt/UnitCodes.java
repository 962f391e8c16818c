package org.series200.media.brt;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.series200.media.cards.Card;
import org.series200.media.cards.CardCode;

/**
 * Tells in which code each unit of a deck is punched. Honeywell's are in the special code, but
 * other people's are in the standard one.
 *
 * <p>The codes exchange 37 with 20, and 57 with 40. As control characters 37 and 57 load fifteen
 * marked characters, while 20 and 40 mean nothing, so a unit with such a string makes sense in one
 * code only. Any other unit follows those between the same labels, then those of the whole deck,
 * and failing both is in the special code.
 */
final class UnitCodes {
  private UnitCodes() {}

  /** The cards of the units that are in the standard code. */
  static BitSet standardCards(List<Card> deck, List<Section> sections) {
    // A vote is 1 for the standard code and -1 for the special one.
    int[] votes = sections.stream().mapToInt(section -> vote(deck, section)).toArray();
    int ofDeck = IntStream.of(votes).sum();
    var standard = new BitSet();
    int from = 0;
    while (from < votes.length) {
      int to = from + 1;
      while (to < votes.length && !sections.get(to).isLabel()) {
        to++;
      }
      int ofNeighbours = Arrays.stream(votes, from, to).sum();
      int otherwise = ofNeighbours != 0 ? ofNeighbours : ofDeck;
      for (int i = from; i < to; i++) {
        Section section = sections.get(i);
        if (section.header() != null && (votes[i] != 0 ? votes[i] : otherwise) > 0) {
          standard.set(section.first(), section.last() + 1);
        }
      }
      from = to;
    }
    return standard;
  }

  private static int vote(List<Card> deck, Section section) {
    UnitHeader header = section.header();
    return header == null
        ? 0
        : Integer.signum(
            faults(deck, section, header, CardCode.SPECIAL)
                - faults(deck, section, header, CardCode.STANDARD));
  }

  private static int faults(List<Card> deck, Section unit, UnitHeader header, CardCode code) {
    var reader = new UnitReader(header, false);
    for (int i = unit.first(); i <= unit.last(); i++) {
      byte[] card = deck.get(i).read(code);
      reader.read(i, card, Inspection.bannerOf(card, i == unit.first(), i == unit.last()));
    }
    return reader.faults().size();
  }
}
