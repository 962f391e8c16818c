package org.series200.cli;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.series200.debugger.execution.Execution;
import org.series200.debugger.sources.Sources;
import org.series200.debugger.trace.Counts;
import org.series200.debugger.trace.Dump;
import org.series200.debugger.trace.TraceFilter;
import org.series200.debugger.trace.Tracer;
import org.series200.media.BadInputException;
import org.series200.media.Count;
import org.series200.media.host.GrowingFile;
import org.series200.mod1.job.Job;
import org.series200.mod1.job.Role;
import org.series200.mod1.operating.Call;
import picocli.CommandLine.Option;

/** The options for a run's trace and its dump. */
final class TraceOptions {
  @Option(
      names = "--trace",
      paramLabel = "FILE",
      description = "Write a line for each instruction, with its card and operands.")
  @Nullable Path trace;

  @Option(
      names = "--trace-unit",
      paramLabel = "UNIT",
      description = "Trace only PROGRAM or PROGRAM:SEGMENT. May be repeated.")
  List<Call> units = new ArrayList<>();

  @Option(
      names = "--trace-range",
      paramLabel = "FIRST..LAST",
      description = "Trace only from one tag or octal location to another. May be repeated.")
  List<TraceFilter.Range> ranges = new ArrayList<>();

  @Option(
      names = "--trace-counts",
      paramLabel = "FIRST..LAST",
      description = "Trace only the instructions with these counts.")
  Counts counts = Counts.ALL;

  @Option(
      names = "--dump",
      paramLabel = "FILE",
      description = "Write the registers and memory as they are at the end.")
  @Nullable Path dump;

  /** Claims the files, and has them made from a run that is about to begin. */
  void attach(Subcommand command, Job job, Execution execution) throws BadInputException {
    var filter = new TraceFilter(units, ranges);
    command.require(
        trace != null || (filter.equals(TraceFilter.ALL) && counts.equals(Counts.ALL)),
        "--trace-unit, --trace-range and --trace-counts need --trace FILE");
    if (trace != null) {
      filter
          .objection(execution)
          .ifPresent(reason -> command.require(false, "cannot narrow the trace: " + reason));
      GrowingFile file = job.files().stream(Role.TRACE, trace);
      execution.attach(Tracer.into(file, execution, Sources.in(Path.of("")), filter, counts));
    }
    if (dump != null) {
      job.files()
          .output(Role.DUMP, dump)
          .from(() -> Dump.of(execution).getBytes(StandardCharsets.UTF_8), () -> true);
    }
  }

  /** Says why a trace is empty. */
  void conclude(Job job, Execution execution) {
    if (trace != null && execution.instrument(Tracer.class).orElseThrow().lines() == 0) {
      job.note(
          trace,
          "it is empty, since none of the run's %s was to be traced"
              .formatted(Count.of(execution.machine().instructions(), "instruction")));
    }
  }
}
