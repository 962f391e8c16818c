package org.series200.ui.editor.places;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.series200.ui.editor.cards.SourceDocument;
import org.series200.ui.workbench.sources.OpenSource;
import org.series200.ui.workbench.sources.SourceFile;

/**
 * A stretch of a card. It remembers the card, and so is found again after lines have been added or
 * deleted above it.
 */
public record Place(SourceFile file, Range range, String card) {
  /** The locations must be fresh. This reads their files. */
  public static List<Place> of(List<Location> locations) {
    Map<SourceFile, List<String>> cards = new HashMap<>();
    List<Place> places = new ArrayList<>();
    for (Location location : locations) {
      var file = new SourceFile(location.getUri());
      List<String> lines =
          cards.computeIfAbsent(file, key -> key.text().orElse("").lines().toList());
      int line = location.getRange().getStart().getLine();
      places.add(new Place(file, location.getRange(), line < lines.size() ? lines.get(line) : ""));
    }
    return places;
  }

  public static Place of(Location location) {
    return of(List.of(location)).get(0);
  }

  public static Place at(OpenSource source, int offset) {
    Position position = source.position(offset);
    return new Place(
        source.file(),
        new Range(position, position),
        new SourceDocument(source.document()).card(position.getLine()));
  }

  /** Counted from 1. */
  public int line() {
    return range.getStart().getLine() + 1;
  }

  /** Such as {@code library/print.ezc:12}. */
  public String label() {
    return file.name() + ":" + line();
  }

  /** On the nearest line that holds the same card; where it was, if none does. */
  public Range in(String text) {
    List<String> lines = text.lines().toList();
    int was = range.getStart().getLine();
    int moved =
        IntStream.range(0, lines.size())
            .filter(line -> lines.get(line).equals(card))
            .mapToObj(line -> line - was)
            .min(Comparator.comparingInt(Math::abs))
            .orElse(0);
    return new Range(
        new Position(was + moved, range.getStart().getCharacter()),
        new Position(range.getEnd().getLine() + moved, range.getEnd().getCharacter()));
  }

  /** Selects it in its editor, leaving a trail for Back. */
  public void show(IWorkbenchPage page, boolean activate) {
    IEditorPart from = page.getActiveEditor();
    if (from != null) {
      page.getNavigationHistory().markLocation(from);
    }
    Editors.open(page, file, activate)
        .ifPresent(
            editor ->
                OpenSource.of(editor)
                    .map(source -> source.region(in(source.document().get())))
                    .ifPresent(
                        region -> editor.selectAndReveal(region.getOffset(), region.getLength())));
  }
}
