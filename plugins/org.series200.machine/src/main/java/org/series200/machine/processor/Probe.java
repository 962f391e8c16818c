package org.series200.machine.processor;

import org.series200.machine.devices.Activity;
import org.series200.machine.devices.Device;
import org.series200.machine.devices.DeviceAddress;
import org.series200.machine.instructions.OpCode;

/**
 * Looks on at each instruction, and changes nothing. Locations are those of memory, with any
 * relocation added.
 *
 * <p>A probe that is not {@linkplain #isClose close} leaves the processor at full speed. It hears
 * only of {@link #executed} and what is declared after it. In that and in {@link #branched} only
 * memory is up to date: the registers, the clock and the count of instructions may lag until the
 * run stops.
 */
public interface Probe extends Device.Onlooker {
  /** Whether it is to hear of everything, which has the processor work a character at a time. */
  default boolean isClose() {
    return false;
  }

  /** An instruction is about to be extracted. Any interrupt has been taken. */
  default void fetching(int location) {}

  /**
   * The registers have its addresses, indexed and followed, and its variant.
   *
   * @param length its characters, with the op code
   * @param addresses how many it has; the others are chained
   */
  default void extracted(OpCode op, int length, int addresses) {}

  /** The processor reads a location, if only for its punctuation. */
  default void read(int location) {}

  /** The processor has stored in a location, which held {@code old}. */
  default void stored(int location, int old) {}

  /**
   * A device or the operator has stored in a location, which held {@code old}. It may be between
   * two instructions.
   */
  default void entered(int location, int old) {}

  /** Whether the run is to end after the instruction just executed, as if at its limit. */
  default boolean endsSlice() {
    return false;
  }

  /** The instruction has stopped the machine, and is not counted. RUN will try it again. */
  default void failed() {}

  /**
   * An instruction has been counted.
   *
   * @param next where the sequence register now leads
   * @param cycles all that it has added to the clock, with waiting and with characters transferred
   */
  default void executed(int location, int next, long cycles) {}

  /**
   * The instruction just executed has taken its branch, if only to the next instruction.
   *
   * @param following the location after it, which it has left in the B register
   */
  default void branched(int location, int following, int target) {}

  /**
   * Some cycles of the instruction just executed went in waiting for a device: all those of a PCB
   * that found one busy or of a branch to itself, and otherwise those in which the processor stood
   * still.
   *
   * @param began the clock before the instruction
   */
  default void waited(int location, long began, long cycles) {}

  /**
   * A PDT has moved characters, and its channel is about to be busy. A read that has to wait for
   * the operator moves none at first, and is heard of again between two instructions.
   */
  default void transferred(int first, int length, boolean input, Activity channel) {}

  @Override
  default void started(DeviceAddress device, long from, long until) {}
}
