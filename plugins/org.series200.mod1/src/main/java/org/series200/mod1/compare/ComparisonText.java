package org.series200.mod1.compare;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.series200.media.Addresses;
import org.series200.media.Count;
import org.series200.media.Octal;

/** A comparison as lines of text. */
public final class ComparisonText {
  /** So many rows are shown on each side of an edit. */
  private static final int CONTEXT = 2;

  /** After a shift nearly every location differs, and only the first few runs are worth naming. */
  private static final int RUNS_AFTER_A_SHIFT = 4;

  private static final int RUNS_TO_A_LINE = 2;
  private static final String INDENT = "  ";

  private final Comparison comparison;
  private final boolean all;

  /** The programs in which any row is an edit. */
  private final Set<String> edited;

  private final List<String> text = new ArrayList<>();

  private ComparisonText(Comparison comparison, boolean all) {
    this.comparison = comparison;
    this.all = all;
    edited =
        comparison.units().stream()
            .filter(unit -> !unit.locations().isEmpty())
            .filter(unit -> comparison.lines(unit).stream().anyMatch(RowPair::isEdit))
            .map(unit -> unit.name().program())
            .collect(Collectors.toSet());
  }

  /** With {@code all}, rows that were only shifted or readdressed are shown, and not counted. */
  public static List<String> of(Comparison comparison, boolean all) {
    var report = new ComparisonText(comparison, all);
    comparison.units().stream().filter(unit -> !unit.isSame()).forEach(report::unit);
    comparison.notes().forEach(note -> report.text.add("note: " + note));
    report.text.add(comparison.summary());
    return report.text;
  }

  private void unit(UnitChange unit) {
    text.add("%s %s (%s)".formatted(unit.verdict(), unit.name(), unit.places()));
    unit.headerDifferences().forEach(difference -> text.add(INDENT + difference));
    BitSet locations = unit.locations();
    if (!locations.isEmpty()) {
      List<RowPair> lines = comparison.lines(unit);
      boolean shifted = lines.stream().anyMatch(line -> !line.isEdit() && line.shift() != 0);
      locations(locations, shifted && !all ? RUNS_AFTER_A_SHIFT : Integer.MAX_VALUE);
      rows(lines, edited.contains(unit.name().program()));
      text.add("");
    }
  }

  private void locations(BitSet locations, int most) {
    List<String> runs = new ArrayList<>();
    int first = locations.nextSetBit(0);
    for (;
        first >= 0 && runs.size() < most;
        first = locations.nextSetBit(locations.nextClearBit(first))) {
      runs.add(Addresses.both(first, locations.nextClearBit(first) - 1));
    }
    if (first >= 0) {
      runs.add("and more up to " + Addresses.both(locations.length() - 1));
    }
    String lead = Count.of(locations.cardinality(), "location", "differs", "differ") + ": ";
    for (int i = 0; i < runs.size(); i += RUNS_TO_A_LINE) {
      text.add(
          INDENT
              + (i == 0 ? lead : " ".repeat(lead.length()))
              + String.join(", ", runs.subList(i, Math.min(runs.size(), i + RUNS_TO_A_LINE))));
    }
  }

  private void rows(List<RowPair> lines, boolean explained) {
    var shown = new BitSet();
    for (int i = 0; i < lines.size(); i++) {
      if (all ? lines.get(i).kind() != RowPair.Kind.SAME : lines.get(i).isEdit()) {
        shown.set(Math.max(0, i - CONTEXT), Math.min(lines.size(), i + CONTEXT + 1));
      }
    }
    // With no edit in the program to explain them, counts alone would show nothing of the change.
    if (!explained) {
      IntStream.range(0, lines.size())
          .filter(i -> lines.get(i).kind() != RowPair.Kind.SAME)
          .findFirst()
          .ifPresent(shown::set);
    }
    // To count a single row takes as much room as to show it.
    IntStream.range(1, lines.size())
        .filter(i -> shown.get(i - 1) && shown.get(i + 1))
        .forEach(shown::set);
    for (int from = 0; from < lines.size(); ) {
      int end = from + 1;
      while (end < lines.size()
          && shown.get(end) == shown.get(from)
          && areOfAPiece(lines.get(from), lines.get(end), shown.get(from))) {
        end++;
      }
      List<RowPair> piece = lines.subList(from, end);
      if (shown.get(from)) {
        show(piece, all || !explained);
      } else {
        count(piece, from > 0 && end < lines.size());
      }
      from = end;
    }
  }

  private static boolean areOfAPiece(RowPair first, RowPair other, boolean shown) {
    return shown ? first.isEdit() && other.isEdit() : first.shift() == other.shift();
  }

  /** A piece is a run of edits, or one other row. */
  private void show(List<RowPair> piece, boolean earlierForms) {
    RowPair first = piece.get(0);
    if (first.isEdit() || (earlierForms && first.kind() == RowPair.Kind.READDRESSED)) {
      piece.forEach(line -> row(first.isEdit() ? '-' : '<', line.before()));
      piece.forEach(line -> row(first.isEdit() ? '+' : '>', line.after()));
    } else {
      row(first.kind() == RowPair.Kind.SAME ? ' ' : '>', first.after());
    }
  }

  private void row(char sign, @Nullable Row row) {
    if (row != null) {
      text.add(
          INDENT
              + "%s %s %6s  %-26s %s"
                  .formatted(
                      sign,
                      Octal.address(row.address()),
                      row.address(),
                      row.reading(),
                      row.octal()));
    }
  }

  private void count(List<RowPair> piece, boolean betweenOthers) {
    int shift = piece.get(0).shift();
    long readdressed =
        piece.stream().filter(line -> line.kind() == RowPair.Kind.READDRESSED).count();
    if (shift == 0 && readdressed == 0 && !betweenOthers) {
      return;
    }
    String where =
        shift == 0
            ? " in place"
            : " shifted %s by %s".formatted(shift > 0 ? "up" : "down", Math.abs(shift));
    text.add(
        INDENT
            + "  ... "
            + Count.of(piece.size(), "row")
            + where
            + (readdressed == 0 ? "" : ", " + readdressed + " readdressed"));
  }
}
