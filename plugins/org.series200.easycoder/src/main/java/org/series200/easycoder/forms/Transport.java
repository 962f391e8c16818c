package org.series200.easycoder.forms;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.series200.easycoder.cards.CardFormat;
import org.series200.easycoder.cards.CardText;
import org.series200.media.host.HostText;

/** Undoes what file transfer and mail do to any text, whatever its fields are. */
final class Transport {
  private static final Pattern SEPARATOR = Pattern.compile("[\u0085\u2028\u2029]");
  private static final Pattern QUOTE = Pattern.compile(" {0,3}[>|]( ?[>|]){0,20} ?");
  private static final Pattern LINE_NUMBER = Pattern.compile(" *([1-9][0-9]{0,5})(\t|: ?|$)");
  private static final Pattern SHORT_NUMBER = Pattern.compile("[0-9]{1,4}(?![0-9])");
  private static final Pattern ESCAPES = Pattern.compile("(=[0-9A-F]{2}){1,200}");
  private static final Pattern ENCODED =
      Pattern.compile(
          "(?i)^Content-Transfer-Encoding: *quoted-printable|=(20|09)$|^=(20|09)|=C2=A0");

  private static final Pattern CONSTANT =
      Pattern.compile("(?i)(DCW?\\s+|[\\s,][A-Z][A-Z0-9]{0,9})=(20|09)$");

  /** A whole card, and one without its identification. */
  private static final List<Integer> RECORD_LENGTHS = List.of(CardFormat.COLUMNS, 72);

  /** Fewer lines than this may be spaced out on purpose. */
  private static final int LEAST_SPACED = 4;

  private Transport() {}

  static void undo(Draft draft) {
    if (draft.lines().stream().filter(line -> !line.isBlank()).count() == 1) {
      splitOnlyLine(draft);
    }
    decode(draft);
    if (!Bounds.hasProgCard(draft.lines())) {
      unquote(draft);
      unnumber(draft);
      restoreZeros(draft);
    }
    draft.replace(singleSpaced(draft.lines()));
  }

  /** The lines without the empty ones that follow every one of them, if any do. */
  static List<Line> singleSpaced(List<Line> lines) {
    int least = Integer.MAX_VALUE;
    int run = 0;
    int texts = 0;
    for (Line line : lines) {
      if (!line.isBlank() && texts++ > 0) {
        least = Math.min(least, run);
      }
      run = line.isBlank() ? run + 1 : 0;
    }
    if (texts < LEAST_SPACED || least == 0) {
      return lines;
    }
    List<Line> kept = new ArrayList<>();
    run = 0;
    for (Line line : lines) {
      run = line.isBlank() ? run + 1 : 0;
      if (run == 0 || (run > least && run % (least + 1) == 0)) {
        kept.add(line);
      }
    }
    return kept;
  }

  private static void splitOnlyLine(Draft draft) {
    Line only = draft.lines().stream().filter(line -> !line.isBlank()).findFirst().orElseThrow();
    String text = only.text();
    if (SEPARATOR.matcher(text).find()) {
      draft.replace(SEPARATOR.splitAsStream(text).map(CardText::visible).map(only::with).toList());
      draft.found(Form.LINE_ENDS, only);
      return;
    }
    for (int length : RECORD_LENGTHS) {
      List<Line> records = new ArrayList<>();
      for (int from = 0; from < text.length(); from += length) {
        records.add(only.with(CardFormat.columns(text, from, from + length).stripTrailing()));
      }
      if (records.size() > 1 && Bounds.hasProgCard(records) && Bounds.hasEndCard(records)) {
        draft.replace(records);
        draft.found(Form.RECORDS, only);
        return;
      }
    }
  }

  private static void decode(Draft draft) {
    // On real cards a constant begins with =, so =20 alone is twenty blanks and proves nothing.
    Line sign =
        draft.lines().stream()
            .filter(line -> line.text().contains("=") || line.text().contains("printable"))
            .filter(line -> ENCODED.matcher(line.text()).find())
            .filter(line -> !CONSTANT.matcher(line.text()).find())
            .findFirst()
            .orElse(null);
    if (sign == null) {
      return;
    }
    List<Line> decoded = new ArrayList<>();
    var pending = new StringBuilder();
    for (Line line : draft.lines()) {
      pending.append(line.text());
      if (line.text().endsWith("=")
          && line.origin() < draft.lines().get(draft.lines().size() - 1).origin()) {
        pending.setLength(pending.length() - 1);
      } else {
        decoded.add(
            line.with(
                CardText.visible(
                    ESCAPES.matcher(pending).replaceAll(run -> unescaped(run.group())))));
        pending.setLength(0);
      }
    }
    draft.replace(decoded);
    draft.found(Form.QUOTED_PRINTABLE, sign);
  }

  private static String unescaped(String escapes) {
    var bytes = new ByteArrayOutputStream();
    // Two blanks in front keep the bytes from being taken for UTF-16.
    bytes.writeBytes("  ".getBytes(StandardCharsets.US_ASCII));
    for (int i = 0; i < escapes.length(); i += 3) {
      bytes.write(Integer.parseInt(escapes, i + 1, i + 3, 16));
    }
    return Matcher.quoteReplacement(
        HostText.decode(bytes.toByteArray()).substring(2).replaceAll("[\r\n\0]", ""));
  }

  private static void unquote(Draft draft) {
    int prog = Bounds.prog(draft.lines());
    Matcher quote = QUOTE.matcher(prog < 0 ? "" : draft.lines().get(prog).text());
    if (!quote.lookingAt()) {
      return;
    }
    draft.found(Form.QUOTED, draft.lines().get(prog));
    String signs = quote.group().stripTrailing();
    // The blank after the sign is the quote's only if every line has one.
    boolean spaced =
        draft.lines().stream()
            .filter(line -> line.text().startsWith(signs))
            .allMatch(line -> Shapes.at(line.text(), signs.length()) == ' ');
    draft.change(
        line -> line.text().startsWith(signs) ? line.cut(signs.length() + (spaced ? 1 : 0)) : line);
  }

  /** A spreadsheet takes a card number for a number, and drops its leading zeros. */
  private static void restoreZeros(Draft draft) {
    List<Line> restored = new ArrayList<>();
    for (Line line : draft.lines()) {
      Matcher number = SHORT_NUMBER.matcher(line.text());
      restored.add(
          number.lookingAt()
              ? line.with("0".repeat(CardFormat.TYPE - number.end()) + line.text())
              : line);
    }
    if (!Bounds.hasProgCard(draft.lines())
        && Bounds.hasProgCard(restored)
        && Bounds.hasEndCard(restored)) {
      draft.found(Form.SHIFTED, restored.get(Bounds.prog(restored)));
      draft.replace(restored);
    }
  }

  /** The numbers that {@code cat -n} and {@code grep -n} put in front. */
  private static void unnumber(Draft draft) {
    List<Line> bare = new ArrayList<>();
    int last = -1;
    for (Line line : draft.lines()) {
      Matcher number = LINE_NUMBER.matcher(line.text());
      if (line.isBlank()) {
        bare.add(line);
      } else if (number.lookingAt()
          && (last < 0 || Integer.parseInt(number.group(1)) == last + 1)) {
        last = Integer.parseInt(number.group(1));
        bare.add(line.cut(number.end()));
      } else {
        return;
      }
    }
    if (Bounds.hasProgCard(bare)) {
      draft.found(Form.LINE_NUMBERS, bare.get(Bounds.prog(bare)));
      draft.replace(bare);
    }
  }
}
