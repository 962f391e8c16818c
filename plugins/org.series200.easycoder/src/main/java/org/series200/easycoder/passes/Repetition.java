package org.series200.easycoder.passes;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A REP or GEN waiting for its statement.
 *
 * @param context null when there is none waiting
 * @param steps what a GEN adds to each operand for each copy
 */
record Repetition(@Nullable Context context, int copies, List<Integer> steps) {
  static final Repetition ONCE = new Repetition(null, 1, List.of());

  long step(int operand, int copy) {
    return operand < steps.size() ? (long) steps.get(operand) * copy : 0;
  }
}
