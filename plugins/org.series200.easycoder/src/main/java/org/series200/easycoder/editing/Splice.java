package org.series200.easycoder.editing;

/**
 * A change to a text. The characters from {@code start} up to {@code end} are replaced, and the
 * caret then goes to an index of the new text.
 */
public record Splice(int start, int end, String text, int caret, Fit fit) {
  /** What became of the text that the user gave. */
  public enum Fit {
    FITS,
    /** It was a keystroke in a full field. */
    REFUSED,
    /** It is too long for its field, and moved the rest of the card. */
    PUSHES
  }

  /** With the caret after the new text. */
  public Splice(int start, int end, String text) {
    this(start, end, text, start + text.length(), Fit.FITS);
  }

  /** The least change from one text to another. Replacing a whole line would delete its markers. */
  public static Splice between(String old, String wanted) {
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
    return new Splice(head, old.length() - tail, wanted.substring(head, wanted.length() - tail));
  }

  public String applyTo(String old) {
    return old.substring(0, start) + text + old.substring(end);
  }

  /** The same change, for a text that has more in front. */
  public Splice shifted(int by) {
    return new Splice(start + by, end + by, text, caret + by, fit);
  }

  Splice with(int newCaret, Fit newFit) {
    return new Splice(start, end, text, newCaret, newFit);
  }
}
