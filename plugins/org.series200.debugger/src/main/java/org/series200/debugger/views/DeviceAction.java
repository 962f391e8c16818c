package org.series200.debugger.views;

import java.util.List;
import org.series200.machine.devices.Device.Condition;
import org.series200.mod1.job.DeviceStatus;

/** What a front end offers an operator at a device. {@link DeviceEdit} carries each one out. */
public enum DeviceAction {
  LOAD_HOPPER("Load Hopper"),
  REFEED("Refeed"),
  RUN_OUT("Run Out"),
  CHANGE_FILE("Send to File"),
  DISCARD("Discard"),
  MOUNT("Mount"),
  DISMOUNT("Dismount"),
  REWIND("Rewind"),
  PERMIT("Permit"),
  PROTECT("Protect"),
  STOP("Stop"),
  RESTART("Restart");

  private final String title;

  DeviceAction(String title) {
    this.title = title;
  }

  /** A device's actions. Of two that undo each other, only the one that would change it is here. */
  public static List<DeviceAction> at(DeviceStatus device) {
    DeviceAction button = device.condition().needsRestart() ? RESTART : STOP;
    return switch (device.address().kind()) {
      case READER -> List.of(LOAD_HOPPER, REFEED, RUN_OUT, button);
      case PUNCH -> List.of(CHANGE_FILE, DISCARD, button);
      case PRINTER -> List.of(CHANGE_FILE, button);
      case TYPEWRITER -> List.of(button);
      case DRIVE -> List.of(MOUNT, DISMOUNT, REWIND, device.permitted() ? PROTECT : PERMIT, button);
    };
  }

  public String title() {
    return title;
  }

  /** Whether it needs a file or a number of cards. */
  public boolean asks() {
    return switch (this) {
      case LOAD_HOPPER, REFEED, RUN_OUT, CHANGE_FILE, DISCARD, MOUNT -> true;
      default -> false;
    };
  }

  /** Whether it can give a machine what it is waiting for, so that RUN is pressed after it. */
  public boolean supplies() {
    return switch (this) {
      case LOAD_HOPPER, REFEED, MOUNT, REWIND, RESTART -> true;
      default -> false;
    };
  }

  /** Whether a device that has this action can take it now. */
  public boolean isPossible(DeviceStatus device) {
    return switch (this) {
      case LOAD_HOPPER, CHANGE_FILE, MOUNT, RESTART -> true;
      case REFEED, DISCARD -> device.stacker() > 0;
      case RUN_OUT -> device.hopper() > 0;
      case DISMOUNT, REWIND, STOP -> device.condition() != Condition.NO_REEL;
      case PERMIT, PROTECT -> device.condition() != Condition.NO_REEL && !device.alwaysProtected();
    };
  }
}
