package org.series200.benchmarks;

import java.util.List;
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
import org.openjdk.jmh.infra.Blackhole;
import org.series200.easycoder.assembler.Assembler;
import org.series200.easycoder.ide.ProjectServices;
import org.series200.easycoder.ide.SourceServices;
import org.series200.easycoder.language.ProjectFiles;
import org.series200.easycoder.library.Library;
import org.series200.mod1.loader.Monitor;

/**
 * All that the editor does between a keystroke and showing its problems, outline and folds. The
 * program has a version of SCOPE in it, and calls a routine of the project once in fifty cards.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(
    value = 1,
    jvmArgsAppend = {"-XX:+UseParallelGC", "-Xmn600m", "-Xmx4g"})
@Warmup(iterations = 12, time = 1)
@Measurement(iterations = 8, time = 1)
public class KeystrokeBenchmark implements ProjectFiles {
  private static final String PROGRAM = "big.ezc";
  private static final String ROUTINE = "library/SWAP.ezc";
  private static final int CARDS_PER_CALL = 50;

  private static final String HEAD =
      """
      00010         PROG  BIG
      00020         ORG   1340
      00030L        SCMAIN3,192
      00040L        SCHALF1,40,00,6
      00050L        SCHALF2,40,00,6
      00060L        SCREAD1,200,41
      00070L        SCPRNT2,200,02
      00080L        SCNONE3
      00090         ADMODE4
      """;

  private static final String SWAP =
      """
      00010         PROG  SWAP
      00020         MCW   $01,W$01
      00030         MCW   $02,$01
      00040         MCW   W$01,$02
      00050  W$01   DCW   #2
      00060         END
      """;

  @Param({"2000", "20000"})
  public int cards;

  private final ProjectServices project = new ProjectServices(this);
  private String source = "";
  private int keystrokes;

  @Setup
  public void write() {
    var text = new StringBuilder(HEAD);
    for (int i = 0; i < cards / 2; i++) {
      text.append(
          "       Q%-6dMCW   Z%d,Z0       A REMARK\n       Z%-6dDCW   @AB@\n".formatted(i, i, i));
      if (2 * i % CARDS_PER_CALL == 0) {
        text.append("     L        SWAP  Z%d,Z0\n".formatted(i));
      }
    }
    source = text + "              END   START\n     * ";
    if (!project.analyse(PROGRAM, source).issues().isEmpty()) {
      throw new IllegalStateException(project.analyse(PROGRAM, source).issues().get(0).toString());
    }
  }

  /** Up to the list of problems, without what the Outline view and the folding ask for. */
  @Benchmark
  public void analysis(Blackhole shown) {
    shown.consume(project.analyse(PROGRAM, source + keystrokes++).issues());
  }

  @Benchmark
  public void keystroke(Blackhole shown) {
    SourceServices analysis = project.analyse(PROGRAM, source + keystrokes++);
    shown.consume(analysis.issues());
    shown.consume(analysis.outline());
    shown.consume(analysis.folds());
  }

  @Override
  public List<String> programs() {
    return List.of(PROGRAM);
  }

  @Override
  public List<String> routines() {
    return List.of(ROUTINE);
  }

  @Override
  public Optional<String> text(String file) {
    return Optional.of(file.equals(ROUTINE) ? SWAP : source);
  }

  @Override
  public String uri(String file) {
    return "file:///" + file;
  }

  @Override
  public Assembler assembler(Library library) {
    return Monitor.TAPE_4C.assembler(library);
  }
}
