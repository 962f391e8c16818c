package org.series200.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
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
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.series200.media.Characters;
import org.series200.media.tape.TapeFormat;
import org.series200.media.tape.TapeRecord;

/** The whole command on a long data tape, and on one ten times as long. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 1, time = 1)
@Measurement(iterations = 5, time = 1)
@State(Scope.Thread)
public class ImageBenchmark {
  /** The same at both sizes, so that only the image differs. */
  private static final int HEAP_MEGABYTES = 1024;

  @Param({"10", "100"})
  public int megabytes;

  Path folder;

  @Setup
  public void prepare() throws IOException {
    var record = new TapeRecord(Characters.encode("ABBOTT, MARGARET     400 0315", 80));
    int records = megabytes * 1_000_000 / TapeFormat.SIMH.write(List.of(record)).length;
    folder = Files.createTempDirectory("benchmark");
    Files.write(
        folder.resolve("data.tap"), TapeFormat.SIMH.write(Collections.nCopies(records, record)));
  }

  @TearDown
  public void tidy() throws IOException {
    for (String name : List.of("data.tap", "out.tap", "out.p7b")) {
      Files.deleteIfExists(folder.resolve(name));
    }
    Files.delete(folder);
  }

  @Benchmark
  public void inspect() throws IOException, InterruptedException {
    CommandBenchmark.h200(HEAP_MEGABYTES, folder, "inspect", "data.tap");
  }

  @Benchmark
  public void copyToSameForm() throws IOException, InterruptedException {
    CommandBenchmark.h200(HEAP_MEGABYTES, folder, "copy", "data.tap", "-o", "out.tap");
  }

  /** P7B is the most work, since every frame is given its parity. */
  @Benchmark
  public void copyToAnotherForm() throws IOException, InterruptedException {
    CommandBenchmark.h200(HEAP_MEGABYTES, folder, "copy", "data.tap", "-o", "out.p7b");
  }
}
