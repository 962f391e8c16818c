package org.series200.easycoder.forms;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.series200.easycoder.cards.CardFormat;
import org.series200.media.Characters;

/** A line as words between white space. */
final class Words {
  /** Enough for the margin of a listing, and a statement after it. */
  private static final int MOST = 24;

  private static final Pattern LABEL =
      Pattern.compile("^( {0,9}[A-Za-z][A-Za-z0-9]{0,9}):(?=[ \\t])");

  /**
   * A word, in upper case.
   *
   * @param index where it is in the line
   * @param column where it is seen, with the usual tab stops
   */
  record Word(String text, int index, int column) {
    int end() {
      return index + text.length();
    }

    Word from(int offset) {
      return new Word(text.substring(offset), index + offset, column + offset);
    }

    Word to(int length) {
      return new Word(text.substring(0, length), index, column);
    }
  }

  private Words() {}

  /** The first words of a line. */
  static List<Word> of(String line) {
    List<Word> words = new ArrayList<>();
    int column = 0;
    int i = 0;
    while (i < line.length() && words.size() < MOST) {
      int start = i;
      while (i < line.length() && line.charAt(i) != ' ' && line.charAt(i) != '\t') {
        i++;
      }
      if (i > start) {
        words.add(new Word(Characters.fold(line.substring(start, i)), start, column));
        column += i - start;
      } else {
        column += line.charAt(i++) == '\t' ? Margins.USUAL_TAB - column % Margins.USUAL_TAB : 1;
      }
    }
    return words;
  }

  /** Whether an op code comes before any star, as it does in no remark. */
  static boolean mayBeStatement(String line) {
    for (Word word : of(line)) {
      if (CardFormat.isOpCode(word.text) || word.text.startsWith("ADMODE")) {
        return true;
      }
      if (word.text.contains("*")) {
        return false;
      }
    }
    return false;
  }

  /** Other assemblers end a tag with a colon. The later words keep their columns. */
  static String withoutColon(String line) {
    return LABEL
        .matcher(line)
        .replaceFirst(label -> label.group(1) + (line.charAt(label.end()) == ' ' ? " " : ""));
  }
}
