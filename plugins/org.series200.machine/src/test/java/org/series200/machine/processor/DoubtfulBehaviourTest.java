package org.series200.machine.processor;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.series200.machine.Bench;
import org.series200.machine.instructions.AddressMode;
import org.series200.machine.stops.Stop;

/** One test for each choice that docs/fidelity.md lists as doubtful and no vector covers. */
class DoubtfulBehaviourTest {
  private final Bench bench = new Bench();

  @Test
  void zeroDifferenceKeepsTheSignOfB() {
    bench.field(100, "1").field(110, "1").field(120, "J").run("S 100,110", "A 100,120");
    assertEquals("+-", bench.text(110, 1) + bench.text(120, 1));
  }

  @Test
  void opCodeAloneUsesBothRegistersAsTheyStand() {
    bench.field(99, "2").field(100, "1").field(109, "5").field(110, "3").run("A 100,110", "A");
    assertEquals("21", bench.text(99, 2));
    assertEquals("74", bench.text(109, 2));
    bench.run("SI 200,210", "SI");
    assertEquals("200 200", bench.octal(199, 2));
    assertEquals("200 200", bench.octal(209, 2));
  }

  @Test
  void zeroAndAddWithOneAddressStepsBothRegisters() {
    bench.field(100, "123").run("ZS 100");
    assertEquals("12L", bench.text(98, 3));
    assertEquals(97, bench.registers.get(Registers.BAR));
  }

  @Test
  void zeroProductQuotientAndRemainderFollowTheSignRules() {
    bench.field(100, "K").field(110, "000").field(120, "00-").run("M 100,110", "D 100,120");
    assertEquals("00-", bench.text(108, 3));
    assertEquals("+0-", bench.text(118, 3));
  }

  @Test
  void sviLeavesWordMarksUnderWhatItStores() {
    bench.octal(Bench.START, "146 003 100 000 145 140");
    bench.registers.set(Registers.SR, Bench.START);
    assertEquals(Bench.START + 4, ((Stop.Halt) bench.resume()).address());
    assertEquals("100 000", bench.octal(Bench.START + 2, 2));
  }

  @Test
  void sibStoresWhatLibLoaded() {
    bench.octal(99, "001 002").octal(109, "003 004").run("LIB 100,110", "SIB 200,210");
    assertEquals("001 002", bench.octal(199, 2));
    assertEquals("003 004", bench.octal(209, 2));
  }

  @ParameterizedTest
  @ValueSource(strings = {"01,00", "01,00,77"})
  void matTakesItsTableFromVariantsOrAWholeAddress(String table) {
    bench.octal(4096 + 1, "021 022").field(100, "12").run("MAT 100,110," + table);
    assertEquals("AB", bench.text(109, 2));
  }

  @ParameterizedTest
  @CsvSource({"TWO, 1", "THREE, 1", "THREE, 6", "FOUR, 8", "FOUR, 9", "FOUR, 10", "THREE, 70"})
  void nopLeavesItsLastCharacterInTheVariantRegister(AddressMode mode, int characters) {
    bench.machine.takeNoShortcuts();
    for (Bench each : List.of(new Bench(), bench)) {
      each.mode(mode).code(Bench.START + 1 + characters, "NOP", "EXM 100,110");
      each.field(100, "Y").field(110, "N");
      each.octal(Bench.START, "140" + " 070".repeat(characters - 1) + " 001");
      each.registers.set(Registers.SR, Bench.START);
      each.resume();
      assertEquals("Y", each.text(110, 1));
    }
  }

  @Test
  void mitUsesAllTwelveBitsOfATwoCharacterUnit() {
    bench.octal(8192 + 07776, "027").octal(100, "077 276").run("MIT 100,110,02,00,01");
    assertEquals("G", bench.text(110, 1));
  }

  @ParameterizedTest
  @CsvSource({"31, 3", "51, 5", "71, 3"})
  void mosEndsOnItsOwnCharactersAndNotOnPlainWordMarks(String variant, int moved) {
    bench.octal(100, "101 032 072 001 132 001").run("MOS 100,200," + variant);
    assertEquals(100 + moved, bench.registers.get(Registers.AAR));
  }

  @Test
  void editKeepsMarksCopiesZonesAndStopsAtTheRightmostZero() {
    bench.field(100, "0005").octal(107, "100 015 000 215").run("MCE 100,110");
    assertEquals("115 015 015 205", bench.octal(107, 4));
    bench.field(100, "AB").field(110, "  ").run("MCE 100,110");
    assertEquals("A2", bench.text(109, 2));
  }

  @Test
  void sModeKeepsZonesAndZeroesBlanks() {
    bench.field(100, "01").field(110, "A1").field(120, " 1").run("CAM 10", "A 100,110", "ZA 120");
    assertEquals("A2", bench.text(109, 2));
    assertEquals("0A", bench.text(119, 2));
    bench.run("BCE 900,100,05");
    assertEquals(1, bench.registers.comparison());
  }

  @Test
  void itemMarkedInstructionIsTrappedOnlyInTrapMode() {
    bench.code(2000).field(100, "1").code(Bench.START, "CAM 04", "A 100,100");
    bench.machine.memory().set(Bench.START + 2, 0336);
    bench.registers.set(Registers.CSR, 2000);
    bench.registers.set(Registers.SR, Bench.START + 2);
    bench.resume();
    assertEquals("2", bench.text(100, 1));

    bench.registers.set(Registers.SR, Bench.START);
    assertEquals(new Stop.Halt(2000, 100, 100), bench.resume());
    assertEquals(Bench.START + 9, bench.registers.get(Registers.CSR));
    assertEquals("2", bench.text(100, 1));
  }
}
