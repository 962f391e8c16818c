package org.series200.easycoder.parsing;

/** A run of a card's columns, counted from 0; {@code end} is just past it. */
public record Span(int start, int end) {
  /** All of a card but the blanks at its ends. */
  public static Span ofText(String card) {
    int end = card.stripTrailing().length();
    return new Span(end - card.strip().length(), end);
  }

  public int length() {
    return end - start;
  }

  /** Whether a caret before this column is in the run, or at one of its ends. */
  public boolean touches(int column) {
    return start <= column && column <= end;
  }
}
