package org.series200.debugger.fields;

import org.series200.machine.instructions.AddressMode;
import org.series200.machine.instructions.OpCode;
import org.series200.media.Punctuation;

/** How long an instruction makes its fields, with the marks that are in memory. */
public final class FieldSizes {
  private static final int RIGHTWARDS = 010;

  private final byte[] memory;
  private final AddressMode mode;
  private final OpCode op;
  private final int variant;

  public FieldSizes(byte[] memory, AddressMode mode, OpCode op, int variant) {
    this.memory = memory;
    this.mode = mode;
    this.op = op;
    this.variant = variant;
  }

  /**
   * That of the A (0) or B (1) field, and negative if it runs leftwards. Where the data decide, it
   * is the first character.
   *
   * @param other the address of the instruction's other field
   */
  public int of(int which, int address, int other) {
    return switch (op) {
      case MCW, EXT, HA -> -Math.min(length(address), length(other));
      case LCA -> -length(which == 0 ? address : other);
      case A, S, BA, BS, ZA, ZS, C ->
          which == 0 ? -Math.min(length(address), length(other)) : -length(address);
      case M, MCE -> -length(address);
      case D, TLU -> which == 0 ? -length(address) : 1;
      case SCR, LCR -> -mode.length();
      case LIB, SIB -> -2;
      case BIM -> -4;
      case RVI -> Math.max(1, Integer.bitCount(variant & 037));
      case PDT -> toMarks(address, Punctuation.RECORD_MARK, 1);
      case EXM ->
          toMarks(
              which == 0 ? address : other,
              (variant & 060) << 2,
              (variant & RIGHTWARDS) != 0 ? 1 : -1);
      default -> 1;
    };
  }

  private int length(int rightmost) {
    return Field.lengthTo(memory, rightmost);
  }

  /** The size up to and including the first character that has all these marks. */
  private int toMarks(int from, int marks, int step) {
    int size = 1;
    for (int at = from;
        (memory[at] & marks) != marks
            && size < Field.MAX_UNMARKED
            && at + step >= 0
            && at + step < memory.length;
        at += step) {
      size++;
    }
    return step * size;
  }
}
