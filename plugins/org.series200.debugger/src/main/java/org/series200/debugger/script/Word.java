package org.series200.debugger.script;

/**
 * A part of a script's line that has been understood.
 *
 * @param start counted from 0, as is {@code end}
 */
public record Word(int start, int end, Style style, String help) {
  /** What an editor tells apart by colour. */
  public enum Style {
    COMMAND,
    KEYWORD,
    DEVICE,
    NUMBER,
    TAG,
    FILE,
    TEXT,
    COMMENT
  }
}
