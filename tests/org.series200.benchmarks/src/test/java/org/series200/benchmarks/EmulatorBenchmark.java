package org.series200.benchmarks;

import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.series200.debugger.Breakpoint;
import org.series200.debugger.Debugger;
import org.series200.debugger.execution.Execution;
import org.series200.debugger.profile.Profiler;
import org.series200.machine.Machine;
import org.series200.machine.stops.Stop;
import org.series200.media.BadInputException;
import org.series200.mod1.operating.MonitorOperator;
import org.series200.mod1.operating.RunSheet;

/** Instructions a microsecond, which is millions a second. */
@State(Scope.Thread)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@OperationsPerInvocation(EmulatorBenchmark.SLICE)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class EmulatorBenchmark {
  static final int SLICE = 1_000_000;

  @Param({"loop", "self-modifying", "commercial"})
  public String work;

  private Machine tuned;
  private Machine plain;
  private Debugger debugger;
  private Execution profiled;

  @Setup
  public void load() throws BadInputException {
    String source = Workloads.source(work);
    RunSheet sheet = Workloads.sheet(work);
    tuned = new Machine();
    plain = new Machine();
    plain.takeNoShortcuts();
    new MonitorOperator(tuned, sheet).begin();
    new MonitorOperator(plain, sheet).begin();
    profiled = Workloads.execution(work);
    Profiler.on(profiled);
    debugger = new Debugger(Workloads.execution(work));
    debugger.setBreakpoints(
        List.of(
            new Breakpoint.Line(
                Workloads.FILE,
                (int) source.substring(0, source.indexOf("NEVER")).lines().count(),
                0,
                "")));
    debugger.begin(Debugger.Step.RESUME);
  }

  @Benchmark
  public Stop tuned() {
    return (Stop.Limit) tuned.panel().run(SLICE);
  }

  @Benchmark
  public Stop plain() {
    return (Stop.Limit) plain.panel().run(SLICE);
  }

  /** With a breakpoint set, and the history being kept. */
  @Benchmark
  public void debugged() {
    Machine machine = debugger.execution().machine();
    for (long end = machine.instructions() + SLICE; machine.instructions() < end; ) {
      debugger
          .run(end - machine.instructions())
          .ifPresent(
              pause -> {
                throw new IllegalStateException(pause.reason());
              });
    }
  }

  /** With the profile on, and the history being kept. */
  @Benchmark
  public Stop profiled() {
    return (Stop.Limit) profiled.run(SLICE, event -> true);
  }
}
