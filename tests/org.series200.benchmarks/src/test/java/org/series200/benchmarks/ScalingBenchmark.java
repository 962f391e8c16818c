package org.series200.benchmarks;

import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Warmup;
import org.series200.easycoder.library.Library;
import org.series200.machine.devices.TapeControl;
import org.series200.media.BadInputException;
import org.series200.media.brt.Inspection;
import org.series200.media.brt.ProgramUnit;
import org.series200.media.cards.CardCode;
import org.series200.mod1.job.FrontEnd;
import org.series200.mod1.job.Job;
import org.series200.mod1.job.Reading;
import org.series200.mod1.loader.Monitor;
import org.series200.mod1.running.Observer;
import org.series200.mod1.scope.Conversion;
import org.series200.mod1.scope.ScopeOperator;

/** The time for a job of one size, and for one ten times as large, in the workbench's heap. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(
    value = 1,
    jvmArgsAppend = {"-XX:+UseParallelGC", "-Xmn600m", "-Xmx4g"})
@Warmup(iterations = 12, time = 1)
@Measurement(iterations = 5, time = 1)
public class ScalingBenchmark {

  @Benchmark
  public ProgramUnit assemble(Inputs inputs) {
    return Monitor.TAPE_4C
        .assembler(Library.EMPTY)
        .assemble("big.ezc", inputs.source)
        .units()
        .get(0);
  }

  @Benchmark
  public Inspection inspect(Inputs inputs) throws BadInputException {
    return Inspection.ofFile("big.brt", inputs.tape);
  }

  @Benchmark
  public List<String> convert(Inputs inputs) throws BadInputException {
    return ScopeOperator.setUp(
            new Job(FrontEnd.COMMAND, remark -> {}),
            List.of(
                new Conversion(
                    Conversion.Kind.CARD_TO_TAPE,
                    inputs.folder.resolve("deck.txt"),
                    inputs.folder.resolve("out.tap"),
                    TapeControl.Width.HALF_INCH,
                    CardCode.STANDARD,
                    OptionalInt.empty(),
                    false,
                    Reading.USUAL)),
            operation -> {})
        .carryOut(Observer.NONE, ScopeOperator.LIMIT)
        .messages();
  }
}
