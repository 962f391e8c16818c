package org.series200.easycoder.cards;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import org.series200.media.Characters;

/** Divides a source card into tokens that cover every column. It never fails. */
public final class CardScanner {
  private static final Pattern MACHINE_CODE = Pattern.compile(" {4}[0-7]{2}");

  private CardScanner() {}

  public static List<Token> scan(String line, CardFormat programFormat) {
    // After a tab nothing is known about columns, so the card ends there.
    int tab = line.indexOf('\t');
    int end = Math.min(tab >= 0 ? tab : line.length(), CardFormat.COLUMNS);
    String card = line.substring(0, end);
    var cursor = new TokenCursor(card);
    cursor.takeField(TokenKind.CARD_NUMBER, CardFormat.TYPE);
    char type = cursor.peek(0);
    cursor.takeField(TokenKind.TYPE, CardFormat.MARK);
    if (!CardFormat.isRemarks(card)) {
      CardFormat format = CardFormat.ofProgCard(card).orElse(programFormat);
      cursor.takeField(TokenKind.MARK, CardFormat.LOCATION);
      cursor.takeField(TokenKind.LOCATION, format.opCode());
      statement(cursor, format, type == 'C' || type == 'L');
    }
    cursor.takeField(TokenKind.REMARKS, end);
    List<Token> tokens = cursor.tokens();
    if (end < line.length()) {
      TokenKind rest =
          tab == end
              ? TokenKind.TABBED
              : line.substring(end).isBlank() ? TokenKind.BLANKS : TokenKind.OVERFLOW;
      tokens.add(new Token(rest, end, line.length()));
    }
    return tokens;
  }

  /** Whether a card is an instruction, or a macro call that may copy some. */
  public static boolean isExecutable(String line, CardFormat format) {
    return scan(line, format).stream()
        .anyMatch(
            token -> {
              String text = Characters.fold(line.substring(token.start(), token.end()));
              return switch (token.kind()) {
                case TYPE -> text.equals("C") || text.equals("L");
                case OP_CODE -> Mnemonic.named(text).isPresent();
                default -> token.kind() == TokenKind.MACHINE_CODE;
              };
            });
  }

  /** A card's tag, op code and operands in upper case, a blank apart; empty for remarks. */
  public static String statement(String line, CardFormat format) {
    var text = new StringBuilder();
    for (Token token : scan(line, format)) {
      String part = Characters.fold(line.substring(token.start(), token.end()));
      switch (token.kind()) {
        case CARD_NUMBER, TYPE, MARK, BLANKS, INDENT, REMARKS, OVERFLOW -> {}
        case LOCATION, OP_CODE, MACHINE_CODE -> text.append(part).append(' ');
        default -> text.append(part);
      }
    }
    return text.toString().strip();
  }

  /** Which of a card's operands, counted from 0, is written at a column. */
  public static OptionalInt operandAt(String line, CardFormat format, int column) {
    int operand = 0;
    for (Token token : scan(line, format)) {
      boolean isOperand =
          token.start() >= format.operands()
              && token.kind() != TokenKind.BLANKS
              && token.kind() != TokenKind.REMARKS;
      if (token.kind() == TokenKind.COMMA) {
        operand++;
      } else if (isOperand && token.start() <= column && column < token.end()) {
        return OptionalInt.of(operand);
      }
    }
    return OptionalInt.empty();
  }

  private static void statement(TokenCursor cursor, CardFormat format, boolean macroCall) {
    String field = cursor.ahead(CardFormat.OP_CODE_WIDTH);
    String opCode = field.strip();
    Optional<Mnemonic> mnemonic = Mnemonic.named(opCode);
    if (!macroCall && field.startsWith("RESV,")) {
      cursor.take(TokenKind.OP_CODE, "RESV".length());
      cursor.takeField(TokenKind.FILL, format.operands());
    } else if (!macroCall && field.startsWith(" ") && MACHINE_CODE.matcher(field).matches()) {
      mnemonic = Optional.of(Mnemonic.ofMachineCode(opCode));
      cursor.takeField(TokenKind.MACHINE_CODE, format.operands());
    } else {
      cursor.takeField(
          macroCall || !field.startsWith(" ") ? TokenKind.OP_CODE : TokenKind.MISPLACED_OP_CODE,
          format.operands());
    }
    var operands = new OperandScanner(cursor);
    if (macroCall) {
      operands.parameters();
    } else if (mnemonic.isPresent()) {
      operands.instruction(mnemonic.get());
    } else {
      operands.directive(Directive.named(opCode).orElse(null));
    }
  }
}
