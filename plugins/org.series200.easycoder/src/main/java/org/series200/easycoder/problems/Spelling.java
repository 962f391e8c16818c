package org.series200.easycoder.problems;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Tells which names a slip of the keys would turn into each other. */
public final class Spelling {
  private static final int MAX_SUGGESTIONS = 3;

  private Spelling() {}

  /** Whether two names differ by one character added, left out or changed, or by two exchanged. */
  public static boolean isNear(String one, String other) {
    return distance(one, other) == 1;
  }

  /** The likeliest first: the nearest, and of those, one with the same letters. */
  public static List<String> nearest(String written, Stream<String> candidates) {
    int most = written.length() <= 3 ? 1 : 2;
    return candidates
        .distinct()
        .filter(candidate -> distance(written, candidate) <= most && !candidate.equals(written))
        .sorted(
            Comparator.comparingInt(
                candidate ->
                    2 * distance(written, candidate)
                        + (sorted(candidate).equals(sorted(written)) ? 0 : 1)))
        .limit(MAX_SUGGESTIONS)
        .toList();
  }

  /** Edit distance, with an exchange of neighbours counting as one. */
  private static int distance(String one, String other) {
    int[][] cost = new int[one.length() + 1][other.length() + 1];
    for (int i = 0; i <= one.length(); i++) {
      for (int j = 0; j <= other.length(); j++) {
        cost[i][j] =
            i == 0 || j == 0
                ? i + j
                : Math.min(
                    Math.min(cost[i - 1][j], cost[i][j - 1]) + 1,
                    cost[i - 1][j - 1] + (one.charAt(i - 1) == other.charAt(j - 1) ? 0 : 1));
        if (i > 1
            && j > 1
            && one.charAt(i - 1) == other.charAt(j - 2)
            && one.charAt(i - 2) == other.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[one.length()][other.length()];
  }

  private static List<Integer> sorted(String word) {
    return word.chars().sorted().boxed().toList();
  }
}
