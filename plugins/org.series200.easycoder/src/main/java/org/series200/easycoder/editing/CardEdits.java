package org.series200.easycoder.editing;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.series200.easycoder.cards.CardFormat;
import org.series200.easycoder.parsing.ParsedSource;

/** Changes to whole cards. Each returns the new text of the lines that change, by line from 0. */
public final class CardEdits {
  private CardEdits() {}

  /**
   * Makes remarks of the cards; or, if all are remarks already, statements. A macro call's type is
   * kept in column 7, as a sign that is no mark, so that it can come back.
   */
  public static Map<Integer, String> toggleRemarks(ParsedSource source, int first, int last) {
    List<Integer> lines =
        IntStream.rangeClosed(first, Math.min(last, source.cards().size() - 1))
            .filter(line -> !source.cards().get(line).isBlank())
            .boxed()
            .toList();
    boolean restoring =
        lines.stream().allMatch(line -> CardFormat.isRemarks(source.cards().get(line)));
    Map<Integer, String> edits = new TreeMap<>();
    for (int line : lines) {
      String card = Columns.padded(source.cards().get(line), CardFormat.LOCATION);
      String number = card.substring(0, CardFormat.TYPE);
      String rest = card.substring(CardFormat.LOCATION);
      char type = card.charAt(CardFormat.TYPE);
      char mark = card.charAt(CardFormat.MARK);
      if (restoring) {
        edits.put(line, number + (mark == '>' ? "L " : mark == '+' ? "C " : " " + mark) + rest);
      } else if (!CardFormat.isRemarks(card)) {
        edits.put(line, number + "*" + (type == 'L' ? '>' : type == 'C' ? '+' : mark) + rest);
      }
    }
    return edits;
  }

  /** Numbers the cards in tens, or in ones if there are too many, keeping each COND on its card. */
  public static Map<Integer, String> renumber(ParsedSource source) {
    List<Integer> lines =
        IntStream.range(0, source.cards().size())
            .filter(line -> !source.cards().get(line).isBlank())
            .boxed()
            .toList();
    int step = lines.size() < 10_000 ? 10 : 1;
    Map<String, String> renumbered = new HashMap<>();
    Map<Integer, String> edits = new TreeMap<>();
    for (int i = lines.size() - 1; i >= 0; i--) {
      String card = source.cards().get(lines.get(i));
      String old = CardFormat.columns(card, 0, CardFormat.TYPE);
      // Anything else in those columns is misplaced text, which must not be lost.
      if (old.matches("[0-9 ]*")) {
        String number = String.format(Locale.ROOT, "%05d", (i + 1) * step);
        String rest = CardFormat.columns(card, CardFormat.TYPE, card.length());
        Matcher cond =
            Pattern.compile(
                    "(?i)^([^*T].{"
                        + (source.format().opCode() - CardFormat.MARK)
                        + "}COND  )0*([0-9]+)")
                .matcher(rest);
        edits.put(
            lines.get(i),
            number
                + (cond.find() && renumbered.containsKey(cond.group(2))
                    ? cond.group(1) + renumbered.get(cond.group(2)) + rest.substring(cond.end())
                    : rest));
        renumbered.put(old.strip().replaceFirst("^0+", ""), number);
      }
    }
    return changed(source, edits);
  }

  private static Map<Integer, String> changed(ParsedSource source, Map<Integer, String> edits) {
    edits.entrySet().removeIf(edit -> edit.getValue().equals(source.cards().get(edit.getKey())));
    return edits;
  }
}
