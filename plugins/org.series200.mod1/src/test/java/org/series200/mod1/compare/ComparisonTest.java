package org.series200.mod1.compare;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.series200.media.Punctuation;
import org.series200.media.brt.Load;
import org.series200.media.brt.ProgramUnit;
import org.series200.media.brt.UnitHeader;
import org.series200.media.brt.UnitName;
import org.series200.media.brt.Visibility;

/** What counts as a difference between two images' units. */
class ComparisonTest {
  private static final int WORD_MARK = Punctuation.WORD_MARK;

  @Test
  void theControlStringsThatDoTheLoadingMakeNoDifference() {
    assertTrue(
        compare(
                unit(new Load.Clear(2000, 2003, 5), new Load.Mark(2000, WORD_MARK), data(2003, 7)),
                unit(data(2002, 1, 7), data(2000, WORD_MARK | 5, 5, 5)))
            .loadsTheSame());
  }

  @Test
  void aLocationLeftAloneIsNeitherClearedNorMarked() {
    List<ProgramUnit> versions =
        List.of(
            unit(data(2000, 1), data(2002, 1)),
            unit(data(2000, 1, 0, 1)),
            unit(data(2000, 1, WORD_MARK, 1)),
            unit(data(2000, 1), data(2002, 1), new Load.Mark(2001, WORD_MARK)),
            unit(data(2000, 1), data(2002, 1), new Load.Mark(2001, Punctuation.ITEM_MARK)));
    for (int i = 0; i < versions.size(); i++) {
      for (int j = 0; j < versions.size(); j++) {
        assertEquals(
            i == j ? "{}" : "{2001}",
            compare(versions.get(i), versions.get(j)).units().get(0).locations().toString());
      }
    }
  }

  @Test
  void startAndVisibilityAreChangesAndARevisionIsANote() {
    ProgramUnit unit = unit(data(2000, 1));
    var revised = new UnitHeader(unit.name(), "007", Visibility.A);
    var visible = new UnitHeader(unit.name(), "000", Visibility.parse("AC").orElseThrow());
    assertEquals(
        List.of(
            "note: A:01 loads the same, but has revision 000, now 007",
            "The images load the same: 1 unit."),
        ComparisonText.of(compare(unit, new ProgramUnit(revised, unit.loads(), 2000)), false));
    assertEquals(
        List.of(
            "changed A:01 (unit 1)",
            "  visibility A, now AC",
            "  start 2000 (octal 003720), now 2001 (octal 003721)",
            "The images differ: 1 unit changed."),
        ComparisonText.of(compare(unit, new ProgramUnit(visible, unit.loads(), 2001)), false));
  }

  @Test
  void aShiftThatNoEditExplainsIsShownByItsFirstRow() {
    List<String> text =
        ComparisonText.of(
            compare(unit(data(2100, WORD_MARK | 7, 7)), unit(data(2200, WORD_MARK | 7, 7))), false);
    assertTrue(
        text.stream().anyMatch(line -> line.startsWith("  > 004230   2200  @77@")), text::toString);
  }

  /** A unit is written as its name, a digit that it loads, and its visibility. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "A1A B1A C1A D1A | B1A C1A D1A A1A | moved A:01 (unit 1, now 4)",
        "A1A B1A C1A | C1A B1A A1A | moved C:01 (unit 3, now 1); moved A:01 (unit 1, now 3)",
        "A1A B1A C1A | C2A A1A B1A | moved and changed C:01 (unit 3, now 1)",
        "A1A B1A C1A | A1A D1A C1A | added D:01 (unit 2 of the second image); removed B:01 (unit 2 of the first image)",
        "A1A A2A A3A | A2A A3A | removed A:01 (unit 1 of the first image)",
        "A1A A2A A3A | A2A A3A A1A | moved A:01 (unit 1, now 3)",
        "A1A B1A A1A | A2A B1A A1A | changed A:01 (unit 1)",
        "A1A B1A A1A | B1A A1A | removed A:01 (unit 1 of the first image)",
        "A1A B1A A2B | A3B B1A | moved and changed A:01 (unit 3, now 1); removed A:01 (unit 1 of the first image)",
        "A1A A2A | A2B | changed A:01 (unit 2, now 1); removed A:01 (unit 1 of the first image)"
      })
  void eachUnitIsPairedWithTheMostLikeOfItsName(String first, String second, String expected) {
    assertEquals(
        expected,
        new Comparison(units(first), units(second), List.of())
            .units().stream()
                .filter(unit -> !unit.isSame())
                .map(unit -> unit.verdict() + " " + unit.name() + " (" + unit.places() + ")")
                .sorted(Comparator.comparing(line -> line.startsWith("removed")))
                .collect(Collectors.joining("; ")));
  }

  @Property(tries = 200, seed = "1966")
  void theFewestMovesExplainAnyOrderEvenOfTwins(
      @ForAll @Size(max = 12) List<@IntRange(max = 5) Integer> kinds, @ForAll long seed) {
    List<String> first =
        kinds.stream().map(kind -> "ABC".charAt(kind / 2) + "" + kind + "A").toList();
    List<String> second = new ArrayList<>(first);
    Collections.shuffle(second, new Random(seed));
    int size = first.size();
    int[][] common = new int[size + 1][size + 1];
    for (int i = 1; i <= size; i++) {
      for (int j = 1; j <= size; j++) {
        common[i][j] =
            first.get(i - 1).equals(second.get(j - 1))
                ? common[i - 1][j - 1] + 1
                : Math.max(common[i - 1][j], common[i][j - 1]);
      }
    }
    var comparison =
        new Comparison(units(String.join(" ", first)), units(String.join(" ", second)), List.of());
    assertEquals(
        Collections.nCopies(size - common[size][size], "moved"),
        comparison.units().stream()
            .filter(unit -> !unit.isSame())
            .map(UnitChange::verdict)
            .toList());
  }

  @Property(tries = 100, seed = "1966")
  void theRowsOfAnyTwoUnitsCoverBothAndHideNoDifference(@ForAll long seed) {
    var random = new Random(seed);
    List<Load> loads = Stream.generate(() -> anyLoad(random)).limit(20).toList();
    ProgramUnit first = unit(loads.toArray(Load[]::new));
    ProgramUnit second =
        unit(
            Stream.concat(loads.stream().skip(1), Stream.of(anyLoad(random))).toArray(Load[]::new));
    Comparison comparison = compare(first, second);
    UnitChange change = comparison.units().get(0);
    List<RowPair> lines = comparison.lines(change);
    assertEquals(first.locations().stream().boxed().toList(), covered(lines, RowPair::before));
    assertEquals(second.locations().stream().boxed().toList(), covered(lines, RowPair::after));
    List<RowPair> same = lines.stream().filter(line -> line.kind() == RowPair.Kind.SAME).toList();
    assertTrue(covered(same, RowPair::before).stream().noneMatch(change.locations()::get));
    assertEquals(change.isSame(), same.size() == lines.size());
    assertTrue(ComparisonText.of(comparison, true).contains(comparison.summary()));
  }

  private static Load anyLoad(Random random) {
    int first = 2000 + random.nextInt(200);
    return switch (random.nextInt(5)) {
      case 0 -> new Load.Mark(first, WORD_MARK << random.nextInt(2));
      case 1 -> new Load.Clear(first, first + random.nextInt(40), random.nextInt(64));
      default ->
          data(
              first,
              IntStream.range(0, 1 + random.nextInt(15))
                  .map(i -> random.nextInt(i == 0 ? 256 : 64))
                  .toArray());
    };
  }

  private static List<Integer> covered(List<RowPair> lines, Function<RowPair, @Nullable Row> side) {
    return lines.stream()
        .flatMap(line -> Stream.ofNullable(side.apply(line)))
        .flatMap(row -> IntStream.range(row.address(), row.address() + row.length()).boxed())
        .toList();
  }

  private static Comparison compare(ProgramUnit first, ProgramUnit second) {
    return new Comparison(List.of(first), List.of(second), List.of());
  }

  private static List<ProgramUnit> units(String words) {
    return Stream.of(words.split(" ", -1))
        .filter(word -> !word.isEmpty())
        .map(
            word -> unit(word.substring(0, 1), word.substring(2), data(2000, word.charAt(1) - '0')))
        .toList();
  }

  private static ProgramUnit unit(Load... loads) {
    return unit("A", "A", loads);
  }

  private static ProgramUnit unit(String program, String visibility, Load... loads) {
    return new ProgramUnit(
        new UnitHeader(
            new UnitName(program, "01"), "000", Visibility.parse(visibility).orElseThrow()),
        List.of(loads),
        2000);
  }

  private static Load data(int first, int... values) {
    byte[] characters = new byte[values.length];
    IntStream.range(0, values.length).forEach(i -> characters[i] = (byte) values[i]);
    return new Load.Data(first, characters);
  }
}
