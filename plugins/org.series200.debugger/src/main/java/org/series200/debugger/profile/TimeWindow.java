package org.series200.debugger.profile;

import java.util.List;
import java.util.stream.LongStream;

/**
 * The part of a time line that is shown, in cycles. Points in it run from 0 at its left to 1 at its
 * right.
 */
public record TimeWindow(long from, long to) {
  /** The whole of any time line, however far it grows. */
  public static final TimeWindow WHOLE = new TimeWindow(0, Long.MAX_VALUE);

  private static final int FEWEST_STEPS = 16;

  /** A mark on the axis. */
  public record Tick(double point, String label) {}

  /** What a time line has of it. After going back, that may be an earlier part. */
  public TimeWindow within(TimeLine line) {
    long end = Math.max(1, Math.min(to, line.end()));
    return new TimeWindow(Math.max(0, end - (to - from)), end);
  }

  /** The cycle at a point. */
  public double cycle(double point) {
    return from + point * (to - from);
  }

  /**
   * The window between two points, which may lie outside this one, as far as the time line allows.
   */
  public TimeWindow between(double left, double right, TimeLine line) {
    TimeWindow shown = within(line);
    long span =
        Math.max(FEWEST_STEPS * line.step(), Math.round(shown.cycle(right) - shown.cycle(left)));
    if (span >= line.end()) {
      return WHOLE;
    }
    long start =
        Math.max(
            0,
            Math.min(line.end() - span, Math.round(shown.cycle((left + right) / 2) - span / 2.0)));
    return new TimeWindow(start, start + span);
  }

  /** Shows so many times as much, and leaves a point where it is. */
  public TimeWindow scaled(double times, double point, TimeLine line) {
    return between(point - point * times, point + (1 - point) * times, line);
  }

  /** Marks at round times, no more than one more than so many. */
  public List<Tick> ticks(int most, int cycleNanoseconds) {
    long start = from * cycleNanoseconds;
    long span = (to - from) * cycleNanoseconds;
    long apart = roundUp(span / Math.max(1, most));
    return LongStream.rangeClosed((start + apart - 1) / apart, (start + span) / apart)
        .mapToObj(i -> new Tick((double) (i * apart - start) / span, Figures.time(i * apart, 0)))
        .toList();
  }

  /** The next of 1, 2, 5, 10, 20 and so on. */
  private static long roundUp(long least) {
    long power = 1;
    while (5 * power < least) {
      power *= 10;
    }
    return power >= least ? power : 2 * power >= least ? 2 * power : 5 * power;
  }
}
