package org.series200.debugger;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.LongStream;
import org.series200.machine.Machine;
import org.series200.machine.processor.Registers;

/**
 * Measures for how much of the machine's time each bit of the next instruction's address and op
 * code is on. A probe would slow every instruction, so the session takes a few of them singly, now
 * and then, and only while someone is reading.
 */
public final class LampMeter {
  /** The op code's eight bits are the lowest, and the address's follow. */
  public static final int CHARACTER_BITS = 8;

  public static final int LAMPS = CHARACTER_BITS + 18;

  private static final long BETWEEN_SAMPLES = TimeUnit.MILLISECONDS.toNanos(2);

  /** A reader that has not come back after so many has gone. */
  private static final int SAMPLES_TO_A_READING = 100;

  private final long[] lit = new long[LAMPS];
  private long cycles;
  private final AtomicInteger wanted = new AtomicInteger();
  private long sampledAt = System.nanoTime();

  /**
   * The shares since the last reading, from 0 to 1; none if nothing has run. Any thread may ask.
   */
  public synchronized List<Double> read() {
    wanted.set(SAMPLES_TO_A_READING);
    List<Double> shares =
        cycles == 0 ? List.of() : LongStream.of(lit).mapToObj(on -> (double) on / cycles).toList();
    Arrays.fill(lit, 0);
    cycles = 0;
    return shares;
  }

  /** Whether a sample is to be taken now, by the host's clock. */
  boolean isDue(long now) {
    if (wanted.get() <= 0 || now - sampledAt < BETWEEN_SAMPLES) {
      return false;
    }
    wanted.decrementAndGet();
    sampledAt = now;
    return true;
  }

  /** Has one instruction executed, and counts its time to the lamps that were on for it. */
  void measure(Machine machine, Runnable instruction) {
    int sequence = machine.registers().get(Registers.SR);
    int bits =
        (sequence << CHARACTER_BITS)
            | (sequence < machine.memory().size() ? machine.memory().get(sequence) : 0);
    long began = machine.clock().now();
    instruction.run();
    add(bits, Math.max(0, machine.clock().now() - began));
  }

  private synchronized void add(int bits, long time) {
    cycles += time;
    for (int lamp = 0; lamp < LAMPS; lamp++) {
      lit[lamp] += time * ((bits >> lamp) & 1);
    }
  }
}
