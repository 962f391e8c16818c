package org.series200.easycoder.ide;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.series200.easycoder.cards.CardText;
import org.series200.easycoder.language.Analysis;
import org.series200.easycoder.language.Index;
import org.series200.easycoder.language.LineOffsets;
import org.series200.easycoder.parsing.Place;
import org.series200.easycoder.parsing.Span;

/** Between the places of the resolved program, which are in card columns, and an editor's. */
final class Positions {
  private Positions() {}

  /** The column of the card at a position. */
  static int column(Analysis analysis, Position position) {
    String written = analysis.place(position.getLine(), new Span(0, 0)).written();
    return CardText.column(
        written, Math.max(0, Math.min(position.getCharacter(), written.length())));
  }

  static Range range(Place place) {
    return range(place.line(), place.startIndex(), place.endIndex());
  }

  static Range range(int line, int start, int end) {
    return new Range(new Position(line, start), new Position(line, end));
  }

  /** Whole lines, both included. */
  static Range lines(Analysis analysis, int first, int last) {
    return new Range(
        new Position(first, 0), new Position(last, analysis.source().written().get(last).length()));
  }

  static Location location(Analysis analysis, Place place) {
    return new Location(analysis.project().uri(place.file()), range(place));
  }

  static Location location(Index.Entry entry) {
    return new Location(entry.uri(), range(entry.line(), entry.start(), entry.end()));
  }

  /** Each once, in the order of files and of their text. */
  static List<Place> sorted(Stream<Place> places) {
    return places
        .filter(place -> !place.file().isEmpty())
        .distinct()
        .sorted(
            Comparator.comparing(Place::file)
                .thenComparingInt(Place::line)
                .thenComparingInt(place -> place.span().start()))
        .toList();
  }

  static Position position(Analysis analysis, int offset) {
    var lines = new LineOffsets(analysis.text());
    int line = lines.line(offset);
    return new Position(line, offset - lines.start(line));
  }
}
