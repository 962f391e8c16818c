package org.series200.easycoder.forms;

import static org.series200.easycoder.cards.CardFormat.SELECTOR;

import java.util.ArrayList;
import java.util.List;
import org.series200.easycoder.cards.CardFormat;
import org.series200.easycoder.cards.CardText;

/** Makes column 75 of the PROG card agree with the format that the other cards are in. */
final class Selector {
  private Selector() {}

  static void mend(Draft draft) {
    List<Line> lines = new ArrayList<>(draft.lines());
    int prog = Bounds.prog(lines);
    String card = prog < 0 ? "" : CardText.clean(lines.get(prog).text()).stripTrailing();
    if (!Shapes.isProg(card) || CardFormat.of(card) == draft.format()) {
      return;
    }
    Line line = lines.get(prog);
    boolean alternate = draft.format() == CardFormat.ALTERNATE;
    int start = Remarks.start(card, draft.format()).orElse(card.length());
    String statement = card.substring(0, start).stripTrailing();
    String remarks = card.substring(start);
    if (statement.length() >= SELECTOR) {
      return;
    }
    draft.found(alternate ? Form.NOT_SELECTED : Form.SELECTED, line);
    lines.set(prog, line.with(alternate ? Shapes.padded(statement, SELECTOR) + "A" : statement));
    // A lone A is a selector that has been moved, and is no remark.
    if (!remarks.equalsIgnoreCase("A")) {
      lines.addAll(prog + 1, Remarks.cards(line.with(remarks)));
    }
    draft.replace(lines);
  }
}
