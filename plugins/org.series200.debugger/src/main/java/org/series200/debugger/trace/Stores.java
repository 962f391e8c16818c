package org.series200.debugger.trace;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What one instruction has stored, from which memory as it found it can still be read. */
final class Stores {
  /** Consecutive locations. */
  static final class Span {
    int first;
    int last;

    Span(int first, int last) {
      this.first = first;
      this.last = last;
    }

    boolean has(int location) {
      return location >= first && location <= last;
    }

    int length() {
      return last - first + 1;
    }
  }

  private final byte[] memory;
  private final byte[] old;
  private final List<Span> spans = new ArrayList<>();

  Stores(byte[] memory) {
    this.memory = memory;
    old = new byte[memory.length];
  }

  void clear() {
    spans.clear();
  }

  /** A location that held a character has been stored in. */
  void add(int location, int character) {
    if (around(location) != null) {
      return;
    }
    old[location] = (byte) character;
    Span latest = spans.isEmpty() ? null : spans.get(spans.size() - 1);
    if (latest != null && location == latest.first - 1) {
      latest.first--;
    } else if (latest != null && location == latest.last + 1) {
      latest.last++;
    } else {
      spans.add(new Span(location, location));
    }
  }

  /** More than one only for two operands, or for a field that wraps round. */
  List<Span> spans() {
    return spans;
  }

  @Nullable Span around(int location) {
    for (Span span : spans) {
      if (span.has(location)) {
        return span;
      }
    }
    return null;
  }

  int before(int location) {
    return around(location) == null ? memory[location] : old[location];
  }

  int after(int location) {
    return memory[location];
  }
}
