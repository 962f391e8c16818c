package org.series200.mod1.project;

import org.series200.machine.processor.Model;
import org.series200.mod1.loader.Monitor;

/** One choice about a run, as a project or a launch configuration stores it: text, under a key. */
public enum Setting {
  MONITOR("monitor", "Monitor", Monitor.TAPE_3C.id()),
  CALLS("calls", "Units to call", ""),
  VISIBILITY("visibility", "Visibility", ""),
  CARDS("cards", "Card input", ""),
  /** A line for each reel: the drive, {@code permit} or {@code protect}, and the file. */
  REELS("reels", "Tape drives", ""),
  PUNCH("punch", "Punched cards", ""),
  SENSE("sense", "SENSE switches on", ""),
  MODEL("model", "Model", Model.H2200.number()),
  MEMORY("memory", "Memory size", "256K");

  private final String key;
  private final String title;
  private final String standard;

  Setting(String key, String title, String standard) {
    this.key = key;
    this.title = title;
    this.standard = standard;
  }

  public String key() {
    return key;
  }

  public String title() {
    return title;
  }

  /** The value where none is stored. */
  public String standard() {
    return standard;
  }
}
