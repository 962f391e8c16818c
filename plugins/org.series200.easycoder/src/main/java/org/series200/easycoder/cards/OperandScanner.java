package org.series200.easycoder.cards;

import java.math.BigInteger;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Divides the operands field into tokens. What an operand may be depends on op code and place. */
final class OperandScanner {

  private static final IntPredicate DIGIT = between('0', '9');
  private static final IntPredicate LETTER = between('A', 'Z');
  private static final IntPredicate IN_TAG = LETTER.or(DIGIT);
  private static final IntPredicate IN_OPERAND = between(' ', ' ').or(between(',', ',')).negate();

  private final TokenCursor cursor;

  OperandScanner(TokenCursor cursor) {
    this.cursor = cursor;
  }

  void instruction(Mnemonic mnemonic) {
    operands(
        index -> {
          if (index < mnemonic.addresses(index + operandsLeft())) {
            addressOrLiteral();
          } else {
            variant();
          }
        });
  }

  /** Also scans the field cards of a DA, and unknown op codes, for which there is no directive. */
  void directive(@Nullable Directive directive) {
    if (directive == null) {
      operands(index -> addressOrLiteral());
      return;
    }
    switch (directive) {
      case DC, DCW, CEQU -> operands(index -> constant());
      case PROG, SEG, DA, SFX, SKIP, SETLIN -> operands(index -> word());
      case DSA -> operands(index -> either(index < 2, this::addressOrLiteral, this::variant));
      case CLEAR ->
          operands(
              index ->
                  either(
                      index < 2,
                      this::address,
                      () -> cursor.take(TokenKind.TEXT, cursor.span(0, c -> c != ' '))));
      default -> operands(index -> addressOrLiteral());
    }
  }

  /**
   * A parameter is any text, but blanks and commas inside an alphanumeric constant belong to it.
   */
  void parameters() {
    operands(
        index -> {
          int digits = cursor.span(1, DIGIT);
          boolean counted = startsCount(0) && cursor.peek(digits) == 'A';
          int quoted =
              cursor.peek(0) == '@' ? delimitedLength() : counted ? digits + 1 + count(digits) : 0;
          cursor.take(TokenKind.TEXT, cursor.span(quoted, IN_OPERAND));
        });
  }

  private static void either(boolean condition, Runnable ifTrue, Runnable ifFalse) {
    (condition ? ifTrue : ifFalse).run();
  }

  private void operands(IntConsumer operand) {
    for (int index = 0; cursor.peek(0) != ' '; index++) {
      operand.accept(index);
      cursor.take(TokenKind.STRAY, cursor.span(0, IN_OPERAND));
      if (cursor.peek(0) == ',') {
        cursor.take(TokenKind.COMMA, 1);
      }
    }
  }

  private int operandsLeft() {
    int operands = 1;
    for (int ahead = 0; cursor.peek(ahead) != ' '; ahead++) {
      operands += cursor.peek(ahead) == ',' ? 1 : 0;
    }
    return operands;
  }

  private void word() {
    cursor.take(TokenKind.TEXT, cursor.span(0, IN_OPERAND));
  }

  private void variant() {
    int length = cursor.span(0, IN_OPERAND);
    boolean tag = length >= 2 && LETTER.test(cursor.peek(0)) && cursor.span(0, IN_TAG) == length;
    cursor.take(tag ? TokenKind.TAG : TokenKind.TEXT, length);
  }

  private void addressOrLiteral() {
    int name = cursor.span(0, IN_TAG);
    if (cursor.peek(0) == '@' || startsCount(0)) {
      constant();
    } else if (LETTER.test(cursor.peek(0)) && startsCount(name)) {
      cursor.take(TokenKind.AREA_TAG, name);
      cursor.take(TokenKind.LENGTH, cursor.span(1, DIGIT));
    } else {
      address();
    }
  }

  private void address() {
    boolean indirect = cursor.peek(0) == '(';
    cursor.take(TokenKind.OPEN, indirect ? 1 : 0);
    primary();
    while (cursor.peek(0) == '+' || cursor.peek(0) == '-') {
      cursor.take(TokenKind.SIGN, 1);
      primary();
    }
    cursor.take(TokenKind.CLOSE, indirect && cursor.peek(0) == ')' ? 1 : 0);
  }

  private void primary() {
    int length = cursor.span(0, IN_TAG);
    if (cursor.peek(0) == '*') {
      cursor.take(TokenKind.ASTERISK, 1);
    } else if (cursor.peek(0) == '\'') {
      cursor.take(TokenKind.APOSTROPHE, 1);
    } else if (cursor.span(0, DIGIT) == length) {
      cursor.take(TokenKind.DIGITS, length);
    } else {
      cursor.take(
          CardFormat.REGISTER.matcher(cursor.ahead(length)).matches()
              ? TokenKind.REGISTER
              : TokenKind.TAG,
          length);
    }
  }

  private void constant() {
    char first = cursor.peek(0);
    if (startsCount(0)) {
      counted();
    } else if (DIGIT.test(first) || first == '+' || first == '-') {
      cursor.take(TokenKind.DECIMAL, cursor.span(0, IN_OPERAND));
    } else if (first == 'F') {
      cursor.take(TokenKind.FLOATING, cursor.span(0, IN_OPERAND));
    } else if (first != '#' && first != '=') {
      cursor.take(TokenKind.DELIMITED, delimitedLength());
    }
  }

  private void counted() {
    int digits = cursor.span(1, DIGIT);
    int count = count(digits);
    cursor.take(TokenKind.LENGTH, digits);
    char kind = cursor.peek(0);
    if (kind == 'A' || kind == 'B' || kind == 'C') {
      cursor.take(TokenKind.KIND, 1);
      cursor.take(TokenKind.BODY, kind == 'A' ? count : cursor.span(0, IN_OPERAND));
    }
  }

  /** On real cards the coding form's # was the punch that prints as an equals sign. */
  private boolean startsCount(int ahead) {
    return (cursor.peek(ahead) == '#' || cursor.peek(ahead) == '=')
        && DIGIT.test(cursor.peek(ahead + 1));
  }

  /** The n of {@code #n}, but no more than a card could hold. */
  private int count(int end) {
    return new BigInteger(cursor.ahead(end).substring(1))
        .min(BigInteger.valueOf(CardFormat.COLUMNS))
        .intValue();
  }

  /** Through the closing delimiter, or to the end of the card if there is none. */
  private int delimitedLength() {
    char delimiter = cursor.peek(0);
    return cursor.span(1, c -> c != delimiter) + 1;
  }

  private static IntPredicate between(char first, char last) {
    return c -> c >= first && c <= last;
  }
}
