package org.series200.easycoder.editor;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.series200.easycoder.cards.CardFormat;
import org.series200.easycoder.cards.Directive;
import org.series200.easycoder.cards.Token;
import org.series200.media.Characters;

/** Changes to whole cards. Each returns the new text of the lines that change, by line from 0. */
public final class CardEdits {
  private CardEdits() {}

  /**
   * Makes remarks of the cards; or, if all are remarks already, statements. A macro call's type is
   * kept in column 7, as a sign that is no mark, so that it can come back.
   */
  public static Map<Integer, String> toggleRemarks(Analysis analysis, int first, int last) {
    List<Integer> lines =
        IntStream.rangeClosed(first, last)
            .filter(line -> !analysis.card(line).isBlank())
            .boxed()
            .toList();
    boolean restoring = lines.stream().allMatch(line -> CardFormat.isRemarks(analysis.card(line)));
    Map<Integer, String> edits = new TreeMap<>();
    for (int line : lines) {
      String card = Columns.padded(analysis.card(line), CardFormat.LOCATION);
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
  public static Map<Integer, String> renumber(Analysis analysis) {
    List<Integer> lines =
        IntStream.range(0, analysis.source().lines().size())
            .filter(line -> !analysis.card(line).isBlank())
            .boxed()
            .toList();
    int step = lines.size() < 10_000 ? 10 : 1;
    Map<String, String> renumbered = new HashMap<>();
    Map<Integer, String> edits = new TreeMap<>();
    for (int i = lines.size() - 1; i >= 0; i--) {
      String card = analysis.card(lines.get(i));
      String old = CardFormat.columns(card, 0, CardFormat.TYPE);
      // Anything else in those columns is misplaced text, which must not be lost.
      if (old.matches("[0-9 ]*")) {
        String number = String.format(Locale.ROOT, "%05d", (i + 1) * step);
        String rest = CardFormat.columns(card, CardFormat.TYPE, card.length());
        Matcher cond =
            Pattern.compile(
                    "(?i)^([^*T].{"
                        + (analysis.format().opCode() - CardFormat.MARK)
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
    return changed(analysis, edits);
  }

  /**
   * Upper case, remarks in one column, and misplaced fields in their own. The object code stays the
   * same.
   */
  public static Map<Integer, String> format(Analysis analysis) {
    Set<Integer> misplaced =
        analysis.assembly().diagnostics().stream()
            .filter(found -> found.isError() && QuickFixes.REFLOWED.contains(found.problem()))
            .map(found -> found.line() - 1)
            .collect(Collectors.toSet());
    Map<Integer, String> edits = new TreeMap<>();
    for (int line = 0; line < analysis.source().lines().size(); line++) {
      String card = analysis.card(line);
      edits.put(
          line,
          tidy(
              misplaced.contains(line) ? reflow(card, analysis.format()).orElse(card) : card,
              analysis.format()));
    }
    return changed(analysis, edits);
  }

  /** Renames a tag. It keeps its indentation, and everything else its columns. */
  public static Map<Integer, String> rename(
      Analysis analysis, Occurrences.Tag tag, String newName) {
    Map<Integer, String> edits = new TreeMap<>();
    CardFormat format = analysis.format();
    String name = Characters.fold(newName);
    for (Range range :
        tag.all().stream().sorted(Comparator.comparingInt(Range::start).reversed()).toList()) {
      String card = edits.getOrDefault(range.line(), analysis.card(range.line()));
      // A use outside an SFX spells the suffix out, and goes on doing so.
      String written =
          name
              + card.substring(
                  Math.min(range.end(), range.start() + tag.name().length()), range.end());
      int start =
          range.start() < format.opCode()
              ? Math.min(range.start(), format.opCode() - written.length())
              : range.start();
      edits.put(
          range.line(), Columns.replace(card, format, start, range.end(), written).orElseThrow());
    }
    return edits;
  }

  /** Why a tag cannot have a name, if it cannot. */
  public static Optional<String> objection(Analysis analysis, Occurrences.Tag tag, String newName) {
    String name = Characters.fold(newName);
    Optional<String> malformed = analysis.format().objectionToTag(name);
    if (malformed.isPresent() || name.equals(tag.name())) {
      return malformed;
    }
    if (analysis.occurrences().all().stream().anyMatch(other -> other.name().equals(name))) {
      return Optional.of("there is already a tag " + name);
    }
    if (name.length() == 1 && analysis.hasOpCode(tag.definition().line(), Directive.CEQU)) {
      return Optional.of("as a variant, one letter would be taken for that character");
    }
    return rename(analysis, tag, name).entrySet().stream()
        .filter(edit -> edit.getValue().stripTrailing().length() > CardFormat.COLUMNS)
        .map(edit -> "line " + (edit.getKey() + 1) + " would go past column 80")
        .findFirst();
  }

  /** Lays a card out again from its words. Empty if no op code can be found among the first few. */
  static Optional<String> reflow(String card, CardFormat format) {
    Matcher start = Pattern.compile("([0-9]{1,5}(?![0-9]))?[ \t]*").matcher(card);
    String number =
        Columns.padded(
            start.lookingAt() && start.group(1) != null ? start.group(1) : "", CardFormat.TYPE);
    String rest = card.substring(start.end()).replace('\t', ' ');
    if (rest.startsWith("*") || CardFormat.isRemarks(card)) {
      return Optional.of(
          number
              + (CardFormat.isRemarks(card)
                  ? card.substring(CardFormat.TYPE).replace('\t', ' ')
                  : rest));
    }
    String[] words = rest.split(" +", 4);
    boolean marked = words[0].length() == 1 && start.end() == CardFormat.MARK && words.length > 1;
    int first = marked ? 1 : 0;
    // With two op codes in a row, the first is a tag if more follows: "A DCW 5", but "B A".
    boolean tagged =
        first + 1 < words.length
            && CardFormat.isOpCode(words[first + 1])
            && (!CardFormat.isOpCode(words[first]) || first + 2 < words.length);
    int op = first + (tagged ? 1 : 0);
    if (!CardFormat.isOpCode(words[op])
        || (tagged && words[first].length() > format.maxTagLength())) {
      return Optional.empty();
    }
    boolean indented =
        tagged
            && !card.contains("\t")
            && card.indexOf(words[first], start.end() + first) == CardFormat.LOCATION + 1;
    String[] parts = rest.split(" +", op + 2);
    String operands = parts.length > op + 1 ? parts[op + 1] : "";
    // Text far to the right of an op code was meant as remarks.
    boolean remarksOnly =
        !card.contains("\t")
            && !operands.isEmpty()
            && card.lastIndexOf(operands) >= format.operands() + Columns.REMARKS_INDENT / 2;
    String head =
        number
            + " "
            + (marked ? words[0] : " ")
            + (indented ? " " : "")
            + (tagged ? words[first] : "");
    return Optional.of(
        (Columns.padded(
                    Columns.padded(head, format.opCode()) + words[op],
                    format.operands() + (remarksOnly ? Columns.REMARKS_INDENT : 0))
                + operands)
            .stripTrailing());
  }

  private static String tidy(String card, CardFormat format) {
    Token remarks = Columns.remarks(card, format).orElse(null);
    // The PROG card is left as it is, because its column 75 has a meaning.
    if (CardFormat.isRemarks(card)
        || CardFormat.ofProgCard(card).isPresent()
        || card.contains("\t")) {
      return card.stripTrailing();
    }
    if (remarks == null) {
      return Characters.fold(card).stripTrailing();
    }
    int end = Columns.endOfOperands(card, format);
    String moved =
        Columns.padded(
                Characters.fold(card.substring(0, end)) + " ",
                format.operands() + Columns.REMARKS_INDENT)
            + card.substring(remarks.start()).stripTrailing();
    // Text that may be slipped operands keeps its column, and with it its warning.
    boolean stays =
        moved.length() > CardFormat.COLUMNS
            || (end == format.operands() && remarks.start() < end + 3);
    return stays ? card.stripTrailing() : moved;
  }

  private static Map<Integer, String> changed(Analysis analysis, Map<Integer, String> edits) {
    edits.entrySet().removeIf(edit -> edit.getValue().equals(analysis.card(edit.getKey())));
    return edits;
  }
}
