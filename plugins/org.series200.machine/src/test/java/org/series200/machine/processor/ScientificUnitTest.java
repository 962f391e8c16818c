package org.series200.machine.processor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.series200.machine.Bench;
import org.series200.machine.instructions.FloatingNumber;
import org.series200.media.Characters;
import org.series200.media.Octal;

class ScientificUnitTest {
  private final Bench bench = new Bench();

  @Test
  void oneIsAHalfTimesTwo() {
    assertEquals("20 00 00 00 00 00 00 01", Octal.data(characters(1)));
    assertEquals("40 00 00 00 00 00 00 00", Octal.data(characters(-1)));
  }

  @Property(seed = "16", tries = 300)
  void resultsAreWithinOneUnitOfTheLastPlace(
      @ForAll @IntRange(min = -99_999, max = 99_999) int a,
      @ForAll @IntRange(min = -99_999, max = 99_999) int x,
      @ForAll @IntRange(min = 010, max = 013) int operation) {
    if (x != 0) {
      put(107, a / 64.0)
          .put(117, x)
          .bench
          .run("FMA 117,01,02", "FMA 107,12," + Integer.toOctalString(operation), "FMA 127,20,00");
      double exact =
          List.of(a / 64.0 + x, a / 64.0 - x, a / 64.0 / x, a / 64.0 * x).get(operation - 010);
      assertEquals(exact, get(127), Math.abs(exact) * Math.pow(2, -34));
    }
  }

  @Test
  void accumulatorFormsTakeYAsTheLeftOperandAndXAsTheSource() {
    put(107, 10)
        .put(117, 4)
        .bench
        .run(
            "FMA 107,00,02",
            "FMA 117,01,02",
            "FAA 10,11",
            "FAA 02,02",
            "FAA 20,01",
            "FMA 127,00,07");
    assertEquals(6, get(127));
  }

  @Test
  void lowOrderResultHoldsTheRestOfAProduct() {
    put(107, (1L << 20) + 1)
        .bench
        .run("FMA 107,00,02", "FAA 00,13", "FMA 117,00,00", "FMA 127,00,07");
    assertEquals(Math.pow((1L << 20) + 1, 2), get(117) + get(127));
    assertEquals(1, get(127));
  }

  @Test
  void decimalConversionIsOfAnUnnormalizedInteger() {
    bench.field(110, "0000000012L").run("FMA 110,00,03", "FMA 127,00,00", "FMA 150,00,06");
    assertEquals(
        new FloatingNumber(-123, 35),
        FloatingNumber.ofBits(Characters.binary(bench.machine.memory().get(120, 8), 0, 8)));
    assertEquals("0000000012L", bench.text(140, 11));
  }

  @Test
  void anySelectedIndicatorBranchesAndIsThenOff() {
    put(107, 3).bench.run("FMA 107,00,02", "FAA 70,12", "FMA 117,00,00");
    assertEquals(3, get(117));
    assertFalse(bench.branches("FMA to,03,05"));
    assertTrue(bench.branches("FMA to,05,05"));
    assertFalse(bench.branches("FMA to,04,05"));
  }

  @Test
  void exponentOverflowSetsItsIndicatorAndUnderflowGivesZero() {
    bench.octal(100, "020 000 000 000 000 000 037 077").run("FMA 107,00,02", "FAA 00,13");
    assertTrue(bench.branches("FMA to,02,05"));
    bench.octal(106, "040 000").run("FMA 107,00,02", "FAA 00,13");
    assertTrue(bench.branches("FMA to,01,04"));
  }

  @Test
  void integerProductThatDoesNotFitSetsMultiplyOverflow() {
    bench.octal(97, "010 000 000 000").run("BIM 100,100");
    assertFalse(bench.registers.overflow());
    assertTrue(bench.branches("FMA to,01,05"));
  }

  @ParameterizedTest
  @CsvSource({
    "00, 00 00 00 00 00 34",
    "01, 34 00 00 00 00 00",
    "02, 00 00 00 00 00 30",
    "03, 04 00 00 00 00 00",
    "04, 40 00 00 00 00 30",
    "05, 74 00 00 00 00 00",
    "06, 40 00 00 00 00 30",
    "07, 74 00 00 00 00 00"
  })
  void shiftModeDigitIsFourForArithmeticAndOneForRight(String mode, String mantissa) {
    bench
        .octal(100, "040 000 000 000 000 003 000 000")
        .run("FMA 107,00,02", "BMS " + mode + ",03", "FMA 117,00,00");
    assertEquals(mantissa, Octal.data(bench.machine.memory().get(110, 6)));
  }

  private ScientificUnitTest put(int rightmost, double value) {
    bench.machine.memory().set(rightmost - 7, characters(value));
    return this;
  }

  private double get(int rightmost) {
    FloatingNumber number =
        FloatingNumber.ofBits(
            Characters.binary(bench.machine.memory().get(rightmost - 7, 8), 0, 8));
    return Math.scalb((double) number.mantissa(), number.exponent() - 35);
  }

  private static byte[] characters(double value) {
    return Characters.ofBinary(
        FloatingNumber.nearest(new BigDecimal(value)).orElseThrow().bits(), 8);
  }
}
