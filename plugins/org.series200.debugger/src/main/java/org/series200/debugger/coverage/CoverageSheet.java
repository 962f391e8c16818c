package org.series200.debugger.coverage;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.series200.debugger.coverage.CardCoverage.Kind;
import org.series200.debugger.profile.Counts;
import org.series200.easycoder.objectcode.SourceMap;
import org.series200.easycoder.objectcode.SourceMap.Call;
import org.series200.easycoder.objectcode.SourceMap.Place;

/** Sorts the counts of units' instructions by the cards that they came from. */
public final class CoverageSheet {
  private final Map<String, Map<Integer, CardCoverage>> files = new TreeMap<>();

  /** Enters all of a unit's instructions, whether it was ever loaded or not. */
  public void add(SourceMap.Unit unit, Function<Place, Counts> counted) {
    var statements = new Statements(unit);
    Set<Call> entered = new HashSet<>();
    for (Place place : unit.places()) {
      if (place.mode() == null) {
        continue;
      }
      if (place.length() == 0) {
        // A map of version 1 does not say which instructions a call has copied, but for the first.
        long first =
            unit.sources().isEmpty()
                ? unit.placeAt(place.address()).map(counted).orElse(Counts.NONE).executions()
                : 0;
        enterCall(place.file(), place.line(), first);
        continue;
      }
      Counts counts = counted.apply(place);
      long count = counts.executions();
      boolean conditional = statements.isConditionalBranch(place);
      enter(
          place.file(),
          new CardCoverage(
              place.line(),
              conditional ? Kind.CONDITIONAL_BRANCH : Kind.INSTRUCTION,
              count,
              conditional ? counts.branches() : 0,
              statements.subroutineAt(place).orElse(null)));
      for (Call call : place.calls()) {
        // A routine need not be entered at its top, so the first of its instructions that ran
        // speaks for the call.
        enterCall(call.file(), call.line(), count > 0 && entered.add(call) ? count : 0);
      }
    }
  }

  /** In the order of their names. */
  public List<SourceCoverage> sources() {
    return files.entrySet().stream()
        .map(file -> new SourceCoverage(file.getKey(), List.copyOf(file.getValue().values())))
        .toList();
  }

  private void enterCall(String file, int line, long count) {
    enter(file, new CardCoverage(line, Kind.MACRO_CALL, count, 0, null));
  }

  private void enter(String file, CardCoverage card) {
    files
        .computeIfAbsent(file, key -> new TreeMap<>())
        .merge(card.line(), card, CardCoverage::plus);
  }
}
