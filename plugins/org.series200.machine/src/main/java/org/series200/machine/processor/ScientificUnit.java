package org.series200.machine.processor;

import static org.series200.machine.instructions.FloatingNumber.FRACTION_BITS;

import java.math.BigInteger;
import org.series200.machine.instructions.FloatingNumber;
import org.series200.machine.stops.MachineFault;
import org.series200.media.Characters;

/** FMA, FAA, BMS and BIM. Much of this is recalled rather than documented. */
final class ScientificUnit {
  private static final int MULTIPLY_OVERFLOW = 040;
  private static final int DIVIDE_CHECK = 020;
  private static final int EXPONENT_OVERFLOW = 010;

  /** Each accumulator is three control registers: exponent, low mantissa, high mantissa. */
  private static final int FIRST_ACCUMULATOR = 041;

  private static final int ACCUMULATORS = 4;
  private static final int HALF = (1 << 18) - 1;
  private static final int MANTISSA_BITS = FRACTION_BITS + 1;
  private static final int DECIMAL_DIGITS = 11;

  // The bits of BMS's mode digit.
  private static final int SHIFT_ARITHMETIC = 4;
  private static final int SHIFT_DOUBLE = 2;
  private static final int SHIFT_RIGHT = 1;

  private final Registers r;
  private final Storage storage;
  private final Extraction instruction;
  private FloatingNumber lowOrderResult = FloatingNumber.ZERO;

  /** As SVI stores them; the other bits of that character are only kept. */
  private int indicators;

  ScientificUnit(Registers registers, Storage storage, Extraction instruction) {
    this.r = registers;
    this.storage = storage;
    this.instruction = instruction;
  }

  void initialize() {
    lowOrderResult = FloatingNumber.ZERO;
    indicators = 0;
  }

  Runnable save() {
    FloatingNumber savedResult = lowOrderResult;
    int savedIndicators = indicators;
    return () -> {
      lowOrderResult = savedResult;
      indicators = savedIndicators;
    };
  }

  int readAndResetIndicators() {
    int character = indicators;
    indicators &= ~(MULTIPLY_OVERFLOW | DIVIDE_CHECK | EXPONENT_OVERFLOW);
    return character;
  }

  void setIndicators(int character) {
    indicators = character;
  }

  int memoryAndAccumulator() {
    FloatingNumber x = accumulator(instruction.variant(0) >> 3);
    int y = instruction.variant(0) & 7;
    int operation = instruction.variant(1);
    switch (operation) {
      case 000 -> store(x);
      case 001 -> lowOrderResult = load();
      case 002 -> setAccumulator(y, load());
      case 003 -> setAccumulator(y, loadDecimal());
      case 004 -> branchIf((y & (x.mantissa() == 0 ? 1 : x.mantissa() < 0 ? 2 : 4)) != 0);
      case 005 -> branchOnIndicators(y);
      case 006 -> storeDecimal(x.mantissa());
      case 007 -> store(lowOrderResult);
      default -> arithmetic(operation, load(), x, y);
    }
    return switch (operation) {
      case 003, 006 -> 22;
      case 004, 005 -> 2;
      case 010, 011 -> 21;
      case 012 -> 25;
      case 013 -> 18;
      default -> 11;
    };
  }

  int twoAccumulators() {
    FloatingNumber x = accumulator(instruction.variant(0) >> 3);
    int y = instruction.variant(0) & 7;
    int operation = instruction.variant(1);
    switch (operation) {
      case 000, 002 -> setAccumulator(y, x);
      case 001 -> lowOrderResult = x;
      case 007 -> setAccumulator(y, lowOrderResult);
      default -> arithmetic(operation, accumulator(y), x, y);
    }
    return operation < 010 ? 4 : operation == 012 ? 13 : 7;
  }

  int shiftMantissa() {
    int x = instruction.variant(0) >> 3;
    int mode = instruction.variant(0) & 7;
    int count = instruction.variant(1);
    boolean arithmetic = (mode & SHIFT_ARITHMETIC) != 0;
    // An arithmetic shift passes over the sign position of the low half.
    int lowBits = (mode & SHIFT_DOUBLE) == 0 ? 0 : arithmetic ? FRACTION_BITS : MANTISSA_BITS;
    int width = MANTISSA_BITS + lowBits;
    BigInteger value =
        mantissa(accumulator(x)).shiftLeft(lowBits).or(low(mantissa(lowOrderResult), lowBits));
    if (!arithmetic) {
      int left = Math.floorMod((mode & SHIFT_RIGHT) != 0 ? -count : count, width);
      value = low(value, width).shiftLeft(left).or(low(value, width).shiftRight(width - left));
    } else if ((mode & SHIFT_RIGHT) != 0) {
      value = value.shiftRight(count);
    } else {
      BigInteger shifted = low(value.shiftLeft(count), width - 1);
      value = value.signum() < 0 ? shifted.setBit(width - 1) : shifted;
    }
    setAccumulator(x, FloatingNumber.ofBits(value.shiftRight(lowBits).longValue() << 12));
    if (lowBits > 0) {
      lowOrderResult = FloatingNumber.ofBits(low(value, lowBits).longValue() << 12);
    }
    return 1 + count / 4;
  }

  int multiplyIntegers() {
    long product = signed24(storage.readBinary(r.aar, 4)) * signed24(storage.readBinary(r.bar, 4));
    indicators |= product != signed24(product) ? MULTIPLY_OVERFLOW : 0;
    storage.writeBinary(r.bar, 4, product);
    r.aar = storage.offset(r.aar, -4);
    r.bar = storage.offset(r.bar, -4);
    return 29;
  }

  private void arithmetic(int operation, FloatingNumber left, FloatingNumber right, int y) {
    switch (operation) {
      case 010, 011 -> {
        int exponent = Math.min(left.exponent(), right.exponent());
        BigInteger a = mantissa(left).shiftLeft(left.exponent() - exponent);
        BigInteger b = mantissa(right).shiftLeft(right.exponent() - exponent);
        result(y, operation == 010 ? a.add(b) : a.subtract(b), exponent - FRACTION_BITS);
      }
      case 012 -> divide(left, right, y);
      case 013 ->
          result(
              y,
              mantissa(left).multiply(mantissa(right)),
              left.exponent() + right.exponent() - 2 * FRACTION_BITS);
      default ->
          throw new MachineFault(
              MachineFault.Kind.OP_CODE,
              "the scientific unit has no operation %02o".formatted(operation));
    }
  }

  private void divide(FloatingNumber dividend, FloatingNumber divisor, int y) {
    if (divisor.mantissa() == 0) {
      indicators |= DIVIDE_CHECK;
      return;
    }
    int spare = 3 * MANTISSA_BITS;
    int scale = dividend.exponent() - divisor.exponent() - spare;
    BigInteger scaled = mantissa(dividend).shiftLeft(spare);
    FloatingNumber quotient = FloatingNumber.normalize(scaled.divide(mantissa(divisor)), scale);
    BigInteger used =
        mantissa(quotient)
            .multiply(mantissa(divisor))
            .shiftLeft(quotient.exponent() - FRACTION_BITS - scale);
    lowOrderResult =
        inRange(
            FloatingNumber.normalize(
                scaled.subtract(used), dividend.exponent() - FRACTION_BITS - spare));
    setAccumulator(y, inRange(quotient));
  }

  /**
   * Y receives the top of integer × 2^scale, and the low-order result register the next 35 bits.
   */
  private void result(int y, BigInteger integer, int scale) {
    FloatingNumber high = inRange(FloatingNumber.normalize(integer, scale));
    BigInteger rest =
        low(integer.shiftRight(integer.bitLength() - 2 * FRACTION_BITS), FRACTION_BITS);
    lowOrderResult =
        high.mantissa() == 0
            ? high
            : new FloatingNumber(rest.longValue(), high.exponent() - FRACTION_BITS);
    setAccumulator(y, high);
  }

  private FloatingNumber inRange(FloatingNumber number) {
    indicators |= number.exponent() > FloatingNumber.MAX_EXPONENT ? EXPONENT_OVERFLOW : 0;
    return number.exponent() < FloatingNumber.MIN_EXPONENT ? FloatingNumber.ZERO : number;
  }

  private void branchOnIndicators(int selection) {
    int selected =
        ((selection & 1) != 0 ? MULTIPLY_OVERFLOW : 0)
            | ((selection & 2) != 0 ? EXPONENT_OVERFLOW : 0)
            | ((selection & 4) != 0 ? DIVIDE_CHECK : 0);
    branchIf((indicators & selected) != 0);
    indicators &= ~selected;
  }

  private void branchIf(boolean condition) {
    if (condition) {
      r.branch();
    }
  }

  private FloatingNumber load() {
    return FloatingNumber.ofBits(
        storage.readBinary(consume(FloatingNumber.LENGTH), FloatingNumber.LENGTH));
  }

  private void store(FloatingNumber number) {
    storage.writeBinary(consume(FloatingNumber.LENGTH), FloatingNumber.LENGTH, number.bits());
  }

  private FloatingNumber loadDecimal() {
    int units = consume(DECIMAL_DIGITS);
    long value = 0;
    for (int i = DECIMAL_DIGITS - 1; i >= 0; i--) {
      value = 10 * value + DecimalArithmetic.digit(storage.read(storage.offset(units, -i)));
    }
    return new FloatingNumber(
        DecimalArithmetic.isMinus(storage.read(units)) ? -value : value, FRACTION_BITS);
  }

  private void storeDecimal(long value) {
    int units = consume(DECIMAL_DIGITS);
    long rest = Math.abs(value);
    for (int i = 0; i < DECIMAL_DIGITS; i++) {
      int zone = i == 0 ? DecimalArithmetic.sign(value < 0) : 0;
      storage.writeBits(storage.offset(units, -i), (int) (rest % 10) | zone, Characters.DATA);
      rest /= 10;
    }
  }

  /** Returns AAR, and steps it past a field. */
  private int consume(int length) {
    int field = r.aar;
    r.aar = storage.offset(field, -length);
    return field;
  }

  /** Numbers 4 to 7 read as zero, and discard what they are given. */
  private FloatingNumber accumulator(int number) {
    if (number >= ACCUMULATORS) {
      return FloatingNumber.ZERO;
    }
    int register = FIRST_ACCUMULATOR + 4 * number;
    long mantissa = ((long) (r.get(register + 2) & HALF) << 18) | (r.get(register + 1) & HALF);
    return FloatingNumber.ofBits((mantissa << 12) | (r.get(register) & 07777));
  }

  private void setAccumulator(int number, FloatingNumber value) {
    if (number < ACCUMULATORS) {
      int register = FIRST_ACCUMULATOR + 4 * number;
      r.set(register, value.exponent() & 07777);
      r.set(register + 1, (int) value.mantissa() & HALF);
      r.set(register + 2, (int) (value.mantissa() >> 18) & HALF);
    }
  }

  private static BigInteger mantissa(FloatingNumber number) {
    return BigInteger.valueOf(number.mantissa());
  }

  private static BigInteger low(BigInteger value, int bits) {
    return value.mod(BigInteger.ONE.shiftLeft(bits));
  }

  private static long signed24(long value) {
    return value << 40 >> 40;
  }
}
