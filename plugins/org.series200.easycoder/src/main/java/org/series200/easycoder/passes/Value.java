package org.series200.easycoder.passes;

import org.series200.machine.instructions.AddressMode;

/** The value of an address expression, with its modifier as {@link AddressMode} numbers them. */
record Value(long number, int modifier) {
  static Value direct(long number) {
    return new Value(number, AddressMode.DIRECT);
  }
}
