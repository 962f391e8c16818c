package org.series200.easycoder.fixes;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.series200.easycoder.cards.CardFormat;
import org.series200.easycoder.editing.Columns;
import org.series200.easycoder.problems.Lookalikes;
import org.series200.media.brt.UnitName;

/** Corrections for what is commonly mistyped among the operands. */
final class OperandFixes {
  private static final Pattern COUNTED = Pattern.compile("([#=])[0-9]+(B-?[0-9]{1,18}|C[0-7]+)");
  private static final Pattern WRONG_SEPARATOR = Pattern.compile("[.;]");

  private OperandFixes() {}

  /** Digits for the letters O and I. */
  static Stream<Fix> digits(Site at) {
    String word = at.place().text().split(" ", -1)[0];
    int start = at.place().span().start();
    return Lookalikes.asNumber(word).stream()
        .flatMap(number -> at.replace("Change to " + number, start, start + word.length(), number));
  }

  /** The constant ends where a gap begins that is too wide to be between its words. */
  static Stream<Fix> closeConstant(Site at) {
    String text = at.place().text();
    if (text.lastIndexOf('@') != 0) {
      return Stream.empty();
    }
    int end = at.place().span().start() + text.stripTrailing().split("   ", -1)[0].length();
    return at.become("Close the constant with @", at.overpunched(end, "@"));
  }

  /** Gives a binary or octal constant the length that its value needs. */
  static Stream<Fix> lengthen(Site at) {
    Matcher constant = COUNTED.matcher(at.place().text());
    if (!constant.matches()) {
      return Stream.empty();
    }
    String value = constant.group(2).substring(1);
    int octalDigits =
        constant.group(2).startsWith("C")
            ? value.length()
            : Long.toOctalString(Math.abs(Long.parseLong(value))).length();
    String longer = constant.group(1) + (octalDigits + 1) / 2 + constant.group(2);
    return at.replace("Change to " + longer, longer);
  }

  static Stream<Fix> comma(Site at) {
    int start = at.place().span().start();
    Matcher separator = WRONG_SEPARATOR.matcher(at.place().text());
    return separator.find()
        ? at.become(
            "Put a comma for '" + separator.group() + "'",
            at.overpunched(start + separator.start(), ","))
        : Stream.empty();
  }

  /** A blank after a comma or a sign has made remarks of the rest. */
  static Stream<Fix> closeUp(Site at) {
    String card = at.card();
    int end = Columns.endOfOperands(card, at.format());
    Matcher gap = Pattern.compile("[,+-]( {1,3})(\\S+)").matcher(card);
    return end > card.length() || !gap.region(end - 1, card.length()).lookingAt()
        ? Stream.empty()
        : at.become(
            "Remove the blank before " + gap.group(2),
            at.overpunched(end, gap.group(2) + gap.group(1)));
  }

  static Stream<Fix> removeSurplus(Site at) {
    int start = at.place().span().start();
    int end = Columns.endOfOperands(at.card(), at.format());
    int from = Math.max(at.format().operands(), start - 1);
    return start < from || end < start
        ? Stream.empty()
        : at.replace("Remove " + at.card().substring(from, end), from, end, "");
  }

  /** Makes operands again of the marked text, which a blank has cut off. */
  static Stream<Fix> rejoin(Site at) {
    int end = Columns.endOfOperands(at.card(), at.format());
    String rest = at.place().text().replace(" ", "");
    String joined = rest.matches("[,+-].*") ? rest : "," + rest;
    return end >= at.place().span().start()
        ? Stream.empty()
        : at.become(
            "Join " + joined + " to the operands",
            at.overpunched(end, Columns.padded(joined, at.place().span().end() - end)));
  }

  static Stream<Fix> removeIdentification(Site at) {
    return at.become(
        "Clear columns 73-80",
        CardFormat.columns(at.card(), 0, CardFormat.IDENTIFICATION).stripTrailing());
  }

  static Stream<Fix> shortenName(Site at) {
    String name = CardFormat.columns(at.place().text(), 0, UnitName.PROGRAM_LENGTH);
    return at.replace("Change to " + name, name);
  }
}
