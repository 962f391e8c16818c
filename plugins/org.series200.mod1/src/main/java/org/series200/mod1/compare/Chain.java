package org.series200.mod1.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Pairs the items of two lists without crossing, so that the pairs weigh as much as they can. With
 * equal weights, that is the longest common subsequence.
 */
final class Chain {
  /** Stands for the partner of an item that has none. */
  static final int NONE = -1;

  /** About so many pairs are weighed for two lists, however alike their items are. */
  private static final int EFFORT = 1_000_000;

  private static final int LEAST_REACH = 4;

  /** How well two items go together; 0 if they must not be paired. */
  interface Weight {
    int of(int first, int second);
  }

  private record Link(int first, int second, long total, @Nullable Link previous) {}

  private Chain() {}

  /**
   * Returns, for each item of the first list, its partner in the second.
   *
   * @param candidates the items of the second list that are worth weighing against one of the first
   */
  static int[] heaviest(
      int firstSize, int secondSize, IntFunction<IntStream> candidates, Weight weight) {
    // A Fenwick tree of the heaviest chains, by where in the second list they end.
    Link[] tree = new Link[secondSize + 1];
    List<Link> links = new ArrayList<>();
    for (int first = 0; first < firstSize; first++) {
      links.clear();
      for (int second : candidates.apply(first).toArray()) {
        int own = weight.of(first, second);
        if (own > 0) {
          Link previous = heaviestBefore(tree, second);
          links.add(new Link(first, second, total(previous) + own, previous));
        }
      }
      for (Link link : links) {
        for (int at = link.second() + 1; at < tree.length; at += at & -at) {
          if (link.total() > total(tree[at])) {
            tree[at] = link;
          }
        }
      }
    }
    int[] partners = new int[firstSize];
    Arrays.fill(partners, NONE);
    for (Link link = heaviestBefore(tree, secondSize); link != null; link = link.previous()) {
      partners[link.first()] = link.second();
    }
    return partners;
  }

  /**
   * Those of some ascending positions that are worth weighing: all, unless the lists are so long
   * that only the nearest to an expected position can be.
   */
  static IntStream near(List<Integer> positions, int expected, int listSize) {
    int reach = Math.max(LEAST_REACH, EFFORT / listSize / 2);
    int found = Collections.binarySearch(positions, expected);
    int middle = found >= 0 ? found : -found - 1;
    return IntStream.range(Math.max(0, middle - reach), Math.min(positions.size(), middle + reach))
        .map(positions::get);
  }

  /** The positions, from 0 up to a size, that have each key. */
  static <K> Map<K, List<Integer>> positions(int size, Function<Integer, K> key) {
    return IntStream.range(0, size).boxed().collect(Collectors.groupingBy(key));
  }

  private static @Nullable Link heaviestBefore(Link[] tree, int second) {
    Link heaviest = null;
    for (int at = second; at > 0; at -= at & -at) {
      if (total(tree[at]) > total(heaviest)) {
        heaviest = tree[at];
      }
    }
    return heaviest;
  }

  private static long total(@Nullable Link link) {
    return link == null ? 0 : link.total();
  }
}
