package org.series200.debugger.trace;

import java.util.List;

/**
 * One instruction that has been executed.
 *
 * @param count 1 for the machine's first
 * @param effect its operands and what it made of them, or where it led
 */
public record TraceLine(long count, Statement statement, String effect) {
  private static final String COUNT_COLUMN = " ".repeat(9);

  /**
   * What was at a location.
   *
   * @param unit empty if none is known to have loaded it
   * @param card {@code FILE:LINE}; empty if no source is known
   * @param columns all of these, laid out
   */
  public record Statement(int location, String unit, String card, String text, String columns) {}

  /** Adds it as a line of a trace, with its line feed. */
  public void appendTo(StringBuilder text) {
    String number = Long.toString(count);
    text.append(
            COUNT_COLUMN, Math.min(number.length(), COUNT_COLUMN.length()), COUNT_COLUMN.length())
        .append(number)
        .append(effect.isEmpty() ? statement.columns.stripTrailing() : statement.columns)
        .append(effect)
        .append('\n');
  }

  public static String text(List<TraceLine> lines) {
    var text = new StringBuilder();
    lines.forEach(line -> line.appendTo(text));
    return text.toString();
  }
}
