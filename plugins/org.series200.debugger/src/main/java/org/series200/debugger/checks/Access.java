package org.series200.debugger.checks;

import java.util.Arrays;
import org.series200.machine.Machine;
import org.series200.machine.instructions.AddressMode;
import org.series200.machine.instructions.OpCode;
import org.series200.machine.processor.Registers;
import org.series200.media.Punctuation;

/**
 * What the instruction under way does to memory. Its fields are measured by how far the address
 * registers have stepped, so the rules for where each ends stay the processor's alone. One object
 * serves for every instruction.
 */
final class Access {
  /** An instruction that fails after so many reads had a field with no end. */
  private static final int RUNAWAY_READS = 256;

  private static final int RIGHTWARDS = 010;

  private final byte[] memory;
  private final Registers registers;

  /** What each location held before, where it has been stored in; otherwise -1. */
  private final short[] before;

  private int[] stored = new int[256];
  private int stores;
  private int reads;
  private int aar;
  private int bar;

  /** How many instructions were executed before it. */
  long count;

  int location;

  /** What storage protection adds to each address. */
  int base;

  AddressMode mode = AddressMode.THREE;

  /** NOP until it has been extracted. */
  OpCode op = OpCode.NOP;

  int length;
  int addresses;
  int variant;
  Span a = Span.NONE;
  Span b = Span.NONE;
  boolean failed;
  boolean ranAway;

  Access(Machine machine) {
    memory = machine.memory().cells();
    registers = machine.registers();
    before = new short[memory.length];
    Arrays.fill(before, (short) -1);
  }

  void begin(long instructions, int at) {
    for (; stores > 0; stores--) {
      before[stored[stores - 1]] = -1;
    }
    count = instructions;
    location = at;
    base = at - registers.get(Registers.SR);
    mode = registers.mode();
    op = OpCode.NOP;
    length = 1;
    addresses = 0;
    aar = registers.get(Registers.AAR);
    a = Span.NONE;
    b = Span.NONE;
  }

  void extracted(OpCode code, int characters, int supplied) {
    op = code;
    length = characters;
    addresses = supplied;
    variant = registers.variant();
    aar = registers.get(Registers.AAR);
    bar = registers.get(Registers.BAR);
    reads = 0;
  }

  void read() {
    reads++;
  }

  void stored(int at, int old) {
    if (before[at] < 0) {
      before[at] = (short) old;
      if (stores == stored.length) {
        stored = Arrays.copyOf(stored, 2 * stores);
      }
      stored[stores++] = at;
    }
  }

  /** The area of a PDT, which is then its A operand for output and its B operand for input. */
  void transferred(Span area, boolean input) {
    a = input ? Span.NONE : area;
    b = input ? area : Span.NONE;
  }

  /** Measures the operands, once it is over. */
  void end(boolean stopped) {
    failed = stopped;
    ranAway = stopped && reads > RUNAWAY_READS;
    if (stopped && !ranAway) {
      return;
    }
    switch (op) {
      case A, S, BA, BS, ZA, ZS, C, M, MCE, BIM, MCW, LCA, EXT, HA, SST, MAT -> measure(-1);
      case EXM, MOS -> measure((variant & RIGHTWARDS) != 0 ? 1 : -1);
      case MIT -> measure(1);
      case BCC, BCE, BBE -> b = span(bar, 1, -1);
      case SCR -> b = span(aar, mode.length(), -1);
      case LCR, LIB, FMA -> a = span(aar, stores == 0 ? Math.min(reads, 8) : 0, -1);
      case TLU -> {
        a = stepped(aar, Registers.AAR, -1);
        b = span(bar, 1, -1);
      }
      case D -> {
        a = stepped(aar, Registers.AAR, -1);
        int last = stores == 0 ? 0 : stored[0] - base;
        b = span(last, stores, -1);
      }
      default -> {}
    }
  }

  /** The processor knows no B, but only a BCT with no variant. */
  String name() {
    return (op == OpCode.BCT && length == 1 + mode.length() ? OpCode.B : op).name();
  }

  /** The A-address register as it was extracted, with its bank. */
  int aAddress() {
    return aar;
  }

  /** The part of the B operand whose data it uses. */
  Span usedOfB() {
    return switch (op) {
      case A, S, BA, BS, C, EXT, HA, MCE, BIM, BCE, BBE, TLU -> clears() ? Span.NONE : b;
      case BCC -> (variant & 7) == 0 ? Span.NONE : b;
      case M -> new Span(b.from() - a.length() - 1, Math.max(0, b.length() - a.length() - 1), -1);
      case D -> new Span(b.from(), Math.max(0, b.length() - a.length() - 1), -1);
      default -> Span.NONE;
    };
  }

  /** The A operand, unless its data makes no difference. */
  Span usedOfA() {
    return clears() || (isMove() && !movesData()) ? Span.NONE : a;
  }

  /** Whether it takes a field from itself, which is how zeros are made. */
  boolean clears() {
    return (op == OpCode.S || op == OpCode.BS || op == OpCode.HA) && aar == bar;
  }

  boolean isMove() {
    return switch (op) {
      case MCW, LCA, EXM, MOS, SST, MAT, MIT -> true;
      default -> false;
    };
  }

  boolean movesData() {
    return isMove() && storesData();
  }

  boolean storesData() {
    return switch (op) {
      case SW, CW, SI, CI -> false;
      case EXM -> (variant & 1) != 0;
      case MOS -> (variant & 3) != 0;
      default -> stores > 0;
    };
  }

  /** A read that waits for its card has stored nothing yet. */
  boolean storesInB() {
    return stores > 0 || op == OpCode.PDT;
  }

  boolean isDecimal() {
    return switch (op) {
      case A, S, ZA, ZS, M, D -> true;
      default -> false;
    };
  }

  /** Whether any zones that it stores are meant to stand over digits. */
  boolean makesSigns() {
    return isDecimal()
        || op == OpCode.SST
        || op == OpCode.HA
        || op == OpCode.EXT
        || (op == OpCode.MOS && (variant & 3) != 3);
  }

  /** How many locations it has stored in. */
  int stores() {
    return stores;
  }

  /** One of those, in the order of their first stores. */
  int store(int index) {
    return stored[index];
  }

  /** A location's data and marks before the instruction. */
  int was(int at) {
    return before[at] < 0 ? memory[at] & 0377 : before[at];
  }

  int changedBits(int at) {
    return (was(at) ^ memory[at]) & 0377;
  }

  boolean hadWordMark(int at) {
    return Punctuation.hasWordMark(was(at));
  }

  private void measure(int step) {
    a = stepped(aar, Registers.AAR, step);
    b = stepped(bar, Registers.BAR, step);
    if (ranAway && !isMove() && op != OpCode.EXT && op != OpCode.HA) {
      // Nothing says how far the A field went, and it is B's word mark that ends these.
      a = Span.NONE;
    }
  }

  /** The registers of an instruction that has failed have been put back. */
  private Span stepped(int from, int register, int step) {
    return span(
        from,
        ranAway ? mode.mask() : ((registers.get(register) - from) * step) & mode.mask(),
        step);
  }

  /** It is cut off where it wraps round, or leaves memory. */
  private Span span(int from, int characters, int step) {
    int first = from + base;
    int room =
        step < 0
            ? (from & mode.mask()) + 1
            : Math.min((~from & mode.mask()) + 1, memory.length - first);
    return first < memory.length ? new Span(first, Math.min(characters, room), step) : Span.NONE;
  }
}
