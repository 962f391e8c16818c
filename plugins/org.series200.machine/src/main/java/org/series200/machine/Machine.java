package org.series200.machine;

import java.util.List;
import org.series200.machine.devices.Peripherals;
import org.series200.machine.instructions.Addressing;
import org.series200.machine.memory.Clock;
import org.series200.machine.memory.Memory;
import org.series200.machine.processor.Model;
import org.series200.machine.processor.Probe;
import org.series200.machine.processor.Processor;
import org.series200.machine.processor.Registers;

/**
 * A Series 200 installation. It is a reconstruction, not checked on hardware. It is deterministic
 * and not thread-safe: the same operator actions at the same instructions give the same result.
 */
public final class Machine {
  private final Model model;
  private final Memory memory;
  private final Clock clock;
  private final Peripherals peripherals;
  private final Processor processor;
  private final ControlPanel panel;

  /** A machine with every feature and the largest memory. */
  public Machine() {
    this(Model.H2200, Memory.MAX_SIZE);
  }

  public Machine(Model model, int memorySize) {
    this.model = model;
    memory = new Memory(memorySize);
    clock = new Clock(model.cycleNanoseconds());
    peripherals = new Peripherals(clock);
    processor = new Processor(model, memory, clock, peripherals);
    panel = new ControlPanel(processor, memory, peripherals);
  }

  public Model model() {
    return model;
  }

  public Memory memory() {
    return memory;
  }

  public Clock clock() {
    return clock;
  }

  public Peripherals peripherals() {
    return peripherals;
  }

  public Registers registers() {
    return processor.registers();
  }

  /** How the next instruction's addresses will be read. */
  public Addressing addressing() {
    return processor.addressing();
  }

  public ControlPanel panel() {
    return panel;
  }

  /** Has these look on at each instruction, in place of any earlier ones. */
  public void attach(List<? extends Probe> probes) {
    processor.attach(probes);
  }

  /** For benchmarks and tests, which compare the tuned processor with the plain one. */
  public void takeNoShortcuts() {
    processor.takeNoShortcuts();
  }

  /** How many instructions have been executed since the machine was made. */
  public long instructions() {
    return processor.instructions();
  }

  /** Whether it is in a branch to itself, which no device is going to interrupt. */
  public boolean idling() {
    return processor.idling();
  }

  /** Captures the whole state. Running the result puts it back, any number of times. */
  public Runnable save() {
    List<Runnable> parts =
        List.of(memory.save(), clock.save(), processor.save(), peripherals.save(), panel.save());
    return () -> parts.forEach(Runnable::run);
  }
}
