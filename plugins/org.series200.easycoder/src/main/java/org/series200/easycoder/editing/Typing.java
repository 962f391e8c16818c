package org.series200.easycoder.editing;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.series200.easycoder.cards.CardFormat;
import org.series200.easycoder.editing.Splice.Fit;

/**
 * What typing, deleting, pasting or dropping text at one selection does to the cards.
 *
 * @param cards the whole lines that the selection touches, with no line break after the last
 * @param start where the selection begins in them
 * @param end where it ends
 * @param lineBreak what ends a line in this source
 */
public record Typing(String cards, int start, int end, CardFormat format, String lineBreak) {
  private static final Pattern LINE_BREAK = Pattern.compile("\r\n|[\r\n]");
  private static final Pattern NUMBERED = Pattern.compile("[0-9]{5}[ *TCLDtcld].*");

  /** All that Enter and Tab leave on a new card. */
  private static final Pattern EMPTY_CARD = Pattern.compile("([0-9]{5})? *");

  /** Enter. The new card is numbered, and whatever goes down to it keeps its columns. */
  public Splice enter(String followingCard) {
    String rest = cards.substring(end);
    if (start == 0 || cards.isBlank() || isCard(rest)) {
      return new Splice(start, end, lineBreak);
    }
    String opening = Columns.startOfNextCard(firstCard(), followingCard);
    if (rest.isBlank()) {
      return new Splice(start, cards.length(), lineBreak + opening);
    }
    int column = lastCard().length() - rest.length();
    if (column < CardFormat.LOCATION) {
      return new Splice(start, end, lineBreak + " ".repeat(column));
    }
    return new Splice(
        start,
        end,
        lineBreak
            + (CardFormat.isRemarks(lastCard())
                ? opening.substring(0, CardFormat.TYPE) + lastCard().charAt(CardFormat.TYPE) + " "
                : Columns.padded(opening, column)));
  }

  /** Puts text in place of the selection. Whole cards go onto lines of their own. */
  public Splice put(String text) {
    List<String> lines = new ArrayList<>(List.of(LINE_BREAK.split(text, -1)));
    String first = lines.get(0);
    boolean whole =
        isCard(first)
            || (first.contains("\t")
                && isEmpty(cards.substring(0, start))
                && isCard(spread(first)));
    for (int i = whole ? 0 : 1; i < lines.size(); i++) {
      lines.set(i, spread(lines.get(i)));
    }
    if (whole && (start == end || isEmpty(cards.substring(0, start)) || lines.size() > 1)) {
      return putCards(String.join(lineBreak, lines));
    }
    if (lines.size() == 1) {
      return putInCard(text);
    }
    lines.set(0, withoutTabs(first));
    return new Splice(start, end, String.join(lineBreak, lines));
  }

  /** Puts text that has no line break in place of the selection, whatever it looks like. */
  public Splice putInCard(String text) {
    String spaced = withoutTabs(text);
    if (end > firstCard().length()) {
      // What is left of the last card keeps its columns, if the first leaves them free.
      String rest = cards.substring(end);
      int room = rest.isBlank() ? 0 : lastCard().length() - rest.length() - start;
      return new Splice(start, end, Columns.padded(spaced, room))
          .with(start + spaced.length(), Fit.FITS);
    }
    var edit = new FieldEdit(start, end, spaced);
    var changed = new ChangedCard(cards);
    changed.add(edit);
    FieldEdit.Result result = changed.fitted(format);
    if (result.pushed() && changed.wasTypedIn()) {
      return new Splice(start, start, "").with(start, Fit.REFUSED);
    }
    Fit fit = result.pushed() && !changed.addsOnlyBlanks() ? Fit.PUSHES : Fit.FITS;
    int caret = start + spaced.length();
    String plain = edit.plain(cards);
    return result.card().equals(plain)
        ? new Splice(start, end, spaced).with(caret, fit)
        : Splice.between(cards, result.card())
            .with(ChangedCard.follow(plain, caret, result.card()), fit);
  }

  private Splice putCards(String pasted) {
    String head = cards.substring(0, start);
    String rest = cards.substring(end);
    boolean ended = pasted.endsWith(lineBreak);
    String lines = ended ? pasted : pasted + lineBreak;
    if (isEmpty(head) && rest.isBlank()) {
      // A card with no number takes the one that Enter gave.
      int number = pasted.startsWith("     ") && !head.isBlank() ? CardFormat.TYPE : 0;
      return new Splice(number, cards.length(), pasted.substring(number));
    }
    if (rest.isBlank()) {
      return new Splice(
          start, end, lineBreak + lines.substring(0, lines.length() - lineBreak.length()));
    }
    if (start == end) {
      return new Splice(0, 0, lines);
    }
    if (isEmpty(head) && rest.equals(lastCard())) {
      return new Splice(0, end, lines);
    }
    // Part of a card is left, and keeps its columns on a line of its own if need be.
    int column = lastCard().length() - rest.length();
    String[] pastedLines = LINE_BREAK.split(pasted, -1);
    int used = pastedLines[pastedLines.length - 1].length();
    String filled =
        used <= column ? pasted + " ".repeat(column - used) : lines + " ".repeat(column);
    return isEmpty(head) ? new Splice(0, end, filled) : new Splice(start, end, lineBreak + filled);
  }

  private boolean isCard(String line) {
    if (line.contains("\t")) {
      return false;
    }
    boolean whole = CardLayout.of(line, format).isWhole();
    return NUMBERED.matcher(line).matches()
        ? whole || isEmpty(cards.substring(0, start))
        : whole && !readsBetterInPlace(line);
  }

  /** Blanks and a word or two may be a card, but may also be the rest of this one. */
  private boolean readsBetterInPlace(String line) {
    String head = cards.substring(0, start);
    return start > 0
        && (CardFormat.isRemarks(head)
            || (start <= format.opCode()
                && CardFormat.holdsOpCode(format.opCodeField(head + line))));
  }

  private static boolean isEmpty(String startOfCard) {
    return EMPTY_CARD.matcher(startOfCard).matches();
  }

  /** A line whose fields are parted by tabs, with them in their columns. */
  private String spread(String line) {
    return line.contains("\t") ? Formatting.reflow(line, format).orElse(line) : line;
  }

  /** Each tab leads to the next field, as the key does. In a constant or remarks it is a blank. */
  private String withoutTabs(String text) {
    var card = new StringBuilder(cards.substring(0, start));
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c != '\t') {
        card.append(c);
      } else if (CardFormat.isRemarks(card.toString())
          || card.chars().filter(known -> known == '@').count() % 2 == 1) {
        card.append(' ');
      } else {
        int stop = Columns.next(card.toString(), format, card.length());
        card.append(" ".repeat(Math.max(1, stop - card.length())));
      }
    }
    return card.substring(start);
  }

  private String firstCard() {
    return LINE_BREAK.split(cards, 2)[0];
  }

  private String lastCard() {
    return cards.substring(Math.max(cards.lastIndexOf('\n'), cards.lastIndexOf('\r')) + 1);
  }
}
