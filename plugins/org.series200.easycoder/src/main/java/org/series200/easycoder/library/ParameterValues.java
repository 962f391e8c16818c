package org.series200.easycoder.library;

import java.util.List;
import java.util.stream.IntStream;

/**
 * What a TAKES card lets a parameter be. With no values it may be anything but empty. A range, such
 * as {@code 40-77}, bounds each character by itself.
 */
record ParameterValues(List<String> values) {
  /** Whether the parameter may be left out. */
  boolean isOption() {
    return values.contains("");
  }

  boolean allow(String text) {
    return values.isEmpty()
        ? !text.isEmpty()
        : values.stream().anyMatch(value -> value.equals(text) || isWithin(value, text));
  }

  /** What to say after the parameter's name. */
  String objection(String text) {
    List<String> named =
        values.stream()
            .filter(value -> !value.isEmpty())
            .map(value -> isRange(value) ? "from " + value.replace("-", " to ") : value)
            .toList();
    if (named.isEmpty()) {
      return text.isEmpty() ? "is missing" : "must be empty";
    }
    int last = named.size() - 1;
    String choice =
        (last == 0 ? "" : String.join(", ", named.subList(0, last)) + " or ") + named.get(last);
    if (isOption()) {
      return "can only be " + choice + ", so " + text + " has no effect";
    }
    return text.isEmpty()
        ? "is missing; it must be " + choice
        : "must be " + choice + ", not " + text;
  }

  private static boolean isRange(String value) {
    return value.length() > 1 && value.length() == 2 * value.indexOf('-') + 1;
  }

  private static boolean isWithin(String range, String text) {
    int length = text.length();
    return isRange(range)
        && range.indexOf('-') == length
        && IntStream.range(0, length)
            .allMatch(
                i ->
                    range.charAt(i) <= text.charAt(i)
                        && text.charAt(i) <= range.charAt(length + 1 + i));
  }
}
