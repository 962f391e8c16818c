package org.series200.machine;

import java.util.Optional;
import org.series200.machine.devices.Peripherals;
import org.series200.machine.memory.Memory;
import org.series200.machine.processor.Processor;
import org.series200.machine.processor.Registers;
import org.series200.machine.stops.MachineFault;
import org.series200.machine.stops.Stop;

/** The operator's buttons. ENTER and DISPLAY are {@link Memory} and {@link Registers}. */
public final class ControlPanel {
  /** The CONTROL setting for the A-address register, which SCR and LCR know by another number. */
  public static final int A_ADDRESS = 074;

  private static final boolean[] NO_BREAKPOINTS = {};

  private final Processor processor;
  private final Memory memory;
  private final Peripherals peripherals;

  /** The sequence register as the last run left it. */
  private int stoppedAt;

  ControlPanel(Processor processor, Memory memory, Peripherals peripherals) {
    this.processor = processor;
    this.memory = memory;
    this.peripherals = peripherals;
  }

  /** Memory, SENSE switches, tape positions and hoppers are untouched. */
  public void initialize() {
    processor.initialize();
    peripherals.initialize();
  }

  /**
   * Reads one record or card into memory without punctuation, and points the registers at it.
   *
   * @return why nothing could be read, if so
   */
  public Optional<Stop> bootstrap(int controlAddress, int address) {
    byte[] record;
    try {
      record = peripherals.bootstrap(controlAddress);
    } catch (MachineFault fault) {
      return Optional.of(new Stop.NotReady(fault.explanation()));
    }
    if (address + record.length > memory.size()) {
      return Optional.of(
          new Stop.Fault(
              address, "a record of " + record.length + " characters does not fit in memory"));
    }
    memory.set(address, record);
    Registers registers = processor.registers();
    registers.set(Registers.SR, address);
    registers.set(Registers.AAR, address);
    registers.set(Registers.BAR, address);
    return Optional.empty();
  }

  /** RUN, for at most so many instructions. With a limit of 1 it is INSTRUCT. */
  public Stop run(long limit) {
    return run(limit, NO_BREAKPOINTS);
  }

  /** Also stops on arriving at an address that is true in {@code breakpoints}. */
  public Stop run(long limit, boolean[] breakpoints) {
    // Fixed Start 0 must lead out of a wait for cards with no INITIALIZE (tape loader, page 4-2).
    if (sequence() != stoppedAt) {
      peripherals.withdrawWaitingReads();
    }
    Stop stop = processor.run(limit, breakpoints);
    stoppedAt = sequence();
    return stop;
  }

  public void interrupt() {
    processor.consoleInterrupt();
  }

  /**
   * Whether the INTERRUPT legend is lit: from the request until the program resumes normal mode.
   */
  public boolean isInterrupted() {
    return processor.isInterrupted();
  }

  /** The register that the CONTROL buttons name, by its number in {@link Registers}. */
  public static int register(int control) {
    return control == A_ADDRESS ? Registers.AAR : control;
  }

  Runnable save() {
    int saved = stoppedAt;
    return () -> stoppedAt = saved;
  }

  private int sequence() {
    return processor.registers().get(Registers.SR);
  }
}
