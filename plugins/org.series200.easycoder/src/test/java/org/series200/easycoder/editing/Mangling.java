package org.series200.easycoder.editing;

import static org.series200.easycoder.cards.CardFormat.columns;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.series200.easycoder.cards.CardFormat;
import org.series200.easycoder.forms.Remarks;

/** Things that happen to a source in the standard format, and leave its meaning to be found. */
enum Mangling {
  SHIFTED,
  SHIFTED_AFTER_NUMBER,
  QUOTED,
  NUMBERED_LINES,
  NUMBERS_CUT,
  UNEXPANDED,
  TAB_SEPARATED,
  WIDE_COLUMNS,
  LISTING,
  OTHER_LISTING,
  MAILED,
  QUOTED_PRINTABLE,
  STARS_MOVED,
  IDENTIFIED,
  WRAPPED,
  FOLDED,
  RECORDS;

  String apply(String text, Random random) {
    int few = 1 + random.nextInt(4);
    return switch (this) {
      case SHIFTED -> each(text, card -> " ".repeat(few * few) + card);
      case SHIFTED_AFTER_NUMBER ->
          each(text, card -> columns(card, 0, 5) + " ".repeat(few) + columns(card, 5, 80));
      case QUOTED ->
          each(
              text,
              card -> (List.of("> ", ">", "> > ", ">> ").get(few - 1) + card).stripTrailing());
      case NUMBERED_LINES -> numbered(text, few > 2 ? "%6d\t%s" : "%d:%s");
      case NUMBERS_CUT -> each(text, card -> columns(card, 5, 80));
      case UNEXPANDED -> each(text, card -> unexpanded(card, few > 2 ? 8 : 4));
      case TAB_SEPARATED -> each(text, card -> retyped(card, "%s%s\t%s\t%s\t%s\t%s"));
      case WIDE_COLUMNS ->
          each(text, card -> retyped(card, "%s%-2s %-" + (8 + few) + "s %-8s %-20s %s"));
      case LISTING -> OwnSources.ASSEMBLER.assemble("test.ezc", text).listing().text();
      case OTHER_LISTING ->
          "EASYCODER C      PAGE 1\n\n"
              + numbered(text, "%4d 002474 W 6600251612   %s")
              + "\fSYMBOLS      PAGE 2\nSTART 002474\n";
      case MAILED ->
          "From: Ann <ann@example.org>\nSubject: A program\n\nRobert, here it is.\nA SMALL PROGRAM\n\n"
              + text
              + "\nEND OF LISTING\n-- \nAnn\n";
      case QUOTED_PRINTABLE ->
          "Content-Transfer-Encoding: quoted-printable\n\n"
              + each(
                  text,
                  card ->
                      card.replace("=", "=3D").replaceFirst("^(.{60}[^=]{3})(.+)", "$1=\n$2")
                          + "=20");
      case STARS_MOVED ->
          each(text, card -> card.replaceFirst("^(.{5})\\*", few > 2 ? "$1 *" : "$1   *"));
      case IDENTIFIED ->
          each(
              text,
              card ->
                  card.length() < 73 && !card.matches(".*#[0-9]+A.*")
                      ? "%-74sACCT01".formatted(card)
                      : card);
      case WRAPPED ->
          each(
              text,
              card -> card.length() <= 72 ? card : card.replaceFirst("^(.{0,71}\\S) +", "$1\n"));
      case FOLDED -> each(text, card -> card.replaceFirst("^(.{64})(.+)", "$1\n$2"));
      case RECORDS ->
          text.lines().map(card -> "%-80s".formatted(card)).collect(Collectors.joining());
    };
  }

  /** What leaves a source assembling as it did. */
  static String harmless(String text, Random random) {
    String lineEnd = List.of("\n", "\r\n", "\r", "\n\n").get(random.nextInt(4));
    return each(text, card -> harmlessCard(card, random)).replace("\n", lineEnd);
  }

  private static String harmlessCard(String card, Random random) {
    int at = random.nextInt(card.length() + 1);
    int remarks =
        CardFormat.isRemarks(card) ? 7 : Remarks.start(card, CardFormat.STANDARD).orElse(0);
    return switch (random.nextInt(10)) {
      case 0 -> "\f" + card;
      case 1 ->
          card.substring(0, at)
              + "\u200b\ufeff\u00ad".charAt(random.nextInt(3))
              + card.substring(at);
      case 2 -> card.replace(' ', '\u00a0');
      case 3 -> card + "\t \t";
      case 4 -> card.toLowerCase(Locale.ROOT);
      case 5 -> card.replace('-', '\u2013').replace('\'', '\u2019');
      case 6 ->
          remarks == 0
              ? card
              : columns(card, 0, remarks) + columns(card, remarks, 80).replace(' ', '\t');
      default -> card;
    };
  }

  private static String each(String text, UnaryOperator<String> change) {
    return text.lines().map(change).collect(Collectors.joining("\n", "", "\n"));
  }

  private static String numbered(String text, String form) {
    List<String> lines = text.lines().toList();
    return IntStream.range(0, lines.size())
        .mapToObj(i -> String.format(Locale.ROOT, form, i + 1, lines.get(i)))
        .collect(Collectors.joining("\n", "", "\n"));
  }

  private static String unexpanded(String card, int width) {
    List<String> pieces = new ArrayList<>();
    for (int from = 0; from < card.length(); from += width) {
      String piece = columns(card, from, from + width);
      pieces.add(piece.length() == width ? piece.replaceFirst("  +$", "\t") : piece);
    }
    return String.join("", pieces);
  }

  /** The form takes the number, the type or mark, the tag, op code, operands and remarks. */
  private static String retyped(String card, String form) {
    if (CardFormat.isRemarks(card) || card.length() < 15) {
      return card;
    }
    int remarks = Remarks.start(card, CardFormat.STANDARD).orElse(card.length());
    return form.formatted(
            columns(card, 0, 5),
            columns(card, 5, 7).stripTrailing(),
            columns(card, 7, 14).stripTrailing(),
            columns(card, 14, 20).stripTrailing(),
            columns(card, 20, remarks).stripTrailing(),
            card.substring(remarks))
        .stripTrailing();
  }
}
