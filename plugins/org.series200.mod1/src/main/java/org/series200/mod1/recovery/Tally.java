package org.series200.mod1.recovery;

import java.util.Locale;
import org.series200.media.Count;

/**
 * How much was recovered as what.
 *
 * @param code the characters of the instructions
 * @param constants the characters of all the constants
 * @param doubtful those of the constants' characters that may be something else
 */
public record Tally(int instructions, int code, int constants, int doubtful) {
  static final Tally NOTHING = new Tally(0, 0, 0, 0);

  Tally plus(Tally other) {
    return new Tally(
        instructions + other.instructions,
        code + other.code,
        constants + other.constants,
        doubtful + other.doubtful);
  }

  int characters() {
    return code + constants;
  }

  /** Such as "12 instructions, 80 characters of constants, 3 of them in doubt (2.1% of all)". */
  @Override
  public String toString() {
    return Count.of(instructions, "instruction")
        + ", "
        + Count.of(constants, "character")
        + " of constants, "
        + (doubtful == 0
            ? "none in doubt"
            : String.format(
                Locale.ROOT,
                "%d of them in doubt (%.1f%% of all that is loaded)",
                doubtful,
                100.0 * doubtful / characters()));
  }
}
