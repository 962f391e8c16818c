package org.series200.easycoder.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.series200.easycoder.cards.Directive;
import org.series200.media.brt.UnitName;

/** A program's structure, for the outline and for folding. */
public final class Segments {
  /** A loading unit's cards, from 0 and inclusive, and the tags defined on them. */
  public record Segment(String name, int firstLine, int lastLine, List<Occurrences.Tag> tags) {}

  private Segments() {}

  /** A segment runs from its SEG, or from the end of the one before, to its EX, XFR or END. */
  static List<Segment> of(Analysis analysis) {
    NavigableMap<Integer, List<Occurrences.Tag>> tagsByLine =
        analysis.occurrences().all().stream()
            .collect(
                Collectors.groupingBy(
                    tag -> tag.definition().line(), TreeMap::new, Collectors.toList()));
    Map<UnitName, List<Integer>> lines = analysis.assembly().listing().linesByUnit();
    List<Segment> segments = new ArrayList<>();
    lines.forEach(
        (unit, own) -> {
          int last = own.get(own.size() - 1) - 1;
          int first =
              own.stream()
                  .map(line -> line - 1)
                  .filter(line -> analysis.hasOpCode(line, Directive.SEG))
                  .findFirst()
                  .orElse(own.get(0) - 1);
          List<Occurrences.Tag> tags =
              tagsByLine.subMap(own.get(0) - 1, last + 1).values().stream()
                  .flatMap(List::stream)
                  .toList();
          segments.add(new Segment(unit.toString(), first, last, tags));
        });
    return segments;
  }
}
