package org.series200.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.series200.cli.terminal.Terminal;
import org.series200.debugger.execution.Execution;
import org.series200.debugger.stops.StopReport;
import org.series200.easycoder.assembler.Assembly;
import org.series200.machine.stops.Stop;
import org.series200.media.BadInputException;
import org.series200.media.brt.Visibility;
import org.series200.mod1.job.Job;
import org.series200.mod1.job.MapFiles;
import org.series200.mod1.loader.Monitor;
import org.series200.mod1.loader.MonitorChoice;
import org.series200.mod1.loader.MonitorName;
import org.series200.mod1.operating.Call;
import org.series200.mod1.operating.ReadyJob;
import org.series200.mod1.operating.RunRequest;
import org.series200.mod1.running.Ending;
import org.series200.mod1.running.Observer;
import org.series200.mod1.running.Runner;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code h200 run}. */
@Command(
    name = "run",
    sortOptions = false,
    description =
        "Bootstrap a loader-monitor and call programs. Printer and typewriter go to standard output.")
final class RunCommand extends Subcommand {

  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description = "Sources (.ezc, .txt, .pcd), or one tape or deck.")
  List<Path> files = new ArrayList<>();

  @Option(
      names = "--monitor",
      paramLabel = "M",
      description =
          "tape-3c (default), tape-4c, card, self-loading, a monitor's source, or none to put the unit straight into memory.")
  @Nullable MonitorName monitorName;

  @Option(
      names = "--call",
      paramLabel = "UNIT",
      description = "PROGRAM or PROGRAM:SEGMENT. May be repeated. Default: the first unit.")
  List<Call> calls = new ArrayList<>();

  @Option(
      names = "--visibility",
      paramLabel = "CODES",
      description = "Call by visibility as well as by name.")
  @Nullable Visibility visibility;

  @Option(
      names = "--cards",
      paramLabel = "FILE",
      description = "Data for the card reader (.txt, .pcd).")
  @Nullable Path cards;

  @Option(
      names = "--limit",
      paramLabel = "N",
      description = "Stop after N instructions, not counting the bootstrap. Default: 1000000000.")
  long limit = Runner.DEFAULT_LIMIT;

  @Mixin MachineOptions machine = new MachineOptions();
  @Mixin CheckOptions checking = new CheckOptions();
  @Mixin TraceOptions tracing = new TraceOptions();
  @Mixin ReadingOptions reading = new ReadingOptions();
  @Mixin Sources sources = new Sources();
  @Mixin CoverageOptions coverage = new CoverageOptions();
  @Mixin ProfileOptions profile = new ProfileOptions();

  RunCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  int perform(Job job) throws BadInputException {
    require(limit > 0, "--limit must be 1 or more");
    boolean assembled = files.stream().allMatch(Sources::isSource);
    require(files.size() == 1 || assembled, "give sources (.ezc), or one tape or deck");
    MonitorChoice monitor =
        monitorName == null ? null : sources.monitor(job, monitorName, terminal).orElse(null);
    if (monitorName != null && monitor == null) {
      return Main.BAD_INPUT;
    }
    require(monitor != Monitor.NONE || calls.size() <= 1, "--monitor none runs one unit");
    require(
        monitor != Monitor.SELF_LOADING || calls.isEmpty(),
        "a self-loading deck has no monitor to take a --call");
    machine.check(this);
    var request =
        new RunRequest(
            monitor,
            calls,
            visibility,
            cards,
            machine.installation(reading.reading()),
            reading.reading());
    ReadyJob ready;
    if (assembled) {
      List<Assembly> assemblies =
          sources.assemble(job, files, request.monitorOrUsual(), terminal).orElse(null);
      if (assemblies == null) {
        return Main.BAD_INPUT;
      }
      ready =
          request.ofUnits(
              job, files.get(0).toString(), Sources.units(assemblies), Sources.map(assemblies));
    } else {
      ready = request.ofImage(job, files.get(0), MapFiles.beside(job, files.get(0), Path.of("")));
    }
    machine.typed.forEach(ready.devices().machine().peripherals().typewriter()::type);
    return run(ready);
  }

  /** Runs under an execution, so that a stop can be explained from what went before it. */
  private int run(ReadyJob ready) throws BadInputException {
    Observer observer = attend();
    Execution execution = Execution.of(ready);
    profile.attach(ready.job(), execution, ready.operator().sheet().file());
    execution.reportTo(observer);
    coverage.attach(ready.job(), execution);
    checking.attach(terminal, execution);
    tracing.attach(this, ready.job(), execution);
    Ending ending = execution.carryOut(ready.job(), limit);
    tracing.conclude(ready.job(), execution);
    int status =
        report(
            ending.stop() instanceof Stop.Limit
                ? Ending.stoppedShort(
                    ending.stop(), ending.messages().get(0) + "; --limit sets it, now " + limit)
                : ending);
    // When standard output has failed, the program is not what the user has to look into.
    if (terminal.flush()) {
      StopReport.of(execution, ending.stop(), Path.of("")).lines().forEach(terminal::explain);
    }
    return status;
  }
}
