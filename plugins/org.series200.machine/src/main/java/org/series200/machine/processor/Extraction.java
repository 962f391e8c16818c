package org.series200.machine.processor;

import static org.series200.media.Characters.DATA;

import org.series200.machine.instructions.AddressMode;
import org.series200.machine.instructions.OpCode;
import org.series200.machine.memory.Memory;
import org.series200.machine.stops.MachineFault;
import org.series200.media.Punctuation;

/** Reads an instruction into the registers, and holds the characters that no register takes. */
final class Extraction {
  /** No real instruction comes near this; characters beyond it only pass through VR. */
  private static final int KEPT = 64;

  /** Longer than any chain of indirect addresses that is not a loop. */
  private static final int MAX_INDIRECTION = Memory.MAX_SIZE;

  private final Registers registers;
  private final Storage storage;
  private final int[] characters = new int[KEPT];
  private int count;
  private int firstVariant;

  /** How many addresses the instruction supplied. */
  int addresses;

  /** AAR as the previous instruction left it. */
  int previousAar;

  /** Memory cycles spent on the characters, indexing and indirection. */
  int cycles;

  Extraction(Registers registers, Storage storage) {
    this.registers = registers;
    this.storage = storage;
  }

  /** Extracts the instruction at SR, and leaves SR on the next one. */
  void extract(OpCode op) {
    int length = registers.mode.length();
    int most =
        switch (op) {
          // These two need no word mark after them, so that bootstrapped code can mark itself.
          case SW, SI -> 2 * length;
          case SVI -> 1;
          default -> Integer.MAX_VALUE;
        };
    int last = collect(most);
    previousAar = registers.aar;
    addresses =
        op == OpCode.NOP
            ? 0
            : Math.min(op.addresses(), count >= 2 * length ? 2 : count >= length ? 1 : 0);
    firstVariant = addresses * length;
    if (addresses > 0) {
      registers.aar = resolve(0, registers.aar);
      if (addresses > 1) {
        registers.bar = resolve(length, registers.bar);
      } else if (op.duplicates()) {
        registers.bar = registers.aar;
      }
    }
    if (count > firstVariant && op.loadsVariantRegister() && op != OpCode.SVI) {
      registers.variant = last;
    }
  }

  /** With the op code. */
  int length() {
    return 1 + count;
  }

  int variants() {
    return Math.min(count, KEPT) - firstVariant;
  }

  /** A character after the addresses, counted from 0; 00 if the instruction is too short. */
  int variant(int index) {
    return index < variants() ? characters[firstVariant + index] : 0;
  }

  /** Returns the last character collected. */
  private int collect(int most) {
    int address = registers.sr;
    int last = 0;
    int collected = 0;
    while (true) {
      address = storage.up(address);
      if (collected == most) {
        break;
      }
      if (collected > KEPT && storage.wraps > 0) {
        throw new MachineFault(
            MachineFault.Kind.RUNAWAY, "the instruction has no word mark after it to end it");
      }
      int character = storage.read(address);
      if (Punctuation.hasWordMark(character)) {
        break;
      }
      last = character & DATA;
      if (collected < KEPT) {
        characters[collected] = last;
      }
      collected++;
    }
    registers.sr = address;
    count = collected;
    cycles = 1 + collected;
    return last;
  }

  /** Indexes or follows an address. The register keeps its own bank and sector bits. */
  private int resolve(int from, int register) {
    AddressMode mode = registers.mode;
    int stored = 0;
    for (int i = 0; i < mode.length(); i++) {
      stored = (stored << 6) | characters[from + i];
    }
    return registers.withinBank(
        register, stored <= registers.mask ? stored : modified(stored, register));
  }

  private int modified(int address, int register) {
    AddressMode mode = registers.mode;
    int stored = address;
    for (int depth = 0; mode.modifier(stored) == AddressMode.INDIRECT; depth++) {
      if (depth == MAX_INDIRECTION) {
        throw new MachineFault(
            MachineFault.Kind.RUNAWAY, "an indirect address leads back to itself");
      }
      stored =
          (int)
              storage.readBinary(
                  registers.withinBank(register, stored + mode.length() - 1), mode.length());
      cycles += mode.length();
    }
    int modifier = mode.modifier(stored);
    if (modifier == AddressMode.DIRECT) {
      return stored;
    }
    cycles += mode.length();
    // In three-character mode each sector has index registers of its own.
    int origin =
        modifier > AddressMode.INDIRECT ? storage.yRegisters : registers.sr & ~registers.mask;
    return stored
        + (int) storage.readBinary(origin + 4 * (modifier % AddressMode.INDIRECT), mode.length());
  }
}
