package org.series200.machine.devices;

import org.jspecify.annotations.Nullable;
import org.series200.machine.memory.Clock;
import org.series200.machine.stops.MachineFault;

/** How long a channel or a device stays busy. */
public final class Activity {
  private final Clock clock;
  private long until;

  /** What the operator must see to, while {@code until} is never. */
  private String obstacle = "";

  /** The name of the device, while its STOP button holds it whatever else it is waiting for. */
  private @Nullable String stopped;

  /** When the machine last stopped for it. Any instruction since has moved the clock on. */
  private long awaitedAt = -1;

  Activity(Clock clock) {
    this.clock = clock;
  }

  public boolean busy() {
    return clock.now() < until();
  }

  /** Moves the clock on until this is free, or stops the machine if it never will be. */
  public void await() {
    if (notReady()) {
      throw refusal(stopped == null ? obstacle : stopped + " has been stopped by the operator");
    }
    clock.advanceTo(until);
  }

  /** What stops the machine until the operator has seen to this. */
  MachineFault refusal(String cause) {
    awaitedAt = clock.now();
    return new MachineFault(MachineFault.Kind.NOT_READY, cause);
  }

  boolean awaited() {
    return awaitedAt == clock.now();
  }

  boolean notReady() {
    return until() == Clock.NEVER;
  }

  /** Whether it is waiting for something other than the START button after STOP. */
  public boolean held() {
    return until == Clock.NEVER;
  }

  boolean stopped() {
    return stopped != null;
  }

  /** The device's condition, given the one that it has while it is held. */
  Device.Condition condition(Device.Condition whenHeld) {
    if (stopped()) {
      return Device.Condition.STOPPED;
    }
    return held() ? whenHeld : busy() ? Device.Condition.BUSY : Device.Condition.READY;
  }

  long until() {
    return stopped() ? Clock.NEVER : until;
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
    awaitedAt = -1;
  }

  void stop(DeviceAddress device) {
    stopped = device.name();
  }

  void start() {
    stopped = null;
    awaitedAt = -1;
  }

  Runnable save() {
    long savedUntil = until;
    String savedObstacle = obstacle;
    String savedStopped = stopped;
    long savedAwaitedAt = awaitedAt;
    return () -> {
      awaitedAt = savedAwaitedAt;
      stopped = savedStopped;
      until = savedUntil;
      obstacle = savedObstacle;
    };
  }
}
