package org.series200.debugger.stops;

import java.util.BitSet;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.series200.debugger.execution.Residency;
import org.series200.debugger.execution.Residency.Resident;
import org.series200.easycoder.objectcode.SourceMap.Place;
import org.series200.machine.instructions.OpCode;

/**
 * Cards that are still in use though something has been loaded over them. What the machine does
 * with such a card says nothing about what the user wrote on it.
 */
final class OverlayRules {
  private final Evidence evidence;
  private final Layout layout;

  /** The locations that more than one card has loaded. */
  private final IdentityHashMap<Residency, BitSet> contested = new IdentityHashMap<>();

  OverlayRules(Evidence evidence) {
    this.evidence = evidence;
    layout = evidence.layout;
  }

  /** The first that is found for some steps, with a likely cause preferred to a note. */
  Optional<Finding> of(List<Step> steps) {
    Set<List<Object>> seen = new HashSet<>();
    List<Finding> found =
        steps.stream()
            .filter(step -> seen.add(List.of(step.residency, step.address, step.branched())))
            .flatMap(this::all)
            .toList();
    return found.stream().filter(Finding::likely).findFirst().or(() -> found.stream().findFirst());
  }

  /** For a step that has done harm, which makes a cause even of what looks like a patch. */
  Optional<Finding> ofCulprit(Step step) {
    return of(List.of(step)).map(Finding::asCause);
  }

  /** Whether a later card has loaded any of an instruction's own characters. */
  boolean isOverwritten(Step step) {
    return inItself(step).isPresent();
  }

  private Stream<Finding> all(Step step) {
    return layout.isProgram(step)
        ? Stream.of(
                inItself(step),
                inWhatFollows(step),
                inOperand(step, step.a),
                inOperand(step, step.b))
            .flatMap(Optional::stream)
        : Stream.empty();
  }

  private Optional<Finding> inItself(Step step) {
    Resident unit = layout.owner(step, step.address).orElse(null);
    Place card = isContested(step, step.address, step.end()) ? instruction(step) : null;
    if (unit == null || card == null) {
      return Optional.empty();
    }
    return IntStream.range(step.address, step.address + card.length())
        .filter(at -> !holds(step, at, unit, card))
        .mapToObj(at -> overwritten(step, at, unit, card, !isPatch(step, at, unit, card)))
        .findFirst();
  }

  /** The instruction that it goes on to, or the word mark that was to end it. */
  private Optional<Finding> inWhatFollows(Step step) {
    Resident unit = layout.owner(step, step.address).orElse(null);
    Place card = isContested(step, step.address, step.end()) ? instruction(step) : null;
    if (unit == null || card == null) {
      return Optional.empty();
    }
    int after = step.address + card.length();
    boolean runsOn = step.length > card.length();
    return cards(unit)
        .filter(next -> next.address() + unit.augment() == after)
        .findFirst()
        .filter(next -> !holds(step, after, unit, next))
        .filter(next -> runsOn || (next.mode() != null && step.next == after && !step.branched()))
        .filter(next -> runsOn || !isPatch(step, after, unit, next))
        .map(next -> overwritten(step, after, unit, next, true));
  }

  /** Only for the two units themselves: a third may mean whichever overlay is there. */
  private Optional<Finding> inOperand(Step step, Operand operand) {
    int at = operand.address();
    if (operand.isChained()
        || operand.isIndexed()
        || operand.isIndirect()
        || !isContested(step, at, at)) {
      return Optional.empty();
    }
    Resident own = layout.owner(step, step.address).orElse(null);
    Resident later = layout.owner(step, at).orElse(null);
    boolean jump = operand.equals(step.a) && (step.isTest() || step.isPlainBranch());
    if (own == null || later == null || names(step, later, at) || (jump && !step.branched())) {
      return Optional.empty();
    }
    boolean isCode = layout.place(step, at).map(Place::mode).isPresent();
    // A unit may enter an overlay by the tag of the code that this was meant to replace.
    boolean sure = jump ? own.equals(later) || later.owns(at - 1) : step.op == OpCode.SCR;
    for (Resident unit : layout.residency(step).residents()) {
      Place card = unit.map().flatMap(map -> map.placeAt(at - unit.augment())).orElse(null);
      if (card != null
          && !unit.equals(later)
          && (own.equals(unit) || own.equals(later))
          && (names(step, unit, at) || (own.equals(unit) && card.mode() == null && !jump))
          && (sure || (isCode && !jump))
          && !isPatch(step, at, unit, card)) {
        return Optional.of(overwritten(step, at, unit, card, sure));
      }
    }
    return Optional.empty();
  }

  private boolean names(Step step, Resident unit, int address) {
    return unit.map().stream()
        .flatMap(map -> map.tags().stream())
        .anyMatch(
            tag -> tag.relocated(unit.augment()).covers(address) && layout.mentions(step, tag));
  }

  /** Whether what came later fits into a card, or takes the place of whole cards among others. */
  private boolean isPatch(Step when, int address, Resident unit, Place card) {
    Resident later = layout.owner(when, address).orElse(unit);
    BitSet loaded = later.locations();
    boolean same = later.equals(unit);
    int first = same ? layout.start(when, address) : loaded.previousClearBit(address) + 1;
    int end =
        same
            ? first + layout.place(when, address).map(Place::length).orElse(0)
            : loaded.nextClearBit(address);
    int start = card.address() + unit.augment();
    return (first >= start && end <= start + card.length())
        || (unit.owns(end)
            && IntStream.of(first, end)
                .allMatch(
                    at -> cards(unit).anyMatch(other -> other.address() + unit.augment() == at)));
  }

  private Finding overwritten(Step when, int address, Resident unit, Place card, boolean likely) {
    int start = layout.start(when, address);
    return new Finding(
        start < 0
            ? when
            : new Step(
                when.count,
                evidence.memory,
                start,
                when.mode,
                evidence.machine.registers(),
                when.residency),
        likely,
        "loading %s%s overwrote the %s at %s in %s, which is still in use; an ORG makes them overlap"
            .formatted(
                start < 0 ? "" : "this card of ",
                layout.owner(when, address).orElse(unit).name(),
                card.mode() == null ? "field" : "instruction",
                layout.card(card.file(), card.line()),
                unit.name()));
  }

  /** Null unless the step begins where an instruction was assembled. */
  private @Nullable Place instruction(Step step) {
    return layout
        .place(step)
        .filter(place -> place.mode() != null && layout.start(step, step.address) == step.address)
        .orElse(null);
  }

  private boolean holds(Step when, int address, Resident unit, Place card) {
    return unit.owns(address) && layout.place(when, address).equals(Optional.of(card));
  }

  private boolean isContested(Step when, int first, int last) {
    int next =
        contested
            .computeIfAbsent(layout.residency(when), OverlayRules::loadedTwice)
            .nextSetBit(first);
    return next >= 0 && next <= last;
  }

  private static BitSet loadedTwice(Residency residency) {
    var twice = new BitSet();
    for (Resident unit : residency.residents()) {
      var once = new BitSet();
      for (Place card : cards(unit).toList()) {
        int start = card.address() + unit.augment();
        for (int at = start; at < start + card.length(); at++) {
          if (once.get(at) || !unit.owns(at)) {
            twice.set(at);
          }
          once.set(at);
        }
      }
    }
    return twice;
  }

  private static Stream<Place> cards(Resident unit) {
    return unit.map().stream()
        .flatMap(map -> map.places().stream())
        .filter(place -> place.length() > 0);
  }
}
