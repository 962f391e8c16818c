package org.series200.mod1.loader;

import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.series200.easycoder.cards.Directive;
import org.series200.easycoder.objectcode.Item;
import org.series200.easycoder.objectcode.ObjectCode;
import org.series200.easycoder.objectcode.ObjectUnit;
import org.series200.easycoder.objectcode.SourceMap;
import org.series200.easycoder.parsing.SourceCard;
import org.series200.easycoder.problems.Diagnostics;
import org.series200.easycoder.problems.Problem;
import org.series200.easycoder.program.Program;
import org.series200.media.Count;
import org.series200.media.brt.UnitName;
import org.series200.mod1.programs.SystemSources;

/**
 * Finds why a source that assembles could not be bootstrapped, work or be followed as a monitor.
 */
final class MonitorChecks {
  /** Own-code return 1, through which a tape monitor takes over from the bootstrap routine. */
  private static final int HOOK = 122;

  private final Program program;
  private final List<ObjectUnit> units;
  private final Diagnostics diagnostics;
  private final SourceMap map;
  private final Loader loader;
  private final SourceCard prog;

  MonitorChecks(Program program, ObjectCode code, Diagnostics diagnostics) {
    this.program = program;
    this.diagnostics = diagnostics;
    units = code.units();
    map = code.map(program);
    loader = Loader.named(units.get(0).name());
    prog =
        program.cards().stream().filter(card -> card.is(Directive.PROG)).findFirst().orElseThrow();
  }

  void check() {
    if (!MonitorMaps.loadsTheArea(map.units().get(0))) {
      refuse(
          prog,
          "this is no loader-monitor: its first unit does not load the communication area, locations 64-155");
      return;
    }
    checkName();
    units.stream()
        .skip(1)
        .flatMap(later -> later.items().stream())
        .filter(Item::isInstruction)
        .findFirst()
        .ifPresent(
            item ->
                refuse(
                    item.card(),
                    "only a monitor's first unit is loaded, but a later one has instructions"));
    if (loader == Loader.TAPE) {
      checkFirstPart();
    }
    checkBuffer();
    for (MonitorTag tag : MonitorTag.missingFrom(map)) {
      diagnostics.report(Problem.MISSING_MONITOR_TAG, prog, tag.warning());
    }
  }

  private void checkName() {
    UnitName name = units.get(0).name();
    boolean readsTape =
        program.calls().stream().anyMatch(call -> call.name().equals(MonitorSources.TAPE_ROUTINE));
    if ((readsTape || loader == Loader.TAPE) && !name.equals(OwnMonitor.ON_TAPE)) {
      refuse(
          loader == Loader.TAPE ? units.get(0).heading().orElse(prog) : prog,
          "the bootstrap routine looks for %s, so a tape monitor cannot be named %s"
              .formatted(OwnMonitor.ON_TAPE, name));
    }
  }

  /** The monitors nearly fill their space, so this is the first thing that an addition meets. */
  private void checkBuffer() {
    int buffer = MonitorTag.BANNER.in(map).orElse(Integer.MAX_VALUE);
    int guard = MonitorTag.GUARD.in(map).orElse(-1);
    List<Item> within =
        units.get(0).items().stream()
            .filter(item -> item.characters().length > 0)
            .filter(item -> item.address() < guard && end(item) > buffer)
            .toList();
    if (!within.isEmpty()) {
      refuse(
          within.get(0).card(),
          "the monitor has grown into its buffer, locations %d-%d, by %s; shorten it, or ORG the addition to %d or above"
              .formatted(buffer, guard, excess(within, buffer), loader.lastLocation() + 1));
    }
  }

  /** The bootstrap routine does the loading until own-code return 1 is loaded, and leads away. */
  private void checkFirstPart() {
    BitSet needed = SystemSources.bootstrapLoader();
    List<Item> over =
        units.get(0).items().stream()
            .takeWhile(item -> item.address() != HOOK)
            .filter(item -> !needed.get(item.address(), end(item)).isEmpty())
            .toList();
    if (!over.isEmpty()) {
      int first = needed.nextSetBit(0);
      refuse(
          over.get(0).card(),
          "part 1 of the monitor has grown over the bootstrap routine that is loading it, from location %d, by %s; move the addition to part 2"
              .formatted(first, excess(over, first)));
    }
  }

  /** How far some items reach past a limit, with those that follow them without a gap. */
  private String excess(List<Item> offending, int limit) {
    List<Item> all = units.get(0).items();
    Item last = offending.get(offending.size() - 1);
    int reach = end(last);
    for (int i = all.indexOf(last) + 1; i < all.size() && all.get(i).address() == reach; i++) {
      reach = end(all.get(i));
    }
    return Count.of(reach - limit, "location");
  }

  private static int end(Item item) {
    return item.address() + item.length();
  }

  /** The user cannot change our routines, so a card of theirs is stood for by the call of it. */
  private void refuse(SourceCard card, String cause) {
    diagnostics.report(
        Problem.BAD_MONITOR,
        Stream.iterate(card, Objects::nonNull, SourceCard::call)
            .filter(each -> !each.file().startsWith(SystemSources.PREFIX))
            .findFirst()
            .orElse(card),
        cause);
  }
}
