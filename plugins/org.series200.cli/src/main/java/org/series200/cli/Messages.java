package org.series200.cli;

import org.series200.cli.terminal.Terminal;
import org.series200.easycoder.cards.CardFormat;
import org.series200.easycoder.cards.CardText;
import org.series200.easycoder.parsing.Place;
import org.series200.easycoder.parsing.Span;
import org.series200.easycoder.problems.Diagnostic;

/**
 * Prints what is said about a source: each message, and under it the card with its columns marked.
 */
final class Messages {
  private static final String INDENT = "    ";

  /** Enough for a line of a listing. A file with no line ends is not shown whole. */
  private static final int WIDEST = 2 * CardFormat.COLUMNS;

  /** A fault in a parameter may be met on every card of a routine. */
  private static final int MOST_NOTES = 5;

  private Messages() {}

  static void print(Terminal terminal, Diagnostic found) {
    terminal.explain(found.toString());
    show(terminal, found.place());
    found.notes().stream()
        .filter(note -> !note.place().file().equals(found.file()))
        .limit(MOST_NOTES)
        .forEach(note -> print(terminal, note.place(), "note", note.message()));
  }

  static void print(Terminal terminal, Place place, String severity, String message) {
    terminal.explain(
        "%s:%s:%s: %s: %s"
            .formatted(
                place.file(),
                place.line() + 1,
                place.span().start() + 1,
                severity,
                printable(message)));
    show(terminal, place);
  }

  /** A message about a whole line, counted from 0. */
  static void print(Terminal terminal, String file, int line, String written, String warning) {
    Span text = Span.ofText(CardText.clean(written));
    print(terminal, new Place(file, line, text, written), "warning", warning);
  }

  private static void show(Terminal terminal, Place place) {
    String card = place.card().stripTrailing();
    int start = place.span().start();
    if (card.isEmpty() || start >= WIDEST) {
      return;
    }
    int end = Math.max(start + 1, Math.min(place.span().end(), WIDEST));
    terminal.explain(
        INDENT
            + printable(CardFormat.columns(card, 0, WIDEST))
            + (card.length() > WIDEST ? "..." : ""));
    terminal.explain(INDENT + " ".repeat(start) + "^".repeat(end - start));
  }

  /** One character for each, so that the marks stay under their columns. */
  private static String printable(String text) {
    var shown = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      shown.append(
          switch (Character.getType(c)) {
            case Character.CONTROL -> c == '\t' ? '\u2192' : '?';
            case Character.FORMAT,
                Character.SURROGATE,
                Character.LINE_SEPARATOR,
                Character.PARAGRAPH_SEPARATOR ->
                '?';
            default -> c;
          });
    }
    return shown.toString();
  }
}
