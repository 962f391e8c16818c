package org.series200.machine.processor;

import org.series200.machine.instructions.AddressMode;
import org.series200.media.Characters;
import org.series200.machine.Clock;
import org.series200.machine.Memory;
import org.jspecify.annotations.Nullable;
import org.series200.machine.instructions.OpCode;
import org.series200.media.Punctuation;

import static org.series200.machine.processor.EightAtOnce.CANNOT;

/**
 * Runs the commonest instructions, in their commonest cases, several times faster than {@link
 * Processor} does. Whatever is unusual it leaves untouched for the processor, which defines the
 * behaviour; a property test holds the two equal, to the memory cycle.
 *
 * <p>An instruction is extracted with one eight-character load, so there is no cache of decoded
 * instructions for self-modifying code to outdate.
 */
final class Shortcuts {
  /** An op code, two four-character addresses, a variant and the next word mark. */
  private static final int LONGEST = 11;

  private static final int NO_ADDRESS = -1;

  // What the table says of an op code, after its number of addresses.
  private static final int ADDRESSES = 03;
  private static final int DUPLICATES = 04;
  private static final int LOADS_VARIANT = 010;
  private static final int ENDS_ITSELF = 020;

  private final Registers r;
  private final Storage storage;
  private final Clock clock;
  private final Control control;
  private final byte[] cells;
  private final EightAtOnce fields;
  private final @Nullable OpCode[] repertoire;
  private final int[] traits = new int[64];

  Shortcuts(Registers registers, Storage storage, Memory memory, Clock clock, Control control, @Nullable OpCode[] repertoire) {
    this.r = registers;
    this.storage = storage;
    this.clock = clock;
    this.control = control;
    this.repertoire = repertoire;
    cells = memory.cells();
    fields = new EightAtOnce(registers, cells);
    for (int code = 0; code < traits.length; code++) {
      OpCode op = repertoire[code];
      if (op != null) {
        traits[code] = (op == OpCode.NOP ? 0 : op.addresses()) | (op.duplicates() ? DUPLICATES : 0) | (op.loadsVariantRegister() ? LOADS_VARIANT : 0) | (op == OpCode.SW || op == OpCode.SI ? ENDS_ITSELF : 0);
      }
    }
  }

  /** Returns how many it executed. It ends early on arriving at a breakpoint, or when the clock rings. */
  int run(int limit, boolean[] breakpoints) {
    if (r.trapMode || r.sMode || storage.base != 0 || storage.barricade != Integer.MAX_VALUE) {
      return 0;
    }
    long allowed = clock.untilAlarm();
    int length = r.mode.length();
    long used = 0;
    int done = 0;
    while (done < limit && used < allowed) {
      int cycles = step(length);
      if (cycles == CANNOT) {
        break;
      }
      used += cycles;
      done++;
      if (r.sr < breakpoints.length && breakpoints[r.sr]) {
        break;
      }
    }
    clock.advance(used);
    storage.changed |= fields.takeChanged() ? 1 : 0;
    return done;
  }

  private int step(int length) {
    int sr = r.sr;
    int mask = r.mask;
    if (sr >= cells.length - LONGEST || (sr & mask) >= mask - LONGEST) {
      return CANNOT;
    }
    int code = cells[sr] & Characters.DATA;
    int trait = traits[code];
    long following = EightAtOnce.from(cells, sr + 1);
    int count = EightAtOnce.beforeWordMark(following);
    if (count == Long.BYTES || (trait & ENDS_ITSELF) != 0) {
      count = unusualCount(count, trait, length);
    }
    int next = sr + 1 + count;
    int addresses = Math.min(trait & ADDRESSES, count >= 2 * length ? 2 : count >= length ? 1 : 0);
    long bits = EightAtOnce.packed(following);
    int width = 6 * length;
    int storedA = addresses > 0 ? (int) (bits >>> (48 - width)) : 0;
    int storedB = addresses > 1 ? (int) (bits >>> (48 - 2 * width)) & ((1 << width) - 1) : 0;
    int cycles = 1 + count;
    if ((storedA | storedB) > mask) {
      cycles += (storedA > mask ? length : 0) + (storedB > mask ? length : 0);
      storedA = indexed(storedA, length);
      storedB = indexed(storedB, length);
    }
    int a = addresses > 0 ? (r.aar & ~mask) | storedA : r.aar;
    int b = addresses > 1 ? (r.bar & ~mask) | storedB : addresses == 1 && (trait & DUPLICATES) != 0 ? a : r.bar;
    OpCode op = repertoire[code];
    if ((count | storedA | storedB) < 0 || op == null || Math.max(a, b) >= cells.length) {
      return CANNOT;
    }
    boolean hasVariant = count > addresses * length;
    int variant = hasVariant && (trait & LOADS_VARIANT) != 0 ? cells[next - 1] & Characters.DATA : r.variant;
    int executed = execute(op, a, b, variant, next, addresses == 1 && !hasVariant);
    if (executed == CANNOT) {
      return CANNOT;
    }
    r.variant = variant;
    return cycles + executed;
  }

  /** Negative for an instruction that is too long. */
  private int unusualCount(int seen, int trait, int length) {
    if ((trait & ENDS_ITSELF) != 0) {
      return Math.min(seen, 2 * length);
    }
    return Punctuation.hasWordMark(cells[r.sr + 9]) ? 8 : Punctuation.hasWordMark(cells[r.sr + 10]) ? 9 : -1;
  }

  /** Only X registers; indirect addresses and Y registers give {@link #NO_ADDRESS}. */
  private int indexed(int stored, int length) {
    if (stored <= r.mask) {
      return stored;
    }
    int modifier = r.mode.modifier(stored);
    int register = (r.sr & ~r.mask) + 4 * modifier;
    if (modifier >= AddressMode.INDIRECT || register >= cells.length) {
      return NO_ADDRESS;
    }
    return (stored + ((int) EightAtOnce.packed(fields.endingAt(register)) & ((1 << (6 * length)) - 1))) & r.mask;
  }

  /** Changes nothing if it returns {@link EightAtOnce#CANNOT}. */
  private int execute(OpCode op, int a, int b, int variant, int next, boolean unconditional) {
    int cycles;
    switch (op) {
      case B, BCT -> {
        // A branch to itself is a wait for an interrupt.
        return a == r.sr ? CANNOT : branch(unconditional || control.conditionHolds(variant), a, b, next, 2);
      }
      case BCE -> {
        return (b & r.mask) == 0 ? CANNOT : branch((cells[b] & Characters.DATA) == variant, a, b - 1, next, 4);
      }
      case BBE -> {
        return (b & r.mask) == 0 ? CANNOT : branch((cells[b] & variant) != 0, a, b - 1, next, 4);
      }
      case MCW -> cycles = fields.move(a, b, false);
      case C -> cycles = fields.compare(a, b);
      case A -> cycles = fields.addDecimal(a, b, false);
      case BA -> cycles = fields.addBinary(a, b, false);
      default -> cycles = executeRarer(op, a, b, variant, next);
    }
    if (cycles != CANNOT) {
      r.sr = next;
    }
    return cycles;
  }

  private int executeRarer(OpCode op, int a, int b, int variant, int next) {
    return switch (op) {
      case LCA -> fields.move(a, b, true);
      case S -> fields.addDecimal(a, b, true);
      case BS -> fields.addBinary(a, b, true);
      case SW -> fields.punctuate(a, b, Punctuation.WORD_MARK, true);
      case SI -> fields.punctuate(a, b, Punctuation.ITEM_MARK, true);
      case CW -> fields.punctuate(a, b, Punctuation.WORD_MARK, false);
      case CI -> fields.punctuate(a, b, Punctuation.ITEM_MARK, false);
      case SST -> fields.copyBits(a, b, variant, 4);
      case EXM -> variant < 010 ? fields.copyBits(a, b, Moves.copiedByExtendedMove(variant), 3) : CANNOT;
      case SCR -> variant == Registers.BAR ? fields.storeAddress(a, b) : CANNOT;
      case NOP -> branch(false, a, b, next, 2);
      default -> CANNOT;
    };
  }

  private int branch(boolean taken, int a, int barOtherwise, int next, int cycles) {
    r.aar = a;
    r.bar = taken ? next : barOtherwise;
    r.sr = taken ? a : next;
    return cycles;
  }
}
