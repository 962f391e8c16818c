package org.series200.debugger.profile;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.series200.easycoder.objectcode.SourceMap;

/** The time that a profile has for each line of one source. Lines are as they were assembled. */
public final class Heat {
  /**
   * One line, over every unit and copy that has it. A macro call has the counts of all the cards
   * that it copied.
   *
   * @param warmth from 0 to 1, where 1 is the most work that a line of the source has
   */
  public record Line(Counts counts, double warmth, String description) {
    /** Its working cycles, for a narrow margin. */
    public String brief() {
      return Figures.brief(counts.working());
    }

    /** Whether it has spent more time waiting than working. */
    public boolean waits() {
      return counts.waiting() > counts.working();
    }
  }

  private final Profile profile;
  private final Map<Integer, Counts> lines = new HashMap<>();
  private final Set<Integer> calls = new HashSet<>();
  private final long most;

  public Heat(Profile profile, String file) {
    this.profile = profile;
    for (Profile.Card card : profile.cards()) {
      SourceMap.Place place = card.place();
      if (place != null) {
        Set<Integer> own =
            place.calls().stream()
                .filter(call -> call.file().equals(file))
                .map(SourceMap.Call::line)
                .collect(Collectors.toCollection(HashSet::new));
        calls.addAll(own);
        if (place.file().equals(file)) {
          own.add(place.line());
        }
        own.forEach(line -> lines.merge(line, card.counts(), Counts::plus));
      }
    }
    most = lines.values().stream().mapToLong(Counts::working).reduce(1, Math::max);
  }

  /** Whether nothing of the source has been executed. */
  public boolean isEmpty() {
    return lines.isEmpty();
  }

  /** Empty for a line that has not been executed. */
  public Optional<Line> line(int line) {
    // By the square root, one hot loop does not leave everything else the same colour.
    return Optional.ofNullable(lines.get(line))
        .map(
            counts ->
                new Line(
                    counts,
                    Math.sqrt((double) counts.working() / most),
                    describe(counts, calls.contains(line))));
  }

  private String describe(Counts counts, boolean call) {
    return "%s: %s%s. Cycles: %s working%s; %s of the run"
        .formatted(
            call ? "Executions of its copied cards" : "Executions",
            Figures.whole(counts.executions()),
            call || counts.branches() == 0
                ? ""
                : ", of which " + Figures.whole(counts.branches()) + " branched",
            Figures.whole(counts.working()),
            counts.waiting() == 0 ? "" : ", " + Figures.whole(counts.waiting()) + " waiting",
            Figures.share(counts.cycles(), profile.clock()));
  }
}
