package org.series200.debugger.profile;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.series200.easycoder.objectcode.SourceMap;

/**
 * Where a machine's time has gone, from its first cycle. The cycles of the cards, with those
 * between instructions, add up to the clock. So do those of the units, and of the procedures. Lines
 * are counted as they were assembled. Immutable.
 *
 * @param map of all the units on what was last bootstrapped, whether they have run or not
 * @param cards those that have been executed, by origin and then by address
 * @param between the cycles that passed while the processor was stopped, as when a card was fed to
 *     a waiting read
 */
public record Profile(
    SourceMap map,
    List<Card> cards,
    List<Procedure> procedures,
    List<Unit> units,
    long between,
    long clock,
    int cycleNanoseconds,
    TimeLine timeLine) {

  /**
   * A card of one unit. Each copy of a routine's card is one of its own.
   *
   * @param address as it was assembled
   * @param place the very one in the origin's map; null for an instruction with no source
   */
  public record Card(Origin origin, int address, SourceMap.@Nullable Place place, Counts counts) {}

  /**
   * A subroutine, or the code of an origin that is in none.
   *
   * @param first a subroutine's entry, or the first card of that code
   * @param own the counts of its own cards
   * @param calls 0 if it is no subroutine
   * @param returns how many of the calls have returned
   * @param untilReturn the cycles of those calls from entry to return, with all that they called
   */
  public record Procedure(
      String name, Card first, Counts own, long calls, long returns, long untilReturn) {}

  /** All the code of one origin, whose first card to have run is given. */
  public record Unit(Card first, Counts counts) {}

  public Profile {
    cards = List.copyOf(cards);
    procedures = List.copyOf(procedures);
    units = List.copyOf(units);
  }

  /** Its cycles are the clock's. Those between instructions count as waiting. */
  public Counts total() {
    return units.stream()
        .map(Unit::counts)
        .reduce(new Counts(0, between, between, 0), Counts::plus);
  }
}
