package org.series200.machine.processor;

import static org.series200.machine.processor.EightAtOnce.CANNOT;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.series200.machine.instructions.AddressMode;
import org.series200.machine.instructions.OpCode;
import org.series200.machine.memory.Clock;
import org.series200.machine.memory.Memory;
import org.series200.media.Characters;
import org.series200.media.Punctuation;

/**
 * Runs the commonest instructions, in their commonest cases, several times faster than {@link
 * Processor} does. Whatever is unusual it leaves untouched for the processor, which defines the
 * behaviour; a property test holds the two equal, to the memory cycle.
 */
final class Shortcuts {
  private static final int RECENT = 4096;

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
  int run(int limit, boolean[] breakpoints, @Nullable Probe probe) {
    // No shortcut wraps round, so registers that start in one bank stay in it.
    int bank = r.sr & ~r.mask;
    if (r.trapMode
        || r.sMode
        || storage.base != 0
        || storage.barricade != Integer.MAX_VALUE
        || (r.aar & ~r.mask) != bank
        || (r.bar & ~r.mask) != bank) {
      return 0;
    }
    int end = Math.min(cells.length, bank + r.mask) - Extracted.REACH;
    int addressLength = r.mode.length();
    long allowed = clock.untilAlarm();
    long left = allowed;
    int done = 0;
    int sr = r.sr;
    Extracted instruction = slot(sr);
    while (done < limit && left > 0 && sr < end) {
      if (!instruction.isAt(cells, sr, addressLength)) {
        instruction.extract(cells, sr, r.mode, repertoire);
        instruction.following = slot(sr + instruction.length);
      }
      int a = instruction.a;
      int b = instruction.b;
      int cycles = instruction.length;
      if ((a | b) < 0) {
        a = instruction.addresses > 0 ? locate(instruction.storedA, bank) : r.aar;
        b =
            instruction.oneOperand
                ? a
                : instruction.addresses > 1 ? locate(instruction.storedB, bank) : r.bar;
        if ((a | b) < 0 || Math.max(a, b) >= cells.length) {
          break;
        }
        cycles += indexingCycles(instruction.storedA) + indexingCycles(instruction.storedB);
      }
      int variant = instruction.variant < 0 ? r.variant : instruction.variant;
      int next = sr + instruction.length;
      int executed =
          instruction.branch ? branchCycles(instruction) : execute(instruction.op, a, b, variant);
      // A branch to itself is a wait for an interrupt, and from the start of a bank BAR would wrap.
      if (executed == CANNOT || (instruction.branch && (a == sr || b == bank))) {
        break;
      }
      int location = sr;
      boolean taken = instruction.branch && branches(instruction, a, b, variant);
      if (taken) {
        r.bar = next;
        sr = a;
        instruction = slot(a);
      } else {
        sr = next;
        instruction = instruction.following;
      }
      r.variant = variant;
      left -= cycles + executed;
      done++;
      if (probe != null) {
        probe.executed(location, sr, (long) cycles + executed);
        if (taken) {
          probe.branched(location, next, sr);
        }
      }
      if (sr < breakpoints.length && breakpoints[sr]) {
        break;
      }
    }
    r.sr = sr;
    clock.advance(allowed - left);
    storage.changed |= fields.takeChanged() ? 1 : 0;
    return done;
  }

  private Extracted slot(int location) {
    return recent[location & (RECENT - 1)];
  }

  /** Indirect addresses and Y registers stay {@link Extracted#UNRESOLVED}. */
  private int locate(int stored, int bank) {
    if (stored <= r.mask) {
      return bank | stored;
    }
    int modifier = r.mode.modifier(stored);
    int register = bank + 4 * modifier;
    if (modifier >= AddressMode.INDIRECT || register >= cells.length) {
      return Extracted.UNRESOLVED;
    }
    return bank | ((stored + (int) EightAtOnce.packed(fields.endingAt(register))) & r.mask);
  }

  private int indexingCycles(int stored) {
    return stored > r.mask ? r.mode.length() : 0;
  }

  private static int branchCycles(Extracted instruction) {
    return instruction.oneOperand ? 2 : 4;
  }

  /** Tests the condition, and leaves the address registers as they are if there is no branch. */
  private boolean branches(Extracted instruction, int a, int b, int variant) {
    r.aar = a;
    if (instruction.oneOperand) {
      return instruction.unconditional || control.conditionHolds(variant);
    }
    r.bar = b - 1;
    return switch (instruction.op) {
      case BCE -> (cells[b] & Characters.DATA) == variant;
      case BBE -> (cells[b] & variant) != 0;
      default -> Control.characterConditionHolds(cells[b], variant);
    };
  }

  /** Changes nothing if it returns {@link EightAtOnce#CANNOT}. */
  private int execute(OpCode op, int a, int b, int variant) {
    return switch (op) {
      case MCW -> fields.move(a, b, false);
      case C -> fields.compare(a, b);
      case A -> fields.addDecimal(a, b, false);
      case BA -> fields.addBinary(a, b, false);
      default -> executeRarer(op, a, b, variant);
    };
  }

  private int executeRarer(OpCode op, int a, int b, int variant) {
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
      case SCR -> variant == Registers.BAR ? fields.storeAddress(a, r.bar) : CANNOT;
      case NOP -> 2;
      default -> CANNOT;
    };
  }
}
