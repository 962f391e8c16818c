package org.series200.machine.processor;

import static org.series200.machine.processor.EightAtOnce.CANNOT;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.series200.machine.Clock;
import org.series200.machine.Memory;
import org.series200.machine.instructions.AddressMode;
import org.series200.machine.instructions.OpCode;
import org.series200.media.Characters;
import org.series200.media.Punctuation;

/**
 * Runs the commonest instructions, in their commonest cases, several times faster than {@link
 * Processor} does. Whatever is unusual it leaves untouched for the processor, which defines the
 * behaviour; a property test holds the two equal, to the memory cycle.
 */
final class Shortcuts {
  private static final int RECENT = 4096;
  private static final int NO_ADDRESS = -1;

  private final Registers r;
  private final Storage storage;
  private final Clock clock;
  private final Control control;
  private final byte[] cells;
  private final EightAtOnce fields;
  private final @Nullable OpCode[] repertoire;

  /** By the low bits of the address. */
  private final Extracted[] recent = new Extracted[RECENT];

  Shortcuts(
      Registers registers,
      Storage storage,
      Memory memory,
      Clock clock,
      Control control,
      @Nullable OpCode[] repertoire) {
    this.r = registers;
    this.storage = storage;
    this.clock = clock;
    this.control = control;
    this.repertoire = repertoire;
    cells = memory.cells();
    fields = new EightAtOnce(registers, cells);
    Arrays.setAll(recent, slot -> new Extracted());
  }

  /**
   * Returns how many it executed. It ends early on arriving at a breakpoint, or when the clock
   * rings.
   */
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
    if (sr >= cells.length - Extracted.REACH || (sr & mask) >= mask - Extracted.REACH) {
      return CANNOT;
    }
    Extracted instruction = recent[sr & (RECENT - 1)];
    if (!instruction.isAt(cells, sr, length)) {
      instruction.extract(cells, sr, length, repertoire);
    }
    int storedA = instruction.a;
    int storedB = instruction.b;
    int cycles = instruction.length;
    if ((storedA | storedB) > mask) {
      cycles += (storedA > mask ? length : 0) + (storedB > mask ? length : 0);
      storedA = indexed(storedA, length);
      storedB = indexed(storedB, length);
      if ((storedA | storedB) < 0) {
        return CANNOT;
      }
    }
    int a = instruction.addresses > 0 ? (r.aar & ~mask) | storedA : r.aar;
    int b =
        instruction.addresses > 1 ? (r.bar & ~mask) | storedB : instruction.duplicates ? a : r.bar;
    OpCode op = instruction.op;
    if (op == null || a >= cells.length || b >= cells.length) {
      return CANNOT;
    }
    int variant = instruction.variant < 0 ? r.variant : instruction.variant;
    int executed = execute(op, a, b, variant, sr + instruction.length, instruction.unconditional);
    if (executed == CANNOT) {
      return CANNOT;
    }
    r.variant = variant;
    return cycles + executed;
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
    return (stored
            + ((int) EightAtOnce.packed(fields.endingAt(register)) & ((1 << (6 * length)) - 1)))
        & r.mask;
  }

  /** Changes nothing if it returns {@link EightAtOnce#CANNOT}. */
  private int execute(OpCode op, int a, int b, int variant, int next, boolean unconditional) {
    int cycles;
    switch (op) {
      case B, BCT -> {
        // A branch to itself is a wait for an interrupt.
        return a == r.sr
            ? CANNOT
            : branch(unconditional || control.conditionHolds(variant), a, b, next, 2);
      }
      case BCE -> {
        return (b & r.mask) == 0
            ? CANNOT
            : branch((cells[b] & Characters.DATA) == variant, a, b - 1, next, 4);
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
      case EXM ->
          variant < 010 ? fields.copyBits(a, b, Moves.copiedByExtendedMove(variant), 3) : CANNOT;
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
