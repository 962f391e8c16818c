package org.series200.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.series200.debugger.execution.Execution;
import org.series200.debugger.profile.ProfileFile;
import org.series200.debugger.profile.Profiler;
import org.series200.debugger.sources.Sources;
import org.series200.media.BadInputException;
import org.series200.mod1.job.Job;
import picocli.CommandLine.Option;

/** The option that has a run profiled. */
final class ProfileOptions {
  @Option(
      names = "--profile",
      paramLabel = "FILE",
      description =
          "Write each card's executions and memory cycles: a page with a time line (.html), or else CSV.")
  @Nullable Path file;

  /** To be called before the first run. */
  void attach(Job job, Execution execution, String title) throws BadInputException {
    if (file != null) {
      ProfileFile.claim(job, file, Profiler.on(execution)::profile, title, Sources.in(Path.of("")));
    }
  }
}
