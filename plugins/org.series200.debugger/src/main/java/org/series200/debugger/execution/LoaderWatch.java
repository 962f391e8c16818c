package org.series200.debugger.execution;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.series200.easycoder.objectcode.SourceMap;
import org.series200.machine.Machine;
import org.series200.machine.instructions.OpCode;
import org.series200.machine.processor.Registers;
import org.series200.media.Characters;
import org.series200.media.brt.RecordLayout;
import org.series200.media.brt.UnitHeader;
import org.series200.media.brt.UnitName;
import org.series200.media.cards.Card;
import org.series200.mod1.loader.CommunicationArea;
import org.series200.mod1.loader.CommunicationField;
import org.series200.mod1.loader.Loader;
import org.series200.mod1.loader.MonitorTag;
import org.series200.mod1.operating.RunImage;
import org.series200.mod1.operating.RunSheet;
import org.series200.mod1.programs.SelfLoadingDeck;

/**
 * Follows a loader-monitor from outside, by stopping at its tags and looking at its buffer. The
 * monitor is not changed, and the processor knows nothing of it. Where tags are missing, or the
 * whole source, a unit is recognized in memory once it is loaded, or at the latest when it starts.
 */
final class LoaderWatch {
  private static final int CALLS_KEPT = 200;
  private static final int HEADERS_KEPT = 100;
  private static final int NORMAL_CALL = CommunicationField.NORMAL_CALL.first();

  /** Without all of these, a unit's records cannot be collected from the buffer. */
  private static final List<MonitorTag> FOR_RECORDS =
      List.of(MonitorTag.HEADER, MonitorTag.NEXTRC, MonitorTag.BANNER);

  /** How far the monitor has come. */
  private enum Stage {
    BOOTSTRAP,
    STARTED,
    /** It has reached its first console call. */
    READY
  }

  /** The records of the unit being loaded, last first. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Buffered(byte[] record, @Nullable Buffered earlier) {}

  /**
   * The loader call that is under way.
   *
   * @param begun whether it is in the list of calls yet
   * @param augment as last seen, since the monitor resets it before it starts the unit
   */
  private record Progress(int caller, boolean begun, int augment, @Nullable Buffered records) {
    static final Progress NONE = new Progress(-1, false, 0, null);
  }

  private final Machine machine;
  private final RunSheet sheet;
  private final SeenUnits seen;
  private final Map<Integer, LoaderPhase> phases = new HashMap<>();
  private final SourceMap.@Nullable Unit monitor;
  private final @Nullable MonitorStart start;
  private final List<MonitorTag> missing;
  private final int buffer;
  private final ImageUnits units;

  /** The starting locations of those units, if the monitor has no tag LOADED. */
  private final BitSet starts = new BitSet();

  /** Where a self-loading deck of ours starts each of its units; otherwise -1. */
  private final int startingSlot;

  private int selfLoaded;
  private Stage stage = Stage.BOOTSTRAP;
  private Residency residency = Residency.EMPTY;
  private List<LoaderCall> calls = List.of();
  private Progress progress = Progress.NONE;

  LoaderWatch(Machine machine, RunSheet sheet, Supplier<SourceMap> others) {
    this.machine = machine;
    this.sheet = sheet;
    seen = new SeenUnits(sheet.map(), others);
    SourceMap map = sheet.monitorMap();
    monitor = map.units().isEmpty() ? null : map.units().get(0);
    start = monitor == null ? null : new MonitorStart(sheet.image(), monitor);
    missing = hasMonitor() ? MonitorTag.missingFrom(map) : List.of();
    buffer = MonitorTag.BANNER.in(map).orElse(-1);
    units = missing.isEmpty() ? ImageUnits.NONE : ImageUnits.of(sheet);
    startingSlot =
        !sheet.direct() && !hasMonitor() && sheet.image() instanceof RunImage.Deck deck
            ? SelfLoadingDeck.startingSlot(deck.cards()).orElse(-1)
            : -1;
    boolean late = missing.contains(MonitorTag.LOADED);
    for (MonitorTag tag : MonitorTag.values()) {
      LoaderPhase.at(tag)
          .map(phase -> late && phase == LoaderPhase.START ? LoaderPhase.LOADED : phase)
          .ifPresent(phase -> tag.in(map).ifPresent(address -> phases.put(address, phase)));
    }
    if (late) {
      units.starts().forEach(starts::set);
    }
  }

  private boolean hasMonitor() {
    return !sheet.direct() && !sheet.image().headers().isEmpty();
  }

  /** What of this monitor cannot be followed, in words. */
  List<String> blindSpots() {
    if (monitor != null || !hasMonitor()) {
      return missing.stream().map(MonitorTag::warning).toList();
    }
    return List.of(
        "the source of its loader-monitor is not known, so the debugger cannot follow loader calls, and "
            + (units.isEmpty()
                ? "no breakpoint on a card will fire"
                : "a unit's breakpoints work only once it has been started at its normal starting location, with no relocation"));
  }

  /** Whether every branch that starts a unit is known as one. */
  boolean seesStart() {
    return Collections.disjoint(missing, List.of(MonitorTag.LOADED, MonitorTag.GO, MonitorTag.GO4));
  }

  Residency residency() {
    return residency;
  }

  List<LoaderCall> calls() {
    return calls;
  }

  /** The addresses at which {@link #arrived} must be called. They change once it has started. */
  IntStream addresses() {
    if (!hasStarted()) {
      return start == null
          ? IntStream.of(startingSlot).filter(slot -> slot >= 0)
          : start.addresses();
    }
    return IntStream.concat(
        IntStream.concat(phases.keySet().stream().mapToInt(Integer::intValue), starts.stream()),
        IntStream.of(NORMAL_CALL));
  }

  boolean isMonitor(Residency.Resident unit) {
    return monitor != null && unit.name().equals(monitor.header().name());
  }

  boolean knowsMonitor() {
    return monitor != null;
  }

  @Nullable LoaderPhase phaseAt(int address) {
    return phases.get(address);
  }

  Runnable save() {
    Stage savedStage = stage;
    int savedSelfLoaded = selfLoaded;
    Residency savedResidency = residency;
    List<LoaderCall> savedCalls = calls;
    Progress savedProgress = progress;
    return () -> {
      stage = savedStage;
      selfLoaded = savedSelfLoaded;
      residency = savedResidency;
      calls = savedCalls;
      progress = savedProgress;
    };
  }

  /** Notes a unit that is in memory without our having seen it loaded. */
  void assume(SourceMap.Unit unit) {
    var locations = new BitSet();
    unit.places()
        .forEach(place -> locations.set(place.address(), place.address() + place.length()));
    residency = residency.with(unit.header().name(), unit, 0, locations);
  }

  RunSheet sheet() {
    return sheet;
  }

  /** Whether the bootstrap is over. */
  boolean hasStarted() {
    return stage != Stage.BOOTSTRAP;
  }

  /** Whether the monitor has reached its first console call. */
  boolean isReady() {
    return stage == Stage.READY;
  }

  void consoleCall() {
    reach(Stage.READY);
    progress = Progress.NONE;
  }

  private void reach(Stage next) {
    if (!hasStarted() && monitor != null) {
      assume(monitor);
    }
    stage = next;
  }

  @Nullable LoaderPhase arrived(int address) {
    if (address == startingSlot && OpCode.ofCode(machine.memory().get(address)) == OpCode.BCT) {
      // The units come in the order of the map. The first has been assumed since the bootstrap.
      if (selfLoaded > 0 && selfLoaded < sheet.map().units().size()) {
        assume(sheet.map().units().get(selfLoaded));
      }
      selfLoaded++;
    }
    if (!hasStarted()) {
      if (start == null || !start.isAt(address, machine.memory())) {
        return null;
      }
      reach(Stage.STARTED);
    }
    if (address == NORMAL_CALL) {
      progress = new Progress(machine.registers().get(Registers.BAR), false, augment(), null);
    }
    LoaderPhase phase = phases.containsKey(address) ? phases.get(address) : unitStarting(address);
    // With no tag SEARCH, a call begins at whatever is seen of it first.
    if (phase == LoaderPhase.CALL
        || (phase != null
            && phase != LoaderPhase.START
            && !progress.begun
            && missing.contains(MonitorTag.SEARCH))) {
      begin();
    }
    if (phase != null && phase != LoaderPhase.CALL && !calls.isEmpty()) {
      advance(phase, calls.get(calls.size() - 1));
    }
    return phase;
  }

  /** LOADED if a unit that has not been seen to load is being started here. */
  private @Nullable LoaderPhase unitStarting(int address) {
    if (!starts.get(address)) {
      return null;
    }
    UnitName name = area().unit();
    return residency.residents().stream().limit(1).noneMatch(last -> last.name().equals(name))
            && units.isStartOf(name, address)
            && units.justLoaded(name, 0, machine.memory()).isPresent()
        ? LoaderPhase.LOADED
        : null;
  }

  private void begin() {
    int number = calls.isEmpty() ? 1 : calls.get(calls.size() - 1).number() + 1;
    var call =
        new LoaderCall(
            number,
            area().request(),
            progress.caller,
            position(),
            position(),
            LoaderPhase.CALL,
            List.of(),
            0,
            List.of());
    calls = appended(calls, call, CALLS_KEPT);
    progress = new Progress(-1, true, progress.augment, null);
  }

  private void advance(LoaderPhase phase, LoaderCall call) {
    Buffered records = progress.records;
    List<UnitName> examined = call.examined();
    List<Integer> range = call.range();
    boolean distributed = phase == LoaderPhase.RECORD || phase == LoaderPhase.LOADED;
    if (buffer >= 0
        && (phase == LoaderPhase.HEADER || (phase == LoaderPhase.FOUND && records == null))) {
      // Taken at HEADER if possible, because the test for visibility alters the key in the buffer.
      records = new Buffered(record(), null);
      examined =
          appended(
              examined,
              UnitHeader.of(records.record).map(UnitHeader::name).orElse(new UnitName("", "")),
              HEADERS_KEPT);
    } else if (buffer >= 0 && distributed && call.records() > 0) {
      records = new Buffered(record(), records);
    }
    boolean reset = phase == LoaderPhase.LOADED && missing.contains(MonitorTag.LOADED);
    int augment = reset ? progress.augment : augment();
    if (phase == LoaderPhase.LOADED) {
      examined = examined.isEmpty() ? List.of(area().unit()) : examined;
      Optional<SeenUnits.Seen> unit =
          Collections.disjoint(missing, FOR_RECORDS)
              ? seen.inRecords(inOrder(records))
              : units.justLoaded(area().unit(), augment, machine.memory()).map(seen::of);
      range = unit.map(loaded -> load(loaded, augment)).orElse(range);
    }
    var next =
        new LoaderCall(
            call.number(),
            call.request(),
            call.caller(),
            call.from(),
            position(),
            phase,
            examined,
            call.records() + (distributed ? 1 : 0),
            range);
    calls = appended(calls.subList(0, calls.size() - 1), next, CALLS_KEPT);
    boolean over = phase == LoaderPhase.START || (phase == LoaderPhase.LOADED && !seesStart());
    progress = over ? Progress.NONE : new Progress(progress.caller, true, augment, records);
  }

  /** Makes a unit resident, and returns its lowest and highest locations. */
  private List<Integer> load(SeenUnits.Seen unit, int augment) {
    BitSet locations = unit.locations();
    residency = residency.with(unit.name(), unit.map(), augment, locations);
    return locations.isEmpty()
        ? List.of()
        : List.of(locations.nextSetBit(0) + augment, locations.length() - 1 + augment);
  }

  private int augment() {
    return (int) area().number(CommunicationField.RELOCATION_AUGMENT);
  }

  private static List<byte[]> inOrder(@Nullable Buffered last) {
    List<byte[]> records = new ArrayList<>();
    for (Buffered next = last; next != null; next = next.earlier) {
      records.add(next.record);
    }
    Collections.reverse(records);
    return records;
  }

  private byte[] record() {
    int length =
        sheet.image().loader() == Loader.TAPE ? RecordLayout.MAX_TAPE_RECORD : Card.COLUMNS;
    return Characters.data(machine.memory().get(buffer, length));
  }

  private int position() {
    return sheet.image().loader() == Loader.TAPE
        ? machine
            .peripherals()
            .tape((int) area().number(CommunicationField.TAPE_DRIVE) & 7)
            .position()
        : -1;
  }

  private CommunicationArea area() {
    return new CommunicationArea(machine.memory().cells(), sheet.image().loader());
  }

  /** The list with one more at its end, and no longer than {@code most}. */
  static <T> List<T> appended(List<T> list, T last, int most) {
    List<T> longer = new ArrayList<>(list.size() + 1);
    longer.addAll(list.subList(Math.max(0, list.size() + 1 - most), list.size()));
    longer.add(last);
    return Collections.unmodifiableList(longer);
  }
}
