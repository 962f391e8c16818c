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
import org.series200.easycoder.assembler.Assembly;
import org.series200.easycoder.library.Library;
import org.series200.machine.Machine;
import org.series200.machine.stops.Stop;
import org.series200.media.BadInputException;
import org.series200.mod1.job.Devices;
import org.series200.mod1.job.FrontEnd;
import org.series200.mod1.job.Installation;
import org.series200.mod1.job.Job;
import org.series200.mod1.loader.Monitor;
import org.series200.mod1.operating.MonitorOperator;
import org.series200.mod1.operating.ReadyJob;
import org.series200.mod1.operating.RunImage;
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

  /** A decimal add, a move, a compare and a branch, in three-character mode. */
  private static final String LOOP =
      """
                    PROG  LOOP
                    ORG   1340
                    ADMODE3
             START  A     ONE,COUNT
                    MCW   SRC,DST
                    C     LIMIT,COUNT
                    BCT   START,41
                    BS    COUNT
                    B     START
             NEVER  H
             ONE    DCW   @1@
             COUNT  DCW   @00000000@
             LIMIT  DCW   @10000000@
             SRC    DCW   @ABCDEFGHIJ@
             DST    DCW   @0000000000@
                    END   START
      """;

  /**
   * Sums a table in two-character mode, by changing the address of the instruction that reads it.
   */
  private static final String SELF_MODIFYING =
      """
                    PROG  SUM
                    ORG   1340
                    ADMODE2
             START  MCW   FIRST,FETCH+2
             FETCH  MCW   0,ITEM
                    BA    ITEM,SUM
                    BCE   SKIP,ITEM,00
                    SST   ITEM,SUM,17
             SKIP   BA    ONE,FETCH+2
                    C     FETCH+2,LAST
                    BCT   FETCH,45
                    B     START
             NEVER  H
             ONE    DCW   #1B1
             ITEM   DCW   #1
             SUM    DCW   #3B0
             FIRST  DSA   TABLE
             LAST   DSA   TABLE+20
              TABLE DCW   @0A1B2C3D4E5F6G7H8I9J@
                    END   START
      """;

  @Param({"loop", "self-modifying"})
  public String work;

  private Machine tuned;
  private Machine plain;
  private Debugger debugger;

  @Setup
  public void load() throws BadInputException {
    String source = work.equals("loop") ? LOOP : SELF_MODIFYING;
    Assembly assembly = Monitor.NONE.assembler(Library.EMPTY).assemble("b.ezc", source);
    var sheet =
        new RunSheet(
            "b.ezc",
            RunImage.of("", Monitor.NONE, assembly.units(), assembly.map()),
            List.of(),
            null,
            List.of(),
            assembly.map(),
            true);
    tuned = new Machine();
    plain = new Machine();
    plain.takeNoShortcuts();
    new MonitorOperator(tuned, sheet).begin();
    new MonitorOperator(plain, sheet).begin();
    var job = new Job(FrontEnd.COMMAND, remark -> {});
    Devices devices = job.install(Installation.STANDARD);
    debugger =
        new Debugger(
            Execution.of(
                new ReadyJob(job, devices, new MonitorOperator(devices.machine(), sheet))));
    debugger.setBreakpoints(
        List.of(
            new Breakpoint.Line(
                "b.ezc",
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
}
