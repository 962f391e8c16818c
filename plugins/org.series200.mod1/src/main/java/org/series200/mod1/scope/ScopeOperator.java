package org.series200.mod1.scope;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.series200.easycoder.objectcode.SourceMap;
import org.series200.machine.Machine;
import org.series200.machine.devices.Peripherals;
import org.series200.machine.stops.Stop;
import org.series200.media.BadInputException;
import org.series200.media.Characters;
import org.series200.media.Count;
import org.series200.media.Octal;
import org.series200.mod1.job.Devices;
import org.series200.mod1.job.Installation;
import org.series200.mod1.job.Job;
import org.series200.mod1.job.Output;
import org.series200.mod1.job.Role;
import org.series200.mod1.operating.MonitorOperator;
import org.series200.mod1.operating.ReadyJob;
import org.series200.mod1.running.Ending;

/**
 * Operates a version of SCOPE, assembled for up to three conversions, until they are over. SCOPE
 * never halts to say so, and the operator therefore looks at its status table at fixed intervals.
 */
public final class ScopeOperator extends MonitorOperator {
  public static final int DEVICES = 3;

  /** A conversion ends with its input, and one that is stuck is noticed. */
  public static final long LIMIT = Long.MAX_VALUE;

  private static final int SENSE_SWITCH = 4;
  private static final int INACTIVE = 0;
  private static final int STOPPED = 2;

  /** Instructions between looks: ample for SCOPE to take a control message. */
  private static final long INTERVAL = 10_000;

  /** Looks that find no tape moved, after which a conversion counts as stuck. */
  private static final int STUCK = 1000;

  /** The log gets a line at each hundred records, then at each thousand, and so on. */
  private static final int FIRST_LOGGED = 100;

  /**
   * What the operator remembers.
   *
   * @param nextLook an instruction count; never, until SCOPE has been loaded
   * @param passed the records that each conversion had passed at the last look
   */
  private record Watch(long nextLook, int idleLooks, List<Integer> passed) {}

  private final List<Station> stations;
  private final Version version;
  private final SourceMap.Unit tags;
  private final OperatorLog log;
  private Watch watch;

  private ScopeOperator(
      Job job, Machine machine, List<Station> stations, Version version, Consumer<String> log)
      throws BadInputException {
    super(machine, version.sheet(job, stations));
    this.stations = stations;
    this.version = version;
    this.log = new OperatorLog(log);
    tags = sheet().map().units().get(0);
    watch = new Watch(Long.MAX_VALUE, 0, Collections.nCopies(stations.size(), 0));
  }

  /** Makes the conversions ready, under a version that is made up for them. */
  public static ReadyJob setUp(Job job, List<Conversion> conversions, Consumer<String> log)
      throws BadInputException {
    return setUp(job, Version.madeUp(), conversions, log);
  }

  /**
   * Makes the conversions ready, or says why the version cannot do them.
   *
   * @param log hears what the operator does and sees
   */
  public static ReadyJob setUp(
      Job job, Version version, List<Conversion> conversions, Consumer<String> log)
      throws BadInputException {
    List<Output> outputs = new ArrayList<>();
    for (Conversion conversion : conversions) {
      job.files().keep(Role.IMAGE, conversion.input());
      outputs.add(job.files().output(Role.OUTPUT, conversion.output()));
    }
    Devices devices = job.install(Installation.STANDARD);
    devices.collectCards();
    Peripherals peripherals = devices.machine().peripherals();
    List<Station> stations = new ArrayList<>();
    for (Coroutine coroutine : version.assign(conversions, peripherals)) {
      Conversion conversion = conversions.get(stations.size());
      Output output = outputs.get(stations.size());
      boolean fromCards = conversion.kind() == Conversion.Kind.CARD_TO_TAPE;
      Station station =
          fromCards
              ? new CardStation(job, conversion, peripherals, coroutine, output)
              : new TapeStation(job, conversion, peripherals, coroutine, output);
      devices.label(station.drive, fromCards ? conversion.output() : conversion.input());
      devices.label(station.terminal, fromCards ? conversion.input() : conversion.output());
      stations.add(station);
    }
    return new ReadyJob(
        job, devices, new ScopeOperator(job, devices.machine(), stations, version, log));
  }

  @Override
  public void begin() throws BadInputException {
    machine().registers().setSense(SENSE_SWITCH, true);
    super.begin();
  }

  @Override
  public long patience() {
    return Math.max(1, watch.nextLook - machine().instructions());
  }

  @Override
  public boolean attend(Stop stop) {
    boolean loaded = watch.nextLook != Long.MAX_VALUE;
    if (stop instanceof Stop.Halt halt && asksForMessage(halt)) {
      if (!loaded) {
        log.add("SCOPE is loaded, and has halted for SENSE switch 4");
      }
      return initiate();
    }
    if (!loaded) {
      return super.attend(stop);
    }
    // Own-coding's halts and errors are left for the user, who may carry on from them.
    if (stop instanceof Stop.NotReady
        || (stop.isPassing() && machine().instructions() >= watch.nextLook)) {
      look(stop);
    }
    return false;
  }

  @Override
  public boolean isFinished() {
    return stations.stream().allMatch(Station::isOver);
  }

  @Override
  public String progress() {
    return stations.stream()
        .map(
            station ->
                station.conversion().input().getFileName()
                    + ": "
                    + Count.of(station.passed(), "record"))
        .collect(Collectors.joining(", "));
  }

  @Override
  public boolean collectsOutputs() {
    return true;
  }

  @Override
  public Ending end(Stop stop, Job job) {
    List<String> failures = new ArrayList<>();
    for (Station station : stations) {
      station.end(stop).ifPresent(failures::add);
    }
    return new Ending(stop, failures.isEmpty(), failures);
  }

  @Override
  public Runnable save() {
    Watch saved = watch;
    List<Runnable> parts =
        Stream.concat(Stream.of(super.save(), log.save()), stations.stream().map(Station::save))
            .toList();
    return () -> {
      watch = saved;
      parts.forEach(Runnable::run);
    };
  }

  private boolean asksForMessage(Stop.Halt halt) {
    return tags.tag("AWAIT")
        .map(tag -> tag.value() == halt.address())
        .orElseGet(() -> decode(halt).isEmpty());
  }

  /** Enters the next control message. The switch goes off before the last. */
  private boolean initiate() {
    Station station = stations.stream().filter(Station::isWaiting).findFirst().orElse(null);
    if (station == null) {
      return false;
    }
    Conversion conversion = station.conversion();
    byte[] message = conversion.message(station.device());
    station.start();
    enter(1, message);
    log.add(
        "Control message %s: device %s, %s, %s to %s"
            .formatted(
                Octal.data(message),
                station.device(),
                conversion.kind().id(),
                conversion.input().getFileName(),
                conversion.output().getFileName()));
    machine().registers().setSense(SENSE_SWITCH, stations.stream().anyMatch(Station::isWaiting));
    watch = new Watch(machine().instructions() + INTERVAL, 0, watch.passed);
    return true;
  }

  private void look(Stop stop) {
    List<Integer> passed = stations.stream().map(Station::passed).toList();
    int idleLooks = passed.equals(watch.passed) ? watch.idleLooks + 1 : 0;
    for (int i = 0; i < stations.size(); i++) {
      Station station = stations.get(i);
      int step =
          Math.max(FIRST_LOGGED, (int) Math.pow(10, String.valueOf(passed.get(i)).length() - 1));
      if (passed.get(i) / step > watch.passed.get(i) / step) {
        log.add("Device " + station.device() + ": " + passed.get(i) / step * step + " records");
      }
      if (station.isActive()) {
        look(station, stop, idleLooks > STUCK);
      }
    }
    if (stations.stream().anyMatch(Station::isWaiting)) {
      machine().registers().setSense(SENSE_SWITCH, true);
    }
    watch = new Watch(machine().instructions() + INTERVAL, idleLooks, passed);
  }

  private void look(Station station, Stop stop, boolean stuck) {
    int status =
        machine().memory().get(tags.tag("STAT" + station.device()).orElseThrow().value())
            & Characters.DATA;
    if (status == INACTIVE) {
      station.terminated();
      log.add("Device " + station.device() + " has terminated, and its tape is rewound");
    } else if (status == STOPPED || stuck || !stop.isPassing()) {
      String cause =
          status == STOPPED
              ? version.whyStopped(station.passed())
              : stuck ? "its tape no longer moves" : stop.explanation();
      station.fail(cause);
      log.add("Device " + station.device() + " has stopped: " + cause);
    }
  }
}
