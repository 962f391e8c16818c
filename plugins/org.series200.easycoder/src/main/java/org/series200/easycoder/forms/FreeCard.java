package org.series200.easycoder.forms;

import java.util.List;
import java.util.Optional;
import org.series200.easycoder.cards.CardFormat;
import org.series200.easycoder.cards.CardText;

/**
 * The fields of a line, found from its words and not by column.
 *
 * @param operands with the remarks after them
 * @param remarks all that follows the op code, if there are no operands; or a remarks card's text
 * @param doubts what was chosen where the line could be read otherwise
 */
record FreeCard(
    String number,
    char type,
    char mark,
    String tag,
    boolean indented,
    String opCode,
    String operands,
    String remarks,
    Places places,
    List<String> doubts) {
  /** The columns where the fields were found, as in {@link Habits}. */
  record Places(int tag, int gap, int opCode, int operands) {}

  /**
   * Reads a line. Empty if it has no op code, or could as well have another.
   *
   * @param inArea whether the fields of a DA may stand here
   */
  static Optional<FreeCard> read(String line, Habits habits, boolean inArea) {
    return new FieldFinder(line, habits, inArea).find();
  }

  static FreeCard ofRemarks(String number, char type, String text) {
    return new FreeCard(
        number, type, ' ', "", false, "", "", text, new Places(0, 0, 0, 0), List.of());
  }

  boolean isRemarks() {
    return type == '*' || type == 'T';
  }

  /** Empty if the tag does not fit. */
  Optional<String> card(CardFormat format) {
    String start = Shapes.padded(number, CardFormat.TYPE) + type;
    if (isRemarks()) {
      return Optional.of(CardText.clean(start + remarks).stripTrailing());
    }
    String head = start + mark + (indented ? " " : "") + tag;
    if (head.length() > format.opCode()) {
      return Optional.empty();
    }
    // Two octal digits are a machine op code only at the right of the field.
    String field = type == ' ' && opCode.matches("[0-7]{2}") ? "    " + opCode : opCode;
    String card = Shapes.padded(Shapes.padded(head, format.opCode()) + field, format.operands());
    return Optional.of(
        CardText.clean(
                card + (operands.isEmpty() ? " ".repeat(Remarks.INDENT) + remarks : operands))
            .stripTrailing());
  }
}
