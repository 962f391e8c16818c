package org.series200.ui.tape;

import java.util.function.IntPredicate;

/** Binary search by index, for lists with an entry for each record of a long tape. */
final class Search {
  private Search() {}

  /** The first index from which a test always holds; {@code size} if it never does. */
  static int first(int size, IntPredicate holds) {
    int low = 0;
    int high = size;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (holds.test(middle)) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }
}
