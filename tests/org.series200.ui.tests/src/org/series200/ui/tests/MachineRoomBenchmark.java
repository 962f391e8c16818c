package org.series200.ui.tests;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.eclipse.debug.core.DebugException;
import org.eclipse.ui.IViewReference;
import org.eclipse.ui.IWorkbenchPartReference;
import org.junit.jupiter.api.Test;

/**
 * Measures what the Machine Room costs a run at full speed, for docs/performance.md. It runs only
 * when it is asked for by name. The cases take turns, since the host's speed drifts.
 */
class MachineRoomBenchmark extends WorkbenchCase {
  private static final int WARM_UP = 3;
  private static final int ROUNDS = 5;

  /** In seconds: by the clock, and the processor time of the machine's thread and the UI's. */
  private record Cost(double elapsed, double machine, double ui) {}

  @Test
  void loopIsRunWithTheViewClosedHiddenAndMaximized() throws Exception {
    newProgram(
        """
        00010         PROG  DEMO
        00020         ORG   1340
        00030  START  H
        00040         MCW   ZERO,COUNT
        00050  LOOP   A     ONE,COUNT
        00060         MCW   COUNT,COPY
        00070         C     COPY,LIMIT
        00080         BCT   LOOP,45
        00090         B     START
        00100  ZERO   DCW   @00000000@
        00110  ONE    DCW   @1@
        00120  COUNT  DCW   @00000000@
        00130  COPY   DCW   @00000000@
        00140  LIMIT  DCW   @25000000@
        00150         END   START
        """);
    launch("debug");
    awaitCard("DEMO:01", "ZERO,COUNT");
    Map<String, List<Cost>> costs = new LinkedHashMap<>();
    for (int round = 0; round < WARM_UP + ROUNDS; round++) {
      Cost closed = run();
      Drawn.in("machineRoom");
      IWorkbenchPartReference view = Ui.page().getActivePartReference();
      Ui.page().toggleZoom(view);
      Cost shown = run();
      Ui.page().toggleZoom(view);
      Ui.page().activate(editor());
      Ui.page().toggleZoom(Ui.page().getActivePartReference());
      Cost hidden = run();
      Ui.page().toggleZoom(Ui.page().getActivePartReference());
      Ui.page().hideView((IViewReference) view);
      System.out.println(List.of(closed, hidden, shown));
      if (round >= WARM_UP) {
        costs.computeIfAbsent("closed", name -> new ArrayList<>()).add(closed);
        costs.computeIfAbsent("hidden", name -> new ArrayList<>()).add(hidden);
        costs.computeIfAbsent("maximized", name -> new ArrayList<>()).add(shown);
      }
    }
    costs.forEach(
        (name, all) ->
            System.out.printf(
                Locale.ROOT,
                "%-10s %.3f s elapsed, %.3f s in the machine's thread, %.3f s in the UI's%n",
                name,
                median(all, Cost::elapsed),
                median(all, Cost::machine),
                median(all, Cost::ui)));
  }

  private static Cost run() throws DebugException {
    Ui.settle();
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    long machine =
        Thread.getAllStackTraces().keySet().stream()
            .filter(thread -> thread.getName().equals("Series 200"))
            .findFirst()
            .orElseThrow()
            .getId();
    long began = System.nanoTime();
    long machineBegan = threads.getThreadCpuTime(machine);
    long uiBegan = threads.getCurrentThreadCpuTime();
    target().resume();
    Ui.await("the start", () -> !target().isSuspended());
    Ui.await("the halt", target()::isSuspended);
    return new Cost(
        (System.nanoTime() - began) / 1e9,
        (threads.getThreadCpuTime(machine) - machineBegan) / 1e9,
        (threads.getCurrentThreadCpuTime() - uiBegan) / 1e9);
  }

  private static double median(List<Cost> costs, ToDoubleFunction<Cost> figure) {
    return costs.stream()
        .mapToDouble(figure)
        .sorted()
        .skip(costs.size() / 2)
        .findFirst()
        .orElseThrow();
  }
}
