package org.series200.easycoder.forms;

import static org.series200.easycoder.cards.CardFormat.LOCATION;
import static org.series200.easycoder.cards.CardFormat.OP_CODE_WIDTH;
import static org.series200.easycoder.cards.CardFormat.TYPE;
import static org.series200.easycoder.cards.CardFormat.columns;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.series200.easycoder.cards.CardFormat;
import org.series200.easycoder.cards.Mnemonic;

/**
 * Moves cards that have kept their spacing but not their place. The place is found from the column
 * in which most op codes stand with their operands six columns on.
 */
final class Margins {
  static final int USUAL_TAB = 8;

  private static final List<Integer> TAB_WIDTHS = List.of(USUAL_TAB, 4);
  private static final int SAMPLE = 200;
  private static final int WIDEST = 2 * CardFormat.COLUMNS;

  /**
   * One way of putting the cards back.
   *
   * @param from the column at which they have been pushed apart or together
   * @param by how far right of their place they stand
   */
  private record Shift(CardFormat format, int tab, int from, int by) {
    String undo(String line) {
      String text = Shapes.expanded(line, tab);
      if (from > 0 && !Shapes.isNumbered(text) && !columns(text, 0, from).isBlank()) {
        return line;
      }
      String head = columns(text, 0, from);
      String rest = columns(text, from, text.length());
      if (by < 0) {
        // A star is a remark wherever the type and the mark have gone.
        int lost = rest.startsWith("*") ? TYPE - from : -by;
        return text.isBlank() ? "" : head + " ".repeat(Math.max(0, lost)) + rest;
      }
      String margin = columns(rest, 0, by);
      return margin.isBlank() || (from == 0 && Listings.isMargin(margin))
          ? head + rest.substring(margin.length())
          : line;
    }
  }

  private Margins() {}

  static void undo(Draft draft, boolean keepsCopies) {
    List<Line> lines = draft.lines();
    int prog = Bounds.prog(lines);
    String first = prog < 0 ? "" : lines.get(prog).text();
    draft.layOutIn(CardFormat.of(first));
    List<String> sample =
        lines.stream()
            .skip(Math.max(0, prog))
            .map(Line::text)
            .filter(Words::mayBeStatement)
            .limit(SAMPLE)
            .toList();
    if (2 * sample.stream().filter(card -> Shapes.isInPlace(card, draft.format())).count()
            > sample.size()
        && sample.stream().filter(card -> !Shapes.isSound(card, draft.format())).count() < 2) {
      return;
    }
    List<String> all =
        lines.stream().skip(Math.max(0, prog)).map(Line::text).limit(SAMPLE).toList();
    Optional<Shift> best =
        shifts(sample, first).stream()
            .filter(shift -> fits(shift, sample))
            .max(Comparator.comparingInt(shift -> score(shift, all)));
    best.ifPresent(shift -> apply(draft, shift, lines.get(Math.max(0, prog)), sample, keepsCopies));
  }

  /** Of equally good ones, the first is taken. */
  private static List<Shift> shifts(List<String> sample, String prog) {
    List<Shift> shifts = new ArrayList<>();
    for (int tab : TAB_WIDTHS) {
      int[] votes = new int[WIDEST];
      sample.forEach(line -> vote(Shapes.expanded(line, tab), votes));
      int column = 0;
      for (int i = 0; i < WIDEST; i++) {
        column = votes[i] > votes[column] ? i : column;
      }
      if (3 * votes[column] < sample.size() || votes[column] == 0) {
        continue;
      }
      for (CardFormat format : CardFormat.values()) {
        shifts.add(new Shift(format, tab, 0, column - format.opCode()));
        shifts.add(new Shift(format, tab, TYPE, column - format.opCode()));
      }
    }
    // The alternate format comes first if the PROG card selects it, and else last.
    shifts.sort(
        Comparator.comparingInt(
            shift ->
                shift.format == CardFormat.STANDARD
                    ? 1
                    : CardFormat.of(shift.undo(prog)) == shift.format ? 0 : 2));
    return shifts;
  }

  private static void vote(String line, int[] votes) {
    for (int i = 0; i < Math.min(WIDEST, line.length() - OP_CODE_WIDTH); i++) {
      if (Character.isLetter(line.charAt(i))
          && line.charAt(i + OP_CODE_WIDTH) != ' '
          && CardFormat.isOpCode(line.substring(i, i + OP_CODE_WIDTH).stripTrailing())) {
        votes[i]++;
        return;
      }
    }
  }

  /** Most cards must come right, and their tags must not come out indented or too far left. */
  private static boolean fits(Shift shift, List<String> sample) {
    int inPlace = 0;
    int flush = 0;
    for (String line : sample) {
      String card = shift.undo(line);
      if (Shapes.isInPlace(card, shift.format)) {
        inPlace++;
        if (Mnemonic.named(Shapes.opCode(card, shift.format)).isPresent()
            && !columns(card, LOCATION, shift.format.opCode()).isBlank()) {
          flush += card.charAt(LOCATION) == ' ' ? -1 : 1;
        }
      } else if (CardFormat.holdsOpCode(shift.format.opCodeField(card))
          && !Shapes.isSound(card, shift.format)) {
        flush--;
      }
    }
    long numbered = sample.stream().filter(Shapes::isNumbered).count();
    if (shift.by < -LOCATION || (shift.from > 0 && 2 * numbered <= sample.size())) {
      return false;
    }
    return 2 * inPlace > sample.size() && (flush >= 0 || shift.by == 0);
  }

  private static int score(Shift shift, List<String> sample) {
    int score = 0;
    for (String line : sample) {
      String card = shift.undo(line);
      if (Shapes.isInPlace(card, shift.format)) {
        score += 2;
        score +=
            Shapes.at(card, LOCATION) != ' ' && Shapes.at(card, CardFormat.MARK) == ' ' ? 1 : 0;
        score += Shapes.isNumbered(card) ? 1 : 0;
      } else if (CardFormat.isRemarks(card) && Shapes.hasNumberField(card)) {
        score++;
      }
    }
    return score;
  }

  private static void apply(
      Draft draft, Shift shift, Line prog, List<String> sample, boolean keepsCopies) {
    draft.layOutIn(shift.format);
    if (shift.by == 0) {
      expandTabs(draft, shift, sample.size());
      return;
    }
    long filled =
        sample.stream()
            .filter(
                line ->
                    !columns(Shapes.expanded(line, shift.tab), 0, Math.max(0, shift.by)).isBlank())
            .count();
    if (shift.from == 0 && 2 * filled > sample.size()) {
      draft.change(line -> line.with(Shapes.expanded(line.text(), shift.tab)));
      Listings.extract(draft, shift.by, keepsCopies);
      return;
    }
    draft.found(shift.from == 0 && shift.by <= -TYPE ? Form.NO_NUMBERS : Form.SHIFTED, prog);
    draft.change(
        line -> {
          String text = Shapes.expanded(line.text(), shift.tab);
          boolean unshifted =
              shift.from == 0 && shift.by > 0 && !columns(text, 0, shift.by).isBlank();
          String card = shift.undo(line.text());
          boolean wasRight =
              Shapes.isSound(line.text(), shift.format) && !Shapes.isSound(card, shift.format);
          return unshifted || (wasRight && !Words.mayBeStatement(text))
              ? line
              : new Line(line.origin(), line.margin() + shift.by, card);
        });
  }

  /** Tabs that stand for blanks throughout do so in constants too. A few are mended as slips. */
  private static void expandTabs(Draft draft, Shift shift, int statements) {
    List<Line> cured =
        draft.lines().stream()
            .filter(
                line -> line.text().contains("\t") && !Shapes.isSound(line.text(), shift.format))
            .filter(line -> Shapes.isInPlace(shift.undo(line.text()), shift.format))
            .toList();
    if (Slips.areMany(cured.size(), statements)) {
      draft.found(Form.TABS, cured.get(0));
      draft.change(
          line ->
              Shapes.isSound(shift.undo(line.text()), shift.format)
                  ? line.with(shift.undo(line.text()))
                  : line);
    }
  }
}
