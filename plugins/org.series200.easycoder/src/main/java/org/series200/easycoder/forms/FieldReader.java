package org.series200.easycoder.forms;

import static org.series200.easycoder.forms.Habits.ANYWHERE;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.series200.easycoder.cards.CardFormat;
import org.series200.easycoder.cards.Mnemonic;
import org.series200.easycoder.forms.FieldFinder.Reading;
import org.series200.easycoder.forms.Words.Word;

/**
 * Reads what stands on either side of an op code. On a card the column tells a mark from a tag, one
 * end from the other, and operands from remarks; here each needs other evidence, or is a doubt.
 */
final class FieldReader {
  private static final Pattern SPACED_COMMA = Pattern.compile("([^ \t@]*,)[ \t]([^ \t].*)");

  /** These are more often written bare than with operands. */
  private static final List<String> BARE = List.of("H", "NOP", "MC", "RNM", "LITORG");

  private final String line;
  private final Habits habits;
  private final Names names;
  private final String number;
  private final int start;
  private final List<String> doubts = new ArrayList<>();

  /** {@code start} is where the card number ends. */
  FieldReader(String line, Habits habits, String number, int start) {
    this.line = line;
    this.habits = habits;
    this.number = number;
    this.start = start;
    names = habits.names();
  }

  Optional<FreeCard> read(Reading reading) {
    List<Word> head = reading.head();
    Word opCode = reading.opCode();
    Word tag = head.isEmpty() ? opCode.to(0) : head.get(head.size() - 1);
    char mark = head.size() == 2 ? head.get(0).text().charAt(0) : ' ';
    if (head.size() == 1 && reading.type() == ' ' && beginsWithMark(tag, opCode)) {
      mark = tag.text().charAt(0);
      tag = tag.from(1);
    } else if (!names.areKnown()
        && tag.text().matches("[LR]")
        && tag.column() < CardFormat.LOCATION) {
      return Optional.empty();
    }
    boolean indented =
        !tag.text().isEmpty() && isIndented(tag, opCode, mark == ' ' ? tag : head.get(0));
    String rest = line.substring(opCode.end()).stripLeading();
    int column =
        Shapes.expanded(line.substring(0, line.length() - rest.length()), Margins.USUAL_TAB)
            .length();
    boolean remarks = reading.type() == ' ' && !rest.isEmpty() && isRemarks(opCode, rest, column);
    return Optional.of(
        new FreeCard(
            number,
            reading.type(),
            mark,
            tag.text(),
            indented,
            opCode.text(),
            remarks ? "" : closedUp(opCode.text(), rest),
            remarks ? rest : "",
            new FreeCard.Places(tag.column(), tag.index() - start, opCode.column(), column),
            List.copyOf(doubts)));
  }

  private boolean beginsWithMark(Word word, Word opCode) {
    String text = word.text();
    if (!Shapes.isMark(text.charAt(0)) || opCode.text().matches("EQU|CEQU")) {
      return false;
    }
    boolean justBefore = habits.tag() != ANYWHERE && word.column() == habits.tag() - 1;
    if (text.length() > 1) {
      String rest = text.substring(1);
      if (!Character.isLetter(rest.charAt(0)) || names.uses(text)) {
        return false;
      }
      if (!justBefore) {
        return names.uses(rest) && !names.defines(rest);
      }
      // By itself, a card with nothing else wrong, or all of it a column early, has its tag early.
      int slip = opCode.column() - habits.opCode();
      return text.length() > CardFormat.STANDARD.maxTagLength()
          || (names.areKnown() && (!habits.onCards() || names.uses(rest)))
          || (slip != -1 && (slip != 0 || names.areKnown()));
    }
    boolean likelyMark = names.areKnown() && text.matches("[LR]");
    if (justBefore
        || (habits.onCards()
            && !likelyMark
            && !isAfterTab(word)
            && word.column() >= habits.tag())) {
      return justBefore;
    }
    if (!names.areKnown() || names.uses(text)) {
      return false;
    }
    doubts.add(text + " is taken for a mark, since nothing uses it as a tag");
    return true;
  }

  /** {@code first} is the mark, if there is one. */
  private boolean isIndented(Word tag, Word opCode, Word first) {
    boolean nearItsColumn = habits.onCards() && Math.abs(opCode.column() - habits.opCode()) <= 2;
    if (tag.end() == opCode.index() && !opCode.text().isEmpty() && !nearItsColumn) {
      return true;
    }
    if (habits.onCards()) {
      return isIndentedOnCard(tag, opCode);
    }
    if (habits.tag() == ANYWHERE) {
      return false;
    }
    if (habits.trimmed() && first.index() == tag.index()) {
      return !opCode.text().isEmpty() && opCode.column() - tag.column() == Habits.TAG_FIELD - 1;
    }
    if (first.column() >= habits.tag() && first.index() < tag.index()) {
      // The mark has pushed the tag along. One blank may only part them, or be the indentation.
      boolean blank = line.charAt(tag.index() - 1) == ' ';
      boolean indented = blank && tag.index() > first.index() + 2;
      if (blank) {
        doubtEnd(tag, indented);
      }
      return indented;
    }
    boolean indented =
        tag.column() > habits.tag() && (isAfterTab(tag) || tag.index() - start > habits.gap());
    if (indented && line.charAt(tag.index() - 1) == '\t') {
      doubtEnd(tag, true);
    }
    return indented;
  }

  private boolean isIndentedOnCard(Word tag, Word opCode) {
    if (isAfterTab(tag)) {
      return line.charAt(tag.index() - 1) == ' ' && line.charAt(tag.index() - 2) == '\t';
    }
    if (tag.index() == 1) {
      // So it would be on a card that has lost its first seven columns.
      return line.charAt(opCode.index() - 1) == '\t'
          || opCode.column() == habits.opCode() - CardFormat.LOCATION;
    }
    int slip = opCode.column() - habits.opCode();
    int indent = tag.column() - CardFormat.LOCATION;
    if (slip == 0
        || line.lastIndexOf('\t', opCode.index()) >= 0
        || (indent > 0) == (indent - slip > 0)) {
      return indent > 0;
    }
    // The tag may have slipped with the op code, or not. An instruction's is seldom indented.
    boolean indented = indent > 0 && Mnemonic.named(opCode.text()).isEmpty();
    if (indent > 0 || (indent == 0 && slip == -1 && Mnemonic.named(opCode.text()).isEmpty())) {
      doubtEnd(tag, indented);
    }
    return indented;
  }

  private void doubtEnd(Word tag, boolean indented) {
    doubts.add(
        "tag %s is taken as %sindented; that decides which end it names"
            .formatted(tag.text(), indented ? "" : "not "));
  }

  private boolean isAfterTab(Word word) {
    return line.lastIndexOf('\t', word.index()) >= 0;
  }

  private boolean isRemarks(Word opCode, String rest, int column) {
    String name = opCode.text();
    if (name.isEmpty() || Shapes.needsOperands(name)) {
      return false;
    }
    boolean tabbed = line.lastIndexOf('\t', line.length() - rest.length()) >= 0;
    String word = Words.of(rest).get(0).text();
    boolean likeOperands = names.areKnown() && names.explain(word);
    if (habits.operands() != ANYWHERE && !(tabbed && habits.onCards())) {
      int usual = habits.operands() + Math.max(0, opCode.column() - habits.opCode());
      if (column >= usual + Remarks.INDENT / 2
          || (column >= usual + 4 && names.areKnown() && !likeOperands)) {
        return true;
      }
      if (column == usual && !BARE.contains(name)) {
        return false;
      }
    } else if (line.substring(opCode.end()).matches("(\t{3,}| {14,}).*")) {
      return true;
    }
    boolean bare =
        BARE.contains(name) || (name.equals("SFX") && word.length() > 1 && !word.contains("$"));
    boolean remarks = bare && names.areKnown() && !likeOperands && !word.matches(".*[,$+].+");
    if (remarks) {
      doubts.add("the text after " + name + " is taken for remarks, since " + word + " is no tag");
    }
    return remarks;
  }

  /** People type a blank after a comma, which on a card would end the operands. */
  private String closedUp(String opCode, String operands) {
    String closed = operands;
    Matcher comma = SPACED_COMMA.matcher(closed);
    while (Mnemonic.named(opCode).isPresent()
        && comma.matches()
        && names.areKnown()
        && names.explain("," + comma.group(2))) {
      closed = comma.group(1) + comma.group(2);
      comma = SPACED_COMMA.matcher(closed);
    }
    return closed;
  }
}
