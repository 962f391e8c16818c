package org.series200.easycoder.checks;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.series200.easycoder.cards.Directive;
import org.series200.easycoder.objectcode.ObjectCode;
import org.series200.easycoder.objectcode.ObjectUnit;
import org.series200.easycoder.problems.Diagnostics;
import org.series200.easycoder.problems.Problem;

/** Finds a unit without a SEG card in a program whose other units have names of their own. */
final class SegmentNames {
  private SegmentNames() {}

  static void check(ObjectCode code, Diagnostics diagnostics) {
    List<ObjectUnit> units = code.units();
    // A SEG that only spells out the unit's position leaves the numbering as a reader expects it.
    Optional<String> named =
        IntStream.range(0, units.size())
            .filter(i -> !units.get(i).name().segment().equals(ObjectUnit.segmentAt(i)))
            .mapToObj(i -> units.get(i).name().segment())
            .findFirst();
    // Two units of one name have been told of, and that is the greater fault.
    if (named.isEmpty() || units.stream().map(ObjectUnit::name).distinct().count() < units.size()) {
      return;
    }
    for (ObjectUnit unit : units) {
      if (!unit.items().isEmpty()
          && unit.cards().stream().noneMatch(card -> card.is(Directive.SEG))) {
        diagnostics.report(
            Problem.UNNAMED_SEGMENT,
            unit.cards().stream()
                .filter(card -> !card.isRemarks() && !card.is(Directive.PROG))
                .findFirst()
                .orElseThrow(),
            "the unit that begins here has no SEG card, so it is segment %s, by its position, though another is named %s; put a SEG card before this one"
                .formatted(unit.name().segment(), named.get()));
      }
    }
  }
}
