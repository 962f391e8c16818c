package org.series200.machine.processor;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import org.series200.media.Characters;
import org.series200.media.Punctuation;

/**
 * The field operations of {@link Shortcuts}. Eight characters are held in a long, the rightmost in
 * its low byte. Each operation returns its memory cycles and leaves the address registers as the
 * processor would; or else it changes nothing and returns {@link #CANNOT}, as it does for a field
 * that wraps round, is too long, or would be read after being written.
 */
final class EightAtOnce {
  static final int CANNOT = 0;

  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.BIG_ENDIAN);
  private static final long EACH = 0x0101010101010101L;
  private static final long WORD_MARKS = Punctuation.WORD_MARK * EACH;
  static final long DATA = Characters.DATA * EACH;
  private static final long DIGITS = 017 * EACH;

  /** Added to a digit, this makes a byte overflow at ten. */
  private static final int DECIMAL_BIAS = 256 - 10;

  private static final long DECIMAL_BIASES = ~(9 * EACH);

  private static final int LONGEST_MOVE = 256;

  private final Registers r;
  private final byte[] cells;
  private long changed;

  EightAtOnce(Registers registers, byte[] cells) {
    this.r = registers;
    this.cells = cells;
  }

  static long from(byte[] cells, int leftmost) {
    return (long) LONGS.get(cells, leftmost);
  }

  /** How many characters from the left have no word mark. */
  static int beforeWordMark(long characters) {
    return Long.numberOfLeadingZeros(characters & WORD_MARKS) >>> 3;
  }

  /** The 48 data bits, side by side. */
  static long packed(long characters) {
    long pairs = (characters & 0x003F003F003F003FL) | ((characters & 0x3F003F003F003F00L) >>> 2);
    long fours = (pairs & 0x00000FFF00000FFFL) | ((pairs & 0x0FFF00000FFF0000L) >>> 4);
    return (fours & 0xFFFFFF) | ((fours >>> 32) << 24);
  }

  /** What would lie below location 0 reads as zeros. */
  long endingAt(int rightmost) {
    return rightmost >= 7 ? from(cells, rightmost - 7) : from(cells, 0) >>> (8 * (7 - rightmost));
  }

  /** Whether a store has changed anything since this was last asked. */
  boolean takeChanged() {
    boolean any = changed != 0;
    changed = 0;
    return any;
  }

  /** MCW; or LCA, which copies word marks too and takes no notice of the B field's. */
  int move(int a, int b, boolean load) {
    long ending = load ? 0 : -1;
    long bits = ~(WORD_MARKS & ending);
    long aRight = endingAt(a);
    long bRight = endingAt(b);
    int length = length(aRight | (bRight & ending));
    if (length <= Long.BYTES) {
      if (tangled(a, length, b, length)) {
        return CANNOT;
      }
      store(b, bRight, aRight, bits & low(length));
      return end(a - length, b - length, 1 + 2 * length);
    }
    if (wraps(a, Long.BYTES, b, Long.BYTES)) {
      return CANNOT;
    }
    long aLeft = endingAt(a - Long.BYTES);
    long bLeft = endingAt(b - Long.BYTES);
    int rest = length(aLeft | (bLeft & ending));
    length = Long.BYTES + rest;
    if (rest > Long.BYTES || tangled(a, length, b, length)) {
      return moveLong(a, b, ending, bits);
    }
    store(b, bRight, aRight, bits);
    store(b - Long.BYTES, bLeft, aLeft, bits & low(rest));
    return end(a - length, b - length, 1 + 2 * length);
  }

  /** This would serve for any length, but its loops are slow to start. */
  private int moveLong(int a, int b, long ending, long bits) {
    int whole = 0;
    int rest;
    while ((rest = length(endingAt(a - whole) | (endingAt(b - whole) & ending))) > Long.BYTES) {
      whole += Long.BYTES;
      if (whole > LONGEST_MOVE || wraps(a, whole, b, whole)) {
        return CANNOT;
      }
    }
    int length = whole + rest;
    if (tangled(a, length, b, length)) {
      return CANNOT;
    }
    for (int moved = 0; moved < whole; moved += Long.BYTES) {
      store(b - moved, endingAt(b - moved), endingAt(a - moved), bits);
    }
    store(b - whole, endingAt(b - whole), endingAt(a - whole), bits & low(rest));
    return end(a - length, b - length, 1 + 2 * length);
  }

  int compare(int a, int b) {
    long aField = endingAt(a);
    long bField = endingAt(b);
    int bLength = length(bField);
    int aLength = Math.min(bLength, length(aField));
    if (bLength > Long.BYTES || wraps(a, aLength, b, bLength)) {
      return CANNOT;
    }
    r.compared(Long.compare(bField & DATA & low(bLength), aField & DATA & low(aLength)));
    return end(a - aLength, b - bLength, 2 + aLength + bLength);
  }

  int addBinary(int a, int b, boolean subtract) {
    long aField = endingAt(a);
    long bField = endingAt(b);
    int bLength = length(bField);
    int aLength = Math.min(bLength, length(aField));
    if (bLength > Long.BYTES || tangled(a, aLength, b, bLength)) {
      return CANNOT;
    }
    long addend = aField & DATA & low(aLength);
    // With ones where the marks were, a carry passes on to the next character.
    store(
        b,
        bField,
        subtract ? (bField & DATA) - addend : (bField | ~DATA) + addend,
        DATA & low(bLength));
    return end(a - aLength, b - bLength, 1 + aLength + 2 * bLength);
  }

  /** Only for proper digits, and a result that needs no recomplementing. */
  int addDecimal(int a, int b, boolean subtract) {
    long aField = endingAt(a);
    long bField = endingAt(b);
    int bLength = length(bField);
    int aLength = Math.min(bLength, length(aField));
    if (bLength > Long.BYTES || tangled(a, aLength, b, bLength)) {
      return CANNOT;
    }
    long aDigits = aField & DIGITS & low(aLength);
    long bDigits = bField & DIGITS & low(bLength);
    boolean minus = DecimalArithmetic.isMinus((int) bField);
    boolean alike = (DecimalArithmetic.isMinus((int) aField) != subtract) == minus;
    long raw = alike ? aDigits + bDigits + DECIMAL_BIASES : bDigits - aDigits;
    // A byte has its top bit where it has borrowed, or has not carried, and then holds the bias
    // too.
    long biased = (raw >>> 7) & EACH;
    boolean leftmostBiased = ((biased >>> (8 * bLength - 8)) & 1) != 0;
    if ((((aDigits + 6 * EACH) | (bDigits + 6 * EACH)) & (020 * EACH)) != 0
        || (!alike && leftmostBiased)) {
      return CANNOT;
    }
    long sum = (raw - biased * DECIMAL_BIAS) & low(bLength);
    store(
        b,
        bField,
        sum | (alike ? bField & DecimalArithmetic.ZONE : DecimalArithmetic.sign(minus)),
        DATA & low(bLength));
    r.overflow |= alike && !leftmostBiased;
    r.zeroBalance = sum == 0;
    return end(a - aLength, b - bLength, 2 + aLength + 2 * bLength);
  }

  int punctuate(int a, int b, int mark, boolean set) {
    if (wraps(a, 1, b, 1)) {
      return CANNOT;
    }
    storeBits(a, set ? mark : 0, mark);
    storeBits(b, set ? mark : 0, mark);
    return end(a - 1, b - 1, 3);
  }

  /** SST, and EXM of one character. */
  int copyBits(int a, int b, int bits, int cycles) {
    if (wraps(a, 1, b, 1)) {
      return CANNOT;
    }
    storeBits(b, cells[a], bits);
    return end(a - 1, b - 1, cycles);
  }

  /** SCR of the B-address register, which begins every subroutine. */
  int storeAddress(int field, int bar) {
    int length = r.mode.length();
    if ((field & r.mask) < length) {
      return CANNOT;
    }
    for (int i = 0; i < length; i++) {
      storeBits(field - i, (bar & r.mask) >> (6 * i), Characters.DATA);
    }
    return end(r.aar, bar, 5);
  }

  /** The length of the field at the right end, with its word mark; 9 if it is longer than 8. */
  private static int length(long characters) {
    return (Long.numberOfTrailingZeros(characters & WORD_MARKS) >>> 3) + 1;
  }

  /** Selects the rightmost characters, from 1 to 8. */
  private static long low(int characters) {
    return -1L >>> (Long.SIZE - 8 * characters);
  }

  private boolean wraps(int a, int aLength, int b, int bLength) {
    return (a & r.mask) < aLength || (b & r.mask) < bLength;
  }

  /** Whether a field wraps round, or the B field is written where the A field is yet to be read. */
  private boolean tangled(int a, int aLength, int b, int bLength) {
    return wraps(a, aLength, b, bLength) || (a > b && a - b < aLength);
  }

  private int end(int aar, int bar, int cycles) {
    r.aar = aar;
    r.bar = bar;
    return cycles;
  }

  private void store(int rightmost, long old, long characters, long bits) {
    long difference = (old ^ characters) & bits;
    changed |= difference;
    if (rightmost >= 7) {
      LONGS.set(cells, rightmost - 7, old ^ difference);
    } else {
      LONGS.set(cells, 0, from(cells, 0) ^ (difference << (8 * (7 - rightmost))));
    }
  }

  private void storeBits(int address, int character, int bits) {
    int difference = (cells[address] ^ character) & bits;
    changed |= difference;
    cells[address] = (byte) (cells[address] ^ difference);
  }
}
