package org.series200.debugger.views;

/** Why a row stands out, if it does. */
public enum Highlight {
  NONE,
  /** It has changed since the last pause. */
  CHANGED,
  /** It is where the machine stands. */
  CURRENT,
  /** It is damaged, is an error, or needs the operator. */
  ALARM;

  static Highlight of(boolean alarm, boolean changed) {
    return alarm ? ALARM : changed ? CHANGED : NONE;
  }
}
