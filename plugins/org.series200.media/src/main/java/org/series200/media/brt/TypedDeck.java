package org.series200.media.brt;

import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.series200.media.Characters;
import org.series200.media.cards.CardCode;
import org.series200.media.cards.CardLine;
import org.series200.media.host.HostText;
import org.series200.media.host.TextFault;

/** A text deck as it is being edited: what a reader would refuse, and how the rest is punched. */
public final class TypedDeck {
  /** More would only slow an editor down, on a text that is no deck. */
  private static final int MOST_FAULTS = 1000;

  /** So few bad lines are slips, however short the deck is. */
  private static final int SLIPS = 2;

  private final List<TextFault> faults;
  private final BitSet special = new BitSet();

  public TypedDeck(String text) {
    List<CardLine> lines = HostText.trim(text).lines().map(CardLine::new).toList();
    faults =
        IntStream.range(0, lines.size())
            .boxed()
            .flatMap(index -> lines.get(index).faults(index))
            .limit(MOST_FAULTS)
            .toList();
    // A bad line keeps its place, so that a slip does not break up its unit.
    Inspection deck = Inspection.ofDeck(lines.stream().map(CardLine::card).toList());
    Function<Section, CardCode> codes = DeckCopy.codes(deck, CardCode.STANDARD);
    for (Section section : deck.sections()) {
      special.set(section.first(), section.last() + 1, codes.apply(section) == CardCode.SPECIAL);
    }
  }

  /**
   * Whether a {@code .txt} file that lies among Easycoder sources is meant for cards, and not for
   * reading: it is no README, has no printer's page break, and is not mostly lines that are no
   * cards.
   */
  public static boolean isLikely(String name, String beginning) {
    List<String> lines = beginning.lines().filter(line -> !line.isBlank()).toList();
    long bad =
        lines.stream().filter(line -> new CardLine(line).faults(0).findAny().isPresent()).count();
    return !Characters.fold(name).startsWith("README")
        && beginning.indexOf('\f') < 0
        && bad <= Math.max(SLIPS, lines.size() / 2);
  }

  public List<TextFault> faults() {
    return faults;
  }

  /** The code that a line, counted from 0, is given in a copy to holes. */
  public CardCode code(int line) {
    return special.get(line) ? CardCode.SPECIAL : CardCode.STANDARD;
  }
}
