package org.series200.machine.memory;

/** Emulated time, as a count of memory cycles. Nothing in the machine knows the host's time. */
public final class Clock {
  public static final long NEVER = Long.MAX_VALUE;

  private final int cycleNanoseconds;
  private long now;
  private long skipped;
  private long alarm = NEVER;

  public Clock(int cycleNanoseconds) {
    this.cycleNanoseconds = cycleNanoseconds;
  }

  public long now() {
    return now;
  }

  public long nanoseconds() {
    return now * cycleNanoseconds;
  }

  /** The cycle that is so many seconds from now. */
  public long after(double seconds) {
    return now + (long) Math.ceil(seconds * 1e9 / cycleNanoseconds);
  }

  public void advance(long cycles) {
    now += cycles;
  }

  public void advanceTo(long cycle) {
    skipped += Math.max(0, cycle - now);
    now = Math.max(now, cycle);
  }

  /** How far {@link #advanceTo} has moved it in all. Only differences mean anything. */
  public long skipped() {
    return skipped;
  }

  /** Has the processor look for interrupts at this cycle, so that it need not look at every one. */
  public void ringAt(long cycle) {
    alarm = Math.min(alarm, cycle);
  }

  public boolean ringing() {
    return now >= alarm;
  }

  public long untilAlarm() {
    return alarm - now;
  }

  public void silence() {
    alarm = NEVER;
  }

  public Runnable save() {
    long savedNow = now;
    long savedAlarm = alarm;
    return () -> {
      now = savedNow;
      alarm = savedAlarm;
    };
  }
}
