package org.series200.machine.processor;

import org.jspecify.annotations.Nullable;
import org.series200.machine.instructions.AddressMode;
import org.series200.machine.instructions.OpCode;
import org.series200.media.Characters;
import org.series200.media.Punctuation;

/**
 * An instruction that {@link Shortcuts} has taken apart. It is checked against memory each time it
 * is used, so nothing that changes memory needs to know of it.
 */
final class Extracted {
  /** How many characters from the op code are looked at. */
  static final int REACH = 2 * Long.BYTES;

  /** Stands for an address that is chained, indexed, indirect or beyond memory. */
  static final int UNRESOLVED = -1;

  /** An op code, two four-character addresses and a variant. */
  private static final int LONGEST = 10;

  /** H, which has no shortcut, also stands for whatever is no proper instruction. */
  OpCode op = OpCode.H;

  int length;
  int addresses;

  /** The addresses as they are stored; 0 where there is none. */
  int storedA;

  int storedB;

  /** The operands' locations, or {@link #UNRESOLVED}. */
  int a;

  int b;

  /** Negative if it leaves the variant register alone. */
  int variant;

  /** Whether its A address is its B address too, or it has no use for one. */
  boolean oneOperand;

  boolean branch;

  /** Whether, as a branch, it has no condition. */
  boolean unconditional;

  /** Where the next instruction is kept. Following this is quicker than looking it up. */
  Extracted following = this;

  // Where it was found, the bits that it was made from, and which those are.
  private int place = -1;
  private long head;
  private long headBits;
  private long tail;
  private long tailBits;
  private long addressBits;

  boolean isAt(byte[] cells, int location, int addressLength) {
    return place == place(location, addressLength)
        && (EightAtOnce.from(cells, location) & headBits) == head
        && (tailBits == 0 || (EightAtOnce.from(cells, location + Long.BYTES) & tailBits) == tail);
  }

  void extract(byte[] cells, int location, AddressMode mode, @Nullable OpCode[] repertoire) {
    long characters = EightAtOnce.from(cells, location);
    // A program that modifies itself mostly changes addresses, and leaves the rest.
    if (place != place(location, mode.length())
        || tailBits != 0
        || ((characters ^ head) & headBits & ~addressBits) != 0) {
      OpCode found = repertoire[cells[location] & Characters.DATA];
      extractForm(cells, location, mode.length(), found == null ? OpCode.H : found);
    }
    head = characters & headBits;
    long bits = EightAtOnce.packed(EightAtOnce.from(cells, location + 1));
    int width = 6 * mode.length();
    storedA = addresses > 0 ? (int) (bits >>> (48 - width)) : 0;
    storedB = addresses > 1 ? (int) (bits >>> (48 - 2 * width)) & ((1 << width) - 1) : 0;
    int bank = location & ~mode.mask();
    int highest = Math.min(mode.mask(), cells.length - 1 - bank);
    a = addresses > 0 && storedA <= highest ? bank | storedA : UNRESOLVED;
    b = oneOperand ? a : addresses > 1 && storedB <= highest ? bank | storedB : UNRESOLVED;
  }

  private void extractForm(byte[] cells, int location, int addressLength, OpCode found) {
    int count = EightAtOnce.beforeWordMark(EightAtOnce.from(cells, location + 1));
    if (found == OpCode.SW || found == OpCode.SI) {
      count = Math.min(count, 2 * addressLength);
    } else if (count == Long.BYTES) {
      count += EightAtOnce.beforeWordMark(EightAtOnce.from(cells, location + Long.BYTES) << 8);
    }
    op = count < LONGEST ? found : OpCode.H;
    length = 1 + Math.min(count, LONGEST);
    addresses = op == OpCode.NOP ? 0 : Math.min(op.addresses(), count / addressLength);
    boolean hasVariant = count > addresses * addressLength;
    variant =
        hasVariant && op.loadsVariantRegister()
            ? cells[location + length - 1] & Characters.DATA
            : -1;
    oneOperand = op.addresses() == 1 || (addresses == 1 && op.duplicates());
    branch =
        op.code() == OpCode.B.code() || op == OpCode.BCE || op == OpCode.BBE || op == OpCode.BCC;
    unconditional = op.addresses() == 1 && addresses == 1 && !hasVariant;

    place = place(location, addressLength);
    headBits = length < Long.BYTES ? through(length) : -1;
    tailBits = length < Long.BYTES ? 0 : through(length - Long.BYTES);
    tail = EightAtOnce.from(cells, location + Long.BYTES) & tailBits;
    addressBits =
        (leftmost(Math.min(Long.BYTES - 1, addresses * addressLength)) & EightAtOnce.DATA) >>> 8;
  }

  /** A location and an address mode, as one number. */
  private static int place(int location, int addressLength) {
    return 8 * location + addressLength;
  }

  /** Selects so many characters from the left, and the word mark of the next. */
  private static long through(int characters) {
    return leftmost(characters) | ((long) Punctuation.WORD_MARK << (56 - 8 * characters));
  }

  private static long leftmost(int characters) {
    return ~(-1L >>> (8 * characters));
  }
}
