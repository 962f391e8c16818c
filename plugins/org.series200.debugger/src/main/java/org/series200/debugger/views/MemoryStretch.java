package org.series200.debugger.views;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.series200.debugger.Snapshot;
import org.series200.debugger.execution.Residency;
import org.series200.media.Addresses;

/** From a unit's first location to its last, across any gaps that no other unit has filled. */
public record MemoryStretch(UnitShade owner, int first, int last) {
  /** The map of memory, from the lowest location up. */
  public static List<MemoryStretch> all(Snapshot snapshot) {
    List<MemoryStretch> runs = new ArrayList<>();
    for (Residency.Resident resident : snapshot.residency().residents()) {
      UnitShade owner = UnitShade.of(snapshot, resident.name());
      BitSet locations = resident.locations();
      for (int first = locations.nextSetBit(0);
          first >= 0;
          first = locations.nextSetBit(locations.nextClearBit(first))) {
        runs.add(new MemoryStretch(owner, first, locations.nextClearBit(first) - 1));
      }
    }
    runs.sort(Comparator.comparingInt(MemoryStretch::first));
    List<MemoryStretch> joined = new ArrayList<>();
    for (MemoryStretch run : runs) {
      int previous = joined.size() - 1;
      if (previous >= 0 && joined.get(previous).owner.equals(run.owner)) {
        joined.set(previous, new MemoryStretch(run.owner, joined.get(previous).first, run.last));
      } else {
        joined.add(run);
      }
    }
    return List.copyOf(joined);
  }

  public String description() {
    return owner.unit() + "  " + Addresses.both(first, last);
  }
}
