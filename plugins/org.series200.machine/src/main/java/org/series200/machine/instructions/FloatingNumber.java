package org.series200.machine.instructions;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Optional;

/**
 * The scientific unit's number: mantissa / 2^35 × 2^exponent, both two's complement. The scale and
 * the truncation of results are recalled, not documented.
 */
public record FloatingNumber(long mantissa, int exponent) {
  public static final int LENGTH = 8;
  public static final int FRACTION_BITS = 35;
  public static final int MAX_EXPONENT = 2047;
  public static final int MIN_EXPONENT = -2048;
  public static final FloatingNumber ZERO = new FloatingNumber(0, 0);

  /** Reads the 48 bits of a number in memory. */
  public static FloatingNumber ofBits(long bits) {
    return new FloatingNumber(bits << 16 >> 28, (int) (bits << 52 >> 52));
  }

  public long bits() {
    return ((mantissa << 12) | (exponent & 07777)) & ((1L << 48) - 1);
  }

  /** The number integer × 2^scale, truncated. Its exponent may be out of range. */
  public static FloatingNumber normalize(BigInteger integer, int scale) {
    if (integer.signum() == 0) {
      return ZERO;
    }
    int length = integer.bitLength();
    return new FloatingNumber(
        integer.shiftRight(length - FRACTION_BITS).longValue(), scale + length);
  }

  /** The nearest number to a decimal one; empty if that is out of range. */
  public static Optional<FloatingNumber> nearest(BigDecimal value) {
    if (value.signum() == 0) {
      return Optional.of(ZERO);
    }
    if (Math.abs((long) value.precision() - value.scale()) > 620) {
      return Optional.empty();
    }
    // Exact enough to show the magnitude of the smallest number.
    int spare = 2 * MAX_EXPONENT;
    BigDecimal scaled = value.multiply(new BigDecimal(BigInteger.ONE.shiftLeft(spare)));
    int excess = scaled.toBigInteger().abs().bitLength() - FRACTION_BITS;
    BigDecimal mantissa =
        scaled.divide(new BigDecimal(BigInteger.ONE.shiftLeft(excess)), 0, RoundingMode.HALF_EVEN);
    return Optional.of(normalize(mantissa.toBigInteger(), excess - spare))
        .filter(number -> number.exponent >= MIN_EXPONENT && number.exponent <= MAX_EXPONENT);
  }
}
