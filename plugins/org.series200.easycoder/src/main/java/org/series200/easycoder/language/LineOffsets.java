package org.series200.easycoder.language;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Where the lines of a text begin. Xtext's own document scans the text for each question. */
public final class LineOffsets {
  private final int[] starts;

  public LineOffsets(String text) {
    IntStream.Builder found = IntStream.builder().add(0);
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) == '\n' || (text.charAt(i) == '\r' && !text.startsWith("\n", i + 1))) {
        found.add(i + 1);
      }
    }
    starts = found.build().toArray();
  }

  /** Lines count from 0. */
  public int start(int line) {
    return starts[Math.min(line, starts.length - 1)];
  }

  public int line(int offset) {
    int found = Arrays.binarySearch(starts, offset);
    return found >= 0 ? found : -found - 2;
  }
}
