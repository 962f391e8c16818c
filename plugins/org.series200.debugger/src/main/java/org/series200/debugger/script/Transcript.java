package org.series200.debugger.script;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** The output since the previous {@code expect}. Checkpoints share it, so saving is cheap. */
final class Transcript {
  /** How much of it is kept, at least. */
  private static final int MAX_REMEMBERED = 1 << 23;

  /** {@code length} includes the earlier parts. */
  private record Part(String text, @Nullable Part earlier, int length) {}

  private static final Part NOTHING = new Part("", null, 0);

  private Part saved = NOTHING;
  private final StringBuilder recent = new StringBuilder();

  void append(String text) {
    recent.append(text);
    if (saved.length + recent.length() > 2 * MAX_REMEMBERED) {
      String all = take();
      recent.append(all, all.length() - MAX_REMEMBERED, all.length());
    }
  }

  /** Returns all of it, and begins anew. */
  String take() {
    Deque<CharSequence> parts = new ArrayDeque<>();
    parts.push(recent);
    for (Part part = saved; part != null; part = part.earlier) {
      parts.push(part.text);
    }
    String all = String.join("", parts);
    restore(NOTHING);
    return all;
  }

  Runnable save() {
    Part all =
        recent.isEmpty()
            ? saved
            : new Part(recent.toString(), saved, saved.length + recent.length());
    restore(all);
    return () -> restore(all);
  }

  private void restore(Part all) {
    saved = all;
    recent.setLength(0);
  }
}
