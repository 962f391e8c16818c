package org.series200.debugger.trace;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.series200.debugger.execution.Execution;
import org.series200.debugger.execution.Stretch;
import org.series200.debugger.sources.Sources;
import org.series200.media.Count;
import org.series200.media.host.GrowingFile;

/**
 * The last lines of the trace that a machine would have had, made by running its past again.
 *
 * @param lines oldest first
 * @param whole whether the history has no earlier ones
 * @param reach how many instructions the history has
 */
public record RecentPast(List<TraceLine> lines, boolean whole, long reach) {
  public static final RecentPast NONE = new RecentPast(List.of(), true, 0);

  /** Up to so many lines. The machine is left as it is. */
  public static RecentPast of(Execution execution, Sources sources, TraceFilter filter, int most) {
    Deque<TraceLine> found = new ArrayDeque<>();
    Deque<TraceLine> latest = new ArrayDeque<>();
    var tracer =
        new Tracer(
            execution,
            sources,
            filter,
            Counts.ALL,
            line -> {
              latest.addLast(line);
              // One too many tells that there are earlier ones.
              if (found.size() + latest.size() > most + 1) {
                latest.removeFirst();
              }
            });
    List<Stretch> stretches = stretches(execution, execution.earliest());
    for (int i = stretches.size() - 1; i >= 0 && found.size() <= most; i--) {
      Stretch stretch = stretches.get(i);
      long from = filter.equals(TraceFilter.ALL) ? stretch.to() - (most + 1 - found.size()) : 0;
      replay(execution, stretch, from, tracer);
      while (!latest.isEmpty()) {
        found.addFirst(latest.removeLast());
      }
    }
    boolean whole = found.size() <= most;
    return new RecentPast(
        found.stream().skip(whole ? 0 : 1).toList(),
        whole,
        execution.machine().instructions() - execution.earliest());
  }

  /** Traces up to so many of the last instructions into a file, for as long as that is wanted. */
  public static void write(
      Execution execution,
      Sources sources,
      TraceFilter filter,
      long instructions,
      GrowingFile file,
      BooleanSupplier wanted) {
    long from = Math.max(execution.earliest(), execution.machine().instructions() - instructions);
    Tracer tracer = Tracer.into(file, execution, sources, filter, Counts.ALL);
    for (Stretch stretch : stretches(execution, from)) {
      if (wanted.getAsBoolean() && !file.hasFailed()) {
        replay(execution, stretch, from, tracer);
      }
    }
  }

  /** Why there are no lines; empty if there are some. */
  public String remark() {
    return !lines.isEmpty()
        ? ""
        : reach == 0
            ? "The history is empty."
            : "None of the last " + Count.of(reach, "instruction") + " was there.";
  }

  private static List<Stretch> stretches(Execution execution, long from) {
    return execution.stretches().stream()
        .filter(stretch -> stretch.to() > Math.max(from, stretch.from()))
        .toList();
  }

  private static void replay(Execution execution, Stretch stretch, long from, Tracer tracer) {
    execution.visit(
        stretch,
        () -> {
          execution.replay(from, event -> true);
          tracer.actedOn();
          execution.machine().attach(List.of(tracer));
          execution.replay(stretch.to(), event -> true);
        });
  }
}
