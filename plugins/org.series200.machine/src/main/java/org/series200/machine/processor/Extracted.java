package org.series200.machine.processor;

import org.jspecify.annotations.Nullable;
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

  /** An op code, two four-character addresses and a variant. */
  private static final int LONGEST = 10;

  /** Null if the processor must deal with it. */
  @Nullable OpCode op;

  int length;
  int addresses;

  /** The addresses as they are stored; 0 where there is none. */
  int a;

  int b;

  /** Negative if it leaves the variant register alone. */
  int variant;

  /** Whether its one address is the B address too. */
  boolean duplicates;

  /** Whether, as a branch, it has no condition. */
  boolean unconditional;

  // The bits that it was made from, and which those are.
  private int addressLength;
  private long head;
  private long headBits;
  private long tail;
  private long tailBits;

  boolean isAt(byte[] cells, int address, int modeLength) {
    return addressLength == modeLength
        && (EightAtOnce.from(cells, address) & headBits) == head
        && (tailBits == 0 || (EightAtOnce.from(cells, address + Long.BYTES) & tailBits) == tail);
  }

  void extract(byte[] cells, int address, int modeLength, @Nullable OpCode[] repertoire) {
    OpCode found = repertoire[cells[address] & Characters.DATA];
    long following = EightAtOnce.from(cells, address + 1);
    int count = EightAtOnce.beforeWordMark(following);
    if (found == OpCode.SW || found == OpCode.SI) {
      count = Math.min(count, 2 * modeLength);
    } else if (count == Long.BYTES) {
      count += EightAtOnce.beforeWordMark(EightAtOnce.from(cells, address + Long.BYTES) << 8);
    }
    op = count < LONGEST ? found : null;
    length = 1 + Math.min(count, LONGEST);
    addresses =
        found == null || found == OpCode.NOP
            ? 0
            : Math.min(
                found.addresses(), count >= 2 * modeLength ? 2 : count >= modeLength ? 1 : 0);
    long bits = EightAtOnce.packed(following);
    int width = 6 * modeLength;
    a = addresses > 0 ? (int) (bits >>> (48 - width)) : 0;
    b = addresses > 1 ? (int) (bits >>> (48 - 2 * width)) & ((1 << width) - 1) : 0;
    boolean hasVariant = count > addresses * modeLength;
    variant =
        hasVariant && found != null && found.loadsVariantRegister()
            ? cells[address + length - 1] & Characters.DATA
            : -1;
    duplicates = addresses == 1 && found != null && found.duplicates();
    unconditional = addresses == 1 && !hasVariant;

    addressLength = modeLength;
    headBits = length < Long.BYTES ? through(length) : -1;
    tailBits = length < Long.BYTES ? 0 : through(length - Long.BYTES);
    head = EightAtOnce.from(cells, address) & headBits;
    tail = EightAtOnce.from(cells, address + Long.BYTES) & tailBits;
  }

  /** Selects so many characters from the left, and the word mark of the next. */
  private static long through(int characters) {
    return ~(-1L >>> (8 * characters)) | ((long) Punctuation.WORD_MARK << (56 - 8 * characters));
  }
}
