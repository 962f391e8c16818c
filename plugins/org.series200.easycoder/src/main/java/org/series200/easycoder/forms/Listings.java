package org.series200.easycoder.forms;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.series200.easycoder.cards.CardFormat;
import org.series200.media.Characters;

/** Takes the cards out of an assembly listing: our own, or one that is laid out like it. */
final class Listings {
  private static final Pattern HEADING =
      Pattern.compile(" *LINE ADDRESS LR OBJECT CODE +(SOURCE) *");
  private static final Pattern PAGE_HEAD =
      Pattern.compile(" *PROGRAM .{6}  (SEGMENT|SYMBOL TABLE).* PAGE [0-9]+ *");
  private static final Pattern MESSAGE = Pattern.compile(" *\\*{6} (ERROR|WARNING|NOTE)\\b.*");
  private static final Pattern TOTALS = Pattern.compile(" *[0-9]+ ERRORS?, [0-9]+ WARNINGS? *");

  /** Line numbers, addresses, punctuation, object code and flags. */
  private static final Pattern MARGIN_WORD =
      Pattern.compile("[WIR]{0,2}[0-9]+([:.|]|\\+[ML]?)?|[A-Z+|]{1,2}");

  private final Draft draft;
  private final int width;
  private final boolean keepsCopies;
  private final List<Line> cards = new ArrayList<>();
  private boolean inTable;
  private boolean begun;
  private boolean ended;

  private Listings(Draft draft, int width, boolean keepsCopies) {
    this.draft = draft;
    this.width = width;
    this.keepsCopies = keepsCopies;
  }

  /** Our own listing says in its heading where the cards begin. */
  static void extractOwn(Draft draft, boolean keepsCopies) {
    for (Line line : draft.lines()) {
      if (line.text().contains("OBJECT CODE")) {
        Matcher heading = HEADING.matcher(Shapes.expanded(line.text(), Margins.USUAL_TAB));
        if (heading.matches()) {
          draft.change(each -> each.with(Shapes.expanded(each.text(), Margins.USUAL_TAB)));
          extract(draft, heading.start(1), keepsCopies);
          return;
        }
      }
    }
  }

  /**
   * Takes the cards that stand after a margin.
   *
   * @param keepsCopies whether the cards that a macro call copied take the place of the call
   */
  static void extract(Draft draft, int width, boolean keepsCopies) {
    draft.found(
        Form.LISTING,
        draft.lines().stream().filter(line -> !line.isBlank()).findFirst().orElseThrow());
    var listing = new Listings(draft, width, keepsCopies);
    draft.lines().forEach(listing::read);
    draft.replace(listing.cards);
  }

  static boolean isMargin(String margin) {
    return margin.isBlank()
        || Words.of(margin).stream().allMatch(word -> MARGIN_WORD.matcher(word.text()).matches());
  }

  private void read(Line line) {
    String text = line.text();
    String margin = CardFormat.columns(text, 0, width);
    Matcher head = PAGE_HEAD.matcher(text);
    if (head.matches()) {
      inTable = !head.group(1).equals("SEGMENT");
    } else if (TOTALS.matcher(text).matches()) {
      inTable = false;
    } else if (inTable
        || line.isBlank()
        || HEADING.matcher(text).matches()
        || MESSAGE.matcher(text).matches()) {
      return;
    } else if (isMargin(margin) && (!ended || isCard(line.cut(width)))) {
      row(margin, line.cut(width));
    } else if (ended || !begun || isHead(text)) {
      cards.addAll(Remarks.cards(line));
    } else {
      cards.add(line);
    }
  }

  private void row(String margin, Line card) {
    String flag = Shapes.padded(margin, width).substring(Math.max(0, width - 2)).strip();
    boolean generated =
        margin.length() == width && margin.startsWith(" ".repeat(Math.min(width, 7)));
    if (generated && flag.equals("M")) {
      copy(card);
    } else if (!(generated && flag.equals("L"))
        && (!card.isBlank() || Words.of(margin).size() == 1)) {
      cards.add(card);
      begun = true;
      ended = Bounds.hasEndCard(List.of(card)) || (ended && !Shapes.isProg(card.text()));
    }
  }

  private void copy(Line card) {
    if (!keepsCopies) {
      return;
    }
    for (int i = cards.size() - 1; i >= 0 && Shapes.isMacroCall(cards.get(i).text()); i--) {
      Line call = cards.get(i);
      String text = call.text();
      // As in the editor, column 7 of the remarks card keeps the type, so that it can come back.
      String sign = Characters.fold(text.charAt(CardFormat.TYPE)) == 'L' ? "*>" : "*+";
      cards.set(
          i,
          call.with(
              text.substring(0, CardFormat.TYPE)
                  + sign
                  + CardFormat.columns(text, CardFormat.LOCATION, text.length())));
      draft.doubt(
          call, "the library lacks a routine, so the cards that this call copied take its place");
    }
    cards.add(card);
  }

  private boolean isCard(Line line) {
    return !line.isBlank()
        && (Shapes.isSound(line.text(), CardFormat.STANDARD)
            || Shapes.isSound(line.text(), CardFormat.ALTERNATE));
  }

  /** Another assembler's page head has a page number, or is what the listing began with. */
  private boolean isHead(String text) {
    return Characters.fold(text).matches(".*\\bPAGE:? +[0-9]+\\b.*")
        || cards.stream().limit(10).anyMatch(first -> first.text().endsWith("* " + text.strip()));
  }
}
