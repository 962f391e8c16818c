package org.series200.debugger.checks;

import java.util.stream.IntStream;

/**
 * The locations that an instruction has worked through for one operand.
 *
 * @param from the one that is addressed
 * @param step -1 if it goes leftwards, and 1 if rightwards
 */
record Span(int from, int length, int step) {
  static final Span NONE = new Span(0, 0, 1);

  int at(int index) {
    return from + index * step;
  }

  int last() {
    return at(length - 1);
  }

  int low() {
    return step < 0 ? last() : from;
  }

  int high() {
    return step < 0 ? from : last();
  }

  boolean isEmpty() {
    return length == 0;
  }

  boolean covers(int location) {
    return location >= low() && location <= high();
  }

  boolean overlaps(Span other) {
    return !isEmpty() && !other.isEmpty() && low() <= other.high() && other.low() <= high();
  }

  IntStream locations() {
    return IntStream.range(0, length).map(this::at);
  }
}
