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
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.series200.easycoder.objectcode.SourceMap;
import org.series200.machine.Machine;
import org.series200.machine.processor.Registers;
import org.series200.media.Characters;
import org.series200.media.brt.ProgramUnit;
import org.series200.media.brt.RecordLayout;
import org.series200.media.brt.UnitHeader;
import org.series200.media.brt.UnitName;
import org.series200.media.brt.UnitReader;
import org.series200.media.cards.Card;
import org.series200.mod1.loader.CommunicationArea;
import org.series200.mod1.loader.CommunicationField;
import org.series200.mod1.loader.Loader;
import org.series200.mod1.operating.RunSheet;

/**
 * Follows a loader-monitor whose source is known from outside, by stopping at its tags and looking
 * at its buffer. The monitor is not changed, and the processor knows nothing of it.
 */
final class LoaderWatch {
  private static final int CALLS_KEPT = 200;
  private static final int HEADERS_KEPT = 100;
  private static final int NORMAL_CALL = CommunicationField.NORMAL_CALL.first();

  /** Everything that a step back has to restore. */
  private record State(
      Residency residency, List<LoaderCall> calls, int caller, @Nullable Buffered records) {}

  /** The records of the unit being loaded, last first. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Buffered(byte[] record, @Nullable Buffered earlier) {}

  private final Machine machine;
  private final RunSheet sheet;
  private final Supplier<SourceMap> others;
  private final Map<Integer, LoaderPhase> phases = new HashMap<>();
  private final SourceMap.@Nullable Unit monitor;
  private final int buffer;
  private boolean ready;
  private State state = new State(Residency.EMPTY, List.of(), -1, null);

  LoaderWatch(Machine machine, RunSheet sheet, Supplier<SourceMap> others) {
    this.machine = machine;
    this.sheet = sheet;
    this.others = others;
    SourceMap map = sheet.monitorMap();
    monitor = map.units().isEmpty() ? null : map.units().get(0);
    buffer =
        map.units().stream()
            .flatMap(unit -> unit.tag("BANNER").stream())
            .mapToInt(SourceMap.Tag::value)
            .findFirst()
            .orElse(0);
    for (LoaderPhase phase : LoaderPhase.values()) {
      phase
          .tags()
          .forEach(
              name ->
                  Optional.ofNullable(monitor)
                      .flatMap(unit -> unit.tag(name))
                      .ifPresent(tag -> phases.put(tag.value(), phase)));
    }
  }

  Residency residency() {
    return state.residency;
  }

  List<LoaderCall> calls() {
    return state.calls;
  }

  /** The addresses at which {@link #arrived} must be called. */
  IntStream addresses() {
    return IntStream.concat(
        phases.keySet().stream().mapToInt(Integer::intValue), IntStream.of(NORMAL_CALL));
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
    State saved = state;
    boolean wasReady = ready;
    return () -> {
      state = saved;
      ready = wasReady;
    };
  }

  /** Notes a unit that is in memory without our having seen it loaded. */
  void assume(SourceMap.Unit unit) {
    var locations = new BitSet();
    unit.places()
        .forEach(place -> locations.set(place.address(), place.address() + place.length()));
    state =
        new State(
            state.residency.with(unit.header().name(), unit, 0, locations),
            state.calls,
            state.caller,
            state.records);
  }

  RunSheet sheet() {
    return sheet;
  }

  /** Whether the monitor has reached its first console call. */
  boolean isReady() {
    return ready;
  }

  void monitorReady() {
    ready = true;
    if (monitor != null) {
      assume(monitor);
    }
  }

  @Nullable LoaderPhase arrived(int address) {
    if (address == NORMAL_CALL) {
      state = new State(state.residency, state.calls, machine.registers().get(Registers.BAR), null);
    }
    LoaderPhase phase = phases.get(address);
    if (phase == LoaderPhase.CALL) {
      begin();
    } else if (phase != null && !state.calls.isEmpty()) {
      advance(phase, state.calls.get(state.calls.size() - 1));
    }
    return phase;
  }

  private void begin() {
    int number = state.calls.isEmpty() ? 1 : state.calls.get(state.calls.size() - 1).number() + 1;
    var call =
        new LoaderCall(
            number,
            area().request(),
            state.caller,
            position(),
            position(),
            LoaderPhase.CALL,
            List.of(),
            0,
            List.of());
    state = new State(state.residency, appended(state.calls, call, CALLS_KEPT), -1, null);
  }

  private void advance(LoaderPhase phase, LoaderCall call) {
    Residency residency = state.residency;
    Buffered records = state.records;
    List<UnitName> examined = call.examined();
    List<Integer> range = call.range();
    boolean distributed = phase == LoaderPhase.RECORD || phase == LoaderPhase.LOADED;
    if (phase == LoaderPhase.HEADER) {
      // Taken now, because the test for visibility alters the key in the buffer.
      records = new Buffered(record(), null);
      examined =
          appended(
              examined,
              UnitHeader.of(records.record).map(UnitHeader::name).orElse(new UnitName("", "")),
              HEADERS_KEPT);
    } else if (distributed && call.records() > 0) {
      records = new Buffered(record(), records);
    }
    ProgramUnit unit = phase == LoaderPhase.LOADED ? unit(records) : null;
    if (unit != null) {
      int augment = (int) area().number(CommunicationField.RELOCATION_AUGMENT);
      BitSet locations = unit.locations();
      SourceMap.Unit map = sheet.map().unit(unit).or(() -> others.get().unit(unit)).orElse(null);
      residency = residency.with(unit.name(), map, augment, locations);
      range =
          locations.isEmpty()
              ? List.of()
              : List.of(locations.nextSetBit(0) + augment, locations.length() - 1 + augment);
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
    state =
        new State(
            residency,
            appended(state.calls.subList(0, state.calls.size() - 1), next, CALLS_KEPT),
            state.caller,
            records);
  }

  /** Null if the records are not in the standard form, as own-coding allows. */
  private @Nullable ProgramUnit unit(@Nullable Buffered last) {
    List<byte[]> records = new ArrayList<>();
    for (Buffered next = last; next != null; next = next.earlier) {
      records.add(next.record);
    }
    Collections.reverse(records);
    return UnitReader.sound(records).orElse(null);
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
    return Stream.concat(list.stream().skip(Math.max(0, list.size() + 1 - most)), Stream.of(last))
        .toList();
  }
}
