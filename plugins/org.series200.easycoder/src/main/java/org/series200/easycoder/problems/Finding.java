package org.series200.easycoder.problems;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.series200.easycoder.parsing.Place;
import org.series200.easycoder.parsing.SourceCard;
import org.series200.easycoder.parsing.Span;

/**
 * One thing that is wrong on one card. Several may make one {@link Diagnostic}.
 *
 * @param cause equal for findings on different cards that one correction would mend; or null
 */
record Finding(
    @Nullable Object cause, Problem problem, SourceCard card, Span span, String message) {
  /** The place of the fault in each file that leads to it, ending in the program's own. */
  List<Place> trail() {
    List<Place> mentions = card.mentions(span);
    List<Place> trail = new ArrayList<>(mentions);
    int depth = 1;
    for (SourceCard call = card.call(); call != null; call = call.call(), depth++) {
      if (depth >= mentions.size()) {
        trail.add(call.place(call.opCodeSpan()));
      }
    }
    return trail;
  }

  /** Equal for findings that one correction would mend. */
  Object slip() {
    if (cause != null) {
      return cause;
    }
    List<Place> mentions = card.mentions(span);
    return List.of(problem, mentions.get(mentions.size() - 1), message);
  }

  boolean isError() {
    return problem.severity() == Problem.Severity.ERROR;
  }
}
