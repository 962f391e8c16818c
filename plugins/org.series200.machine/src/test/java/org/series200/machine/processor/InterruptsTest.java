package org.series200.machine.processor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.series200.machine.Bench;
import org.series200.machine.instructions.AddressMode;

class InterruptsTest {
  private static final int HANDLER = 9000;

  private final Bench bench = new Bench();

  @BeforeEach
  void installHandlers() {
    // SVI 60 stores the protection and source characters, and a halt follows.
    bench.octal(HANDLER, "146 060 000 000 145 140").octal(99, "000 001");
    bench.registers.set(Registers.EIR, HANDLER);
    bench.registers.set(Registers.IIR, HANDLER);
  }

  @Test
  void externalInterruptTurnsIndicatorsOffAndRnmRestoresThem() {
    bench
        .code(HANDLER, "H", "RNM")
        .mode(AddressMode.FOUR)
        .field(110, "1")
        .run("CAM 64", "S 110", "MC");
    assertEquals(List.of(AddressMode.THREE, false, false), state());
    bench.resume();
    assertEquals(List.of(AddressMode.FOUR, true, true), state());
  }

  @Test
  void controlInterruptsWhenItsOperationEndsAndUntilItIsTurnedOff() {
    bench.line(200, "X").run("PCB *,00,02,71", "PDT 200,11,02,01", "B *");
    assertEquals("006", bench.octal(HANDLER + 3, 1));
    assertEquals(60.0 / 650, bench.seconds(), 0.001);
    assertTrue(bench.machine.instructions() < 10);
    assertTrue(bench.branches("PCB to,00,02,75"));
    assertFalse(bench.branches("PCB to,00,02,74,75"));
  }

  @Test
  void consoleButtonInterrupts() {
    bench.machine.panel().interrupt();
    bench.run("NOP");
    assertEquals("012", bench.octal(HANDLER + 3, 1));
    assertEquals(Bench.START, bench.registers.get(Registers.EIR));
  }

  @Test
  void storeAboveTheBarricadeIsSuppressed() {
    protect("040", "SW 4095,4096");
    assertEquals("100 000", bench.octal(4095, 2));
    assertEquals("041 041", bench.octal(HANDLER + 2, 2));
    assertEquals(Bench.START + 9 + 7, bench.registers.get(Registers.IIR));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"H", "LIB 100", "RNM", "PDT 200,11,02", "PCB 0,11", "LCR 100,64", "SCR 200,01"})
  void privilegedInstructionIsNotExecuted(String instruction) {
    protect("040", instruction);
    assertEquals("021", bench.octal(HANDLER + 3, 1));
    assertEquals(Bench.START + 9, bench.registers.get(Registers.IIR));
  }

  @Test
  void proceedLetsOnePrivilegedInstructionThrough() {
    protect("044", "PCB 0,11", "PCB 0,11");
    assertEquals(Bench.START + 9 + 5, bench.registers.get(Registers.IIR));
  }

  @Test
  void libCanPermitLoadingTheSequencingRegisters() {
    bench
        .octal(120, "040")
        .octal(130, "000 000 007")
        .run("LIB 100,140,04", "RVI 120,20", "LCR 132,64");
    assertEquals(7, bench.registers.get(Registers.CSR));
  }

  @Test
  void runawayFieldTimesOutWhenThatIsAllowed() {
    protect("060", "C 300,600");
    assertEquals("011", bench.octal(HANDLER + 3, 1));
  }

  @Test
  void relocationMovesTheWholeProgram() {
    bench.octal(109, "000 003").octal(120, "042").code(3 * 4096 + Bench.START + 12, "SW 50,4096");
    bench.run("LIB 100,110", "RVI 120,20");
    assertEquals("100", bench.octal(3 * 4096 + 50, 1));
    assertEquals("000", bench.octal(4 * 4096, 1));
    assertEquals("041", bench.octal(HANDLER + 3, 1));
  }

  private void protect(String protection, String... instructions) {
    bench
        .octal(120, protection)
        .run(
            Stream.concat(Stream.of("LIB 100", "RVI 120,20"), Stream.of(instructions))
                .toArray(String[]::new));
  }

  private List<Object> state() {
    return List.of(
        bench.registers.mode(), bench.registers.trapMode(), bench.registers.zeroBalance());
  }
}
