package org.series200.easycoder.editing;

import java.util.stream.IntStream;
import org.series200.easycoder.cards.CardFormat;

/**
 * The replacement of some columns of a card, from {@code start} up to {@code end}. Applying it
 * leaves the later fields where they were, and to that end adds or removes nothing but blanks.
 * Fields that are out of their columns are not held, so that they can be lined up by hand.
 */
public record FieldEdit(int start, int end, String text) {
  /**
   * The card after the edit.
   *
   * @param pushed whether the text had no room in its field, and moved the rest out of its columns
   */
  public record Result(String card, boolean pushed) {}

  /** The card as an editor that knew nothing of columns would leave it. */
  public String plain(String card) {
    return card.substring(0, start) + text + card.substring(end);
  }

  public Result apply(String card, CardFormat format) {
    var plain = new Result(plain(card), false);
    if (end >= card.stripTrailing().length() || card.contains("\t")) {
      return plain;
    }
    CardLayout layout = CardLayout.of(card, format);
    int last = Math.max(start, end - 1);
    boolean onlyBlanks = text.isBlank() && card.substring(start, end).isBlank();
    int remarks = remarks(layout, onlyBlanks);
    int[] ends =
        IntStream.concat(
                layout.fixedEnds(),
                IntStream.concat(IntStream.of(remarks), layout.selector().stream()))
            .toArray();
    int from = IntStream.of(ends).filter(stop -> stop <= last).max().orElse(0);
    int limit = IntStream.of(ends).filter(stop -> stop > last).min().orElse(Integer.MAX_VALUE);
    if (start < from && (onlyBlanks || !layout.isWhole())) {
      return plain;
    }
    String head = Columns.padded(card.substring(0, start) + text, from);
    if (limit >= card.stripTrailing().length()) {
      return new Result(head + card.substring(end), false);
    }
    if (onlyBlanks && !layout.isInPlace(limit)) {
      return plain;
    }

    String field = head + card.substring(end, limit);
    int used = Math.max(field.stripTrailing().length(), text.isBlank() ? start + text.length() : 0);
    if (limit == remarks && layout.selector().orElse(-1) != limit) {
      // Operands may push the remarks along, since those have no column of their own.
      var push =
          new FieldEdit(limit, limit, " ".repeat(Math.max(0, used + 1 - limit)))
              .apply(card, format);
      String operands = Columns.padded(field.substring(0, used), limit);
      return new Result(operands + push.card().substring(operands.length()), push.pushed());
    }
    return used <= limit
        ? new Result(Columns.padded(field.substring(0, used), limit) + card.substring(limit), false)
        : new Result(plain.card(), layout.isInPlace(limit));
  }

  /** Where the remarks begin, if this edit is before them and should leave them there. */
  private int remarks(CardLayout layout, boolean onlyBlanks) {
    int remarks =
        (onlyBlanks && layout.hasSlippedOperands()
                ? layout.remarksInTheirUsualColumn()
                : layout.remarks(end))
            .orElse(Integer.MAX_VALUE);
    if (remarks == Integer.MAX_VALUE || end > remarks) {
      return Integer.MAX_VALUE;
    }
    // In the blanks before the remarks, editing is how they are moved.
    int endOfOperands = layout.card().substring(0, remarks).stripTrailing().length();
    boolean joins = text.isEmpty() && start == endOfOperands && remarks == start + 1;
    return start > Math.max(endOfOperands, layout.format().operands()) || start == remarks || joins
        ? Integer.MAX_VALUE
        : remarks;
  }
}
