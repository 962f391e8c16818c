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
 * and failing both is in the special code, unless the keys speak for the standard one.
 */
final class UnitCodes {
  private final BitSet special = new BitSet();
  private final boolean certain;
  private boolean standardUnits;

  UnitCodes(List<Card> deck, List<Section> sections) {
    // A vote is 1 for the standard code and -1 for the special one.
    int[] votes = sections.stream().mapToInt(section -> vote(deck, section)).toArray();
    certain = IntStream.of(votes).anyMatch(vote -> vote != 0);
    int ofDeck = certain ? IntStream.of(votes).sum() : votesOfKeys(deck, sections);
    int from = 0;
    while (from < votes.length) {
      int to = from + 1;
      while (to < votes.length
          && sections.get(to).kind() != Section.Kind.LABEL
          && sections.get(to - 1).kind() != Section.Kind.TRAILER) {
        to++;
      }
      int ofNeighbours = Arrays.stream(votes, from, to).sum();
      int otherwise = ofNeighbours != 0 ? ofNeighbours : ofDeck;
      for (int i = from; i < to; i++) {
        Section section = sections.get(i);
        boolean standard = (votes[i] != 0 ? votes[i] : otherwise) > 0;
        if (section.header() != null && standard) {
          standardUnits = true;
        } else if (!standard && belongsToUnits(sections, i)) {
          special.set(section.first(), section.last() + 1);
        }
      }
      from = to;
    }
  }

  /** Data and loaders are in the standard code. A run deck's own labels follow its units. */
  CardCode of(int card) {
    return special.get(card) ? CardCode.SPECIAL : CardCode.STANDARD;
  }

  boolean hasStandardUnits() {
    return standardUnits;
  }

  /** Whether any unit makes sense in one code only. */
  boolean isCertain() {
    return certain;
  }

  private static boolean belongsToUnits(List<Section> sections, int index) {
    Section section = sections.get(index);
    return switch (section.kind()) {
      case UNIT, MONITOR -> true;
      case LABEL -> index + 1 < sections.size() && sections.get(index + 1).header() != null;
      case TRAILER -> index > 0 && sections.get(index - 1).header() != null;
      case OTHER -> !section.isData();
      case BOOTSTRAP -> false;
    };
  }

  /**
   * The usual key, A, reads as ACDEF in the wrong code. A deck with our own label is taken at its
   * word, so that whatever we punch is read as it was meant.
   */
  private static int votesOfKeys(List<Card> deck, List<Section> sections) {
    int votes = 0;
    for (Section section : sections) {
      UnitHeader header = section.header();
      if (header != null) {
        votes += header.visibility().inOtherCode().equals(Visibility.A) ? 1 : 0;
        votes -= header.visibility().equals(Visibility.A) ? 1 : 0;
      } else if (section.isLabel()
          && Label.fileName(deck.get(section.first()).read(CardCode.SPECIAL))
              .equals(RunTape.FILE_NAME)) {
        return 0;
      }
    }
    return votes;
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
