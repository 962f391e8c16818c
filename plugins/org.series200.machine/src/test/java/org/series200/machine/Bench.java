package org.series200.machine;

import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import java.io.ByteArrayOutputStream;
import org.series200.machine.devices.Peripherals;
import org.series200.machine.instructions.AddressMode;
import org.series200.machine.instructions.OpCode;
import org.series200.machine.memory.Memory;
import org.series200.machine.processor.Model;
import org.series200.machine.processor.Registers;
import org.series200.machine.stops.Stop;
import org.series200.media.Characters;
import org.series200.media.Octal;
import org.series200.media.Punctuation;

/** A machine in three-character mode, with just enough of an assembler to write tests by. */
public final class Bench {
  public static final int START = 1000;
  private static final long LIMIT = 2_000_000;

  public final Machine machine;
  public final Registers registers;
  public final Peripherals devices;
  public final StringBuilder printed = new StringBuilder();
  private AddressMode mode = AddressMode.THREE;

  public Bench() {
    this(Model.H2200, Memory.MAX_SIZE);
  }

  public Bench(Model model, int size) {
    machine = new Machine(model, size);
    registers = machine.registers();
    devices = machine.peripherals();
    registers.setMode(mode);
    devices.printer().printTo(printed::append);
    devices.typewriter().printTo(printed::append);
  }

  public Bench mode(AddressMode newMode) {
    mode = newMode;
    registers.setMode(mode);
    return this;
  }

  /** A field with a word mark, ending at an address. */
  public Bench field(int rightmost, String text) {
    byte[] characters = Characters.encode(text);
    characters[0] |= Punctuation.WORD_MARK;
    machine.memory().set(rightmost - characters.length + 1, characters);
    return this;
  }

  /** Text for a transfer, with a record mark after it. */
  public Bench line(int leftmost, String text) {
    machine.memory().set(leftmost, Characters.encode(text));
    return octal(leftmost + text.length(), "300");
  }

  public Bench octal(int leftmost, String characters) {
    machine.memory().set(leftmost, Octal.parse(characters));
    return this;
  }

  /**
   * Instructions such as "PCB *,11,41,10": decimal addresses, then octal variants. A halt follows.
   */
  public Bench code(int address, String... instructions) {
    int at = address;
    for (String instruction : instructions) {
      String[] words = instruction.split("[ ,]");
      OpCode op = OpCode.valueOf(words[0]);
      var characters = new ByteArrayOutputStream();
      characters.write(Punctuation.WORD_MARK | op.code());
      for (int i = 1; i < words.length; i++) {
        characters.writeBytes(
            i > op.addresses()
                ? Octal.parse(words[i])
                : mode.encode(words[i].equals("*") ? at : Integer.parseInt(words[i]), 0));
      }
      machine.memory().set(at, characters.toByteArray());
      at += characters.size();
    }
    return octal(at, "145 140");
  }

  public Stop start(String... instructions) {
    code(START, instructions);
    registers.set(Registers.SR, START);
    return resume();
  }

  public Stop resume() {
    return machine.panel().run(LIMIT);
  }

  /** Runs instructions, which must reach a halt. */
  public Bench run(String... instructions) {
    Stop stop = start(instructions);
    assertInstanceOf(Stop.Halt.class, stop, stop.explanation());
    return this;
  }

  /** Whether an instruction whose first address is written "to" branches. */
  public boolean branches(String instruction) {
    code(900);
    Stop stop = start(instruction.replace("to", "900"));
    return assertInstanceOf(Stop.Halt.class, stop, stop.explanation()).address() == 900;
  }

  public String text(int leftmost, int length) {
    return Characters.text(machine.memory().get(leftmost, length));
  }

  public String octal(int leftmost, int length) {
    return Octal.punctuated(machine.memory().get(leftmost, length));
  }

  public double seconds() {
    return machine.clock().nanoseconds() / 1e9;
  }
}
