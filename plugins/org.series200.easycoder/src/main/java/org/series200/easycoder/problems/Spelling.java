package org.series200.easycoder.problems;

/** Tells which names one slip of the keys would turn into each other. */
public final class Spelling {
  private Spelling() {}

  /** Whether two names differ by one character added, left out or changed, or by two exchanged. */
  public static boolean isNear(String one, String other) {
    int shorter = Math.min(one.length(), other.length());
    int head = 0;
    while (head < shorter && one.charAt(head) == other.charAt(head)) {
      head++;
    }
    int tail = 0;
    while (head + tail < shorter
        && one.charAt(one.length() - 1 - tail) == other.charAt(other.length() - 1 - tail)) {
      tail++;
    }
    String first = one.substring(head, one.length() - tail);
    String second = other.substring(head, other.length() - tail);
    return Math.max(first.length(), second.length()) == 1
        || (first.length() == 2 && second.equals("" + first.charAt(1) + first.charAt(0)));
  }
}
