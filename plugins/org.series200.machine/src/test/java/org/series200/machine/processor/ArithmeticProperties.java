package org.series200.machine.processor;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.series200.machine.Bench;
import org.series200.media.Characters;

class ArithmeticProperties {
  private static final int A = 300;
  private static final int B = 600;

  @Provide
  Arbitrary<BigInteger> numbers() {
    BigInteger most = BigInteger.TEN.pow(30).subtract(BigInteger.ONE);
    return Arbitraries.bigIntegers().between(most.negate(), most);
  }

  @Property(seed = "11", tries = 400)
  void decimalSumAndDifference(
      @ForAll("numbers") BigInteger a, @ForAll("numbers") BigInteger b, @ForAll boolean subtract) {
    Bench bench =
        bench()
            .field(A, decimal(a, a.abs().toString().length()))
            .field(B, decimal(b, 30))
            .run((subtract ? "S" : "A") + " 300,600");
    BigInteger exact = subtract ? b.subtract(a) : b.add(a);
    BigInteger kept = exact.remainder(BigInteger.TEN.pow(30));
    assertEquals(kept, value(bench, B, 30));
    assertEquals(!kept.equals(exact), bench.registers.overflow());
    assertEquals(kept.signum() == 0, bench.registers.zeroBalance());
  }

  @Property(seed = "12", tries = 300)
  void product(@ForAll("numbers") BigInteger a, @ForAll("numbers") BigInteger b) {
    Bench bench =
        bench().field(A, decimal(a, 30)).field(B, decimal(b, 30) + "X".repeat(31)).run("M 300,600");
    assertEquals(a.multiply(b), value(bench, B, 61));
  }

  @Property(seed = "13", tries = 300)
  void quotientAndRemainder(
      @ForAll("numbers") BigInteger divisor, @ForAll("numbers") BigInteger dividend) {
    int length = divisor.abs().toString().length();
    Bench bench =
        bench()
            .field(A, decimal(divisor, length))
            .field(B, decimal(dividend, 31 + length))
            .run("D 300,571");
    assertEquals(divisor.signum() == 0, bench.registers.overflow());
    if (divisor.signum() != 0) {
      assertEquals(dividend.divide(divisor), value(bench, B - length - 1, 30));
      assertEquals(dividend.remainder(divisor), value(bench, B, length + 1));
    }
  }

  @Property(seed = "14", tries = 400)
  void binarySumDifferenceAndComparison(
      @ForAll("numbers") BigInteger x, @ForAll("numbers") BigInteger y, @ForAll boolean subtract) {
    BigInteger a = x.abs();
    BigInteger b = y.abs();
    Bench bench =
        bench()
            .field(A, binary(a))
            .field(B, binary(b))
            .run("C 300,600", (subtract ? "BS" : "BA") + " 300,600");
    assertEquals(binary(subtract ? b.subtract(a) : b.add(a)), bench.text(B - 16, 17));
    assertEquals(b.compareTo(a), bench.registers.comparison());
  }

  private static Bench bench() {
    return new Bench(Model.H2200, 4096);
  }

  private static String binary(BigInteger value) {
    return Characters.text(Characters.ofBinary(value, 17));
  }

  private static String decimal(BigInteger value, int length) {
    byte[] digits = Characters.encode(String.format("%0" + length + "d", value.abs()));
    digits[length - 1] |= value.signum() < 0 ? 040 : 020;
    return Characters.text(digits);
  }

  private static BigInteger value(Bench bench, int rightmost, int length) {
    byte[] digits = bench.machine.memory().get(rightmost - length + 1, length);
    boolean minus = (digits[length - 1] & 060) == 040;
    digits[length - 1] &= 017;
    return new BigInteger((minus ? "-" : "") + Characters.text(digits));
  }
}
