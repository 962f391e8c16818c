package org.series200.machine.devices;

/** A device as its operator knows it: its name, its lights, and its STOP and START buttons. */
public interface Device {
  /** What its lights say. */
  enum Condition {
    READY("ready"),
    BUSY("busy"),
    STOPPED("stopped"),
    CARD_ERROR("stopped on a card error"),
    AWAITING_CARDS("waiting for cards"),
    AWAITING_TYPING("waiting for typing"),
    RELEASED("released"),
    NO_REEL("no reel");

    private final String words;

    Condition(String words) {
      this.words = words;
    }

    public boolean needsRestart() {
      return this == STOPPED || this == CARD_ERROR || this == RELEASED;
    }

    /** Whether it has come to a stand. An empty drive has not: most are never used. */
    public boolean needsOperator() {
      return needsRestart() || this == AWAITING_CARDS || this == AWAITING_TYPING;
    }

    @Override
    public String toString() {
      return words;
    }
  }

  /** Hears of each operation of a device. */
  interface Onlooker {
    Onlooker NONE = (device, from, until) -> {};

    /** The device is busy from one cycle, which is the present one, until another. */
    void started(DeviceAddress device, long from, long until);
  }

  DeviceAddress address();

  Condition condition();

  /** Whether the machine has stopped because this device is not ready. */
  boolean isAwaited();

  /** How its cards, paper or tape stand, in words. Empty if there is nothing to say. */
  String media();

  /** The STOP button. What has begun is finished, and then the device is not ready. */
  void stop();

  /**
   * The START button, or "cycling up": after STOP, a card error, or a rewind that released a drive.
   */
  void restart();
}
