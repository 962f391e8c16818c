package org.series200.mod1.recovery;

import org.series200.machine.instructions.AddressMode;
import org.series200.mod1.loader.CommunicationField;

/**
 * An address in an instruction or an address constant.
 *
 * @param from where the instruction or constant begins
 * @param stored with its modifier bits
 * @param changes whether the data there is altered
 */
record Operand(Spot from, AddressMode mode, int stored, Use use, boolean changes) {
  /** How far from 0 an indexed address may be, either way, and still be a mere displacement. */
  private static final int DISPLACEMENT = 4096;

  /** The address bits alone. */
  int bits() {
    return stored & mode.mask();
  }

  /** The location, if the address registers are in the bank of the instruction itself. */
  int address() {
    return (from.address() & ~mode.mask()) | bits();
  }

  int modifier() {
    return mode.modifier(stored);
  }

  boolean isDirect() {
    return modifier() == AddressMode.DIRECT;
  }

  boolean isIndexed() {
    return !isDirect() && modifier() != AddressMode.INDIRECT;
  }

  /** Whether it is indexed, and so near the top of its range that it must be a subtraction. */
  boolean isNegative() {
    return isIndexed() && bits() > mode.mask() - DISPLACEMENT;
  }

  /**
   * Whether it names no place: it is yet to be filled in, or its index register holds the place.
   */
  boolean isPlaceless() {
    return use == Use.CODE || bits() == 0 || (isIndexed() && bits() <= CommunicationField.LAST);
  }
}
