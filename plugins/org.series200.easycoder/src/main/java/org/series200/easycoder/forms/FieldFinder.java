package org.series200.easycoder.forms;

import static org.series200.easycoder.forms.Habits.ANYWHERE;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.series200.easycoder.cards.CardFormat;
import org.series200.easycoder.cards.Directive;
import org.series200.easycoder.cards.Mnemonic;
import org.series200.easycoder.forms.Words.Word;

/**
 * Finds the op code among the first words of a line. Many words are both tags and op codes, and
 * full fields run together, so each possible reading is weighed, and a tie is no answer.
 */
final class FieldFinder {
  private static final Pattern NUMBER =
      Pattern.compile("[ \t]*([0-9]{5}(?![0-9])|[0-9]{1,4}(?=[ \t*]|$))");
  private static final Pattern REMARK =
      Pattern.compile("[ \t]*(\\*(?![,+-][0-9A-Z])|;|//|#(?![0-9]))");
  private static final Pattern TAG = Pattern.compile("[A-Z$][A-Z0-9$]{0,10}|'?[0-9]{1,6}");
  private static final Pattern AREA_FIELD = Pattern.compile("[0-9]+(,[0-9]+)?");
  private static final Pattern ROUTINE = Pattern.compile("[A-Z][A-Z0-9]*");
  private static final int WIDTH = CardFormat.OP_CODE_WIDTH;

  /**
   * One way to read the line.
   *
   * @param head the mark and the tag
   * @param opCode empty for the field of an area, and for a continued call
   */
  record Reading(char type, List<Word> head, Word opCode, int weight) {}

  private final String line;
  private final Habits habits;
  private final Names names;
  private final boolean inArea;
  private final List<Reading> readings = new ArrayList<>();

  FieldFinder(String line, Habits habits, boolean inArea) {
    this.line = line;
    this.habits = habits;
    this.inArea = inArea;
    names = habits.names();
  }

  Optional<FreeCard> find() {
    Matcher digits = NUMBER.matcher(line);
    boolean numbered =
        digits.lookingAt()
            && (digits.group(1).length() == CardFormat.TYPE || habits.numbered())
            && (!habits.onCards() || digits.start(1) < CardFormat.TYPE);
    String number = numbered ? digits.group(1) : "";
    int start = numbered ? digits.end() : 0;
    Matcher remark = REMARK.matcher(line).region(start, line.length());
    if (remark.lookingAt()) {
      int text = remark.group(1).equals("*") ? remark.end() : remark.start(1);
      return Optional.of(FreeCard.ofRemarks(number, '*', line.substring(text)));
    }
    List<Word> words = new ArrayList<>();
    for (Word word : Words.of(line)) {
      if (word.end() > start) {
        words.add(word.from(Math.max(0, start - word.index())));
      }
    }
    if (words.isEmpty()) {
      return Optional.empty();
    }
    Word first = words.get(0);
    boolean typed = numbered && first.index() == start && first.text().length() == 1;
    if (typed && first.text().equals("T")) {
      return Optional.of(FreeCard.ofRemarks(number, 'T', line.substring(first.end())));
    }
    statements(words, typed ? -2 : 0);
    if (first.text().equals("L") || first.text().equals("C")) {
      calls(
          first.text().charAt(0),
          words.subList(1, words.size()),
          typed ? 3 : first.text().equals("L") ? -1 : -4);
    }
    readings.sort(Comparator.comparingInt(Reading::weight).reversed());
    if (readings.isEmpty()
        || (readings.size() > 1 && readings.get(0).weight == readings.get(1).weight)) {
      return Optional.empty();
    }
    return new FieldReader(line, habits, number, start).read(readings.get(0));
  }

  private void statements(List<Word> words, int bias) {
    for (int i = 0; i < Math.min(words.size(), 3); i++) {
      List<Word> head = words.subList(0, i);
      Word word = words.get(i);
      Word next = i + 1 < words.size() ? words.get(i + 1) : null;
      String text = word.text();
      if (CardFormat.isOpCode(text)) {
        add(' ', head, word, bias + weight(text, next, head));
      } else if (text.length() > WIDTH
          && CardFormat.holdsOpCode(text.substring(0, WIDTH))
          && !text.contains("$")) {
        add(' ', head, word.to(WIDTH), bias);
      } else if (text.startsWith("RESV,") || CardFormat.ROUTINE_OP_CODES.contains(text)) {
        add(' ', head, word.to(Math.min(WIDTH, text.length())), bias);
      } else if (inArea && AREA_FIELD.matcher(text).matches()) {
        add(' ', head, word.to(0), bias - 2 + (word.column() == habits.operands() ? 6 : 0));
      } else if (isAt(word, WIDTH - 2) && text.matches("[0-7]{2}.*")) {
        add(' ', head, word.to(2), bias);
      } else if (isAt(word, 0) && !habits.onCards() && text.matches("[A-Z0-9$]{1,6}")) {
        // Misspelt, or a parameter. In its column, the assembler can say so.
        add(' ', head, word, bias - 6);
      } else {
        runTogether(head, word, next, bias);
      }
    }
  }

  /** An indented tag of full length touches its op code, and so may one before an early op code. */
  private void runTogether(List<Word> head, Word word, @Nullable Word next, int bias) {
    for (int length = 2;
        length < word.text().length() && length <= CardFormat.ALTERNATE.maxTagLength();
        length++) {
      Word rest = word.from(length);
      Word opCode = rest.to(Math.min(WIDTH, rest.text().length()));
      boolean full =
          length == CardFormat.STANDARD.maxTagLength()
              || length == CardFormat.ALTERNATE.maxTagLength();
      if (CardFormat.isOpCode(opCode.text())
          && (full
              || (habits.onCards() && isAt(opCode, -1) && names.uses(word.to(length).text())))) {
        List<Word> longer = new ArrayList<>(head);
        longer.add(word.to(length));
        Word operands = rest.text().length() > WIDTH ? rest.from(WIDTH) : next;
        add(' ', longer, opCode, bias - 3 + weight(opCode.text(), operands, List.of()));
      }
    }
  }

  private void calls(char type, List<Word> words, int bias) {
    for (int i = 0; i < Math.min(words.size(), 2); i++) {
      Word word = words.get(i);
      Word name = word.to(Math.min(WIDTH, word.text().length()));
      List<Word> head = words.subList(0, i);
      if (i == 0
          && (word.column() == habits.operands() || !ROUTINE.matcher(name.text()).matches())) {
        boolean numbers = word.text().matches("[0-9]{1,2}") && words.size() > 1;
        add(
            type,
            head,
            word.to(numbers ? word.text().length() : 0),
            bias - 1 + (word.column() == habits.operands() ? 4 : 0));
      } else if (ROUTINE.matcher(name.text()).matches() && !CardFormat.isOpCode(name.text())) {
        boolean tag = i == 1 && names.uses(words.get(0).text());
        add(
            type,
            head,
            name,
            bias
                + (i == 0 ? 0 : tag ? 1 : -1)
                - (i + 1 < words.size() && CardFormat.isOpCode(words.get(i + 1).text()) ? 6 : 0));
      }
    }
  }

  /** How well an op code goes with the word after it, and those before. */
  private int weight(String opCode, @Nullable Word next, List<Word> head) {
    int weight = 0;
    if (next == null) {
      weight -= Shapes.needsOperands(opCode) ? 3 : 0;
    } else if (opCode.matches("PROG|SEG|SFX|SKIP") && Directive.named(next.text()).isEmpty()) {
      // Their operands are no tags.
      weight += 1;
    } else if (CardFormat.isOpCode(next.text())) {
      boolean unlikely =
          names.areKnown()
              ? !names.defines(next.text())
              : Directive.named(next.text()).filter(d -> d != Directive.END).isPresent();
      weight -= unlikely ? 3 : 0;
    } else if (next.text().contains(",") || (names.areKnown() && names.explain(next.text()))) {
      weight += 1;
    } else if (names.areKnown() && Mnemonic.named(opCode).isPresent()) {
      weight -= 1;
    }
    // With nothing after two op codes, the second is the operand: B A.
    if (next == null && !head.isEmpty() && Shapes.needsOperands(head.get(head.size() - 1).text())) {
      weight -= 1;
    }
    return weight
        - (head.size() == 2
                && CardFormat.isOpCode(head.get(0).text())
                && Mnemonic.named(opCode).isPresent()
            ? 2
            : 0);
  }

  private boolean isAt(Word word, int offset) {
    return habits.opCode() != ANYWHERE && word.column() == habits.opCode() + offset;
  }

  private void add(char type, List<Word> head, Word opCode, int weight) {
    boolean fits =
        head.isEmpty()
            || (TAG.matcher(head.get(head.size() - 1).text()).matches()
                && (head.size() == 1
                    || (head.size() == 2
                        && head.get(0).text().length() == 1
                        && Shapes.isMark(head.get(0).text().charAt(0)))));
    // Tabs tell nothing of columns where the other cards have none.
    boolean telling = !habits.onCards() || line.lastIndexOf('\t', opCode.index()) < 0;
    boolean placed =
        telling
            && !opCode.text().isEmpty()
            && (habits.onCards()
                ? Math.abs(opCode.column() - habits.opCode()) <= 2
                : isAt(opCode, 0));
    if (fits) {
      readings.add(new Reading(type, List.copyOf(head), opCode, weight + (placed ? 4 : 0)));
    }
  }
}
