package org.series200.media.brt;

import java.util.BitSet;
import java.util.List;

/**
 * What one call to a loader-monitor finds and loads.
 *
 * @param loads in the order of loading; later ones overwrite earlier ones
 * @param start the normal starting location
 */
public record ProgramUnit(UnitHeader header, List<Load> loads, int start) {
  public ProgramUnit {
    loads = List.copyOf(loads);
  }

  public UnitName name() {
    return header.name();
  }

  /** Every location that loading changes. */
  public BitSet locations() {
    var locations = new BitSet();
    loads.forEach(load -> locations.set(load.first(), load.last() + 1));
    return locations;
  }

  /** Memory from 0 to the unit's highest location, after loading into cleared memory. */
  public byte[] image() {
    byte[] memory = new byte[locations().length()];
    loads.forEach(load -> load.applyTo(memory, 0));
    return memory;
  }
}
