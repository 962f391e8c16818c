package org.series200.easycoder.checks;

import static org.series200.easycoder.syntax.easycoder.EasycoderPackage.Literals.STATEMENT__FILL;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import org.series200.easycoder.cards.Directive;
import org.series200.easycoder.cards.Mnemonic;
import org.series200.easycoder.parsing.SourceCard;
import org.series200.easycoder.parsing.Span;
import org.series200.easycoder.problems.Diagnostics;
import org.series200.easycoder.problems.Lookalikes;
import org.series200.easycoder.problems.Problem;
import org.series200.easycoder.syntax.easycoder.DelimitedConstant;
import org.series200.easycoder.syntax.easycoder.Operand;
import org.series200.easycoder.syntax.easycoder.Word;
import org.series200.machine.instructions.OpCode;
import org.series200.media.Characters;
import org.series200.media.Octal;

/** Finds a letter O or I that stands for a digit, where the statement is valid with the letter. */
final class LetterSlips {
  /** Their variants are characters of data, so a letter is as likely as a digit. */
  private static final Set<OpCode> WITH_DATA_VARIANTS =
      EnumSet.of(OpCode.BCE, OpCode.BBE, OpCode.SST, OpCode.NOP, OpCode.H);

  private LetterSlips() {}

  static void check(SourceCard card, Diagnostics diagnostics) {
    for (Operand operand : card.operands()) {
      if (operand instanceof DelimitedConstant constant) {
        checkDelimiter(card, constant, diagnostics);
      } else if (operand instanceof Word word
          && Lookalikes.isOne(word.getText())
          && wantsDigit(card)) {
        report(card, card.span(word), word.getText(), diagnostics);
      }
    }
    String fill = card.statement().getFill();
    if (fill != null && Lookalikes.isOne(fill.substring(1))) {
      Span span = card.span(card.statement(), STATEMENT__FILL);
      report(card, new Span(span.end() - 1, span.end()), fill.substring(1), diagnostics);
    }
  }

  private static void checkDelimiter(
      SourceCard card, DelimitedConstant constant, Diagnostics diagnostics) {
    String text = constant.getText();
    // Another delimiter is called for when the text holds the usual one.
    if ((Lookalikes.isOne(text.substring(0, 1)) && !text.contains("@"))
        || Lookalikes.asNumber(text).isPresent()) {
      diagnostics.report(
          Problem.LETTER_FOR_DIGIT,
          card,
          constant,
          "the letter %s is taken for a delimiter, so the constant is the text @%s@; %s"
              .formatted(
                  text.charAt(0),
                  text.substring(1, text.length() - 1),
                  Lookalikes.asNumber(text.split(" ", -1)[0])
                      .map(number -> "for the number, write " + number)
                      .orElse("write text between two @, and numbers with the digits 0 and 1")));
    }
  }

  private static boolean wantsDigit(SourceCard card) {
    return card.is(Directive.CLEAR)
        || Optional.ofNullable(card.statement().getOpCode())
            .flatMap(Mnemonic::named)
            .map(Mnemonic::op)
            .filter(op -> !WITH_DATA_VARIANTS.contains(op))
            .isPresent();
  }

  private static void report(SourceCard card, Span span, String letter, Diagnostics diagnostics) {
    diagnostics.report(
        Problem.LETTER_FOR_DIGIT,
        card,
        span,
        "this is the letter %s, whose code is %s; for the digit, write %s"
            .formatted(
                letter, Octal.digits(Characters.parse(letter), 2), Lookalikes.digits(letter)));
  }
}
