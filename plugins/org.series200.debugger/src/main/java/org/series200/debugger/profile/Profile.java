package org.series200.debugger.profile;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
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
   * @param statement the card's, or else the instruction as it was first met
   */
  public record Card(
      Origin origin,
      int address,
      SourceMap.@Nullable Place place,
      String statement,
      Counts counts) {}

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

  /** All the code of one origin, with the lowest of its cards that have run. */
  public record Unit(Card first, Counts counts) {}

  /** What stands for the unit of the cycles between instructions. */
  static final String BETWEEN = "(between instructions)";

  public Profile {
    cards = List.copyOf(cards);
    procedures = List.copyOf(procedures);
    units = List.copyOf(units);
  }

  /** Its cycles are the clock's. Those between instructions count as waiting. */
  public Counts total() {
    return units.stream().map(Unit::counts).reduce(betweenCounts(), Counts::plus);
  }

  /** Such as "9,120 instructions, 1,520,400 cycles (1.52 s), 95.9% waiting". */
  public String summary() {
    Counts total = total();
    return "%s instructions, %s cycles (%s), %s waiting"
        .formatted(
            Figures.whole(total.executions()),
            Figures.whole(clock),
            time(clock),
            Figures.share(total.waiting(), clock));
  }

  /** How long so many cycles take on this model, such as "1.52 s". */
  public String time(long cycles) {
    return Figures.time(cycles * cycleNanoseconds);
  }

  /** Those of the programs first, then the monitor's, and then the rest. */
  Stream<Card> cardsByKind() {
    return cards.stream().sorted(Comparator.comparing((Card card) -> card.origin.kind()));
  }

  Counts betweenCounts() {
    return new Counts(0, between, between, 0);
  }
}
