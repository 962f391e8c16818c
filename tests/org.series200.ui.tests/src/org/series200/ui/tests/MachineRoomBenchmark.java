package org.series200.ui.tests;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.ToDoubleFunction;
import org.eclipse.ui.IViewReference;
import org.eclipse.ui.IWorkbenchPartReference;
import org.junit.jupiter.api.Test;
import org.series200.debugger.Session;

/**
 * Measures what the Machine Room costs a run at full speed, for docs/performance.md. It runs only
 * when it is asked for by name. The cases take turns, since the host's speed drifts.
 */
class MachineRoomBenchmark extends WorkbenchCase {
  private static final int ROUNDS = 9;

  /** The speed is in millions of instructions a second of the machine's own thread. */
  private record Cost(double speed, double uiPercent) {}

  @Test
  void loopIsRunWithTheViewClosedMaximizedAndHidden() throws Exception {
    newProgram(
        """
        00010         PROG  DEMO
        00020         ORG   1340
        00030  LOOP   A     ONE,COUNT
        00040         MCW   COUNT,COPY
        00050         C     COPY,ONE
        00060         B     LOOP
        00070  ONE    DCW   @1@
        00080  COUNT  DCW   @00000000@
        00090  COPY   DCW   @00000000@
        00100         END   LOOP
        """);
    launch("run");
    Map<String, List<Cost>> costs = new LinkedHashMap<>();
    for (int round = 0; round < ROUNDS; round++) {
      costs.computeIfAbsent("closed", name -> new ArrayList<>()).add(measure());
      Drawn.in("machineRoom");
      IWorkbenchPartReference view = Ui.page().getActivePartReference();
      Ui.page().toggleZoom(view);
      costs.computeIfAbsent("maximized", name -> new ArrayList<>()).add(measure());
      Ui.page().toggleZoom(view);
      Ui.page().activate(editor());
      Ui.page().toggleZoom(Ui.page().getActivePartReference());
      costs.computeIfAbsent("hidden", name -> new ArrayList<>()).add(measure());
      Ui.page().hideView((IViewReference) view);
      System.out.println("The medians after round " + (round + 1));
      costs.forEach(
          (name, all) ->
              System.out.printf(
                  Locale.ROOT,
                  "%-10s %.1f million a second; the UI thread takes %.1f%% of a core%n",
                  name,
                  median(all, Cost::speed),
                  median(all, Cost::uiPercent)));
    }
  }

  private static Cost measure() throws Exception {
    var session = (Session) target().getClass().getMethod("session").invoke(target());
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    Callable<long[]> reading =
        () ->
            session.answer(
                debugger ->
                    new long[] {
                      debugger.execution().machine().instructions(),
                      threads.getCurrentThreadCpuTime()
                    });
    Ui.settle();
    Ui.settle();
    long[] first = reading.call();
    long began = System.nanoTime();
    long uiBegan = threads.getCurrentThreadCpuTime();
    var over = new AtomicBoolean();
    Ui.display().timerExec(2000, () -> over.set(true));
    while (!over.get()) {
      if (!Ui.display().readAndDispatch()) {
        Ui.display().sleep();
      }
    }
    double uiPercent =
        100.0 * (threads.getCurrentThreadCpuTime() - uiBegan) / (System.nanoTime() - began);
    long[] last = reading.call();
    return new Cost(1000.0 * (last[0] - first[0]) / (last[1] - first[1]), uiPercent);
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
