package org.series200.debugger.sources;

import com.github.difflib.DiffUtils;
import com.github.difflib.algorithm.myers.MyersDiffWithLinearSpace;
import com.github.difflib.patch.AbstractDelta;
import com.github.difflib.patch.Chunk;
import com.github.difflib.patch.DeltaType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.series200.easycoder.cards.CardFormat;
import org.series200.easycoder.cards.CardScanner;
import org.series200.easycoder.cards.CardText;

/**
 * Which line of a source's present text each card of its assembled text has become. It needs only
 * the two texts, so it does not matter where or how the editing was done. Lines count from 1.
 */
public final class Alignment {
  private final List<String> before;
  private final List<String> after;
  private final List<String> oldCards;
  private final List<String> newCards;
  private final Map<Integer, Integer> forward = new HashMap<>();
  private final Map<Integer, Integer> backward = new HashMap<>();

  public Alignment(String assembled, String present) {
    List<String> old = assembled.lines().map(CardText::clean).toList();
    List<String> now = present.lines().map(CardText::clean).toList();
    oldCards = old;
    newCards = now;
    before = statements(old, CardFormat.of(assembled));
    after = statements(now, CardFormat.of(present));
    // A line that is like no other is known wherever it has been moved to.
    pairUnique(all(old), old::get, all(now), now::get);
    List<AbstractDelta<String>> deltas =
        DiffUtils.diff(
                keys(before, line -> forward.containsKey(line) ? line : -1),
                keys(after, line -> backward.getOrDefault(line, -1)),
                new MyersDiffWithLinearSpace<>(),
                null,
                true)
            .getDeltas();
    int from = 0;
    int to = 0;
    List<Runnable> changes = new ArrayList<>();
    for (AbstractDelta<String> delta : deltas) {
      if (delta.getType() == DeltaType.EQUAL) {
        Chunk<String> source = delta.getSource();
        int target = delta.getTarget().getPosition();
        changes.add(changed(from, source.getPosition(), to, target));
        IntStream.range(0, source.size()).forEach(i -> pair(source.getPosition() + i, target + i));
        from = source.getPosition() + source.size();
        to = target + source.size();
      }
    }
    changes.add(changed(from, old.size(), to, now.size()));
    pairUnique(all(old), before::get, all(now), after::get);
    changes.forEach(Runnable::run);
  }

  /** Empty if the card has been deleted, or changed past knowing. */
  public Optional<Integer> present(int assembledLine) {
    return Optional.ofNullable(forward.get(assembledLine - 1)).map(line -> line + 1);
  }

  /** Empty for a new card. */
  public Optional<Integer> assembled(int presentLine) {
    return Optional.ofNullable(backward.get(presentLine - 1)).map(line -> line + 1);
  }

  /** Whether a card no longer has the statement that was assembled. */
  public boolean isChanged(int assembledLine) {
    return present(assembledLine)
        .map(line -> !after.get(line - 1).equals(before.get(assembledLine - 1)))
        .orElse(true);
  }

  /**
   * Cards that stand where others stood are taken for them, if they are alike, or as many and
   * numbered alike.
   */
  private Runnable changed(int from, int fromEnd, int to, int toEnd) {
    return () -> {
      for (int words = 2; words > 0; words--) {
        int count = words;
        pairUnique(
            open(before, forward, from, fromEnd),
            line -> beginning(before.get(line), count),
            open(after, backward, to, toEnd),
            line -> beginning(after.get(line), count));
      }
      List<Integer> old = open(before, forward, from, fromEnd);
      List<Integer> now = open(after, backward, to, toEnd);
      if (old.size() == now.size()) {
        IntStream.range(0, old.size())
            .filter(i -> number(oldCards.get(old.get(i))).equals(number(newCards.get(now.get(i)))))
            .forEach(i -> pair(old.get(i), now.get(i)));
      }
    };
  }

  private void pairUnique(
      List<Integer> old,
      Function<Integer, String> oldKey,
      List<Integer> now,
      Function<Integer, String> newKey) {
    Map<String, List<Integer>> candidates =
        now.stream()
            .filter(line -> !backward.containsKey(line))
            .collect(Collectors.groupingBy(newKey));
    old.stream()
        .filter(line -> !forward.containsKey(line))
        .collect(Collectors.groupingBy(oldKey))
        .forEach(
            (key, lines) -> {
              List<Integer> others = candidates.getOrDefault(key, List.of());
              if (!key.isEmpty() && lines.size() == 1 && others.size() == 1) {
                pair(lines.get(0), others.get(0));
              }
            });
  }

  private void pair(int old, int now) {
    forward.put(old, now);
    backward.put(now, old);
  }

  /** The statements in a stretch that have no partner yet. */
  private static List<Integer> open(
      List<String> statements, Map<Integer, Integer> paired, int from, int end) {
    return IntStream.range(from, end)
        .filter(line -> !paired.containsKey(line) && !statements.get(line).isEmpty())
        .boxed()
        .toList();
  }

  private static String number(String card) {
    return CardFormat.columns(card, 0, CardFormat.TYPE);
  }

  private static String beginning(String statement, int words) {
    return Stream.of(statement.split("[ ,]", -1)).limit(words).collect(Collectors.joining(" "));
  }

  /** A line that has a partner is equal to that alone. */
  private static List<String> keys(List<String> statements, Function<Integer, Integer> partner) {
    return all(statements).stream()
        .map(line -> partner.apply(line) < 0 ? statements.get(line) : "\n" + partner.apply(line))
        .toList();
  }

  private static List<Integer> all(List<String> lines) {
    return IntStream.range(0, lines.size()).boxed().toList();
  }

  private static List<String> statements(List<String> cards, CardFormat format) {
    return cards.stream().map(card -> CardScanner.statement(card, format)).toList();
  }
}
