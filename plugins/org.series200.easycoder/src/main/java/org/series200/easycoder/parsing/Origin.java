package org.series200.easycoder.parsing;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where a card that a macro call copied comes from.
 *
 * @param call the first card of the call
 * @param written the routine's line, before its parameters are put in
 * @param pieces the runs of columns that make up the copy, from left to right
 */
public record Origin(SourceCard call, String written, List<Piece> pieces) {
  /**
   * Columns of the copy, and the columns of the routine's card that they stand for.
   *
   * @param parameter what was put in, if the routine has a parameter's number there
   */
  public record Piece(Span copy, Span routine, @Nullable Parameter parameter) {
    int inRoutine(int column, boolean end) {
      int moved = routine.start() + Math.max(0, column - copy.start());
      return parameter == null || column > copy.end()
          ? Math.min(moved, routine.end())
          : end ? routine.end() : routine.start();
    }
  }

  /** A parameter of a macro call, and the column at which its text begins on a card of the call. */
  public record Parameter(String text, SourceCard card, int column) {
    public Span span() {
      return new Span(column, column + text.length());
    }
  }

  /** The routine's columns that some columns of the copy come from. */
  Span inRoutine(Span span) {
    List<Piece> touched = overlapping(span);
    if (touched.isEmpty()) {
      // Nothing is there, as when a parameter is empty.
      return pieces.stream()
          .filter(piece -> piece.copy.start() <= span.start())
          .reduce(
              (earlier, later) ->
                  earlier.parameter != null && earlier.copy.equals(span) ? earlier : later)
          .map(
              piece ->
                  new Span(piece.inRoutine(span.start(), false), piece.inRoutine(span.end(), true)))
          .orElse(span);
    }
    return new Span(
        touched.get(0).inRoutine(span.start(), false),
        touched.get(touched.size() - 1).inRoutine(span.end(), true));
  }

  List<Piece> overlapping(Span span) {
    return pieces.stream()
        .filter(
            piece ->
                Math.max(piece.copy.start(), span.start()) < Math.min(piece.copy.end(), span.end()))
        .toList();
  }
}
