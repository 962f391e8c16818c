package org.series200.machine.processor;

import static org.series200.media.Characters.DATA;
import static org.series200.media.Punctuation.RECORD_MARK;

import org.jspecify.annotations.Nullable;
import org.series200.machine.memory.Memory;
import org.series200.machine.stops.MachineFault;
import org.series200.media.Octal;

/** Memory as a program sees it: relocated, protected, and wrapping round within a bank. */
final class Storage {
  /** A field may wrap round, but one that goes on this far afterwards has lost its mark. */
  private static final int RUNAWAY_LENGTH = 256;

  private static final int MAX_WRAPS = 8;

  private final byte[] cells;
  private final Registers registers;

  /** Added to every address while relocation is in force. */
  int base;

  /** The first location that may not be changed. */
  int barricade;

  /** Where Y1 to Y15 are counted from. */
  int yRegisters;

  /** Set when the barricade has suppressed a store. */
  boolean violated;

  /** Not zero if a store has changed anything since this was last cleared. */
  int changed;

  /** How often the current instruction has stepped off the end of a bank. */
  int wraps;

  /** Null unless a close one is attached. */
  @Nullable Probe probe;

  Storage(Memory memory, Registers registers) {
    this.cells = memory.cells();
    this.registers = registers;
    barricade = Integer.MAX_VALUE;
  }

  int read(int address) {
    int location = address + base;
    if (location >= cells.length) {
      throw beyondMemory(location);
    }
    if (probe != null) {
      probe.read(location);
    }
    return cells[location] & 0377;
  }

  /** Stores data and punctuation. */
  void write(int address, int character) {
    int location = address + base;
    if (location >= cells.length) {
      throw beyondMemory(location);
    }
    if (location >= barricade) {
      violated = true;
    } else {
      byte old = cells[location];
      changed |= old ^ (byte) character;
      cells[location] = (byte) character;
      if (probe != null) {
        probe.stored(location, old & 0377);
      }
    }
  }

  /** Replaces the selected bits of a location. */
  void writeBits(int address, int character, int bits) {
    write(address, (read(address) & ~bits) | (character & bits));
  }

  /** Stores data where {@code old} has just been read, keeping the punctuation. */
  void writeData(int address, int old, int data) {
    write(address, (old & RECORD_MARK) | (data & DATA));
  }

  /** The data bits of the characters that end at an address, whatever their marks. */
  long readBinary(int rightmost, int length) {
    long value = 0;
    for (int i = length - 1; i >= 0; i--) {
      value = (value << 6) | (read(offset(rightmost, -i)) & DATA);
    }
    return value;
  }

  void writeBinary(int rightmost, int length, long value) {
    for (int i = 0; i < length; i++) {
      writeBits(offset(rightmost, -i), (int) (value >> (6 * i)), DATA);
    }
  }

  int offset(int address, int distance) {
    return registers.withinBank(address, address + distance);
  }

  /** The next address leftwards in a field. */
  int down(int address) {
    return (address & registers.mask) != 0 ? address - 1 : wrap(address | registers.mask);
  }

  /** The next address rightwards in a field. */
  int up(int address) {
    return (~address & registers.mask) != 0 ? address + 1 : wrap(address & ~registers.mask);
  }

  /** After an instruction that wrapped round, tells a short field from one with no mark. */
  void checkRunaway(int cycles) {
    wraps = 0;
    if (cycles > 2 * RUNAWAY_LENGTH && !nearEdge(registers.aar) && !nearEdge(registers.bar)) {
      throw runaway();
    }
  }

  private boolean nearEdge(int address) {
    return ((address + RUNAWAY_LENGTH) & registers.mask) < 2 * RUNAWAY_LENGTH;
  }

  private int wrap(int address) {
    if (++wraps > MAX_WRAPS) {
      throw runaway();
    }
    return address;
  }

  private static MachineFault runaway() {
    return new MachineFault(
        MachineFault.Kind.RUNAWAY,
        "a field ran away round the end of memory: the word mark or other mark that should end it is missing");
  }

  private MachineFault beyondMemory(int location) {
    String hint = wraps > 0 || location == cells.length ? "; a word mark may be missing" : "";
    return new MachineFault(
        MachineFault.Kind.ADDRESS,
        "address %s is beyond the %d characters of memory%s"
            .formatted(Octal.address(location), cells.length, hint));
  }
}
