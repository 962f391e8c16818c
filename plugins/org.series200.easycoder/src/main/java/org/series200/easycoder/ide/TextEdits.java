package org.series200.easycoder.ide;

import com.google.common.base.Strings;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.series200.easycoder.language.Analysis;
import org.series200.easycoder.language.Project;
import org.series200.easycoder.parsing.ParsedSource;

/** Makes the least edits that change a text. Replacing a whole line would delete its breakpoint. */
final class TextEdits {
  private TextEdits() {}

  /** For new texts of some lines, counted from 0. A text may be of several cards. */
  static List<TextEdit> ofLines(String text, Map<Integer, String> cards) {
    List<String> lines = ParsedSource.linesOf(text);
    String ending = lineEnding(text);
    return new TreeMap<>(cards)
        .entrySet().stream()
            .filter(card -> card.getKey() < lines.size())
            .flatMap(
                card ->
                    inLine(
                        card.getKey(),
                        0,
                        lines.get(card.getKey()),
                        card.getValue().replace("\n", ending))
                        .stream())
            .toList();
  }

  /** For a whole new text. */
  static List<TextEdit> between(String text, String wanted) {
    List<String> old = ParsedSource.linesOf(text);
    List<String> lines = ParsedSource.linesOf(wanted);
    int shared = Math.min(old.size(), lines.size());
    int tail = 0;
    while (tail < shared - 1
        && old.get(old.size() - 1 - tail).equals(lines.get(lines.size() - 1 - tail))) {
      tail++;
    }
    // Lines are paired from the top. The last pair takes up any difference in their number.
    int last = shared - tail - 1;
    Map<Integer, String> cards = new HashMap<>();
    IntStream.range(0, last).forEach(line -> cards.put(line, lines.get(line)));
    String rest = String.join("\n", lines.subList(last, lines.size() - tail));
    if (old.size() <= lines.size()) {
      cards.put(last, rest);
      return ofLines(text, cards);
    }
    int end = old.size() - tail - 1;
    var dropped = new Range(new Position(last, 0), new Position(end, old.get(end).length()));
    return Stream.concat(ofLines(text, cards).stream(), Stream.of(new TextEdit(dropped, rest)))
        .toList();
  }

  /** For the part of a line that begins at an index; empty if nothing changes. */
  static Optional<TextEdit> inLine(int line, int index, String old, String wanted) {
    if (old.equals(wanted)) {
      return Optional.empty();
    }
    int head = Strings.commonPrefix(old, wanted).length();
    int tail = Strings.commonSuffix(old.substring(head), wanted.substring(head)).length();
    return Optional.of(
        new TextEdit(
            Positions.range(line, index + head, index + old.length() - tail),
            wanted.substring(head, wanted.length() - tail)));
  }

  /** For new cards in any of a project's files. */
  static WorkspaceEdit ofFiles(Analysis analysis, Map<String, Map<Integer, String>> cards) {
    Map<String, List<TextEdit>> changes = new LinkedHashMap<>();
    Project project = analysis.project();
    cards.forEach(
        (file, lines) ->
            changes.put(
                project.uri(file),
                ofLines(
                    file.equals(analysis.file()) ? analysis.text() : project.text(file).orElse(""),
                    lines)));
    return new WorkspaceEdit(changes);
  }

  private static String lineEnding(String text) {
    Matcher ending = Pattern.compile("\r\n|\r|\n").matcher(text);
    return ending.find() ? ending.group() : "\n";
  }
}
