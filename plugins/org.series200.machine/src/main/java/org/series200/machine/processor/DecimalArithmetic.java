package org.series200.machine.processor;

import static org.series200.media.Punctuation.hasWordMark;

import java.util.Arrays;
import org.series200.machine.stops.MachineFault;
import org.series200.media.Characters;

/** A, S, ZA, ZS, M and D. A field has a digit in each character, and its sign over the last. */
final class DecimalArithmetic {
  static final int ZONE = 060;
  static final int PLUS = 020;
  static final int MINUS = 040;
  private static final int NUMERIC = 017;

  private static final long MAX_DIGIT_PAIRS = 10_000 * 10_000;

  private final Registers r;
  private final Storage storage;

  // Work areas for M and D, least significant digit first.
  private int[] aDigits = new int[64];
  private int[] bDigits = new int[64];

  DecimalArithmetic(Registers registers, Storage storage) {
    this.r = registers;
    this.storage = storage;
  }

  static boolean isMinus(int character) {
    return (character & ZONE) == MINUS;
  }

  static int sign(boolean minus) {
    return minus ? MINUS : PLUS;
  }

  /** Numeric values 14-17 count as zero, so a blank is a zero. */
  static int digit(int character) {
    int value = character & NUMERIC;
    return value >= 014 ? 0 : value;
  }

  int add(boolean subtract) {
    int a = r.aar;
    int b = r.bar;
    int units = storage.read(b);
    boolean alike = (isMinus(storage.read(a)) != subtract) == isMinus(units);
    int zone = alike ? units & ZONE : sign(isMinus(units));
    int keptZones = r.sMode ? ZONE : 0;
    int carry = 0;
    int digits = 0;
    int aLength = 0;
    int bLength = 0;
    boolean aEnded = false;
    int bCharacter;
    do {
      int aDigit = 0;
      if (!aEnded) {
        int aCharacter = storage.read(a);
        aDigit = digit(aCharacter);
        aEnded = hasWordMark(aCharacter);
        a = storage.down(a);
        aLength++;
      }
      bCharacter = storage.read(b);
      int sum = digit(bCharacter) + (alike ? aDigit : -aDigit) + carry;
      carry = sum > 9 ? 1 : sum < 0 ? -1 : 0;
      sum = (sum - 10 * carry) & NUMERIC;
      digits |= sum;
      storage.writeData(b, bCharacter, sum | (bLength++ == 0 ? zone : bCharacter & keptZones));
      b = storage.down(b);
    } while (!hasWordMark(bCharacter));
    if (carry < 0) {
      recomplement(bLength, sign(!isMinus(units)));
    }
    r.overflow |= carry > 0;
    r.zeroBalance = digits == 0;
    r.aar = a;
    r.bar = b;
    return 2 + aLength + (carry < 0 ? 4 : 2) * bLength;
  }

  /**
   * Turns the ten's complement left by subtracting the larger from the smaller into a magnitude.
   */
  private void recomplement(int length, int sign) {
    int borrow = 0;
    for (int i = 0; i < length; i++) {
      int address = storage.offset(r.bar, -i);
      int character = storage.read(address);
      int difference = -digit(character) - borrow;
      borrow = difference < 0 ? 1 : 0;
      storage.writeData(
          address,
          character,
          ((difference + 10 * borrow) & NUMERIC) | (i == 0 ? sign : character & ZONE));
    }
  }

  int zeroAndAdd(boolean subtract) {
    int zone = sign(isMinus(storage.read(r.aar)) != subtract);
    int cycles = 1;
    boolean aEnded = false;
    int bCharacter;
    do {
      int digit = 0;
      if (!aEnded) {
        int aCharacter = storage.read(r.aar);
        digit = r.sMode ? digit(aCharacter) : aCharacter & NUMERIC;
        aEnded = hasWordMark(aCharacter);
        r.aar = storage.down(r.aar);
        cycles++;
      }
      bCharacter = storage.read(r.bar);
      storage.writeData(r.bar, bCharacter, digit | zone);
      zone = 0;
      r.bar = storage.down(r.bar);
      cycles++;
    } while (!hasWordMark(bCharacter));
    return cycles;
  }

  /** The multiplier stands at the left of the B field, which the product replaces. */
  int multiply() {
    boolean aMinus = isMinus(storage.read(r.aar));
    int aLength = readAField();
    int multiplier = storage.offset(r.bar, -aLength - 1);
    int length = fieldLength(multiplier);
    checkWork(aLength, length);
    int productLength = length + 1 + aLength;
    clearBDigits(productLength);
    for (int i = 0; i < length; i++) {
      int factor = digit(storage.read(storage.offset(multiplier, -i)));
      int carry = 0;
      for (int j = 0; factor != 0 && j <= aLength; j++) {
        int sum = bDigits[i + j] + factor * aDigits[j] + carry;
        bDigits[i + j] = sum % 10;
        carry = sum / 10;
      }
    }
    r.zeroBalance =
        storeBDigits(0, productLength, r.bar, aMinus != isMinus(storage.read(multiplier)));
    r.bar = storage.offset(r.bar, -productLength);
    return 5 + 2 * aLength + length * (5 + 7 * aLength);
  }

  /** B is the dividend's leftmost digit; the first character with a zone is its last. */
  int divide() {
    boolean aMinus = isMinus(storage.read(r.aar));
    int aLength = readAField();
    if (isZero(aDigits, 0, aLength)) {
      r.overflow = true;
      return 4 + 2 * aLength;
    }
    int units = r.bar;
    int length = 1;
    for (; (storage.read(units) & ZONE) == 0; length++) {
      units = storage.up(units);
    }
    checkWork(aLength, length);
    boolean bMinus = isMinus(storage.read(units));
    clearBDigits(length + aLength + 1);
    for (int i = 0; i < length; i++) {
      bDigits[i] = digit(storage.read(storage.offset(units, -i)));
    }
    // As on paper: each quotient digit lands just left of the part of the dividend still in use.
    for (int i = length - 1; i >= 0; i--) {
      int quotient = 0;
      while (quotient < 9 && subtractDivisor(i, aLength)) {
        quotient++;
      }
      bDigits[i + aLength + 1] = quotient;
    }
    int quotientUnits = storage.offset(units, -aLength - 1);
    storeBDigits(0, aLength + 1, units, bMinus);
    r.zeroBalance = storeBDigits(aLength + 1, length, quotientUnits, aMinus != bMinus);
    r.bar = storage.offset(quotientUnits, -1);
    return (int) Math.min(Integer.MAX_VALUE, 18 + 26L * aLength * length);
  }

  /** One instruction cannot be interrupted, so it must not keep the host for minutes. */
  private static void checkWork(int aLength, int bLength) {
    if ((long) aLength * bLength > MAX_DIGIT_PAIRS) {
      throw new MachineFault(
          MachineFault.Kind.RUNAWAY,
          "the operands ran away to %d and %d digits: a word mark or a sign is missing"
              .formatted(aLength, bLength));
    }
  }

  /** Subtracts the divisor from the digits at a position, unless it is the larger. */
  private boolean subtractDivisor(int position, int aLength) {
    int top = aLength;
    while (top > 0 && bDigits[position + top] == aDigits[top]) {
      top--;
    }
    if (bDigits[position + top] < aDigits[top]) {
      return false;
    }
    int borrow = 0;
    for (int j = 0; j <= top; j++) {
      int difference = bDigits[position + j] - aDigits[j] - borrow;
      borrow = difference < 0 ? 1 : 0;
      bDigits[position + j] = difference + 10 * borrow;
    }
    Arrays.fill(bDigits, position + top + 1, position + aLength + 1, 0);
    return true;
  }

  /** Reads the A field, with a zero above it, and steps AAR past it. Returns its length. */
  private int readAField() {
    int length = fieldLength(r.aar);
    if (aDigits.length <= length) {
      aDigits = new int[2 * length];
    }
    for (int i = 0; i < length; i++) {
      aDigits[i] = digit(storage.read(storage.offset(r.aar, -i)));
    }
    aDigits[length] = 0;
    r.aar = storage.offset(r.aar, -length);
    return length;
  }

  private int fieldLength(int units) {
    int length = 1;
    for (int address = units;
        !hasWordMark(storage.read(address));
        address = storage.down(address)) {
      length++;
    }
    return length;
  }

  private void clearBDigits(int length) {
    if (bDigits.length < length) {
      bDigits = new int[2 * length];
    }
    Arrays.fill(bDigits, 0, length, 0);
  }

  /** Returns whether the number stored is zero. */
  private boolean storeBDigits(int from, int length, int units, boolean minus) {
    for (int i = 0; i < length; i++) {
      storage.writeBits(
          storage.offset(units, -i),
          (bDigits[from + i] & NUMERIC) | (i == 0 ? sign(minus) : 0),
          Characters.DATA);
    }
    return isZero(bDigits, from, length);
  }

  private static boolean isZero(int[] digits, int from, int length) {
    for (int i = from; i < from + length; i++) {
      if (digits[i] != 0) {
        return false;
      }
    }
    return true;
  }
}
