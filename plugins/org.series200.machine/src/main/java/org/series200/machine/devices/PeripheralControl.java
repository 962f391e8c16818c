package org.series200.machine.devices;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.series200.machine.memory.Clock;
import org.series200.machine.stops.MachineFault;

/** What every peripheral control does: take a PDT, answer a PCB, and interrupt. */
public abstract class PeripheralControl {
  private static final int DISALLOW_INTERRUPT = 070;
  private static final int ALLOW_INTERRUPT = 071;
  private static final int TURN_INTERRUPT_OFF = 074;
  private static final int TEST_INTERRUPT = 075;

  private final Clock clock;
  Device.Onlooker onlooker = Device.Onlooker.NONE;
  private boolean interruptAllowed;

  /** When the interrupt comes on, or came on. */
  private long interruptAt = Clock.NEVER;

  PeripheralControl(Clock clock) {
    this.clock = clock;
  }

  /** Waits for the device, and starts it. */
  public abstract void start(Transfer transfer);

  /** The device, if this PCB control character branches while it is busy and otherwise acts. */
  public abstract @Nullable Activity neededFor(int c3);

  /** As {@link #neededFor}, in a PCB whose first control character after C2 is {@code first}. */
  public @Nullable Activity neededAfter(int first, int c3) {
    return neededFor(c3);
  }

  /** Acts on a PCB control character. Returns whether to branch. */
  public final boolean obey(boolean input, int c3) {
    switch (c3) {
      case DISALLOW_INTERRUPT, ALLOW_INTERRUPT -> interruptAllowed = c3 == ALLOW_INTERRUPT;
      case TURN_INTERRUPT_OFF -> interruptAt = interruptOn() ? Clock.NEVER : interruptAt;
      case TEST_INTERRUPT -> {
        return interruptOn();
      }
      default -> {
        return testOrCommand(input, c3);
      }
    }
    return false;
  }

  abstract boolean testOrCommand(boolean input, int c3);

  abstract List<Activity> activities();

  /** The next record or card, for the BOOTSTRAP button. */
  byte[] bootstrap() {
    throw new MachineFault(
        MachineFault.Kind.PERIPHERAL, "only a tape or the card reader can be bootstrapped");
  }

  void withdrawWaitingRead() {}

  void initialize() {
    interruptAllowed = false;
    interruptAt = Clock.NEVER;
  }

  Runnable save() {
    boolean savedAllowed = interruptAllowed;
    long savedAt = interruptAt;
    Runnable devices = saveDevices();
    return () -> {
      interruptAllowed = savedAllowed;
      interruptAt = savedAt;
      devices.run();
    };
  }

  abstract Runnable saveDevices();

  /** Occupies channel and device, and has the interrupt come on when the device has finished. */
  final void occupy(
      Transfer transfer, double channelSeconds, Device device, Activity motion, double seconds) {
    transfer.channel().busyFor(channelSeconds);
    setGoing(device, motion, seconds);
    if (interruptAllowed) {
      interruptAt = Math.min(interruptAt, motion.until());
      clock.ringAt(interruptAt);
    }
  }

  final void setGoing(Device device, Activity motion, double seconds) {
    motion.busyFor(seconds);
    onlooker.started(device.address(), clock.now(), clock.after(seconds));
  }

  final boolean interruptOn() {
    return clock.now() >= interruptAt;
  }

  final long interruptAt() {
    return interruptAt;
  }
}
