package org.series200.debugger.fields;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.series200.machine.Machine;
import org.series200.machine.instructions.AddressMode;
import org.series200.machine.instructions.OpCode;
import org.series200.machine.processor.Model;
import org.series200.machine.processor.Registers;
import org.series200.media.Punctuation;

class OperandsProperties {
  private static final List<OpCode> OPS =
      List.of(
          OpCode.MCW,
          OpCode.LCA,
          OpCode.C,
          OpCode.BA,
          OpCode.BS,
          OpCode.A,
          OpCode.EXT,
          OpCode.HA,
          OpCode.SST,
          OpCode.CI,
          OpCode.EXM);
  private static final int CODE = 3000;

  /** The registers end one location past each field, so they tell its place and its length. */
  @Property(seed = "5", tries = 500)
  void fieldsAreThoseThatTheProcessorWorksThrough(@ForAll long seed) {
    var random = new Random(seed);
    var machine = new Machine(Model.H2200, 4096);
    AddressMode mode = AddressMode.values()[random.nextInt(3)];
    machine.registers().setMode(mode);
    for (int address = 300; address < 2900; address++) {
      int marks =
          address % 20 == 0
              ? Punctuation.RECORD_MARK
              : random.nextInt(5) == 0 ? Punctuation.WORD_MARK : 0;
      machine.memory().set(address, marks | random.nextInt(10));
    }
    for (int x = 1; x <= 6; x++) {
      machine.memory().set(4 * x - mode.length() + 1, mode.encode(random.nextInt(200) - 100, 0));
    }
    machine.memory().set(100, address(random, mode, 500, -1));
    machine.memory().set(110, address(random, mode, 1900, -1));
    OpCode op = OPS.get(random.nextInt(OPS.size()));
    int addresses = op.loadsVariantRegister() ? 2 : random.nextInt(3);
    var code = new ByteArrayOutputStream();
    code.write(Punctuation.WORD_MARK | op.code());
    for (int which = 0; which < addresses; which++) {
      code.writeBytes(address(random, mode, 500 + 1400 * which, 100 + 10 * which));
    }
    int variant = random.nextInt(64);
    code.writeBytes(op.loadsVariantRegister() ? new byte[] {(byte) variant} : new byte[0]);
    code.write(Punctuation.WORD_MARK);
    machine.memory().set(CODE, code.toByteArray());
    Registers registers = machine.registers();
    registers.set(Registers.SR, CODE);
    registers.set(Registers.AAR, 700);
    registers.set(Registers.BAR, 2100);

    var operands =
        new Operands(
            machine.memory().cells().clone(),
            machine.addressing(),
            new Operands.Chain(700, 2100, 0));
    machine.panel().run(1);
    boolean rightwards = op == OpCode.EXM && (variant & 010) != 0;
    assertEquals(
        List.of(registers.get(Registers.AAR), registers.get(Registers.BAR)),
        IntStream.of(0, 1)
            .mapToObj(which -> operands.get(which).orElseThrow().field())
            .map(field -> rightwards ? field.rightmost() + 1 : field.leftmost() - 1)
            .toList(),
        op.name());
  }

  /** Direct, indexed, or through the pointer if there is one. */
  private static byte[] address(Random random, AddressMode mode, int from, int pointer) {
    int kind = mode == AddressMode.TWO ? 0 : random.nextInt(3);
    return kind == 2 && pointer >= 0
        ? mode.encode(pointer, AddressMode.INDIRECT)
        : mode.encode(from + random.nextInt(700), kind == 0 ? 0 : 1 + random.nextInt(6));
  }
}
