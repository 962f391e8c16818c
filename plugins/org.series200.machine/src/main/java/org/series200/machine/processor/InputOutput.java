package org.series200.machine.processor;

import org.jspecify.annotations.Nullable;
import org.series200.machine.devices.Activity;
import org.series200.machine.devices.PeripheralControl;
import org.series200.machine.devices.Peripherals;
import org.series200.machine.devices.Transfer;
import org.series200.machine.instructions.Feature;
import org.series200.machine.memory.Clock;
import org.series200.machine.memory.Memory;
import org.series200.machine.stops.MachineFault;

/**
 * PDT and PCB, and the waiting that programs do with them. A loop that only tests busy devices is
 * not executed over and over: the clock is moved on to the next device that finishes, and if none
 * ever will, the machine stops.
 */
final class InputOutput {
  /** A loop with more busy tests than this is not recognized as idle. */
  private static final int MAX_TESTS_IN_LOOP = 32;

  /** A loop that does some work too, such as counting, is stopped after this many vain tests. */
  private static final int MAX_VAIN_TESTS = 200_000;

  private static final int STARTING_COUNTER = 010;

  private final Model model;
  private final Registers r;
  private final Storage storage;
  private final Extraction instruction;
  private final Memory memory;
  private final Clock clock;
  private final Peripherals peripherals;

  @Nullable Probe probe;

  /**
   * Set by an instruction that does nothing but wait. It is for probes, and no part of the state.
   */
  boolean inVain;

  /** The PCB at which a loop is suspected to begin. */
  private int loopStart = -1;

  private long loopEvent;
  private int testsInLoop;
  private int vainTests;

  InputOutput(
      Model model,
      Registers registers,
      Storage storage,
      Extraction instruction,
      Memory memory,
      Clock clock,
      Peripherals peripherals) {
    this.model = model;
    this.r = registers;
    this.storage = storage;
    this.instruction = instruction;
    this.memory = memory;
    this.clock = clock;
    this.peripherals = peripherals;
  }

  Runnable save() {
    int[] saved = {loopStart, testsInLoop, vainTests, storage.changed};
    long savedEvent = loopEvent;
    return () -> {
      loopStart = saved[0];
      testsInLoop = saved[1];
      vainTests = saved[2];
      storage.changed = saved[3];
      loopEvent = savedEvent;
    };
  }

  int transfer() {
    int c1 = instruction.variant(0);
    Activity channel = channel(c1);
    if (channel == null) {
      throw new MachineFault(
          MachineFault.Kind.PERIPHERAL,
          "the Model %s has no read/write channel %02o".formatted(model.number(), c1));
    }
    int at = controlIndex();
    PeripheralControl control =
        at < instruction.variants() ? peripherals.control(instruction.variant(at)) : null;
    if (control == null) {
      throw new MachineFault(
          MachineFault.Kind.PERIPHERAL,
          at < instruction.variants()
              ? "there is no peripheral control at address %02o".formatted(instruction.variant(at))
              : "the instruction names no peripheral control");
    }
    int c3 = at + 1 < instruction.variants() ? instruction.variant(at + 1) : Transfer.NO_C3;
    int counter = c1 & 027;
    channel.await();
    int first = r.aar + storage.base;
    boolean input = isInput(at);
    var transfer =
        new Transfer(
            memory,
            clock,
            channel,
            first,
            input,
            c3,
            end -> {
              r.set(counter, end);
              if (probe != null) {
                probe.transferred(first, end - first, input, channel);
              }
            });
    control.start(transfer);
    r.set(counter + STARTING_COUNTER, first);
    loopStart = -1;
    vainTests = 0;
    return 3;
  }

  int controlAndBranch(int address) {
    Activity channel = channel(instruction.variant(0));
    Activity awaited = channel != null && channel.busy() ? channel : null;
    boolean taken = awaited != null;
    int at = controlIndex();
    PeripheralControl control =
        at < instruction.variants() ? peripherals.control(instruction.variant(at)) : null;
    if (awaited == null && control != null) {
      for (int i = at + 1; i < instruction.variants(); i++) {
        Activity needed = control.neededAfter(instruction.variant(at + 1), instruction.variant(i));
        if (needed != null && needed.busy()) {
          awaited = needed;
          taken = true;
        } else {
          taken |= control.obey(isInput(at), instruction.variant(i));
        }
      }
    }
    if (awaited != null) {
      noteBusyTest(address, awaited);
    }
    if (taken) {
      r.branch();
    }
    return taken ? 2 : 1;
  }

  /**
   * An instruction that branches to itself can only be waiting for an interrupt. Returns whether a
   * device may still bring one.
   */
  boolean awaitInterrupt() {
    inVain = true;
    if (clock.ringing()) {
      return true;
    }
    boolean inMotion = peripherals.nextEvent() != Clock.NEVER;
    idle(peripherals.awaitingOperator());
    return inMotion;
  }

  private void noteBusyTest(int address, Activity awaited) {
    inVain = true;
    boolean quiet = storage.changed == 0 && clock.now() < loopEvent;
    if (address == loopStart && quiet) {
      loopStart = -1;
      idle(awaited);
    } else if (loopStart < 0 || !quiet || ++testsInLoop > MAX_TESTS_IN_LOOP) {
      loopStart = address;
      loopEvent = peripherals.nextEvent();
      testsInLoop = 0;
      storage.changed = 0;
      if (loopEvent == Clock.NEVER && ++vainTests > MAX_VAIN_TESTS) {
        idle(awaited);
      }
    }
  }

  private void idle(@Nullable Activity awaited) {
    long event = peripherals.nextEvent();
    if (event != Clock.NEVER) {
      clock.advanceTo(event);
    } else if (awaited != null) {
      vainTests = 0;
      awaited.await();
    }
  }

  private @Nullable Activity channel(int c1) {
    boolean exists =
        (c1 & 010) != 0
            && (c1 & 3) != 0
            && c1 != 077
            && ((c1 & 020) == 0 || model.has(Feature.SECOND_SECTOR));
    return exists ? peripherals.channel(c1 & 027) : null;
  }

  /** Where C2 is. On large models a sector character may come before it. */
  private int controlIndex() {
    return instruction.variants() > 2 && (instruction.variant(1) & 030) == 010 ? 2 : 1;
  }

  private boolean isInput(int controlIndex) {
    return (instruction.variant(controlIndex) & Peripherals.INPUT) != 0;
  }
}
