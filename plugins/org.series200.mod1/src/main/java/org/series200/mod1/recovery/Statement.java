package org.series200.mod1.recovery;

import java.util.ArrayList;
import java.util.List;
import org.series200.easycoder.cards.CardFormat;
import org.series200.media.Characters;

/** A card without its number. One with no op code and no operands is a remarks card. */
record Statement(char mark, String location, String opCode, String operands, String remark) {
  private static final CardFormat FORMAT = CardFormat.STANDARD;

  /** Where remarks begin, counted from the type column. */
  private static final int REMARKS = 40 - CardFormat.TYPE;

  private static final int WIDTH = CardFormat.COLUMNS - CardFormat.TYPE;

  /** With fewer blanks before it, a remark might be taken for a slip in the operands. */
  private static final String GAP = "   ";

  /** A line of its own. */
  static final Statement BLANK = remarks("");

  static Statement of(String opCode, String operands) {
    return new Statement(' ', "", opCode, operands, "");
  }

  static Statement remarks(String text) {
    return new Statement(' ', "", "", "", text);
  }

  Statement tagged(String tag, boolean indented) {
    return new Statement(mark, (indented ? " " : "") + tag, opCode, operands, remark);
  }

  Statement marked(char letter) {
    return new Statement(letter, location, opCode, operands, remark);
  }

  Statement saying(String text) {
    return new Statement(mark, location, opCode, operands, text);
  }

  /** From the type column on. A remark that does not fit goes on in remarks cards. */
  List<String> cards() {
    boolean remarks = opCode.isEmpty() && operands.isEmpty();
    String card =
        remarks
            ? "* "
            : " "
                + mark
                + pad(location, FORMAT.opCode() - CardFormat.LOCATION)
                + pad(opCode, CardFormat.OP_CODE_WIDTH)
                + operands
                + GAP;
    String margin = remarks ? card : pad("*", REMARKS);
    List<String> cards = new ArrayList<>();
    card = pad(card, margin.length());
    String rest = Characters.fold(remark);
    while (card.length() + rest.length() > WIDTH && !rest.isEmpty()) {
      int blank = rest.lastIndexOf(' ', WIDTH - card.length());
      int cut = blank >= 0 ? blank : card.equals(margin) ? WIDTH - card.length() : 0;
      cards.add((card + rest.substring(0, cut)).stripTrailing());
      rest = rest.substring(cut).stripLeading();
      card = margin;
    }
    cards.add((card + rest).stripTrailing());
    return cards;
  }

  private static String pad(String text, int width) {
    return text + " ".repeat(Math.max(0, width - text.length()));
  }
}
