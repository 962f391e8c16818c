package org.series200.easycoder.editing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.series200.media.Characters;

/**
 * Follows one card through the edits of a text, as a breakpoint must. The card is wherever
 * something is left of it. When all of it is replaced, it is looked for in the replacement, and
 * failing that becomes what was written in its place.
 *
 * @param start with {@code end}, the offsets of what is left of the card
 * @param lost the card, if it was deleted and nothing has been written in its place; or empty
 */
public record CardTrace(int start, int end, String lost) {
  /** The card on a line, counted from 0; the last one if there are fewer. */
  public static CardTrace of(String text, int line) {
    var lines = new Lines(text);
    return lines.trace(Math.max(0, Math.min(line, lines.count() - 1)), 0);
  }

  /** The line, counted from 0, that the card on a line of one text has in another. */
  public static int lineIn(String other, String text, int line) {
    return new Lines(other).lineAt(of(text, line).after(0, text, other).start);
  }

  public boolean isLost() {
    return !lost.isEmpty();
  }

  /** Where the card is once the text {@code removed}, at an offset, has been replaced. */
  public CardTrace after(int offset, String removed, String inserted) {
    int limit = offset + removed.length();
    boolean covered = offset <= start && end <= limit;
    if (isLost() && !inserted.isBlank()) {
      // Undo or Paste may bring it back.
      var added = new Lines(inserted);
      List<Integer> found = added.holding(lost);
      if (!found.isEmpty() && (covered || inserted.contains("\n"))) {
        return added.trace(found.get(0), offset);
      }
    }
    if (covered) {
      return replaced(offset, new Lines(removed), new Lines(inserted));
    }
    int growth = inserted.length() - removed.length();
    return new CardTrace(
        start < offset ? start : Math.max(start, limit) + growth,
        end <= offset ? end : end > limit ? end + growth : offset,
        lost);
  }

  private CardTrace replaced(int offset, Lines old, Lines now) {
    int line = old.lineAt(start - offset);
    Optional<Integer> same = old.match(line, now);
    if (same.isPresent() && !isLost()) {
      return now.trace(same.get(), offset);
    }
    int above = line - 1;
    while (above >= 0 && old.match(above, now).isEmpty()) {
      above--;
    }
    int below = line;
    while (below < old.count() && old.match(below, now).isEmpty()) {
      below++;
    }
    int first = above < 0 ? 0 : old.match(above, now).orElseThrow() + 1;
    int next = below == old.count() ? now.count() : old.match(below, now).orElseThrow();
    int place = Math.min(first + line - above - 1, now.count() - 1);
    boolean deleted = first <= next && next <= place;
    CardTrace heir = now.trace(deleted ? next : place, offset);
    if (!deleted && heir.start < heir.end) {
      return heir;
    }
    int gap = offset + now.starts.get(deleted ? next : place);
    return new CardTrace(gap, gap, isLost() || start == end ? lost : old.cards.get(line));
  }

  /** Lines are alike if they differ only in card number, case and blanks. */
  private static final class Lines {
    private static final Pattern ENDING = Pattern.compile("\r\n?|\n");
    private static final Pattern IGNORED = Pattern.compile("^[0-9]{1,5}|\\s+");

    private final String text;
    private final List<Integer> starts = new ArrayList<>(List.of(0));
    private final List<String> cards = new ArrayList<>();
    private final Map<String, List<Integer>> byCard = new HashMap<>();

    Lines(String text) {
      this.text = text;
      for (Matcher ending = ENDING.matcher(text); ending.find(); ) {
        starts.add(ending.end());
      }
      for (int line = 0; line < count(); line++) {
        cards.add(Characters.fold(IGNORED.matcher(written(line)).replaceAll("")));
        byCard.computeIfAbsent(cards.get(line), card -> new ArrayList<>()).add(line);
      }
    }

    int count() {
      return starts.size();
    }

    int lineAt(int offset) {
      return (int) starts.stream().filter(start -> start <= offset).count() - 1;
    }

    List<Integer> holding(String card) {
      return card.isEmpty() ? List.of() : byCard.getOrDefault(card, List.of());
    }

    CardTrace trace(int line, int offset) {
      String card = written(line).stripTrailing();
      int end = offset + starts.get(line) + card.length();
      return new CardTrace(end - card.stripLeading().length(), end, "");
    }

    /** The same card in another text. One that is repeated is known by its neighbours. */
    Optional<Integer> match(int line, Lines other) {
      List<Integer> alike = other.holding(cards.get(line));
      boolean single = holding(cards.get(line)).size() == 1;
      return alike.stream()
          .filter(there -> single || neighbours(line, other, there) > 0)
          .max(
              Comparator.<Integer>comparingInt(there -> neighbours(line, other, there))
                  .thenComparingInt(there -> -Math.abs(there - line)));
    }

    /** How many lines agree, without a break, above and below two that are alike. */
    private int neighbours(int line, Lines other, int there) {
      int agreeing = 0;
      for (int step : new int[] {-1, 1}) {
        for (int away = step; agrees(line + away, other, there + away); away += step) {
          agreeing++;
        }
      }
      return agreeing;
    }

    private boolean agrees(int line, Lines other, int there) {
      return Math.min(line, there) >= 0
          && line < count()
          && there < other.count()
          && cards.get(line).equals(other.cards.get(there));
    }

    private String written(int line) {
      return text.substring(
          starts.get(line), line + 1 < count() ? starts.get(line + 1) : text.length());
    }
  }
}
