package org.series200.mod1.scope;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * What the operator does and sees, a line at a time. When a debugger goes back, the same lines come
 * again, and the reader hears none of them until the run takes another course.
 */
final class OperatorLog {
  private final Consumer<String> reader;
  private final List<String> heard = new ArrayList<>();

  /** How many of those lie in the machine's past. */
  private int past;

  OperatorLog(Consumer<String> reader) {
    this.reader = reader;
  }

  void add(String line) {
    if (past == heard.size() || !heard.get(past).equals(line)) {
      heard.subList(past, heard.size()).clear();
      heard.add(line);
      reader.accept(line);
    }
    past++;
  }

  Runnable save() {
    int saved = past;
    return () -> past = saved;
  }
}
