package org.series200.easycoder.forms;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.series200.easycoder.cards.CardFormat;
import org.series200.easycoder.forms.Words.Word;

/**
 * The words that a source seems to define and to use as tags. It is a rough count, made before the
 * fields are known, and serves only to choose between two readings of a line.
 */
final class Names {
  /** For a card by itself. */
  static final Names UNKNOWN = new Names(List.of());

  private static final Pattern NAME = Pattern.compile("(?<![A-Z0-9#=$])[A-Z][A-Z0-9]*");
  private static final Pattern TEXT = Pattern.compile("@[^@]*@?");

  /** A card number, a type or mark, and a tag may come before the op code. */
  private static final int LAST_OP_CODE = 3;

  private final List<Line> lines;
  private final Set<String> defined = new HashSet<>();
  private final Set<String> used = new HashSet<>();
  private boolean counted;

  Names(List<Line> lines) {
    this.lines = List.copyOf(lines);
  }

  boolean areKnown() {
    return !lines.isEmpty();
  }

  boolean defines(String name) {
    count();
    return defined.contains(name);
  }

  boolean uses(String name) {
    count();
    return used.contains(name);
  }

  /** Whether every tag in the first word of some operands is defined. */
  boolean explain(String operands) {
    List<Word> words = Words.of(operands);
    return !words.isEmpty()
        && in(words.get(0).text()).stream()
            .allMatch(
                name ->
                    defines(name)
                        || CardFormat.REGISTER.matcher(name).matches()
                        || (name.length() == 1 && words.get(0).text().contains(",")));
  }

  private static List<String> in(String operands) {
    return NAME.matcher(TEXT.matcher(operands).replaceAll(""))
        .results()
        .map(MatchResult::group)
        .toList();
  }

  private void count() {
    if (counted || lines.isEmpty()) {
      return;
    }
    counted = true;
    for (Line line : lines) {
      List<Word> words = Words.of(Words.withoutColon(line.text()));
      if (words.stream()
          .limit(2)
          .noneMatch(word -> word.text().matches("[0-9]*\\*.*") && !afterOpCode(words, word))) {
        count(words);
      }
    }
  }

  private static boolean afterOpCode(List<Word> words, Word word) {
    return word.index() > words.get(0).index() && CardFormat.isOpCode(words.get(0).text());
  }

  private void count(List<Word> words) {
    int opCode = -1;
    for (int i = 0; i < Math.min(words.size(), LAST_OP_CODE + 1); i++) {
      // Of two op codes in a row, the first is a tag or a mark if more follows.
      if (CardFormat.isOpCode(words.get(i).text())) {
        boolean yields = i + 2 < words.size() && CardFormat.isOpCode(words.get(i + 1).text());
        if (yields) {
          defined.add(words.get(i).text());
        } else {
          opCode = i;
          break;
        }
      }
    }
    if (opCode > 0) {
      defined.add(words.get(opCode - 1).text().replaceFirst("^[0-9]+", ""));
    }
    if (opCode >= 0 && opCode + 1 < words.size()) {
      String operands = words.get(opCode + 1).text();
      boolean constant = words.get(opCode).text().matches("DCW?|PROG|SEG|SFX|SKIP|DA");
      // A lone letter after two addresses is a variant.
      used.addAll(
          constant ? List.of() : in(operands.replaceFirst("^([^,]*,[^,]*)(,[A-Z]){1,8}$", "$1")));
    } else if (opCode < 0) {
      words.stream().limit(LAST_OP_CODE).forEach(word -> countAlone(word.text(), words));
    }
  }

  /** The tag of a macro call or of a field of an area, or one that runs into its op code. */
  private void countAlone(String word, List<Word> words) {
    int length = CardFormat.STANDARD.maxTagLength();
    if (CardFormat.isOpCode(CardFormat.columns(word, length, 2 * length))) {
      defined.add(word.substring(0, length));
    } else if (words.stream().limit(2).anyMatch(first -> first.text().matches("[0-9]*[LC]"))
        || words.stream()
            .skip(1)
            .limit(2)
            .anyMatch(next -> next.text().matches("[0-9]+(,[0-9]+)?"))) {
      defined.add(word);
    }
  }
}
