package org.series200.easycoder.forms;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.series200.easycoder.cards.CardFormat;

/** Makes remarks of the titles, greetings and signatures round a program. */
final class Surroundings {
  private static final Pattern PAGE_HEAD =
      Pattern.compile("(?i)(?![0-9]{5}).*\\b(PAGE|SHEET) +[0-9]+( +OF +[0-9]+)? *");

  private Surroundings() {}

  static void makeRemarks(Draft draft, Names names) {
    List<Line> lines = draft.lines();
    int prog = Bounds.prog(lines);
    if (prog < 0) {
      return;
    }
    Habits habits = Habits.unknown(names);
    int end = Bounds.end(lines, prog, draft.format(), habits);
    List<Line> cards = new ArrayList<>();
    boolean another = false;
    for (int i = 0; i < lines.size(); i++) {
      Line line = lines.get(i);
      // What follows a second PROG is a second program, which is for its owner to move.
      another |= i > end && Bounds.prog(List.of(line)) == 0 && !isProse(line.text());
      if (i > prog
          && i < end
          && PAGE_HEAD.matcher(line.text()).matches()
          && !isCard(line.text(), draft.format(), habits)) {
        draft.found(Form.PAGE_HEADS, line);
        cards.addAll(Remarks.cards(line));
      } else if ((i >= prog && i <= end)
          || another
          || isCard(line.text(), draft.format(), habits)) {
        cards.add(line);
      } else {
        draft.found(i < prog ? Form.TITLE : Form.TRAILER, line);
        cards.addAll(Remarks.cards(line));
      }
    }
    draft.replace(cards);
  }

  private static boolean isProse(String line) {
    return !line.contains("  ") && !line.contains("\t") && Words.of(line).size() > 3;
  }

  private static boolean isCard(String line, CardFormat format, Habits habits) {
    if (line.isBlank() || (Shapes.isSound(line, format) && !isFalseCall(line))) {
      return true;
    }
    Optional<FreeCard> read = FreeCard.read(line, habits, false);
    if (read.isEmpty()) {
      // A numbered card with a misspelt op code is still a statement.
      return Shapes.isNumbered(line) && !format.opCodeField(line).isBlank() && line.contains("   ");
    }
    return read.get().isRemarks() || isPlainlyStatement(line, read.get(), habits.names());
  }

  /** An indented title may begin with C or L in column 6. */
  private static boolean isFalseCall(String line) {
    return Shapes.isMacroCall(line) && Shapes.at(line, CardFormat.MARK) != ' ';
  }

  /** Prose has op codes in it too: A GREETING, or END OF LISTING. */
  static boolean isPlainlyStatement(String line, FreeCard card, Names names) {
    if (card.opCode().isEmpty() || card.tag().length() > CardFormat.STANDARD.maxTagLength()) {
      return false;
    }
    String after = line.stripLeading();
    boolean spaced =
        after.contains("\t")
            || after.stripTrailing().contains("  ")
            || card.number().length() == CardFormat.TYPE;
    if (card.operands().isEmpty()) {
      return card.remarks().isEmpty()
          ? card.tag().isEmpty() || spaced
          : spaced && card.tag().isEmpty();
    }
    boolean alone = Words.of(card.operands()).size() == 1 || card.operands().startsWith("@");
    return (names.explain(card.operands()) && (spaced || (alone && card.type() == ' ')))
        || (spaced && alone && card.type() == ' ');
  }
}
