package org.series200.easycoder.fixes;

import java.util.stream.Stream;
import org.series200.easycoder.cards.CardFormat;
import org.series200.easycoder.editing.CardEdits;
import org.series200.easycoder.editing.Columns;
import org.series200.easycoder.editing.Formatting;
import org.series200.easycoder.parsing.SourceCard;
import org.series200.easycoder.parsing.Span;
import org.series200.easycoder.problems.Lookalikes;

/** Corrections to the fields before the operands, and to where the fields stand. */
final class FieldFixes {
  private FieldFixes() {}

  static Stream<Fix> reflow(Site at) {
    String label =
        at.place().written().contains("\t")
            ? "Replace the tabs, putting the fields in their columns"
            : "Put the fields in their columns";
    return Formatting.reflow(at.card(), at.format()).stream()
        .filter(laid -> !laid.equals(at.card().stripTrailing()))
        .flatMap(laid -> at.become(label, laid));
  }

  static Stream<Fix> number(Site at) {
    String digits = Lookalikes.digits(CardFormat.columns(at.card(), 0, CardFormat.TYPE));
    String number =
        digits.matches("[0-9]{5}") ? digits : at.numberBetween(at.line() - 1, at.line() + 1);
    return at.become(
        number.isEmpty() ? "Clear columns 1-5" : "Number the card " + number,
        at.overpunched(0, Columns.padded(number, CardFormat.TYPE)));
  }

  static Stream<Fix> clearType(Site at) {
    // With text in column 7 too, it is rather the start of a word.
    return CardFormat.columns(at.card(), CardFormat.MARK, CardFormat.LOCATION).isBlank()
        ? at.become("Clear column 6", at.overpunched(CardFormat.TYPE, " "))
        : Stream.empty();
  }

  static Stream<Fix> clearMark(Site at) {
    return at.become("Clear column 7", at.overpunched(CardFormat.MARK, " "));
  }

  static Stream<Fix> endCall(Site at) {
    return at.become("Put L in column 6", at.overpunched(CardFormat.TYPE, "L"));
  }

  static Stream<Fix> makeRemarks(Site at) {
    return CardEdits.toggleRemarks(at.analysis().source(), at.line(), at.line()).values().stream()
        .flatMap(card -> at.become("Turn the card into remarks", card));
  }

  /** What stands past the end of the card goes onto a remarks card, from the word that crosses. */
  static Stream<Fix> continueRemarks(Site at) {
    String card = at.card().stripTrailing();
    int cut = card.lastIndexOf(' ', CardFormat.COLUMNS);
    int earliest =
        CardFormat.isRemarks(card) ? CardFormat.LOCATION : Columns.endOfOperands(card, at.format());
    if (cut < earliest) {
      return Stream.empty();
    }
    String number = Columns.padded(at.numberBetween(at.line(), at.line() + 1), CardFormat.TYPE);
    return at.become(
        "Continue the remarks on a new card",
        card.substring(0, cut).stripTrailing() + "\n" + number + "*" + card.substring(cut));
  }

  static Stream<Fix> removeTag(Site at) {
    return at.place().span().start() >= at.format().opCode()
        ? Stream.empty()
        : at.replace("Remove this " + at.place().text(), "");
  }

  /** From column 7 to column 8, or from there to column 9. */
  static Stream<Fix> shiftTag(Site at) {
    Span tag = at.place().span();
    return tag.end() >= at.format().opCode()
        ? Stream.empty()
        : at.become(
            "Start " + at.place().text() + " in column " + (tag.start() + 2),
            at.overpunched(tag.start(), " " + at.card().substring(tag.start(), tag.end())));
  }

  static Stream<Fix> tagFromType(Site at) {
    return at.assembled().flatMap(SourceCard::tagFromTypeColumn).stream()
        .flatMap(
            tag ->
                at.become(
                    "Start " + tag + " in column 8", at.overpunched(CardFormat.TYPE, "  " + tag)));
  }

  /** Any remarks after them stay where they are. */
  static Stream<Fix> moveOperands(Site at) {
    int field = at.format().operands();
    Span text = at.place().span();
    return text.start() <= field || !at.card().substring(field, text.start()).isBlank()
        ? Stream.empty()
        : at.become(
            "Start the operands in column " + (field + 1),
            at.overpunched(
                field,
                Columns.padded(at.card().substring(text.start(), text.end()), text.end() - field)));
  }
}
