package org.series200.benchmarks;

import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.series200.debugger.changes.Change;
import org.series200.debugger.changes.LastChange;
import org.series200.debugger.changes.Subject;
import org.series200.debugger.execution.Execution;
import org.series200.media.BadInputException;

/** Who changed this, at its slowest: nothing has, so the whole history is run again. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 1, time = 1)
@Measurement(iterations = 5, time = 1)
public class LastChangeBenchmark {
  private static final int INSTRUCTIONS = 10_000_000;
  private static final Subject UNTOUCHED = Subject.of(3000, 3009);

  @Param({"loop", "self-modifying", "commercial"})
  public String work;

  private Execution execution;

  @Setup
  public void run() throws BadInputException {
    execution = Workloads.execution(work);
    execution.run(INSTRUCTIONS, event -> true);
  }

  @Benchmark
  public Optional<Change> notChanged() {
    return LastChange.of(execution, UNTOUCHED);
  }
}
