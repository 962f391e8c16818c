package org.series200.machine.devices;

import java.util.function.IntConsumer;
import org.series200.machine.memory.Clock;
import org.series200.machine.memory.Memory;
import org.series200.machine.stops.MachineFault;
import org.series200.media.Octal;
import org.series200.media.Punctuation;

/**
 * One PDT: a channel, and the memory it reaches. Characters move as soon as the device has them;
 * the channel then stays busy for as long as the real transfer would take. Immutable.
 */
public final class Transfer {
  public static final int NO_C3 = -1;

  private final Memory memory;
  private final Clock clock;
  private final Activity channel;
  private final int start;
  private final boolean input;
  private final int c3;
  private final IntConsumer currentCounter;

  /**
   * Describes the transfer.
   *
   * @param currentCounter receives the address that follows the last character moved
   */
  public Transfer(
      Memory memory,
      Clock clock,
      Activity channel,
      int start,
      boolean input,
      int c3,
      IntConsumer currentCounter) {
    this.memory = memory;
    this.clock = clock;
    this.channel = channel;
    this.start = start;
    this.input = input;
    this.c3 = c3;
    this.currentCounter = currentCounter;
  }

  int start() {
    return start;
  }

  boolean isInput() {
    return input;
  }

  int c3() {
    return c3;
  }

  Activity channel() {
    return channel;
  }

  /** Output: up to {@code most} characters, ending before a record mark. */
  byte[] take(int most) {
    int length = lengthBeforeRecordMark(most);
    moved(length);
    return length == 0 ? new byte[0] : memory.get(start, length);
  }

  /** Input: stores data up to and including a record mark's location. Returns how much. */
  int store(byte[] characters) {
    int length = Math.min(characters.length, lengthBeforeRecordMark(characters.length) + 1);
    for (int i = 0; i < length; i++) {
      memory.setData(start + i, characters[i]);
    }
    moved(length);
    return length;
  }

  /** Whether input of this length has reached a record mark. */
  boolean endedByRecordMark(int length) {
    return length > 0 && Punctuation.hasRecordMark(memory.get(start + length - 1));
  }

  /** Leaves the channel busy until the operator supplies input of up to {@code most} characters. */
  void hold(int most, String obstacle) {
    // A transfer that could overrun memory must fail now, while there is an instruction to blame.
    lengthBeforeRecordMark(most);
    moved(0);
    channel.holdFor(obstacle);
  }

  /** An operation that moves no characters. */
  void moved(int length) {
    currentCounter.accept(start + length);
    // Each character takes one memory cycle from the processor.
    clock.advance(length);
  }

  MachineFault meaningless(String device) {
    return new MachineFault(
        MachineFault.Kind.PERIPHERAL,
        c3 == NO_C3
            ? "the %s needs a control character C3".formatted(device)
            : "control character C3 = %02o means nothing to the %s".formatted(c3, device));
  }

  private int lengthBeforeRecordMark(int most) {
    for (int length = 0; length < most; length++) {
      if (start + length >= memory.size()) {
        throw new MachineFault(
            MachineFault.Kind.PERIPHERAL,
            "the transfer from %s runs beyond memory; a record mark should end it"
                .formatted(Octal.address(start)));
      }
      if (Punctuation.hasRecordMark(memory.get(start + length))) {
        return length;
      }
    }
    return most;
  }
}
