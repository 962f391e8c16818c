package org.series200.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Warmup;

/** The whole command, from the script to its exit. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 1, time = 1)
@Measurement(iterations = 5, time = 1)
public class CommandBenchmark {
  private static final Path CHECKOUT = Path.of(System.getProperty("checkout"));

  @Benchmark
  public void greeting() throws IOException, InterruptedException {
    h200(CHECKOUT, "run", "examples/first-steps/hello.ezc");
  }

  @Benchmark
  public void assemble(Inputs inputs) throws IOException, InterruptedException {
    h200(inputs.folder, "asm", "big.ezc", "-o", "out.brt", "--monitor", "tape-4c");
  }

  @Benchmark
  public void inspect(Inputs inputs) throws IOException, InterruptedException {
    h200(inputs.folder, "inspect", "big.brt");
  }

  @Benchmark
  public void convert(Inputs inputs) throws IOException, InterruptedException {
    h200(inputs.folder, "convert", "card-to-tape", "deck.txt", "-o", "out.tap");
  }

  private static void h200(Path folder, String... arguments)
      throws IOException, InterruptedException {
    h200(256, folder, arguments);
  }

  static void h200(int heapMegabytes, Path folder, String... arguments)
      throws IOException, InterruptedException {
    var command =
        new ProcessBuilder(CHECKOUT.resolve("h200").toString())
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD);
    command.command().addAll(List.of(arguments));
    command.environment().put("JAVA_TOOL_OPTIONS", "-Xmx" + heapMegabytes + "m");
    if (command.start().waitFor() != 0) {
      throw new IllegalStateException("the command failed");
    }
  }
}
