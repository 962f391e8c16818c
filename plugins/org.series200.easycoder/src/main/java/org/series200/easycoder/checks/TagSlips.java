package org.series200.easycoder.checks;

import static org.series200.easycoder.syntax.easycoder.EasycoderPackage.Literals.DEFINITION__NAME;

import java.util.Optional;
import org.series200.easycoder.cards.CardFormat;
import org.series200.easycoder.cards.Directive;
import org.series200.easycoder.objectcode.ObjectCode;
import org.series200.easycoder.parsing.SourceCard;
import org.series200.easycoder.parsing.Span;
import org.series200.easycoder.problems.Diagnostics;
import org.series200.easycoder.problems.Problem;
import org.series200.easycoder.program.Occurrence;
import org.series200.easycoder.program.Program;
import org.series200.easycoder.program.Symbol;
import org.series200.easycoder.syntax.easycoder.LocationField;

/** Finds tags that do not name what they seem to. */
final class TagSlips {
  /** After a mark, a shorter number is likelier to be the rest of a tag than an address. */
  private static final int ADDRESS_DIGITS = 4;

  private TagSlips() {}

  static void check(Program program, ObjectCode code, SourceCard card, Diagnostics diagnostics) {
    LocationField location = card.statement().getLocation();
    if (location == null
        || location.isIndented()
        || (card.statement().getMark() == null && !card.is(Directive.RESV))) {
      return;
    }
    String name = location.getName();
    Optional<Symbol> symbol = program.occurrence(location).map(Occurrence::symbol);
    boolean used = symbol.filter(tag -> tag.references().findAny().isPresent()).isPresent();
    String mark = card.statement().getMark();
    if (mark != null && !used && isOneWord(program, card, mark, name)) {
      diagnostics.report(
          Problem.TAG_IN_MARK_COLUMN,
          card,
          new Span(CardFormat.MARK, CardFormat.LOCATION + name.length()),
          "%s starts in column 7, so it is the mark %s and the %s %s; if it is one tag, start it in column 8"
              .formatted(mark + name, mark, symbol.isPresent() ? "tag" : "address", name));
    } else if (card.is(Directive.RESV)
        && symbol.flatMap(code::value).filter(value -> value.tag().length() == 0).isPresent()
        && (used || card.textOf(card.operands().get(0)).matches("0+"))) {
      diagnostics.report(
          Problem.TAG_ON_EMPTY_AREA,
          card,
          location,
          DEFINITION__NAME,
          "this RESV reserves nothing, so %s names the location before it; indent the tag to column 9 to name the next one"
              .formatted(name));
    }
  }

  /** Whether a mark, and a location field that nothing refers to, are better read as one tag. */
  private static boolean isOneWord(Program program, SourceCard card, String mark, String name) {
    String whole = mark + name;
    if (card.format().objectionToTag(whole).isPresent() || program.defines(card, whole)) {
      return false;
    }
    if (Program.OUT_OF_SEQUENCE.matcher(name).matches()) {
      return name.length() < ADDRESS_DIGITS;
    }
    // A routine's tags are there for any caller to use, and a parameter cannot reach column 7.
    boolean offered = card.call() != null && card.directive().isPresent();
    return !offered && !isRecordMark(card, mark);
  }

  /** The idiom that ends a transfer: one blank, with the item mark added to its word mark. */
  private static boolean isRecordMark(SourceCard card, String mark) {
    return card.is(Directive.DCW)
        && "LR".contains(mark)
        && card.textOf(card.operands().get(0)).matches("[#=]1(A ?|C[0-7]+)?|@ @");
  }
}
