package org.series200.debugger.views;

import java.util.List;
import org.series200.machine.devices.Device.Condition;
import org.series200.mod1.job.DeviceStatus;

/** What a front end offers an operator at a device. {@link DeviceEdit} carries each one out. */
public enum DeviceAction {
  LOAD_HOPPER(
      "Load Hopper", 'L', "Puts a deck behind the cards in the hopper, or in front of them."),
  REFEED("Refeed", 'F', "Puts back the last cards that were read, in their order."),
  RUN_OUT("Run Out", 'R', "Clears the hopper, or takes out its first cards."),
  CHANGE_FILE("Send to File", 'F', "Gives it a file for what comes from now on."),
  DISCARD("Discard", 'D', "Throws away the last cards that were punched."),
  MOUNT("Mount", 'M', "Puts on a reel, rewound, in place of any other."),
  DISMOUNT("Dismount", 'D', "Takes the reel off. What was written on it goes to its file."),
  REWIND("Rewind", 'R', "Rewinds the tape, and makes the drive ready."),
  PERMIT("Permit", 'P', "Puts in the ring, so that the program can write on the reel."),
  PROTECT("Protect", 'P', "Takes out the ring, so that nothing can be written on the reel."),
  STOP("Stop", 'S', "Makes the device not ready, once it has finished what it is doing."),
  RESTART("Restart", 'S', "Makes the device ready again.");

  private final String title;
  private final char letter;
  private final String help;

  DeviceAction(String title, char letter, String help) {
    this.title = title;
    this.letter = letter;
    this.help = help;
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

  /** One of its title's, which no other action at the same device has. */
  public char letter() {
    return letter;
  }

  public String help() {
    return help;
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
