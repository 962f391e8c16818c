package org.series200.easycoder.forms;

/**
 * A line on its way to being a card.
 *
 * @param origin the line of the text that it came from, counted from 0
 * @param margin how many columns have been cut from its left
 */
record Line(int origin, int margin, String text) {
  Line with(String changed) {
    return new Line(origin, margin, changed);
  }

  Line cut(int columns) {
    return new Line(origin, margin + columns, text.substring(Math.min(columns, text.length())));
  }

  boolean isBlank() {
    return text.isBlank();
  }
}
