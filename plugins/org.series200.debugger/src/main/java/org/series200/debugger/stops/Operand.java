package org.series200.debugger.stops;

import org.series200.machine.instructions.AddressMode;
import org.series200.machine.instructions.Addressing;
import org.series200.media.Characters;

/**
 * An address of an instruction, and how the processor came by it, even if it lies beyond memory.
 *
 * @param written as it stands in the instruction; -1 if it is left out, and so chained
 * @param pointer where an indirect address was fetched from; -1 if it is not indirect
 * @param register the modifier that names its index register; 0 if it has none
 * @param index what that register held
 * @param address the location that was used
 */
public record Operand(int written, int pointer, int register, int index, int address) {
  /** No program needs a longer chain of indirect addresses. */
  private static final int MAX_INDIRECTION = 64;

  static Operand chained(int address) {
    return new Operand(-1, -1, 0, 0, address);
  }

  /** The address that is stored from a location on, for a register that now has this value. */
  static Operand at(byte[] memory, int location, AddressMode mode, int addressRegister) {
    int mask = mode.mask();
    int bank = addressRegister & ~mask;
    int stored = read(memory, location, mode);
    int written = bank | (stored & mask);
    int pointer = mode.modifier(stored) == AddressMode.INDIRECT ? written : -1;
    for (int i = 0; i < MAX_INDIRECTION && mode.modifier(stored) == AddressMode.INDIRECT; i++) {
      stored = read(memory, bank | (stored & mask), mode);
    }
    int register = mode.modifier(stored) == AddressMode.INDIRECT ? 0 : mode.modifier(stored);
    int index = register == 0 ? 0 : new Addressing(mode, location, 0).index(memory, register);
    return new Operand(written, pointer, register, index, bank | ((stored + index) & mask));
  }

  /** The right end of an index register, as an instruction at a location sees it. */
  public static int end(int register, int location, AddressMode mode) {
    return new Addressing(mode, location, 0).register(register);
  }

  public boolean isIndexed() {
    return register != 0;
  }

  public boolean isIndirect() {
    return pointer >= 0;
  }

  public boolean isChained() {
    return written < 0;
  }

  private static int read(byte[] memory, int from, AddressMode mode) {
    return from + mode.length() > memory.length
        ? 0
        : (int) Characters.binary(memory, from, mode.length());
  }
}
