package org.series200.mod1.compare;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.series200.media.brt.ProgramUnit;
import org.series200.media.brt.UnitName;
import org.series200.media.brt.Visibility;

/**
 * Which unit of one image is which of another. Only units of one name are paired. Where a name is
 * repeated, the most alike go together, and of those the ones that keep the order.
 */
final class UnitPairing {
  /** All that a search for a unit and its loading depend on. */
  record Traits(UnitName name, Visibility visibility, UnitMemory memory, int start) {
    static Traits of(ProgramUnit unit) {
      return new Traits(unit.name(), unit.header().visibility(), UnitMemory.of(unit), unit.start());
    }
  }

  /** For each way of being alike, from the closest, a number that alike units share. */
  private final List<int[]> likenesses = new ArrayList<>();

  /** The units of the first image, and then those of the second. */
  private final List<Traits> both;

  private final int firstSize;
  private final int secondSize;
  private final int[] partners;
  private final int[] inOrder;

  /** By a unit's closest number, how many more such the first image has than the second. */
  private final int[] surplus;

  UnitPairing(List<ProgramUnit> first, List<ProgramUnit> second) {
    firstSize = first.size();
    secondSize = second.size();
    both = Stream.concat(first.stream(), second.stream()).map(Traits::of).toList();
    number(unit -> unit);
    number(unit -> List.of(unit.name(), unit.visibility()));
    number(unit -> List.of(unit.name(), unit.memory(), unit.start()));
    number(Traits::name);
    surplus = new int[both.size()];
    for (int i = 0; i < surplus.length; i++) {
      surplus[likenesses.get(0)[i]] += i < firstSize ? 1 : -1;
    }
    partners = new int[firstSize];
    Arrays.fill(partners, Chain.NONE);
    int[] preferred = preferred(first, second);
    var taken = new BitSet();
    likenesses.forEach(likeness -> pair(likeness, preferred, taken));
    inOrder =
        Chain.heaviest(
            firstSize,
            secondSize,
            unit -> IntStream.of(partners[unit]).filter(partner -> partner != Chain.NONE),
            // Of equally few moves, those that leave a unit at its number read best.
            (unit, other) -> 2 * weight(unit, other) + (unit == other ? 1 : 0));
  }

  /** The place in the second image of a unit of the first, or {@link Chain#NONE}. */
  int partner(int unit) {
    return partners[unit];
  }

  /** Whether a unit of the first image is among the most that can be taken not to have moved. */
  boolean keepsOrder(int unit) {
    return inOrder[unit] != Chain.NONE;
  }

  /** The locations that a unit of the first image and its partner would not leave the same. */
  BitSet differences(int unit) {
    UnitMemory before = both.get(unit).memory();
    UnitMemory after = both.get(firstSize + partners[unit]).memory();
    return before.equals(after) ? new BitSet() : before.differences(after);
  }

  private void number(Function<Traits, Object> key) {
    Map<Object, Integer> numbers = new HashMap<>();
    likenesses.add(
        both.stream()
            .mapToInt(unit -> numbers.computeIfAbsent(key.apply(unit), unseen -> numbers.size()))
            .toArray());
  }

  /** The most pairs in order, leaving to its twin any unit that has one. */
  private int[] preferred(List<ProgramUnit> first, List<ProgramUnit> second) {
    int[] closest = likenesses.get(0);
    Map<Integer, List<Integer>> twins =
        Chain.positions(secondSize, unit -> closest[firstSize + unit]);
    Map<UnitName, List<Integer>> namesakes =
        Chain.positions(secondSize, unit -> second.get(unit).name());
    return Chain.heaviest(
        firstSize,
        secondSize,
        unit ->
            IntStream.concat(
                Chain.near(twins.getOrDefault(closest[unit], List.of()), unit, firstSize),
                Chain.near(
                        namesakes.getOrDefault(first.get(unit).name(), List.of()), unit, firstSize)
                    .filter(
                        other ->
                            surplus[closest[unit]] > 0 && surplus[closest[firstSize + other]] < 0)),
        this::weight);
  }

  /** One more pair outweighs any likeness. */
  private int weight(int unit, int other) {
    int weight = likenesses.size() * firstSize;
    for (int[] likeness : likenesses) {
      weight += likeness[unit] == likeness[firstSize + other] ? 1 : 0;
    }
    return weight;
  }

  private void pair(int[] likeness, int[] preferred, BitSet taken) {
    for (int unit = 0; unit < firstSize; unit++) {
      int other = preferred[unit];
      if (partners[unit] == Chain.NONE
          && other != Chain.NONE
          && !taken.get(other)
          && likeness[unit] == likeness[firstSize + other]) {
        partners[unit] = other;
        taken.set(other);
      }
    }
    Map<Integer, Deque<Integer>> free =
        IntStream.range(0, secondSize)
            .filter(other -> !taken.get(other))
            .boxed()
            .collect(
                Collectors.groupingBy(
                    other -> likeness[firstSize + other],
                    Collectors.toCollection(ArrayDeque::new)));
    for (int unit = 0; unit < firstSize; unit++) {
      Deque<Integer> alike = free.get(likeness[unit]);
      if (partners[unit] == Chain.NONE && alike != null && !alike.isEmpty()) {
        partners[unit] = alike.remove();
        taken.set(partners[unit]);
      }
    }
  }
}
