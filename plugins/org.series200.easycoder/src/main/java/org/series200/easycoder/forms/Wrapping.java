package org.series200.easycoder.forms;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.series200.easycoder.cards.CardFormat;
import org.series200.easycoder.cards.CardText;

/**
 * Joins the halves of cards that a mail program has wrapped. A line is a second half if it is no
 * card, and its first word would not have gone on the line before.
 */
final class Wrapping {
  private static final int NARROWEST = 56;

  private final Draft draft;
  private final Habits habits;
  private final int width;

  private Wrapping(Draft draft, Names names, int width) {
    this.draft = draft;
    this.width = width;
    habits = Habits.unknown(names);
  }

  static void undo(Draft draft, Names names) {
    List<Line> lines = draft.lines();
    int prog = Bounds.prog(lines);
    if (prog < 0 || !Bounds.hasEndCard(lines)) {
      return;
    }
    int last =
        Math.min(
            lines.size() - 1, Bounds.end(lines, prog, draft.format(), Habits.unknown(names)) + 1);
    int width = lines.subList(prog, last).stream().mapToInt(Wrapping::length).max().orElse(0);
    new Wrapping(draft, names, width).join(prog, last);
  }

  private static int length(Line line) {
    return line.margin() + line.text().length();
  }

  private void join(int prog, int last) {
    List<Line> lines = draft.lines();
    boolean[] loose = new boolean[lines.size()];
    int looseCount = 0;
    for (int i = 1; i <= last; i++) {
      loose[i] =
          isLoose(lines.get(i), lines.get(i - 1))
              && (i > prog || CardFormat.isRemarks(lines.get(i - 1).text()));
      looseCount += loose[i] ? 1 : 0;
    }
    // Identification at the far right is wrapped from every card, however short the rest is.
    boolean all = looseCount > 2 && 2 * looseCount >= last - prog;
    int cuts = looseCount > 0 ? hardCuts() : 0;
    for (int i = 1; i <= last; i++) {
      loose[i] =
          loose[i]
              && (all
                  || wouldNotFit(lines.get(i), lines.get(i - 1))
                  || closesConstant(lines.get(i), lines.get(i - 1)));
    }
    boolean certain =
        IntStream.rangeClosed(1, last)
            .anyMatch(i -> loose[i] && !isSpaced(lines.get(i)) && !mayBeStatement(lines.get(i)));
    List<Line> joined = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      Line line = lines.get(i);
      if (certain && loose[i] && !isSpaced(line)) {
        draft.found(Form.WRAPPED, line);
        if (mayBeStatement(line)) {
          draft.doubt(
              line,
              "this line is taken for the end of the card before it, and not for a statement");
        }
        joined.add(joined(joined.remove(joined.size() - 1), line, all, cuts));
      } else {
        joined.add(line);
      }
    }
    draft.replace(joined);
  }

  private static String piece(Line line) {
    // Cards that were too far left have been moved right, and the second halves with them.
    return line.margin() < 0
        ? line.text().substring(Math.min(-line.margin(), line.text().length()))
        : line.text();
  }

  private boolean isLoose(Line line, Line before) {
    String text = piece(line);
    if (line.isBlank()
        || text.indexOf('\t') >= 0
        || (text.startsWith(" ") && length(before) != width)) {
      return false;
    }
    boolean card =
        Shapes.isSound(line.text(), draft.format())
            && line.text().length() > CardFormat.TYPE
            && (Shapes.isNumbered(line.text()) || line.text().startsWith(" "));
    // Five digits alone are an empty card only if they go on from the card before.
    boolean next =
        text.length() == CardFormat.TYPE
            && Shapes.isNumbered(before.text())
            && text.compareTo(before.text()) > 0;
    return !card
        && !before.isBlank()
        && !(Shapes.isNumbered(text) && (next || text.contains("  ")));
  }

  private boolean wouldNotFit(Line line, Line before) {
    int word = Words.of(line.text()).get(0).text().length();
    return width >= NARROWEST && length(before) + 1 + word > width;
  }

  /** Whether a line is a remark, or has a statement's wide spaces, and so is a card of its own. */
  private boolean isSpaced(Line line) {
    String text = piece(line);
    return FreeCard.read(text, habits, false)
        .filter(
            card ->
                card.isRemarks()
                    || (text.strip().contains("  ")
                        && Surroundings.isPlainlyStatement(text, card, habits.names())))
        .isPresent();
  }

  /** A statement typed from the margin after a long card must not become that card's remarks. */
  private boolean mayBeStatement(Line line) {
    String text = piece(line);
    return FreeCard.read(text, habits, false)
        .map(
            card ->
                Surroundings.isPlainlyStatement(text, card, habits.names())
                    || (card.type() == ' '
                        && Words.of(card.operands()).size() == 1
                        && habits.names().uses(card.tag())))
        .orElse(text.matches("\\S+ +(\\S+ +)?\\S+,\\S+.*|\\S+ {3,}\\S+ {3,}.*"));
  }

  private Line joined(Line first, Line second, boolean all, int cuts) {
    String head = first.text();
    String tail = piece(second);
    // One line as long as the longest proves little, since mail breaks between words.
    boolean cutAnywhere =
        length(first) == width
            && (cuts > 1 || (cuts == 1 && (width == CardFormat.COLUMNS || tail.startsWith(" "))));
    String card = head + (cutAnywhere || head.endsWith(" ") ? "" : " ") + tail;
    String clean = CardText.clean(card);
    boolean inOperands =
        !CardFormat.isRemarks(card)
            && Remarks.start(clean, draft.format()).orElse(card.length())
                > card.length() - tail.length();
    if (all && !cutAnywhere && !tail.contains(" ")) {
      // Far to the right, and yet not in column 75.
      return first.with(
          Shapes.padded(head.stripTrailing() + " ", CardFormat.COLUMNS - Math.max(8, tail.length()))
              + tail);
    }
    if (!cutAnywhere
        && !inOperands
        && Shapes.at(head, draft.format().operands()) == ' '
        && !CardFormat.isRemarks(head)) {
      return first.with(
          Shapes.padded(head + " ", draft.format().operands() + Remarks.INDENT) + tail);
    }
    if (inOperands && !head.endsWith(" ")) {
      draft.doubt(
          second,
          "the card was wrapped inside its operands; "
              + (cutAnywhere
                  ? "no blank is put at the break"
                  : "one blank is put at the break, where there may have been none or more"));
    }
    return first.with(card);
  }

  /** Blanks at a break are dropped, so the line before it may be short. */
  private static boolean closesConstant(Line line, Line before) {
    return !CardFormat.isRemarks(before.text())
        && Stream.of(before, line)
            .allMatch(half -> half.text().chars().filter(c -> c == '@').count() % 2 == 1);
  }

  /** How many lines are cut at one length. None if their lengths differ, as between words. */
  private int hardCuts() {
    List<Line> lines = draft.lines();
    int cut = 0;
    for (int i = 1; i < lines.size(); i++) {
      if (isLoose(lines.get(i), lines.get(i - 1)) && wouldNotFit(lines.get(i), lines.get(i - 1))) {
        if (length(lines.get(i - 1)) != width) {
          return 0;
        }
        cut++;
      }
    }
    return cut;
  }
}
