package org.series200.machine.instructions;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.series200.media.Characters;

/**
 * What decides where an address leads, for those who look at memory without running it. It follows
 * the processor's extraction, and a property test holds the two equal.
 *
 * @param sequence where the instruction is, which selects the bank and the index registers
 * @param yRegisters where Y1 to Y15 are counted from
 */
public record Addressing(AddressMode mode, int sequence, int yRegisters) {
  /** Longer than any chain that a program would use. */
  private static final int MAX_INDIRECTION = 1000;

  /**
   * Where an address has led.
   *
   * @param pointers the leftmost location of each address that was followed, in turn
   * @param modifier the index register that was added at the end, or {@link AddressMode#DIRECT}
   */
  public record Route(int address, List<Integer> pointers, int modifier) {}

  /** The same, in a mode that has index registers. */
  public Addressing indexing() {
    return mode == AddressMode.TWO ? new Addressing(AddressMode.THREE, sequence, yRegisters) : this;
  }

  /** The rightmost location of an index register. */
  public int register(int modifier) {
    return (modifier > AddressMode.INDIRECT ? yRegisters : bank())
        + 4 * (modifier % AddressMode.INDIRECT);
  }

  /** What an index register adds; 0 if it is beyond memory. */
  public int index(byte[] memory, int modifier) {
    int rightmost = register(modifier);
    return rightmost < memory.length
        ? stored(memory, rightmost - mode.length() + 1) & mode.mask()
        : 0;
  }

  /** An address as it is stored from a location on, with its modifier. */
  public int stored(byte[] memory, int leftmost) {
    return (int) Characters.binary(memory, leftmost, mode.length());
  }

  /**
   * Empty if it leads beyond memory, or back to itself.
   *
   * @param register the one that takes the address, and keeps its own bank
   */
  public Optional<Route> follow(byte[] memory, int address, int register) {
    int bank = register & ~mode.mask();
    List<Integer> pointers = new ArrayList<>();
    int next = address;
    while (mode.modifier(next) == AddressMode.INDIRECT) {
      int pointer = bank | (next & mode.mask());
      if (pointers.size() == MAX_INDIRECTION || pointer + mode.length() > memory.length) {
        return Optional.empty();
      }
      pointers.add(pointer);
      next = stored(memory, pointer);
    }
    int modifier = mode.modifier(next);
    int location =
        bank
            | ((next + (modifier == AddressMode.DIRECT ? 0 : index(memory, modifier)))
                & mode.mask());
    return location < memory.length
        ? Optional.of(new Route(location, pointers, modifier))
        : Optional.empty();
  }

  public int bank() {
    return sequence & ~mode.mask();
  }
}
