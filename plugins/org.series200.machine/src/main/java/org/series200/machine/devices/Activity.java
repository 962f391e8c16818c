package org.series200.machine.devices;

import org.series200.machine.memory.Clock;
import org.series200.machine.stops.MachineFault;

/** How long a channel or a device stays busy. */
public final class Activity {
  private final Clock clock;
  private long until;

  /** What the operator must see to, while {@code until} is never. */
  private String obstacle = "";

  Activity(Clock clock) {
    this.clock = clock;
  }

  public boolean busy() {
    return clock.now() < until;
  }

  /** Moves the clock on until this is free, or stops the machine if it never will be. */
  public void await() {
    if (notReady()) {
      throw new MachineFault(MachineFault.Kind.NOT_READY, obstacle);
    }
    clock.advanceTo(until);
  }

  boolean notReady() {
    return until == Clock.NEVER;
  }

  long until() {
    return until;
  }

  void busyFor(double seconds) {
    until = clock.after(seconds);
  }

  void holdFor(String obstacle) {
    this.obstacle = obstacle;
    until = Clock.NEVER;
  }

  void release() {
    until = 0;
  }

  Runnable save() {
    long savedUntil = until;
    String savedObstacle = obstacle;
    return () -> {
      until = savedUntil;
      obstacle = savedObstacle;
    };
  }
}
