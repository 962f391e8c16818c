package org.series200.debugger.profile;

import java.util.Arrays;

/**
 * When one thing was busy, in bounded memory: its busy cycles so far, noted at even steps of the
 * clock. When the notes are full, every other one is dropped and the step is doubled.
 */
final class Track {
  /** The most steps that are kept. */
  static final int STEPS = 16_384;

  /** A step is two to the power of this many cycles. */
  private int scale;

  /** Only ever added to, so that a saved state can share it. */
  private long[] notes = new long[STEPS + 1];

  private int count = 1;
  private long busy;
  private long end;

  /** The least scale at which the steps reach a cycle. */
  static int scaleFor(long cycle) {
    return Long.SIZE - Long.numberOfLeadingZeros(cycle / STEPS);
  }

  int scale() {
    return scale;
  }

  /** Spells must come in order. What overlaps the one before is counted once. */
  void add(long from, long until) {
    long start = Math.max(from, end);
    if (until <= start) {
      return;
    }
    int needed = scaleFor(until);
    if (needed > scale) {
      coarsen(needed);
    }
    for (; (long) count << scale <= until; count++) {
      notes[count] = busy + Math.max(0, ((long) count << scale) - start);
    }
    busy += until - start;
    end = until;
  }

  /** The busy cycles before a step's boundary, or before the present cycle. */
  private long before(long cycle, long now) {
    if (cycle >= now) {
      return busy - Math.max(0, end - now);
    }
    return cycle >> scale < count ? notes[(int) (cycle >> scale)] : busy;
  }

  /** The busy cycles before each boundary up to now, at a scale no finer than its own. */
  long[] read(int coarser, long now) {
    long[] read = new long[(int) ((now + (1L << coarser) - 1) >> coarser) + 1];
    Arrays.setAll(read, step -> before((long) step << coarser, now));
    return read;
  }

  Runnable save() {
    long[] savedNotes = notes;
    int savedScale = scale;
    int savedCount = count;
    long savedBusy = busy;
    long savedEnd = end;
    return () -> {
      notes = savedNotes.clone();
      scale = savedScale;
      count = savedCount;
      busy = savedBusy;
      end = savedEnd;
    };
  }

  private void coarsen(int coarser) {
    long[] fewer = new long[STEPS + 1];
    int kept = 0;
    for (long i = 0; i < count; i += 1L << (coarser - scale)) {
      fewer[kept++] = notes[(int) i];
    }
    notes = fewer;
    count = kept;
    scale = coarser;
  }
}
