package org.series200.ui.editor.cards;

/** The least replacement that changes a line. Replacing all of it would delete its markers. */
record LineChange(int offset, int length, String text) {
  static LineChange between(int lineStart, String old, String wanted) {
    int shorter = Math.min(old.length(), wanted.length());
    int head = 0;
    while (head < shorter && old.charAt(head) == wanted.charAt(head)) {
      head++;
    }
    int tail = 0;
    while (tail < shorter - head
        && old.charAt(old.length() - 1 - tail) == wanted.charAt(wanted.length() - 1 - tail)) {
      tail++;
    }
    return new LineChange(
        lineStart + head,
        old.length() - head - tail,
        wanted.substring(head, wanted.length() - tail));
  }
}
