package org.series200.easycoder.objectcode;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.series200.easycoder.cards.Directive;
import org.series200.easycoder.parsing.SourceCard;
import org.series200.media.brt.Load;
import org.series200.media.brt.ProgramUnit;
import org.series200.media.brt.UnitName;

/**
 * A loading unit, and the cards that made it.
 *
 * @param end its EX, XFR or END; null if the source stops short of one
 */
public record ObjectUnit(
    ProgramUnit unit, List<SourceCard> cards, List<Item> items, @Nullable SourceCard end) {
  /** The name of a segment that has no SEG card, given the index of its unit. */
  public static String segmentAt(int index) {
    return String.format(Locale.ROOT, "%02d", (index + 1) % 100);
  }

  public UnitName name() {
    return unit.name();
  }

  /** Its SEG card, or else its first statement; empty if it has none. */
  public Optional<SourceCard> heading() {
    return cards.stream()
        .filter(card -> card.is(Directive.SEG))
        .findFirst()
        .or(() -> cards.stream().filter(card -> !card.isRemarks()).findFirst());
  }

  /** A location as the unit's items leave it; 0 if none of them is there. */
  public int characterAt(int address) {
    byte[] location = new byte[1];
    for (Item item : items) {
      for (Load load : item.loads()) {
        if (load.first() > address || load.last() < address) {
          continue;
        }
        if (load instanceof Load.Data data) {
          location[0] = data.characters()[address - data.first()];
        } else if (load instanceof Load.Mark mark) {
          location[0] |= (byte) mark.punctuation();
        } else if (load instanceof Load.Clear clear) {
          location[0] = (byte) clear.character();
        }
      }
    }
    return location[0];
  }
}
