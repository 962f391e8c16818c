package org.series200.easycoder.checks;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.series200.easycoder.cards.Directive;
import org.series200.easycoder.objectcode.Item;
import org.series200.easycoder.objectcode.ObjectUnit;
import org.series200.easycoder.parsing.SourceCard;
import org.series200.easycoder.problems.Diagnostics;
import org.series200.easycoder.problems.Problem;
import org.series200.easycoder.program.Occurrence;
import org.series200.easycoder.program.Program;
import org.series200.easycoder.syntax.easycoder.LocationField;
import org.series200.media.Characters;
import org.series200.media.brt.Load;

/**
 * Finds a load over an earlier load of the same unit. A patch is left alone: what follows an ORG to
 * a tag in what is loaded already, and a change to the data within one constant.
 */
final class Overlaps {
  /** Locations that one item has loaded, and no later one. */
  private record Run(int first, int last, Item item) {}

  private final Program program;
  private final Diagnostics diagnostics;
  private final NavigableMap<Integer, Run> loaded = new TreeMap<>();

  /** The card that last set the location counter. */
  private @Nullable SourceCard origin;

  /** Whether anything has been loaded since then; whether that was a patch; and any warning. */
  private boolean begun;

  private boolean patching;
  private boolean told;

  Overlaps(Program program, Diagnostics diagnostics) {
    this.program = program;
    this.diagnostics = diagnostics;
  }

  void check(ObjectUnit unit) {
    List<Item> items = unit.items();
    int next = 0;
    for (SourceCard card : unit.cards()) {
      if (card.is(Directive.ORG) || (card.is(Directive.LITORG) && !card.operands().isEmpty())) {
        origin = card;
        begun = false;
        patching = false;
        told = false;
      }
      for (; next < items.size() && items.get(next).card().equals(card); next++) {
        load(items.get(next));
      }
    }
  }

  private void load(Item item) {
    List<Load> loads = item.loads().stream().filter(load -> !(load instanceof Load.Mark)).toList();
    if (loads.isEmpty()) {
      return;
    }
    var run = new Run(loads.get(0).first(), loads.get(loads.size() - 1).last(), item);
    List<Run> covered = uncover(run);
    if (!begun && !item.card().is(Directive.CLEAR)) {
      begun = true;
      patching = !covered.isEmpty() && origin != null && isRelative(origin);
    }
    // The literals are never meant for a patch: the ORG back from it has been forgotten.
    boolean meant = patching && item.literal() == null;
    if (!covered.isEmpty()
        && !meant
        && !told
        && !changesOnlyData(run, covered.get(0).item)
        && !fillsBlanks(run, covered.get(0).item)) {
      told = true;
      report(run, covered.get(0));
    }
    // An area is cleared in order to be loaded over.
    if (loads.get(0) instanceof Load.Data) {
      loaded.put(run.first, run);
    }
  }

  /** Takes a run's locations from the earlier runs, and returns those that had any. */
  private List<Run> uncover(Run run) {
    if (loaded.isEmpty() || loaded.lastEntry().getValue().last < run.first) {
      return List.of();
    }
    int from = Objects.requireNonNullElse(loaded.floorKey(run.first), run.first);
    List<Run> covered =
        loaded.subMap(from, true, run.last, true).values().stream()
            .filter(earlier -> earlier.last >= run.first)
            .toList();
    for (Run earlier : covered) {
      loaded.remove(earlier.first);
      if (earlier.first < run.first) {
        loaded.put(earlier.first, new Run(earlier.first, run.first - 1, earlier.item));
      }
      if (earlier.last > run.last) {
        loaded.put(run.last + 1, new Run(run.last + 1, earlier.last, earlier.item));
      }
    }
    return covered;
  }

  /**
   * Whether an operand is reckoned from a place in the program, and is not a number by any name.
   */
  private boolean isRelative(SourceCard card) {
    Deque<SourceCard> waiting = new ArrayDeque<>(List.of(card));
    Set<SourceCard> seen = new HashSet<>();
    while (!waiting.isEmpty()) {
      SourceCard next = waiting.pop();
      if (next.textOf(next.operands().get(0)).contains("*")) {
        return true;
      }
      for (Occurrence use : program.occurrencesOn(next)) {
        SourceCard defining = use.symbol().definition().orElseThrow().card();
        if (!use.isDefinition() && !defining.is(Directive.EQU)) {
          return true;
        }
        if (!use.isDefinition() && seen.add(defining)) {
          waiting.push(defining);
        }
      }
    }
    return false;
  }

  private static boolean changesOnlyData(Run run, Item earlier) {
    return !earlier.isInstruction()
        && run.item.card().is(Directive.DC)
        && run.first > earlier.address()
        && run.last < earlier.address() + earlier.length();
  }

  /** As a title is laid into a print line. */
  private static boolean fillsBlanks(Run run, Item earlier) {
    byte[] blanks = earlier.characters();
    return !run.item.isInstruction()
        && run.item.literal() == null
        && run.first >= earlier.address()
        && run.last < earlier.address() + blanks.length
        && run.last - run.first + 1 < blanks.length
        && IntStream.range(0, blanks.length)
            .allMatch(at -> (blanks[at] & Characters.DATA) == Characters.BLANK);
  }

  private void report(Run run, Run earlier) {
    int first = Math.max(run.first, earlier.first);
    int last = Math.min(run.last, earlier.last);
    diagnostics.report(
        Problem.OVERLAPPING_LOAD,
        run.item.card(),
        "%s over %s, which line %d has loaded already; %s"
            .formatted(
                run.item.literal() == null ? "this loads" : "the literals load",
                first == last ? "location " + first : "locations " + first + "-" + last,
                earlier.item.card().outermost().line(),
                remedy(run.item)));
  }

  private String remedy(Item item) {
    if (item.card().is(Directive.CLEAR)) {
      return "put the CLEAR before it";
    }
    LocationField location = item.card().statement().getLocation();
    if (origin == null || (location != null && program.occurrence(location).isEmpty())) {
      return "choose free locations, or ORG to a tag if a patch is meant";
    }
    String card = origin.statement().getOpCode() + " on line " + origin.outermost().line();
    return patching
        ? "ORG back to free locations after the patch that begins with the " + card
        : "change the " + card + ", or write it with a tag if a patch is meant";
  }
}
