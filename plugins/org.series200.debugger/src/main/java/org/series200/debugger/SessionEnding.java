package org.series200.debugger;

/** What is written and said when a session pauses or ends. It is called on the session's thread. */
public interface SessionEnding {
  /** Sees to a pause of any kind. Returns whether the session is to be terminated. */
  boolean paused(Snapshot snapshot);

  /** The user has seen to a device, and may want the file that has come off it. */
  void operated();

  /** Writes the files for the last time. */
  void ended(Snapshot snapshot);
}
