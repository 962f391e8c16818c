package org.series200.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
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
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.series200.easycoder.assembler.Library;
import org.series200.easycoder.editor.Analysis;
import org.series200.machine.devices.TapeControl;
import org.series200.media.BadInputException;
import org.series200.media.brt.Inspection;
import org.series200.media.brt.Load;
import org.series200.media.brt.ProgramUnit;
import org.series200.media.brt.RunTape;
import org.series200.media.brt.UnitHeader;
import org.series200.media.brt.UnitName;
import org.series200.media.brt.Visibility;
import org.series200.media.cards.CardCode;
import org.series200.media.tape.TapeFormat;
import org.series200.mod1.loader.Monitor;
import org.series200.mod1.scope.Conversion;
import org.series200.mod1.scope.ScopeRun;

/** The time for a job of one size, and for one ten times as large, in the workbench's heap. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(
    value = 1,
    jvmArgsAppend = {"-XX:+UseParallelGC", "-Xmn600m", "-Xmx4g"})
@Warmup(iterations = 12, time = 1)
@Measurement(iterations = 5, time = 1)
public class ScalingBenchmark {
  @Param({"2000", "20000"})
  public int size;

  private String source;
  private byte[] tape;
  private Path deck;
  private Path output;

  @Setup
  public void prepare() throws IOException {
    var cards =
        new StringBuilder(
            "              PROG  BIG\n              ORG   2000\n              ADMODE4\n");
    for (int i = 0; i < size / 2; i++) {
      cards.append(
          "       T%-6dMCW   D%d,D0       A REMARK\n       D%-6dDCW   @AB@\n".formatted(i, i, i));
    }
    source = cards + "              END   T0\n";
    List<ProgramUnit> units =
        IntStream.range(0, size)
            .mapToObj(
                i ->
                    new ProgramUnit(
                        new UnitHeader(new UnitName("P" + i, "01"), "000", Visibility.A),
                        List.of(new Load.Data(2000, new byte[150])),
                        2000))
            .toList();
    tape = TapeFormat.SIMH.write(RunTape.write(List.of(), units));
    deck = Files.writeString(Files.createTempFile("deck", ".txt"), "A CARD\n".repeat(size));
    output = Files.createTempFile("tape", ".tap");
  }

  @TearDown
  public void tidy() throws IOException {
    Files.delete(deck);
    Files.delete(output);
  }

  /** All that the editor does off the UI thread between a keystroke and its diagnostics. */
  @Benchmark
  public ProgramUnit assemble() {
    return new Analysis(Monitor.TAPE_4C.assembler(Library.EMPTY), "big.ezc", source)
        .assembly()
        .units()
        .get(0);
  }

  @Benchmark
  public Inspection inspect() throws BadInputException {
    return Inspection.ofFile("big.brt", tape);
  }

  @Benchmark
  public List<String> convert() throws BadInputException {
    return ScopeRun.convert(
        List.of(
            new Conversion(
                Conversion.Kind.CARD_TO_TAPE,
                deck,
                output,
                TapeControl.Width.HALF_INCH,
                CardCode.STANDARD,
                OptionalInt.empty())),
        remark -> {});
  }
}
