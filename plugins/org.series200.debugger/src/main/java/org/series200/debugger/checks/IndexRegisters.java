package org.series200.debugger.checks;

import org.series200.machine.instructions.AddressMode;

/** The index registers as fields, which no card declares. */
final class IndexRegisters {
  /** The locations of each, in four-character mode. */
  static final int LENGTH = 4;

  private static final int LAST = LENGTH * (AddressMode.INDIRECT - 1);

  private IndexRegisters() {}

  /** Whether a location is the right end of one. Each sector has its own. */
  static boolean endsAt(int location, Access access) {
    int address = (location - access.base) & AddressMode.THREE.mask();
    return address > 0 && address <= LAST && address % LENGTH == 0;
  }
}
