package org.series200.mod1.scope;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.series200.easycoder.assembler.Assembly;
import org.series200.easycoder.assembler.SourceMap;
import org.series200.machine.Machine;
import org.series200.machine.devices.Peripherals;
import org.series200.machine.stops.Stop;
import org.series200.media.BadInputException;
import org.series200.media.Characters;
import org.series200.media.Octal;
import org.series200.media.host.FileIdentity;
import org.series200.media.host.Replacement;
import org.series200.mod1.operating.Job;
import org.series200.mod1.operating.Operator;
import org.series200.mod1.programs.SystemSources;

/**
 * Assembles a version of SCOPE for up to three conversions, and operates it until they are over.
 */
public final class ScopeRun {
  public static final int DEVICES = 3;

  private static final int SENSE_SWITCH = 4;
  private static final int INACTIVE = 0;
  private static final int STOPPED = 2;
  private static final long SLICE = 10_000;

  /** Slices in which no tape moves, after which a conversion counts as stuck. */
  private static final int PATIENCE = 1000;

  /** The addresses for a second and a third terminal device of one kind. */
  private static final List<Integer> SPARE_ADDRESSES = List.of(003, 004);

  /** Follows a run. */
  public interface Observer {
    /** Something that the user should know about the files. */
    void remark(String text);

    /** What the operator does and sees. */
    default void operation(String text) {}

    /** How many records of its tape a conversion has passed. */
    default void progress(int device, int records) {}

    default boolean cancelled() {
      return false;
    }
  }

  private final Machine machine = new Machine();
  private final List<Station> active = new ArrayList<>();
  private final Observer observer;
  private final List<String> failures = new ArrayList<>();

  private ScopeRun(Observer observer) {
    this.observer = observer;
  }

  /** Writes the output of each conversion that terminates, and returns why the others did not. */
  public static List<String> convert(List<Conversion> conversions, Observer observer)
      throws BadInputException {
    for (Conversion conversion : conversions) {
      if (conversions.stream()
              .anyMatch(other -> FileIdentity.same(other.input(), conversion.output()))
          || conversions.stream()
                  .filter(other -> FileIdentity.same(other.output(), conversion.output()))
                  .count()
              > 1) {
        throw new BadInputException(
            conversion.output().toString(),
            "an output must not be an input or another output as well");
      }
    }
    var run = new ScopeRun(observer);
    run.install(conversions);
    Assembly version = SystemSources.assembleVersion(run.source());
    run.load(version);
    run.watch(version.map().units().get(0));
    return run.failures;
  }

  /** Each gets its standard device code and address, unless an earlier one has taken them. */
  private void install(List<Conversion> conversions) throws BadInputException {
    List<Integer> codes = new ArrayList<>(List.of(1, 2, 3));
    Iterator<Integer> spare = SPARE_ADDRESSES.iterator();
    Set<Conversion.Kind> seen = EnumSet.noneOf(Conversion.Kind.class);
    for (Conversion conversion : conversions) {
      Conversion.Kind kind = conversion.kind();
      int device = codes.remove(Math.max(0, codes.indexOf(kind.device())));
      int address =
          seen.add(kind) ? kind.address() : (kind.address() & Peripherals.INPUT) | spare.next();
      active.add(new Station(conversion, device, address, machine, observer::remark));
    }
  }

  private String source() {
    List<String> calls = new ArrayList<>(List.of("SCMAIN3,192"));
    for (int device = 1; device <= DEVICES; device++) {
      int code = device;
      calls.addAll(
          active.stream()
              .filter(station -> station.device() == code)
              .findFirst()
              .map(Station::calls)
              .orElse(List.of("SCNONE" + code)));
    }
    return "              PROG  SCOPE\n              ORG   1340\n"
        + calls.stream().map(call -> "     L        " + call + "\n").collect(Collectors.joining())
        + "              END   START\n";
  }

  private void load(Assembly version) throws BadInputException {
    var operator = new Operator(machine, Job.ofSystemProgram("SCOPE", version.units(), List.of()));
    machine.registers().setSense(SENSE_SWITCH, true);
    operator.begin();
    Stop stop;
    do {
      stop = machine.panel().run(SLICE * PATIENCE);
    } while (operator.attend(stop));
    observer.operation("SCOPE is loaded, and has halted for SENSE switch 4");
    for (Station station : active) {
      station.ready();
      byte[] message = station.conversion().message(station.device());
      IntStream.range(0, message.length).forEach(i -> machine.memory().setData(1 + i, message[i]));
      observer.operation(
          "Control message %s: device %s, %s, %s to %s"
              .formatted(
                  Octal.data(message),
                  station.device(),
                  station.conversion().kind().id(),
                  station.conversion().input().getFileName(),
                  station.conversion().output().getFileName()));
      machine.panel().run(SLICE);
    }
    machine.registers().setSense(SENSE_SWITCH, false);
  }

  private void watch(SourceMap.Unit tags) throws BadInputException {
    int idle = 0;
    while (!active.isEmpty() && !observer.cancelled()) {
      List<Integer> before = active.stream().map(Station::position).toList();
      Stop stop = machine.panel().run(SLICE);
      idle = before.equals(active.stream().map(Station::position).toList()) ? idle + 1 : 0;
      for (Station station : List.copyOf(active)) {
        int status =
            machine.memory().get(tags.tag("STAT" + station.device()).orElseThrow().value())
                & Characters.DATA;
        if (status == INACTIVE) {
          Replacement.write(station.conversion().output(), station.result());
          end(station, "has terminated, and its tape is rewound");
        } else if (status == STOPPED) {
          fail(station, "record " + station.position() + " cannot be read");
        } else if (idle > PATIENCE || !(stop instanceof Stop.Limit)) {
          fail(station, stop.explanation());
        } else {
          observer.progress(station.device(), station.position());
        }
      }
    }
  }

  private void fail(Station station, String cause) {
    failures.add(
        "stop: SCOPE has stopped the conversion of " + station.conversion().input() + ": " + cause);
    end(station, "has stopped: " + cause);
  }

  private void end(Station station, String how) {
    active.remove(station);
    observer.operation("Device " + station.device() + " " + how);
  }
}
