package org.series200.mod1.compare;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.series200.media.Count;
import org.series200.media.brt.ProgramUnit;
import org.series200.media.brt.StoredUnit;
import org.series200.mod1.workshop.RunFile;

/**
 * How two images differ. They load the same if they have the same units in the same order: the same
 * names and visibility, the same effect on memory, and the same start. The medium and the cutting
 * of records make no difference. Nor do monitors, labels and revisions, which are only noted.
 *
 * <p>Rows are worked out when they are first asked for.
 */
public final class Comparison {
  private final ComparedSide first;
  private final ComparedSide second;
  private final List<String> surroundings;
  private final List<UnitChange> units = new ArrayList<>();
  private final IdentityHashMap<UnitChange, RowPairing> pairings = new IdentityHashMap<>();
  private final Map<String, List<Shifts>> shiftsByProgram = new HashMap<>();

  Comparison(List<ProgramUnit> before, List<ProgramUnit> after, List<String> surroundings) {
    first = new ComparedSide(before);
    second = new ComparedSide(after);
    this.surroundings = surroundings;
    var pairing = new UnitPairing(before, after);
    Map<Integer, Integer> origins = new HashMap<>();
    IntStream.range(0, before.size()).forEach(unit -> origins.put(pairing.partner(unit), unit));
    int passed = 0;
    for (int unit = 0; unit < after.size(); unit++) {
      Integer origin = origins.get(unit);
      if (origin == null) {
        units.add(new UnitChange(null, second.version(unit), false, new BitSet()));
        continue;
      }
      if (pairing.keepsOrder(origin)) {
        addRemoved(pairing, passed, origin);
        passed = origin;
      }
      units.add(
          new UnitChange(
              first.version(origin),
              second.version(unit),
              !pairing.keepsOrder(origin),
              pairing.differences(origin)));
    }
    addRemoved(pairing, passed, before.size());
  }

  /** Compares the programs. */
  public static Comparison of(RunFile first, RunFile second) {
    return new Comparison(
        first.programUnits(), second.programUnits(), Surroundings.differences(first, second));
  }

  /** Compares the tape loader-monitors, which are units too. */
  public static Comparison ofMonitors(RunFile first, RunFile second) {
    return new Comparison(
        first.monitor().stream().map(StoredUnit::unit).toList(),
        second.monitor().stream().map(StoredUnit::unit).toList(),
        List.of());
  }

  /** Every unit, in the order of the second image. One that was removed stands where it was. */
  public List<UnitChange> units() {
    return Collections.unmodifiableList(units);
  }

  public boolean loadsTheSame() {
    return units.stream().allMatch(UnitChange::isSame);
  }

  /** Such as "The images differ: 1 unit added, 2 changed; 5 the same." */
  public String summary() {
    long same = units.stream().filter(UnitChange::isSame).count();
    if (same == units.size()) {
      return "The images load the same: " + Count.of(same, "unit") + ".";
    }
    List<String> counts = new ArrayList<>();
    for (UnitChange.Kind kind : UnitChange.Kind.values()) {
      long count = units.stream().filter(unit -> unit.is(kind)).count();
      if (count > 0) {
        counts.add(
            (counts.isEmpty() ? Count.of(count, "unit") : String.valueOf(count))
                + " "
                + kind.word());
      }
    }
    return "The images differ: "
        + String.join(", ", counts)
        + (same == 0 ? "" : "; " + same + " the same")
        + ".";
  }

  /** Whatever else is not the same, and has no part in {@link #loadsTheSame}. */
  public List<String> notes() {
    return Stream.concat(
            surroundings.stream(),
            units.stream()
                .filter(UnitChange::isSame)
                .flatMap(
                    unit ->
                        unit
                            .revisions()
                            .map(both -> unit.name() + " loads the same, but has " + both)
                            .stream()))
        .toList();
  }

  /** All the instructions and fields of one of the {@link #units}, side by side. */
  public synchronized List<RowPair> lines(UnitChange unit) {
    return pairing(unit)
        .lines(shiftsByProgram.computeIfAbsent(unit.name().program(), this::shifts));
  }

  /** Segments refer to each other, so a card inserted in one readdresses the others. */
  private List<Shifts> shifts(String program) {
    return units.stream()
        .filter(unit -> unit.name().program().equals(program) && !unit.locations().isEmpty())
        .map(unit -> pairing(unit).shifts())
        .filter(shifts -> !shifts.isEmpty())
        .toList();
  }

  private RowPairing pairing(UnitChange unit) {
    return pairings.computeIfAbsent(
        unit, unseen -> new RowPairing(first.rows(unit.before()), second.rows(unit.after())));
  }

  private void addRemoved(UnitPairing pairing, int from, int end) {
    IntStream.range(from, end)
        .filter(unit -> pairing.partner(unit) == Chain.NONE)
        .forEach(unit -> units.add(new UnitChange(first.version(unit), null, false, new BitSet())));
  }
}
