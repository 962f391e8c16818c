package org.series200.easycoder.editor;

/** Some columns of one line. Everything counts from 0, and {@code end} is just past the last. */
public record Range(int line, int start, int end) {
  public boolean touches(int atLine, int column) {
    return line == atLine && start <= column && column <= end;
  }
}
