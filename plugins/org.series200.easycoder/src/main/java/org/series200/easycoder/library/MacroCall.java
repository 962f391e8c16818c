package org.series200.easycoder.library;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.series200.easycoder.parsing.Origin;
import org.series200.easycoder.parsing.SourceCard;

/**
 * A macro call, and what it copies.
 *
 * @param routine null if the library has none of that name
 * @param firstNumbers for each of its cards, the number of the first parameter there
 * @param expansion the copied cards, with those of the calls among them
 */
public record MacroCall(
    List<SourceCard> cards,
    @Nullable Routine routine,
    Map<Integer, Origin.Parameter> parameters,
    List<Integer> firstNumbers,
    List<SourceCard> expansion) {
  public SourceCard first() {
    return cards.get(0);
  }

  public String name() {
    return Objects.requireNonNullElse(first().statement().getOpCode(), "");
  }
}
