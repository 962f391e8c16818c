package org.series200.mod1.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Which row of one version of a unit is which of the other. An inserted card shifts all that
 * follows and alters every address of it, so rows are paired first by their shapes. That shows the
 * shifts, and with them a second pairing can tell apart rows that differ only in their addresses.
 */
final class RowPairing {
  // What each sign adds to the weight of a pair.
  private static final int SAME_SHAPE = 4;
  private static final int SAME_MEANING = 6;
  private static final int SAME_NEIGHBOUR = 2;
  private static final int SAME_PLACE = 1;
  private static final int SAME_USERS = 4;

  /** So many shapes in a row are rare enough to be found far from where they were. */
  private static final int CONTEXT = 6;

  /** A version's rows, with what is asked of each many times. */
  private static final class Side {
    final List<Row> rows;
    final int[] shapes;
    final int[][] references;
    final NavigableMap<Integer, Integer> byAddress = new TreeMap<>();

    Side(List<Row> rows, Map<String, Integer> numbers) {
      this.rows = rows;
      shapes =
          rows.stream()
              .mapToInt(row -> numbers.computeIfAbsent(row.shape(), unseen -> numbers.size()))
              .toArray();
      references = rows.stream().map(Row::references).toArray(int[][]::new);
      IntStream.range(0, rows.size()).forEach(i -> byAddress.put(rows.get(i).address(), i));
    }

    int shape(int row) {
      return row >= 0 && row < shapes.length ? shapes[row] : -1;
    }

    int context(int row) {
      return Arrays.hashCode(Arrays.copyOfRange(shapes, row, row + CONTEXT));
    }

    /** The row that a location is in, or else the one before it. */
    int rowAt(int address) {
      Map.Entry<Integer, Integer> found = byAddress.floorEntry(address);
      return found == null ? Chain.NONE : found.getValue();
    }
  }

  private final Side before;
  private final Side after;

  /** For a row of the first version, the rows that its users refer to in the second. */
  private final Map<Integer, Set<Integer>> usedAlike = new HashMap<>();

  private Shifts shifts = new Shifts();
  private int[] partners = {};

  RowPairing(List<Row> first, List<Row> second) {
    Map<String, Integer> numbers = new HashMap<>();
    before = new Side(first, numbers);
    after = new Side(second, numbers);
    pair();
    noteUsers();
    pair();
  }

  Shifts shifts() {
    return shifts;
  }

  /**
   * Every row of both versions, in order.
   *
   * @param program the shifts of all the segments that the unit may refer to, with its own
   */
  List<RowPair> lines(List<Shifts> program) {
    List<RowPair> lines = new ArrayList<>();
    int from = 0;
    int to = 0;
    for (int row = 0; row < partners.length; row++) {
      int other = partners[row];
      if (other != Chain.NONE) {
        addUnpaired(before.rows.subList(from, row), after.rows.subList(to, other), lines);
        lines.add(
            new RowPair(kind(row, other, program), before.rows.get(row), after.rows.get(other)));
        from = row + 1;
        to = other + 1;
      }
    }
    addUnpaired(
        before.rows.subList(from, partners.length),
        after.rows.subList(to, after.rows.size()),
        lines);
    return lines;
  }

  private static void addUnpaired(List<Row> removed, List<Row> added, List<RowPair> lines) {
    int both = Math.min(removed.size(), added.size());
    IntStream.range(0, both)
        .forEach(i -> lines.add(new RowPair(RowPair.Kind.CHANGED, removed.get(i), added.get(i))));
    removed.stream()
        .skip(both)
        .forEach(row -> lines.add(new RowPair(RowPair.Kind.REMOVED, row, null)));
    added.stream().skip(both).forEach(row -> lines.add(new RowPair(RowPair.Kind.ADDED, null, row)));
  }

  private RowPair.Kind kind(int row, int other, List<Shifts> program) {
    Row first = before.rows.get(row);
    Row second = after.rows.get(other);
    if (first.hasSameCharacters(second)) {
      return first.address() == second.address() ? RowPair.Kind.SAME : RowPair.Kind.SHIFTED;
    }
    return before.shapes[row] == after.shapes[other]
            && Shifts.explain(program, before.references[row], after.references[other])
        ? RowPair.Kind.READDRESSED
        : RowPair.Kind.CHANGED;
  }

  private void pair() {
    int size = before.rows.size();
    Map<Integer, List<Integer>> byShape = Chain.positions(after.rows.size(), after::shape);
    Map<Integer, List<Integer>> byContext = Chain.positions(after.rows.size(), after::context);
    int[] expected = before.rows.stream().mapToInt(row -> shifts.expected(row.address())).toArray();
    List<Shifts> known = List.of(shifts);
    partners =
        Chain.heaviest(
            size,
            after.rows.size(),
            row -> {
              int there = after.rowAt(expected[row]);
              return Stream.of(
                      IntStream.of(there).filter(other -> other != Chain.NONE),
                      Chain.near(byShape.getOrDefault(before.shape(row), List.of()), there, size),
                      Chain.near(
                          byContext.getOrDefault(before.context(row), List.of()), there, size))
                  .flatMapToInt(rows -> rows);
            },
            (row, other) -> weight(row, other, expected[row], known));
    shifts = new Shifts();
    paired().forEach(row -> shifts.add(before.rows.get(row), after.rows.get(partners[row])));
  }

  private int weight(int row, int other, int expected, List<Shifts> known) {
    Row first = before.rows.get(row);
    Row second = after.rows.get(other);
    boolean alike = before.shapes[row] == after.shapes[other];
    if (first.length() != second.length() || !(alike || second.address() == expected)) {
      return 0;
    }
    boolean sameMeaning =
        first.hasSameCharacters(second)
            || (alike && Shifts.explain(known, before.references[row], after.references[other]));
    return (alike ? SAME_SHAPE : 0)
        + (sameMeaning ? SAME_MEANING : 0)
        + (before.shape(row - 1) == after.shape(other - 1) ? SAME_NEIGHBOUR : 0)
        + (before.shape(row + 1) == after.shape(other + 1) ? SAME_NEIGHBOUR : 0)
        + (second.address() == expected ? SAME_PLACE : 0)
        + (usedAlike.getOrDefault(row, Set.of()).contains(other) ? SAME_USERS : 0);
  }

  /** Among fields that look the same, only the instructions that use them say which is which. */
  private void noteUsers() {
    paired()
        .filter(row -> before.shapes[row] == after.shapes[partners[row]])
        .forEach(
            row -> {
              int[] from = before.references[row];
              int[] to = after.references[partners[row]];
              for (int i = 0; i < Math.min(from.length, to.length); i++) {
                usedAlike
                    .computeIfAbsent(before.rowAt(from[i]), used -> new HashSet<>())
                    .add(after.rowAt(to[i]));
              }
            });
  }

  private IntStream paired() {
    return IntStream.range(0, partners.length).filter(row -> partners[row] != Chain.NONE);
  }
}
