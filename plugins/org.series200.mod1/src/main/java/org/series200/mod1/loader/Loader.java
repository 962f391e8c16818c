package org.series200.mod1.loader;

import org.series200.media.brt.RunTape;
import org.series200.media.brt.UnitName;

/** The two loader-monitors, whoever wrote them. */
public enum Loader {
  TAPE("Tape Loader-Monitor C", 1339),
  CARD("Card Loader-Monitor B", 999);

  private final String title;
  private final int lastLocation;

  Loader(String title, int lastLocation) {
    this.title = title;
    this.lastLocation = lastLocation;
  }

  /** Which of the two a monitor of this name is. */
  static Loader named(UnitName monitor) {
    return monitor.program().equals(RunTape.MONITOR_NAME) ? TAPE : CARD;
  }

  public String title() {
    return title;
  }

  /** The end of its area, which begins with the communication area. */
  public int lastLocation() {
    return lastLocation;
  }
}
