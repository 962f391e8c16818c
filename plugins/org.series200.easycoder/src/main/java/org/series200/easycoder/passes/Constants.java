package org.series200.easycoder.passes;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Objects;
import java.util.regex.Pattern;
import org.series200.easycoder.parsing.SourceCard;
import org.series200.easycoder.parsing.Span;
import org.series200.easycoder.problems.Diagnostics;
import org.series200.easycoder.problems.Lookalikes;
import org.series200.easycoder.problems.Problem;
import org.series200.easycoder.syntax.easycoder.CountedConstant;
import org.series200.easycoder.syntax.easycoder.DecimalConstant;
import org.series200.easycoder.syntax.easycoder.DelimitedConstant;
import org.series200.easycoder.syntax.easycoder.FloatingConstant;
import org.series200.easycoder.syntax.easycoder.Operand;
import org.series200.machine.instructions.FloatingNumber;
import org.series200.media.Characters;
import org.series200.media.brt.RecordLayout;

/** Turns the constants of DC, DCW, CEQU and literals into characters. */
final class Constants {
  private static final Pattern DECIMAL = Pattern.compile("[+-]?[0-9]+");
  private static final Pattern FLOATING =
      Pattern.compile("F[+-]?([0-9]+\\.?[0-9]*|\\.[0-9]+)(E[+-]?[0-9]{1,6})?");

  private final Diagnostics diagnostics;

  Constants(Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
  }

  /** At least one character. After a fault, which is reported, their value means nothing. */
  byte[] characters(SourceCard card, Operand operand) {
    if (!Expressions.isWhole(card, operand, diagnostics)) {
      return new byte[1];
    }
    if (operand instanceof DecimalConstant decimal) {
      return DECIMAL.matcher(decimal.getText()).matches()
          ? decimal(decimal.getText())
          : fault(card, operand, "a decimal constant is digits, with or without a sign");
    }
    if (operand instanceof FloatingConstant floating) {
      return floating(card, floating);
    }
    if (operand instanceof DelimitedConstant delimited) {
      return delimited(card, delimited);
    }
    if (operand instanceof CountedConstant counted) {
      return counted(card, counted);
    }
    return fault(card, operand, "a constant is needed here");
  }

  /** The sign, if one is written, goes into the zone bits of the last digit. */
  static byte[] decimal(String text) {
    int zone = text.startsWith("+") ? 020 : text.startsWith("-") ? 040 : 0;
    byte[] digits = Characters.encode(zone == 0 ? text : text.substring(1));
    digits[digits.length - 1] |= (byte) zone;
    return digits;
  }

  /** As many blanks as a count such as {@code #12} says. */
  byte[] blanks(SourceCard card, Operand operand, String count) {
    var length = new BigInteger(count.substring(1));
    if (length.signum() == 0
        || length.compareTo(BigInteger.valueOf(RecordLayout.ADDRESS_LIMIT)) > 0) {
      return fault(
          card,
          operand,
          "the length must be from 1 to " + RecordLayout.ADDRESS_LIMIT + ", not " + length);
    }
    byte[] blanks = new byte[length.intValue()];
    Arrays.fill(blanks, (byte) Characters.BLANK);
    return blanks;
  }

  private byte[] counted(SourceCard card, CountedConstant constant) {
    byte[] field = blanks(card, constant, constant.getLength());
    String body = Objects.requireNonNullElse(constant.getBody(), "");
    if (constant.getKind() == null) {
      return field;
    }
    return switch (constant.getKind()) {
      case "B" -> binary(card, constant, body, field.length);
      case "C" -> octal(card, constant, body, field.length);
      default -> text(card, constant, body + " ".repeat(Math.max(0, field.length - body.length())));
    };
  }

  private byte[] binary(SourceCard card, Operand operand, String digits, int length) {
    if (!DECIMAL.matcher(digits).matches()) {
      return fault(card, operand, "a binary constant is #nB and a decimal number");
    }
    var value = new BigInteger(digits);
    if (value.bitLength() + (value.signum() < 0 ? 1 : 0) > 6 * length) {
      return fault(card, operand, value + " does not fit in " + characters(length));
    }
    return Characters.ofBinary(value, length);
  }

  /** Left-justified, unlike a binary constant. */
  private byte[] octal(SourceCard card, Operand operand, String digits, int length) {
    if (!digits.matches("[0-7]+")) {
      return fault(card, operand, "an octal constant is #nC and the digits 0 to 7");
    }
    if (digits.length() > 2 * length) {
      return fault(
          card, operand, digits.length() + " octal digits do not fit in " + characters(length));
    }
    return Characters.ofBinary(
        new BigInteger(digits, 8).shiftLeft(3 * (2 * length - digits.length())), length);
  }

  private byte[] delimited(SourceCard card, DelimitedConstant constant) {
    String text = constant.getText();
    String delimiter = text.substring(0, 1);
    if (Characters.firstForeign(delimiter) >= 0) {
      return text(card, constant, text);
    }
    if (text.length() < 2 || !text.endsWith(delimiter)) {
      return fault(
          card,
          constant,
          "the constant has no closing "
              + delimiter
              + (delimiter.equals("@") ? "" : "; text is written @TEXT@"));
    }
    return text.length() == 2
        ? fault(card, constant, "the constant is empty")
        : text(card, constant, text.substring(1, text.length() - 1));
  }

  private byte[] text(SourceCard card, Operand operand, String text) {
    if (Characters.firstForeign(text) < 0) {
      return Characters.encode(text);
    }
    int start = card.span(operand).start();
    int column = start + Characters.firstForeign(card.text().substring(start));
    diagnostics.report(
        Problem.BAD_CONSTANT,
        card,
        new Span(column, column + 1),
        Characters.foreignMessage(card.text().codePointAt(column)));
    return new byte[text.length()];
  }

  private byte[] floating(SourceCard card, FloatingConstant constant) {
    if (!FLOATING.matcher(constant.getText()).matches()) {
      return fault(
          card,
          constant,
          "a constant that begins with F is a floating-point number, such as F-2.5E+3");
    }
    return FloatingNumber.nearest(new BigDecimal(constant.getText().substring(1)))
        .map(number -> Characters.ofBinary(number.bits(), FloatingNumber.LENGTH))
        .orElseGet(
            () ->
                fault(
                    card, constant, "the number is beyond the range of the floating-point format"));
  }

  private static String characters(int length) {
    return length + (length == 1 ? " character" : " characters");
  }

  private byte[] fault(SourceCard card, Operand operand, String message) {
    diagnostics.report(
        Problem.BAD_CONSTANT,
        card,
        operand,
        message + Lookalikes.hint(card.textOf(operand).split(" ", -1)[0]));
    return new byte[1];
  }
}
