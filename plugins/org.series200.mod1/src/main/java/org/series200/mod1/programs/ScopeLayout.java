package org.series200.mod1.programs;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.series200.easycoder.cards.Directive;
import org.series200.easycoder.objectcode.Item;
import org.series200.easycoder.objectcode.ObjectCode;
import org.series200.easycoder.objectcode.ObjectUnit;
import org.series200.easycoder.parsing.SourceCard;
import org.series200.easycoder.program.Occurrence;

/** The memory that a fixed portion and its coroutines take, card by card of their own sources. */
final class ScopeLayout {
  /** Memory is fitted in banks of this size. */
  static final int BANK = 4096;

  /**
   * Locations that one card of a source loads or reserves.
   *
   * @param device that of the coroutine with which they come and go; 0 if they stay
   */
  record Extent(SourceCard card, int device, int first, int last) {
    private List<Object> source() {
      return List.of(card.file(), card.line());
    }
  }

  /** Two extents that share locations. The lower begins no later. */
  record Overlap(Extent lower, Extent upper) {}

  private final List<Extent> extents = new ArrayList<>();

  ScopeLayout(List<ScopeVersion> programs) {
    for (ScopeVersion program : programs) {
      List<ObjectUnit> units = program.assembly().code().units();
      // A coroutine's program only repeats the fixed portion, and that is never loaded.
      int repeated = program.loadedLater().isEmpty() ? 0 : 1;
      if (programs.size() == 1 && program.repeatsPlainFixedPortion()) {
        // The repetition stands in for the fixed portion that is not at hand.
        add(program, units.get(0), 0);
      }
      for (ObjectUnit unit : units.subList(repeated, units.size())) {
        int device =
            unit.cards().stream().mapToInt(ScopeVersion::device).max().orElse(0) * repeated;
        add(program, unit, device);
      }
    }
    extents.sort(Comparator.comparingInt(Extent::first));
  }

  private void add(ScopeVersion program, ObjectUnit unit, int device) {
    for (Item item : unit.items()) {
      item.loads().forEach(load -> add(item.card(), device, load.first(), load.last()));
    }
    ObjectCode code = program.assembly().code();
    unit.cards().stream()
        .filter(card -> card.is(Directive.RESV) || card.is(Directive.DA))
        .forEach(
            card ->
                program.assembly().program().occurrencesOn(card).stream()
                    .filter(Occurrence::isDefinition)
                    .flatMap(definition -> code.value(definition.symbol()).stream())
                    .map(value -> value.tag())
                    .filter(tag -> tag.length() > 0)
                    .forEach(
                        tag ->
                            add(card, device, tag.leftmost(), tag.leftmost() + tag.length() - 1)));
  }

  private void add(SourceCard card, int device, int first, int last) {
    extents.add(
        new Extent(
            card.outermost(), device == 0 ? ScopeVersion.device(card) : device, first, last));
  }

  /** An overlap of two cards that keep apart in another layout of the same programs. */
  Optional<Overlap> overlapNotIn(ScopeLayout other) {
    Map<Set<List<Object>>, Overlap> own = overlaps();
    own.keySet().removeAll(other.overlaps().keySet());
    return own.values().stream().findFirst();
  }

  /** Coroutines for one device take each other's place, and so do not count. */
  private Map<Set<List<Object>>, Overlap> overlaps() {
    Map<Set<List<Object>>, Overlap> found = new LinkedHashMap<>();
    List<Extent> open = new ArrayList<>();
    for (Extent upper : extents) {
      open.removeIf(lower -> lower.last < upper.first);
      for (Extent lower : open) {
        boolean replaced =
            upper.device != 0
                && upper.device == lower.device
                && !upper.card.file().equals(lower.card.file());
        if (!replaced && !lower.source().equals(upper.source())) {
          found.putIfAbsent(
              new HashSet<>(List.of(lower.source(), upper.source())), new Overlap(lower, upper));
        }
      }
      open.add(upper);
    }
    return found;
  }

  /** The extent that reaches highest. */
  Extent top() {
    return extents.stream().max(Comparator.comparingInt(Extent::last)).orElseThrow();
  }

  /** The banks that it needs. Version C has always needed two. */
  int banks() {
    return extents.isEmpty() ? 2 : Math.max(2, top().last / BANK + 1);
  }
}
