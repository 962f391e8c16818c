package org.series200.debugger.profile;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.series200.debugger.execution.Execution;
import org.series200.debugger.execution.Residency;
import org.series200.easycoder.objectcode.SourceMap;
import org.series200.machine.Machine;
import org.series200.machine.instructions.Disassembler;
import org.series200.mod1.loader.CommunicationField;
import org.series200.mod1.operating.RunSheet;

/**
 * Numbers the places at which instructions have been met. A site is an origin and an address as it
 * was assembled, so overlays have different ones, and a relocated unit keeps its own. The numbers
 * stay as they are when the machine goes back.
 */
final class Sites {
  /**
   * A place at which an instruction has been met.
   *
   * @param place the card that loaded the address, if that is known
   * @param statement the card's, or else the instruction as it was when first met
   */
  record Site(Origin origin, int address, SourceMap.@Nullable Place place, String statement) {}

  private record Key(Origin origin, int address) {}

  private final Execution execution;
  private final List<Origin> origins = new ArrayList<>();
  private final List<Site> sites = new ArrayList<>();
  private final Map<Key, Integer> numbers = new HashMap<>();

  /** For each location, one more than the number of its site; 0 until it is asked for. */
  private final int[] byLocation;

  private final BitSet asked = new BitSet();
  private Residency residency;

  /** Whether a unit has run, or the monitor is ready. */
  private boolean bootstrapOver;

  Sites(Execution execution) {
    this.execution = execution;
    byLocation = new int[execution.machine().memory().size()];
    residency = execution.residency();
  }

  int size() {
    return sites.size();
  }

  Site get(int number) {
    return sites.get(number);
  }

  /** The number of the site that is at a location now. */
  int at(int location) {
    // A protected program's branch beyond memory is counted, as the violation that it is.
    int known = location < byLocation.length ? byLocation[location] : 0;
    return known > 0 ? known - 1 : find(location);
  }

  /** Takes note of the unit that has just been loaded. Returns whether there is one. */
  boolean followLoading() {
    if (!bootstrapOver && execution.monitorReady()) {
      endBootstrap();
    }
    Residency now = execution.residency();
    if (now.equals(residency)) {
      return false;
    }
    residency = now;
    if (now.residents().isEmpty()) {
      bootstrapOver = false;
      forget(asked);
    } else {
      BitSet loaded = now.residents().get(0).locations();
      loaded.and(asked);
      forget(loaded);
    }
    return true;
  }

  /** The operator may have bootstrapped something else. */
  void actedOn() {
    followLoading();
    forget(asked);
  }

  Runnable save() {
    Residency savedResidency = residency;
    boolean savedOver = bootstrapOver;
    return () -> {
      residency = savedResidency;
      bootstrapOver = savedOver;
      forget(asked);
    };
  }

  private void endBootstrap() {
    bootstrapOver = true;
    forget(asked);
  }

  private void forget(BitSet locations) {
    locations.stream().forEach(location -> byLocation[location] = 0);
    asked.andNot(locations);
  }

  private int find(int location) {
    Residency.Resident owner = residency.owner(location).orElse(null);
    if (owner != null && !bootstrapOver) {
      endBootstrap();
    }
    Key key =
        owner == null
            ? new Key(unowned(location), location)
            : new Key(of(owner), location - owner.augment());
    int number = numbers.computeIfAbsent(key, first -> add(key, location));
    if (location < byLocation.length) {
      byLocation[location] = number + 1;
      asked.set(location);
    }
    return number;
  }

  private int add(Key key, int location) {
    SourceMap.Place place = key.origin.placeAt(key.address);
    sites.add(
        new Site(
            key.origin,
            key.address,
            place,
            place == null ? disassembled(location) : key.origin.statement(place)));
    return sites.size() - 1;
  }

  private String disassembled(int location) {
    Machine machine = execution.machine();
    return location >= byLocation.length
        ? ""
        : Disassembler.at(machine.memory().cells(), location, machine.registers().mode())
            .text()
            .replaceAll(" +", " ");
  }

  private Origin of(Residency.Resident unit) {
    return origin(
        execution.isMonitor(unit) ? Origin.Kind.MONITOR : Origin.Kind.UNIT,
        unit.name().toString(),
        unit.map().orElse(null));
  }

  private Origin unowned(int location) {
    if (!bootstrapOver && execution.sheet().filter(Sites::showsEndOfBootstrap).isPresent()) {
      return origin(Origin.Kind.BOOTSTRAP, "(bootstrap)", null);
    }
    boolean inMonitor =
        execution.monitorReady()
            && location >= CommunicationField.FIRST
            && location <= execution.loader().lastLocation();
    return inMonitor
        ? origin(Origin.Kind.MONITOR, "(monitor)", null)
        : origin(Origin.Kind.ELSEWHERE, "(no unit)", null);
  }

  /** With no map, a self-loading program cannot be told from its loader. */
  private static boolean showsEndOfBootstrap(RunSheet sheet) {
    return !sheet.direct() && !(sheet.image().headers().isEmpty() && sheet.map().units().isEmpty());
  }

  private Origin origin(Origin.Kind kind, String name, SourceMap.@Nullable Unit map) {
    for (Origin origin : origins) {
      if (origin.is(kind, name, map)) {
        return origin;
      }
    }
    var origin = new Origin(kind, name, map);
    origins.add(origin);
    return origin;
  }
}
