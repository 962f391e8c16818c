package org.series200.easycoder.passes;

import static org.series200.easycoder.syntax.easycoder.EasycoderPackage.Literals.STATEMENT__CARD_NUMBER;
import static org.series200.easycoder.syntax.easycoder.EasycoderPackage.Literals.STATEMENT__MARK;
import static org.series200.easycoder.syntax.easycoder.EasycoderPackage.Literals.STATEMENT__MISPLACED_OP_CODE;
import static org.series200.easycoder.syntax.easycoder.EasycoderPackage.Literals.STATEMENT__OVERFLOW;
import static org.series200.easycoder.syntax.easycoder.EasycoderPackage.Literals.STATEMENT__REMARKS;
import static org.series200.easycoder.syntax.easycoder.EasycoderPackage.Literals.STATEMENT__TYPE;

import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.series200.easycoder.cards.CardFormat;
import org.series200.easycoder.cards.Directive;
import org.series200.easycoder.parsing.SourceCard;
import org.series200.easycoder.parsing.Span;
import org.series200.easycoder.problems.Diagnostics;
import org.series200.easycoder.problems.Lookalikes;
import org.series200.easycoder.problems.Problem;
import org.series200.easycoder.syntax.easycoder.LocationField;
import org.series200.easycoder.syntax.easycoder.Statement;
import org.series200.media.Characters;

/** Finds cards whose text is in the wrong columns, and says where it should be. */
final class CardChecks {
  private static final Pattern CARD_NUMBER = Pattern.compile("[0-9 ]+");

  private final Diagnostics diagnostics;

  CardChecks(Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
  }

  /** Returns whether the card's fields can be trusted. If not, one fault has been reported. */
  boolean isLegible(SourceCard card) {
    Statement statement = card.statement();
    if (statement.getTabbed() != null) {
      int column = card.text().indexOf('\t');
      diagnostics.report(
          Problem.TAB,
          card,
          new Span(column, column + 1),
          "a tab does not say which column follows; fields are found by column, so use blanks");
      return false;
    }
    // A parameter may push the remarks of a copied card off its end.
    if (statement.getOverflow() != null
        && (card.call() == null || statement.getRemarks() == null)) {
      report(
          Problem.PAST_COLUMN_80,
          card,
          STATEMENT__OVERFLOW,
          "text goes past column 80, the end of the card");
    }
    return hasSoundStart(card) && (card.isRemarks() || card.isMacroCall() || hasSoundOpCode(card));
  }

  /** Reports an operand that the statement must have, and returns whether it has so many. */
  boolean hasOperands(SourceCard card, int least, String form) {
    if (card.operands().size() >= least) {
      return true;
    }
    Statement statement = card.statement();
    String name = Objects.requireNonNullElse(statement.getOpCode(), "this op code");
    if (card.operands().isEmpty() && statement.getRemarks() != null) {
      report(
          Problem.MISSING_OPERAND,
          card,
          STATEMENT__REMARKS,
          "%s needs operands (%s); they start in column %d, and this text in column %d is remarks"
              .formatted(
                  name, form, card.format().operands() + 1, column(card, STATEMENT__REMARKS)));
    } else {
      diagnostics.report(
          Problem.MISSING_OPERAND, card, name + " is missing an operand; its form is " + form);
    }
    return false;
  }

  boolean hasOperands(SourceCard card, Directive directive, int least, int most) {
    if (card.operands().size() > most) {
      diagnostics.report(
          Problem.SURPLUS_OPERAND,
          card,
          card.operands().get(most),
          "too many operands; the form of " + directive + " is " + directive.form());
    }
    return hasOperands(card, least, directive.form());
  }

  /** The statement's punctuation, given its default. */
  Marks marks(SourceCard card, Marks byDefault) {
    Statement statement = card.statement();
    Optional<Marks> marks = byDefault.with(statement.getMark());
    if (marks.isEmpty()
        && statement.getLocation() != null
        && !statement.getLocation().isIndented()) {
      reportTagBegunEarly(card, diagnostics);
    } else if (marks.isEmpty()) {
      report(
          Problem.BAD_MARK,
          card,
          STATEMENT__MARK,
          "'"
              + statement.getMark()
              + "' is not a mark; column 7 takes L, R, A to K, M, N, P, S or T");
    }
    return marks.orElse(byDefault);
  }

  static void reportTagBegunEarly(SourceCard card, Diagnostics diagnostics) {
    if (card.tagFromTypeColumn().isPresent()) {
      diagnostics.reportTagInTypeColumn(Problem.WRONG_COLUMN, card);
      return;
    }
    LocationField location = card.statement().getLocation();
    int end = CardFormat.LOCATION + (location == null ? 0 : location.getName().length());
    String mark = card.statement().getMark();
    diagnostics.report(
        Problem.WRONG_COLUMN,
        card,
        new Span(CardFormat.MARK, end),
        "tag starts in column 7; the location field is 8-"
            + card.format().opCode()
            + (Marks.PLAIN.with(mark).isEmpty() ? ", and '" + mark + "' is not a mark" : ""));
  }

  private boolean hasSoundStart(SourceCard card) {
    String number = card.statement().getCardNumber();
    String type = card.statement().getType();
    if (number != null && number.startsWith("*")) {
      return report(
          Problem.WRONG_COLUMN,
          card,
          STATEMENT__CARD_NUMBER,
          "a remarks card has its * in column 6");
    }
    if ("D".equals(type)) {
      return report(
          Problem.BAD_TYPE, card, STATEMENT__TYPE, "data cards (D in column 6) are not supported");
    }
    if (type != null && !card.isRemarks() && !card.isMacroCall()) {
      return report(
          Problem.BAD_TYPE,
          card,
          STATEMENT__TYPE,
          "'%s' in column 6 is not a card type (*, T, C or L); the location field is 8-%d"
              .formatted(type, card.format().opCode()));
    }
    if (number != null && Lookalikes.asNumber(number).isPresent()) {
      // A scanner does this to every card.
      diagnostics.reportAs(
          Problem.BAD_CARD_NUMBER,
          Problem.BAD_CARD_NUMBER,
          card,
          card.span(card.statement(), STATEMENT__CARD_NUMBER),
          "the card number has letters for digits; h200 format mends it");
    } else if (number != null && !CARD_NUMBER.matcher(number).matches()) {
      report(
          Problem.BAD_CARD_NUMBER,
          card,
          STATEMENT__CARD_NUMBER,
          "columns 1-5 are the card number, so '" + number + "' has no effect");
    }
    return true;
  }

  private boolean hasSoundOpCode(SourceCard card) {
    Statement statement = card.statement();
    CardFormat format = card.format();

    if (statement.getMisplacedOpCode() != null) {
      return report(
          Problem.WRONG_COLUMN,
          card,
          STATEMENT__MISPLACED_OP_CODE,
          "op code starts in column "
              + column(card, STATEMENT__MISPLACED_OP_CODE)
              + "; "
              + opCodeField(format));
    }
    String opCode = statement.getOpCode();
    if (opCode == null) {
      return true;
    }
    int start = Math.max(CardFormat.MARK, card.text().lastIndexOf(' ', format.opCode() - 1) + 1);
    String before = Characters.fold(card.text().substring(start, format.opCode()));
    String word = opCode.split(" ", -1)[0];
    boolean known = CardFormat.isOpCode(opCode);
    if (!before.isEmpty()
        && CardFormat.isOpCode(before + word)
        && (!known || before.length() == 1)) {

      diagnostics.report(
          known ? Problem.SUSPECT_COLUMN : Problem.WRONG_COLUMN,
          card,
          new Span(start, format.opCode() + word.length()),
          "op code starts in column "
              + (start + 1)
              + "; "
              + opCodeField(format)
              + (known ? ", so this is the tag " + before + " and the op code " + word : ""));
    } else if (!known && CardFormat.isOpCode(word)) {
      diagnostics.report(
          Problem.WRONG_COLUMN,
          card,
          "the operands start too early; they belong in column " + (format.operands() + 1));
    } else if (!known) {
      String letters = opCode.replace('0', 'O').replace('1', 'I');
      diagnostics.report(
          Problem.UNKNOWN_OP_CODE,
          card,
          "unknown op code "
              + opCode
              + (CardFormat.isOpCode(letters)
                  ? "; if " + letters + " is meant, it has a digit for a letter"
                  : ""));
    }
    return known;
  }

  private static String opCodeField(CardFormat format) {
    return "the op code field is " + (format.opCode() + 1) + "-" + format.operands();
  }

  private static int column(SourceCard card, EStructuralFeature field) {
    return card.span(card.statement(), field).start() + 1;
  }

  /** Returns false, as the checks do for a fault. */
  private boolean report(
      Problem problem, SourceCard card, EStructuralFeature field, String message) {
    diagnostics.report(problem, card, card.statement(), field, message);
    return false;
  }
}
