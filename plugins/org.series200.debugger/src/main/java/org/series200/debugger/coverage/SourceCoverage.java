package org.series200.debugger.coverage;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.series200.debugger.sources.Sources;

/**
 * One source's cards that can be executed, in order.
 *
 * @param file as the source map names it
 */
public record SourceCoverage(String file, List<CardCoverage> cards) {
  public SourceCoverage {
    cards = List.copyOf(cards);
  }

  public Figure lines() {
    return Figure.lines(cards);
  }

  public Figure branches() {
    return Figure.branches(cards);
  }

  public Figure subroutines() {
    return Figure.subroutines(cards);
  }

  /**
   * The cards by their lines in the present text. Nothing is known of one that has been changed
   * since.
   */
  public Map<Integer, CardCoverage> cardsIn(String present, Sources sources) {
    Map<Integer, CardCoverage> found = new TreeMap<>();
    for (CardCoverage card : cards) {
      Sources.Position at = sources.position(file, present, card.line());
      if (at.state() == Sources.State.SAME || at.state() == Sources.State.EDITED) {
        found.put(at.line(), card);
      }
    }
    return found;
  }

  /** Why the file is not the text whose lines are counted, if it is not. */
  public Optional<String> mismatch(Sources sources) {
    String present = sources.presentText(file).orElse(null);
    if (present == null) {
      return Optional.of("there is no such text file");
    }
    return sources.isEdited(file, present)
        ? Optional.of("it has changed since it was assembled")
        : Optional.empty();
  }

  /** Where to begin looking: the first card that is not wholly covered, or else the first. */
  public CardCoverage firstGap() {
    return cards.stream()
        .filter(card -> card.extent() != CardCoverage.Extent.COVERED)
        .findFirst()
        .orElse(cards.get(0));
  }
}
