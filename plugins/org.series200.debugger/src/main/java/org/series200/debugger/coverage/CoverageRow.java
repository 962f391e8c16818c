package org.series200.debugger.coverage;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.series200.debugger.sources.Sources;

/**
 * A row of a table of figures.
 *
 * @param source null for the row of totals
 */
public record CoverageRow(
    String title,
    @Nullable SourceCoverage source,
    Figure lines,
    Figure branches,
    Figure subroutines,
    String remark) {
  /** One for each source, and then the totals if there are several. */
  public static List<CoverageRow> of(Coverage coverage, Sources texts) {
    Stream<CoverageRow> each =
        coverage.sources().stream()
            .map(
                source ->
                    of(source.file(), source, source.cards(), source.mismatch(texts).orElse("")));
    return Stream.concat(
            each,
            Stream.of(of("All", null, coverage.cards(), ""))
                .filter(all -> coverage.sources().size() > 1))
        .toList();
  }

  private static CoverageRow of(
      String title, @Nullable SourceCoverage source, List<CardCoverage> cards, String remark) {
    return new CoverageRow(
        title,
        source,
        Figure.lines(cards),
        Figure.branches(cards),
        Figure.subroutines(cards),
        remark);
  }
}
