package org.series200.machine.devices;

import java.util.ArrayList;
import java.util.List;

/**
 * What one instruction has done to a printer's paper.
 *
 * @param line where it printed, counted from 0 at the head of the first form
 * @param motion what follows the text in a printer's file
 * @param strikes all that the line then bears. The first text has the first character struck in
 *     each position, and the others what was printed over it
 */
record Impression(long line, String text, String motion, List<String> strikes) {
  /** More strikes of one character make it no blacker, so an endless overprinting stays small. */
  private static final int BLACKEST = 2;

  /** The strikes of a line, once a text has been printed over them. */
  static List<String> over(List<String> strikes, String text) {
    if (strikes.isEmpty()) {
      return text.isBlank() ? List.of() : List.of(text.stripTrailing());
    }
    List<StringBuilder> layers = new ArrayList<>();
    strikes.forEach(strike -> layers.add(new StringBuilder(strike)));
    for (int column = 0; column < text.length(); column++) {
      if (text.charAt(column) != ' ') {
        strike(layers, column, text.charAt(column));
      }
    }
    List<String> now = layers.stream().map(StringBuilder::toString).toList();
    return now.equals(strikes) ? strikes : now;
  }

  private static void strike(List<StringBuilder> layers, int column, char character) {
    int depth = 0;
    int same = 0;
    while (depth < layers.size() && at(layers.get(depth), column) != ' ') {
      same += at(layers.get(depth), column) == character ? 1 : 0;
      depth++;
    }
    if (same < BLACKEST) {
      if (depth == layers.size()) {
        layers.add(new StringBuilder());
      }
      StringBuilder layer = layers.get(depth);
      layer
          .append(" ".repeat(Math.max(0, column + 1 - layer.length())))
          .setCharAt(column, character);
    }
  }

  static char at(CharSequence strike, int column) {
    return column < strike.length() ? strike.charAt(column) : ' ';
  }
}
