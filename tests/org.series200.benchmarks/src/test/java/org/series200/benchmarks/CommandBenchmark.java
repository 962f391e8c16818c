package org.series200.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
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
  @Benchmark
  public void greeting() throws IOException, InterruptedException {
    Path checkout = Path.of(System.getProperty("checkout"));
    var command =
        new ProcessBuilder(
            checkout.resolve("h200").toString(),
            "run",
            checkout.resolve("examples/first-steps/hello.ezc").toString());
    command.environment().put("JAVA_TOOL_OPTIONS", "-Xmx256m");
    if (command
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start()
            .waitFor()
        != 0) {
      throw new IllegalStateException("the command failed");
    }
  }
}
