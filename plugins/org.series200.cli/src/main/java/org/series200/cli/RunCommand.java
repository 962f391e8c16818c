package org.series200.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.series200.easycoder.assembler.Assembly;
import org.series200.easycoder.assembler.SourceMap;
import org.series200.machine.Machine;
import org.series200.machine.devices.Typewriter;
import org.series200.machine.stops.Stop;
import org.series200.media.BadInputException;
import org.series200.media.Octal;
import org.series200.media.brt.Visibility;
import org.series200.media.cards.Card;
import org.series200.media.cards.DeckFormat;
import org.series200.media.host.HostFiles;
import org.series200.mod1.halts.SystemHalt;
import org.series200.mod1.loader.Monitor;
import org.series200.mod1.operating.Call;
import org.series200.mod1.operating.Job;
import org.series200.mod1.operating.Operator;
import org.series200.mod1.operating.OutputFiles;
import org.series200.mod1.operating.RunImage;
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
  /** Well under a minute, so that a program in an endless loop does not hang a script. */
  static final long DEFAULT_LIMIT = 1_000_000_000;

  /** Ours takes a few thousand instructions, which are not counted against the user's limit. */
  private static final long BOOTSTRAP_LIMIT = 1_000_000;

  private static final long SLICE = 1_000_000;

  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description = "Sources (.ezc), or one tape or deck.")
  List<Path> files = new ArrayList<>();

  @Option(
      names = "--monitor",
      paramLabel = "M",
      description =
          "tape-3c (default), tape-4c, card, self-loading, or none to put the unit straight into memory.")
  @Nullable Monitor monitor;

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
  long limit = DEFAULT_LIMIT;

  @Mixin MachineOptions installation = new MachineOptions();
  @Mixin Sources sources = new Sources();

  private final Terminal terminal;

  RunCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws BadInputException {
    require(limit > 0, "--limit must be 1 or more");
    require(
        files.size() == 1 || files.stream().allMatch(Sources::isSource),
        "give sources (.ezc), or one tape or deck");
    require(monitor != Monitor.NONE || calls.size() <= 1, "--monitor none runs one unit");
    require(
        monitor != Monitor.SELF_LOADING || calls.isEmpty(),
        "a self-loading deck has no monitor to take a --call");
    installation.check(this, Stream.concat(files.stream(), Stream.ofNullable(cards)).toList());
    Job job = job().orElse(null);
    if (job == null) {
      return Main.BAD_INPUT;
    }

    var written = new OutputFiles();
    Machine machine = installation.machine(written);
    machine.peripherals().printer().printTo(terminal::print);
    machine.peripherals().typewriter().printTo(terminal::print);
    var operator = new Operator(machine, job);
    operator.begin();

    Stop stop = run(machine, operator, job.direct() || job.image().headers().isEmpty());
    written.write();
    installation.reportLostCards(machine, terminal);
    return report(stop, operator.decode(stop).orElse(null));
  }

  private Optional<Job> job() throws BadInputException {
    String name = files.get(0).toString();
    List<Card> data = cards == null ? List.of() : DeckFormat.load(cards);
    boolean direct = monitor == Monitor.NONE;
    if (!Sources.isSource(files.get(0))) {
      RunImage image = RunImage.read(name, HostFiles.read(files.get(0)));
      if (monitor != null && !direct && !image.isBootable()) {
        image = RunImage.of(name, monitor, image.units(name), SourceMap.EMPTY);
      } else if (monitor == null && !image.isBootable() && !image.headers().isEmpty()) {
        throw new BadInputException(name, Operator.NOT_BOOTABLE + "; --monitor puts one there");
      }
      return Optional.of(new Job(name, image, calls, visibility, data, SourceMap.EMPTY, direct));
    }
    Monitor chosen = Objects.requireNonNullElse(monitor, Monitor.TAPE_3C);
    List<Assembly> assemblies = sources.assemble(files, chosen, terminal).orElse(null);
    if (assemblies == null) {
      return Optional.empty();
    }
    SourceMap map = Sources.map(assemblies);
    return Optional.of(
        new Job(
            name,
            RunImage.of(name, chosen, Sources.units(assemblies), map),
            calls,
            visibility,
            data,
            map,
            direct));
  }

  private Stop run(Machine machine, Operator operator, boolean noMonitor) throws BadInputException {
    long end = noMonitor ? limit : Math.max(limit, BOOTSTRAP_LIMIT);
    while (true) {
      boolean ready = operator.monitorReady();
      Stop stop = machine.panel().run(Math.min(SLICE, end - machine.instructions()));
      boolean more =
          stop instanceof Stop.Limit
              ? machine.instructions() < end
              : operator.attend(stop) || typed(machine, stop);
      if (!terminal.flush() || !more) {
        return stop;
      }
      if (!ready && operator.monitorReady()) {
        end = machine.instructions() + Math.min(limit, Long.MAX_VALUE - machine.instructions());
      }
    }
  }

  /** On a terminal, the user is the operator at the console typewriter. */
  private boolean typed(Machine machine, Stop stop) throws BadInputException {
    Typewriter typewriter = machine.peripherals().typewriter();
    String line =
        terminal.interactive() && stop instanceof Stop.NotReady && typewriter.awaitingInput()
            ? terminal.readLine("TYPE> ")
            : null;
    if (line != null) {
      Typewriter.objection(line).ifPresentOrElse(terminal::explain, () -> typewriter.type(line));
    }
    return line != null;
  }

  private int report(Stop stop, @Nullable SystemHalt coded) {
    if (!(stop instanceof Stop.Halt halt)) {
      terminal.explain(
          "stop: "
              + stop.explanation()
              + (stop instanceof Stop.Limit ? "; --limit sets it, now " + limit : ""));
      return Main.STOPPED_SHORT;
    }
    if (coded == null || !coded.isConsoleCall()) {
      String meaning =
          coded == null
              ? "the program's own halt, at " + Octal.address(halt.address())
              : coded.meaning(halt);
      terminal.explain("halt: " + halt.explanation() + " (" + meaning + ")");
    }
    return coded != null && coded.isError() ? Main.STOPPED_SHORT : Main.DONE;
  }
}
