package org.series200.machine.processor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.series200.machine.Bench;
import org.series200.machine.Machine;
import org.series200.machine.instructions.AddressMode;
import org.series200.machine.stops.Stop;
import org.series200.media.tape.Reel;

class AddressingTest {
  private final Bench bench = new Bench();

  @Test
  void shortAddressesKeepTheBankOfTheirRegister() {
    bench.mode(AddressMode.TWO).field(4096 + 100, "X");
    bench.registers.set(Registers.AAR, 4096);
    bench.registers.set(Registers.BAR, 8192);
    bench.run("MCW 100,200");
    assertEquals("X", bench.text(8192 + 200, 1));
  }

  @Test
  void duplicatingAnAddressMovesAllItsBits() {
    bench.registers.set(Registers.BAR, 32_768);
    bench.run("SW 100");
    assertEquals("100", bench.octal(100, 1));
    assertEquals("000", bench.octal(32_768 + 100, 1));
  }

  @Test
  void steppingWrapsWithinTheBank() {
    bench.mode(AddressMode.TWO).octal(4095, "121").octal(0, "022").run("MCW 0,200");
    assertEquals("AB", bench.text(199, 2));
  }

  @Test
  void eachSectorHasItsOwnIndexRegisters() {
    bench.octal(32_768 + 2, "000 000 005").octal(32_768 + 500, "122 010 001 000 145 140");
    bench.registers.set(Registers.SR, 32_768 + 500);
    bench.resume();
    assertEquals("100", bench.octal(64 + 5, 1));
  }

  @Test
  void lcrKeepsTheHigherBitsOfTheRegister() {
    bench.registers.set(Registers.CSR, 65_536);
    bench.octal(98, "000 001 002").run("LCR 100,64");
    assertEquals(65_536 + 66, bench.registers.get(Registers.CSR));
  }

  @Test
  void multiplicationOfHugeFieldsStopsTheMachine() {
    bench.registers.setMode(AddressMode.THREE);
    bench.field(2000, "1").field(20_000, "1");
    assertEquals(
        "at 001750, M: the operands ran away to 10001 and 12999 digits: a word mark or a sign is missing",
        bench.start("M 30000,25000").explanation());
  }

  @Test
  void fieldWithoutAWordMarkStopsTheMachineOnItsInstruction() {
    Stop stop = bench.start("MCW 300,600");
    assertTrue(
        stop.explanation().matches("at 001750, MCW: a field ran away.*word mark.*"),
        stop.explanation());
    assertEquals(Bench.START, bench.registers.get(Registers.SR));
    assertTrue(new Bench().start("EXM 2000,2000,71").explanation().contains("ran away"));
    assertTrue(
        new Bench(Model.H200, 4096)
            .start("MCW 300,600")
            .explanation()
            .contains("a word mark may be missing"));
  }

  @Test
  void instructionWithoutAWordMarkAfterItStopsTheMachine() {
    bench.octal(0, "145");
    assertTrue(bench.resume().explanation().contains("no word mark after it"));
  }

  @Test
  void indirectLoopStopsTheMachine() {
    bench.octal(64, "070 001 000").octal(0, "165 070 001 000 140");
    assertTrue(bench.resume().explanation().contains("indirect address leads back"));
  }

  @Test
  void modelLacksWhatItWasNotOffered() {
    var small = new Bench(Model.H200, 4096);
    assertEquals(
        "at 001750, FAA needs the scientific unit, which the Model 200 lacks",
        small.start("FAA 01,10").explanation());
    assertTrue(small.start("PDT 100,31,02").explanation().contains("no read/write channel 31"));
    assertTrue(small.start("CAM 10").explanation().contains("no S mode"));
    assertTrue(small.start("B 500").explanation().contains("illegal op code 00"));
    assertTrue(small.start("SW 5000").explanation().contains("beyond the 4096 characters"));
  }

  @ParameterizedTest
  @CsvSource({
    "'A 100,110', 48",
    "'BA 100,110', 46",
    "'MCW 100,110', 36",
    "'C 100,110', 38",
    "'SW 100', 14"
  })
  void model200TakesThePublishedMicroseconds(String instruction, int microseconds) {
    var model200 =
        new Bench(Model.H200, 4096).field(100, "11111").field(110, "22222").code(0, instruction);
    model200.machine.panel().run(1);
    assertEquals(microseconds * 1000L, model200.machine.clock().nanoseconds());
  }

  @Property(seed = "15")
  void randomMemoryRunsToAStopAndNeverThrows(
      @ForAll long seed, @ForAll AddressMode mode, @ForAll Model model) {
    var machine = new Machine(model, 8192);
    var random = new Random(seed);
    random.nextBytes(machine.memory().cells());
    machine.peripherals().tape(0).mount(Reel.permit(List.of()));
    machine.registers().setMode(mode);
    for (int i = 0; i < 100; i++) {
      machine.registers().set(Registers.SR, random.nextInt(8192));
      long before = machine.instructions();
      assertFalse(machine.panel().run(200).explanation().isEmpty());
      assertTrue(machine.instructions() - before <= 200);
    }
  }
}
