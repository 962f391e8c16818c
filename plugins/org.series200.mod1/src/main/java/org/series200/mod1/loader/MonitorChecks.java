package org.series200.mod1.loader;

import java.util.BitSet;
import java.util.Optional;
import org.series200.easycoder.assembler.Assembly;
import org.series200.easycoder.objectcode.Item;
import org.series200.easycoder.objectcode.SourceMap;
import org.series200.easycoder.parsing.SourceCard;
import org.series200.media.BadInputException;
import org.series200.media.brt.ProgramUnit;
import org.series200.media.brt.UnitName;
import org.series200.mod1.programs.SystemSources;

/** Refuses a source that assembles, but could not be bootstrapped or work as a loader-monitor. */
final class MonitorChecks {
  /** Own-code return 1, through which a tape monitor takes over from the bootstrap routine. */
  private static final int HOOK = 122;

  private final Assembly assembly;
  private final SourceMap map;
  private final Loader loader;

  MonitorChecks(Assembly assembly, Loader loader) {
    this.assembly = assembly;
    this.loader = loader;
    map = assembly.map();
  }

  void check() throws BadInputException {
    String file = assembly.program().file();
    UnitName name = assembly.units().get(0).name();
    if (!OwnMonitor.loadsTheArea(map.units().get(0))) {
      throw new BadInputException(
          file,
          "this is no loader-monitor: its first unit does not load the communication area, locations 64-155");
    }
    boolean readsTape =
        assembly.program().calls().stream().anyMatch(call -> call.name().equals("TAPMON"));
    if ((readsTape || loader == Loader.TAPE) && !name.equals(OwnMonitor.ON_TAPE)) {
      throw new BadInputException(
          file,
          "the bootstrap routine looks for "
              + OwnMonitor.ON_TAPE
              + ", so a tape monitor cannot be named "
              + name);
    }
    if (assembly.units().stream().skip(1).anyMatch(this::hasInstructions)) {
      throw new BadInputException(
          file, "only a monitor's first unit is loaded, but a later one has instructions");
    }
    if (loader == Loader.TAPE) {
      checkFirstPart();
    }
    checkBuffer();
  }

  private boolean hasInstructions(ProgramUnit later) {
    return map.unit(later.header()).stream()
        .flatMap(each -> each.places().stream())
        .anyMatch(place -> place.mode() != null);
  }

  /** The monitors nearly fill their space, so this is the first thing that an addition meets. */
  private void checkBuffer() throws BadInputException {
    int buffer = tag("BANNER").orElse(-1);
    int end = tag("GUARD").orElse(-1);
    for (Item item : assembly.code().units().get(0).items()) {
      if (item.characters().length > 0
          && item.address() < end
          && item.address() + item.length() > buffer) {
        throw refusal(
            item,
            "the monitor has grown into its buffer, locations %d-%d; shorten it, or ORG the addition to %d or above"
                .formatted(buffer, end, loader.lastLocation() + 1));
      }
    }
  }

  /** The bootstrap routine does the loading until own-code return 1 is loaded, and leads away. */
  private void checkFirstPart() throws BadInputException {
    BitSet needed = SystemSources.bootstrapLoader();
    for (Item item : assembly.code().units().get(0).items()) {
      if (item.address() == HOOK) {
        return;
      }
      if (!needed.get(item.address(), item.address() + item.length()).isEmpty()) {
        throw refusal(
            item,
            "part 1 of the monitor has grown over the bootstrap routine that is loading it, at location "
                + needed.nextSetBit(item.address())
                + "; move the addition to part 2");
      }
    }
  }

  private static BadInputException refusal(Item item, String cause) {
    SourceCard card = item.card();
    return BadInputException.atColumn(
        card.file(), card.line(), card.opCodeSpan().start() + 1, cause);
  }

  private Optional<Integer> tag(String name) {
    return map.units().stream()
        .flatMap(each -> each.tag(name).stream())
        .map(SourceMap.Tag::value)
        .findFirst();
  }
}
