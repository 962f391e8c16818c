package org.series200.cli;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.series200.debugger.coverage.Coverage;
import org.series200.debugger.coverage.Lcov;
import org.series200.debugger.execution.Execution;
import org.series200.debugger.profile.Profiler;
import org.series200.media.BadInputException;
import org.series200.mod1.job.Job;
import org.series200.mod1.job.MapFiles;
import org.series200.mod1.job.Role;
import org.series200.mod1.operating.RunSheet;
import picocli.CommandLine.Option;

/** {@code --coverage}. */
final class CoverageOptions {
  @Option(
      names = "--coverage",
      paramLabel = "FILE",
      description = "Write which lines and branches of the sources were reached, as LCOV.")
  @Nullable Path file;

  /** Claims the file, which is written however the run ends. */
  void attach(Job job, Execution execution) throws BadInputException {
    Path output = file;
    if (output == null) {
      return;
    }
    RunSheet sheet = execution.sheet().orElseThrow();
    Profiler profiler = Profiler.on(execution);
    job.files()
        .output(Role.COVERAGE, output)
        .from(
            () ->
                Lcov.text(Coverage.of(profiler.profile()).sources(), Path::of)
                    .getBytes(StandardCharsets.UTF_8),
            () -> true);
    warnOfSources(job, output, sheet, Coverage.of(profiler.profile()));
  }

  private static void warnOfSources(Job job, Path output, RunSheet sheet, Coverage coverage) {
    if (sheet.map().units().isEmpty()) {
      job.warn(
          output,
          "it will be empty, since %s has no source map; run the sources, or assemble them with --map %s"
              .formatted(sheet.file(), MapFiles.fileBeside(Path.of(sheet.file()))));
    } else if (coverage.sources().isEmpty()) {
      job.warn(
          output,
          "it will be empty, since " + sheet.file() + " has no instruction from a source of yours");
    }
    var sources =
        new org.series200.debugger.sources.Sources(name -> MapFiles.sourceText(Path.of(""), name));
    sources.add(sheet.map());
    coverage.warnOfMismatches(job, sources);
  }
}
