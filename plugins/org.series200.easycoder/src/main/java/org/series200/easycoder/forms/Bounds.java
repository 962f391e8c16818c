package org.series200.easycoder.forms;

import java.util.List;
import java.util.regex.Pattern;
import org.series200.easycoder.cards.CardFormat;

/** Finds where a program begins and ends among lines in any form. */
final class Bounds {
  private static final Pattern PROG =
      Pattern.compile("(?i)[^A-Z*]*PROG[ \t]+(?!DCW?\\s|DSA\\s|EQU\\s|RESV\\s)\\S");
  private static final Pattern TYPED_PROG = Pattern.compile("(?i)PROG(  |\t| \\S+\\s*$)");

  private Bounds() {}

  /** The index of the PROG statement, or -1. */
  static int prog(List<Line> lines) {
    int found = -1;
    for (int i = 0; i < lines.size(); i++) {
      String text = lines.get(i).text();
      if (Shapes.isProg(text) && Shapes.isSoundAfterNumber(text, CardFormat.STANDARD)) {
        return i;
      }
      // A title may begin with the same word, so a later line is believed if this is like prose.
      if (PROG.matcher(text).lookingAt()) {
        if (TYPED_PROG.matcher(text).find()) {
          return i;
        }
        found = i;
      }
    }
    return found;
  }

  /** The index of the END statement; or the number of lines, if there is none. */
  static int end(List<Line> lines, int prog, CardFormat format, Habits habits) {
    for (int i = prog + 1; i < lines.size(); i++) {
      if (isEndCard(lines.get(i).text(), format)) {
        return i;
      }
    }
    int found = lines.size();
    for (int i = lines.size() - 1; i > prog; i--) {
      if (FreeCard.read(lines.get(i).text(), habits, false)
          .filter(card -> card.opCode().equals("END"))
          .filter(card -> card.operands().isEmpty() || habits.names().explain(card.operands()))
          .isPresent()) {
        found = i;
      }
    }
    return found;
  }

  static boolean hasProgCard(List<Line> lines) {
    int prog = prog(lines);
    return prog >= 0
        && Shapes.isProg(lines.get(prog).text())
        && Shapes.hasNumberField(lines.get(prog).text());
  }

  static boolean hasEndCard(List<Line> lines) {
    return lines.stream()
        .anyMatch(
            line ->
                isEndCard(line.text(), CardFormat.STANDARD)
                    || isEndCard(line.text(), CardFormat.ALTERNATE));
  }

  private static boolean isEndCard(String card, CardFormat format) {
    return card.regionMatches(true, format.opCode(), "END", 0, 3)
        && Shapes.opCode(card, format).equals("END")
        && !Shapes.isMacroCall(card)
        && Shapes.isStatement(card, format);
  }
}
