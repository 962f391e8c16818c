package org.series200.debugger.views;

/** The control panel's buttons and switches, and when each can be used. */
public enum PanelControl {
  INITIALIZE,
  BOOTSTRAP,
  RUN,
  STOP,
  INSTRUCT,
  INTERRUPT,
  SENSE,
  ADDRESS_MODE,
  /** With CONTROL, ADDRESS and CONTENTS. */
  DISPLAY,
  ENTER,
  TYPEWRITER;

  public boolean isEnabled(Snapshots snapshots) {
    return switch (this) {
      case INITIALIZE, BOOTSTRAP, RUN, INSTRUCT, ADDRESS_MODE, ENTER -> snapshots.isPaused();
      case STOP -> snapshots.isRunning();
      case INTERRUPT, SENSE, DISPLAY, TYPEWRITER -> !snapshots.hasEnded();
    };
  }
}
