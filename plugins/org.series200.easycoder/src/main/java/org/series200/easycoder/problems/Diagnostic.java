package org.series200.easycoder.problems;

import java.util.List;
import org.series200.easycoder.parsing.Place;

/**
 * An error or warning.
 *
 * @param place in the program's own source: for a copied card, on the macro call
 * @param notes the other places of the same slip
 */
public record Diagnostic(Problem problem, Place place, String message, List<Note> notes) {
  /** A card of a routine that has the fault, or a further card of the program that meets it. */
  public record Note(Place place, String message) {}

  public Diagnostic {
    notes = List.copyOf(notes);
  }

  public String file() {
    return place.file();
  }

  /** Counted from 1, as the columns are. */
  public int line() {
    return place.line() + 1;
  }

  public int firstColumn() {
    return place.span().start() + 1;
  }

  /** The last that is included. A fault in no text, such as a missing operand, has one column. */
  public int lastColumn() {
    return Math.max(place.span().end(), firstColumn());
  }

  public String card() {
    return place.card();
  }

  public boolean isError() {
    return problem.severity() == Problem.Severity.ERROR;
  }

  @Override
  public String toString() {
    return "%s:%s:%s: %s: %s"
        .formatted(file(), line(), firstColumn(), isError() ? "error" : "warning", message);
  }
}
