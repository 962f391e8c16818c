package org.series200.machine.processor;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.series200.machine.Machine;
import org.series200.machine.instructions.AddressMode;
import org.series200.machine.instructions.OpCode;
import org.series200.machine.stops.Stop;

class ShortcutsProperties {
  private static final List<OpCode> COMMON =
      List.of(
          OpCode.A,
          OpCode.S,
          OpCode.BA,
          OpCode.BS,
          OpCode.C,
          OpCode.MCW,
          OpCode.LCA,
          OpCode.BCT,
          OpCode.BCE,
          OpCode.BBE,
          OpCode.BCC,
          OpCode.SW,
          OpCode.SI,
          OpCode.CW,
          OpCode.CI,
          OpCode.SST,
          OpCode.EXM,
          OpCode.SCR,
          OpCode.NOP);
  private static final int SPAN = 300;

  /** The operands lie among the instructions, across the edges of banks, and over each other. */
  @Property(seed = "200")
  void selfModifyingProgramsRunAsTheyDoStepByStep(@ForAll long seed, @ForAll AddressMode mode) {
    var random = new Random(seed);

    int origin =
        List.of(0, 0, 4096 - SPAN / 2, 32_768 - SPAN / 2, 36_864 - SPAN).get(random.nextInt(5));
    var quick = new Machine(Model.H2200, 36_864);
    var plain = new Machine(Model.H2200, 36_864);
    plain.takeNoShortcuts();
    // Fields that run through all of memory would take most of the time.
    for (int location = random.nextInt(SPAN);
        location < quick.memory().size();
        location += 2 * SPAN) {
      quick.memory().set(location, 0100);
      plain.memory().set(location, 0100);
    }
    for (int program = 0; program < 20; program++) {
      List<Integer> starts = new ArrayList<>();
      byte[] memory = program(random, origin, mode, starts);
      boolean[] breakpoints = new boolean[origin + SPAN];
      breakpoints[starts.get(random.nextInt(starts.size()))] = true;
      Stream.of(quick, plain).forEach(machine -> machine.memory().set(origin, memory));
      for (int run = 0; run < 8; run++) {
        int start = starts.get(random.nextInt(starts.size()));
        int limit = 1 + random.nextInt(40);
        assertEquals(
            run(plain, mode, start, limit, breakpoints),
            run(quick, mode, start, limit, breakpoints));
        assertArrayEquals(plain.memory().cells(), quick.memory().cells());
      }
    }
  }

  private static List<Object> run(
      Machine machine, AddressMode mode, int start, int limit, boolean[] breakpoints) {
    Registers r = machine.registers();
    r.setMode(mode);
    Stream.of(Registers.SR, Registers.AAR, Registers.BAR)
        .forEach(register -> r.set(register, start));
    Stop stop = machine.panel().run(limit, breakpoints);
    return List.of(
        stop,
        r.sr,
        r.aar,
        r.bar,
        r.variant,
        r.indicators(),
        machine.instructions(),
        machine.clock().now());
  }

  private static byte[] program(Random random, int origin, AddressMode mode, List<Integer> starts) {
    byte[] memory = new byte[SPAN];
    int usualField = random.nextBoolean() ? 6 : 2 + random.nextInt(30);
    for (int i = 0; i < SPAN; i++) {
      int data =
          random.nextInt(10) == 0
              ? random.nextInt(64)
              : random.nextInt(4) * 16 + (random.nextInt(3) == 0 ? 9 : random.nextInt(10));
      memory[i] =
          (byte)
              (data
                  | (random.nextInt(usualField) == 0 ? 0100 : 0)
                  | (random.nextInt(9) == 0 ? 0200 : 0));
    }
    int at = SPAN / 3;
    while (at < 2 * SPAN / 3) {
      starts.add(origin + at);
      memory[at++] = (byte) (0100 | COMMON.get(random.nextInt(COMMON.size())).code());
      int near = random.nextInt(SPAN);
      for (int addresses = Math.min(2, random.nextInt(8)); addresses > 0; addresses--) {
        int address =
            random.nextInt(5) == 0
                ? starts.get(random.nextInt(starts.size()))
                : origin
                    + (random.nextBoolean()
                        ? random.nextInt(SPAN)
                        : Math.abs(near + random.nextInt(9) - 4));
        int modifier = random.nextInt(8) == 0 ? random.nextInt(18) : 0;
        System.arraycopy(
            mode.encode(address, mode.has(modifier) ? modifier : 0), 0, memory, at, mode.length());
        at += mode.length();
      }
      if (random.nextBoolean()) {
        memory[at++] =
            (byte)
                (random.nextInt(3) == 0
                    ? List.of(070, 01, 07).get(random.nextInt(3))
                    : random.nextInt(64));
      }
    }
    memory[at] |= 0100;
    return memory;
  }
}
