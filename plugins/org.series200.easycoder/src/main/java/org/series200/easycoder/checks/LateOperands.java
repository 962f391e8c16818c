package org.series200.easycoder.checks;

import static org.series200.easycoder.syntax.easycoder.EasycoderPackage.Literals.STATEMENT__REMARKS;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.series200.easycoder.cards.CardScanner;
import org.series200.easycoder.cards.Directive;
import org.series200.easycoder.cards.Mnemonic;
import org.series200.easycoder.cards.Token;
import org.series200.easycoder.cards.TokenKind;
import org.series200.easycoder.parsing.SourceCard;
import org.series200.easycoder.parsing.Span;
import org.series200.easycoder.problems.Diagnostics;
import org.series200.easycoder.problems.Problem;
import org.series200.easycoder.program.Program;
import org.series200.media.Characters;

/**
 * Finds operands that begin too late, on a statement that may have none: they would be taken for
 * remarks without a word. The nearer text is to the operands field, and the more it reads like
 * operands of this program, the less it is believed to be a remark.
 */
final class LateOperands {
  /** As many columns as a slip of the hand moves text by. */
  private static final int SLIP = 3;

  /** As many as a tab or a habit does. Further right is where people put remarks. */
  private static final int NEAR = 10;

  private static final Set<TokenKind> NO_OPERAND =
      EnumSet.of(TokenKind.STRAY, TokenKind.TABBED, TokenKind.OVERFLOW);

  private final Program program;
  private final SourceCard card;
  private final int shift;

  /** The card with its remarks moved to the operands field, and the tokens that they then make. */
  private final String moved;

  private final List<Token> tokens;

  private LateOperands(Program program, SourceCard card) {
    this.program = program;
    this.card = card;
    int field = card.format().operands();
    int start = card.span(card.statement(), STATEMENT__REMARKS).start();
    shift = start - field;
    moved = Characters.fold(card.text().substring(0, field) + card.text().substring(start));
    tokens =
        CardScanner.scan(moved, card.format()).stream()
            .filter(token -> token.start() >= field && token.end() > token.start())
            .takeWhile(
                token -> token.kind() != TokenKind.BLANKS && token.kind() != TokenKind.REMARKS)
            .toList();
  }

  static void check(Program program, SourceCard card, Diagnostics diagnostics) {
    if (!card.operands().isEmpty()
        || card.statement().getRemarks() == null
        || !takesOperands(card)) {
      return;
    }
    var late = new LateOperands(program, card);
    if (!late.tokens.isEmpty() && late.areOperands()) {
      int field = card.format().operands();
      diagnostics.report(
          Problem.LATE_OPERANDS,
          card,
          new Span(field + late.shift, late.end() + late.shift),
          "operands start in column %d, so this text in column %d is remarks; move it to column %d"
              .formatted(field + 1, field + late.shift + 1, field + 1));
    }
  }

  private static boolean takesOperands(SourceCard card) {
    String opCode = Objects.requireNonNullElse(card.statement().getOpCode(), "");
    return card.statement().getMachineCode() != null
        || card.is(Directive.END)
        || card.is(Directive.LITORG)
        || card.is(Directive.SFX)
        || Mnemonic.named(opCode).filter(mnemonic -> !mnemonic.form().isEmpty()).isPresent();
  }

  private boolean areOperands() {
    String text = moved.substring(card.format().operands(), end());
    boolean alone = moved.substring(end()).isBlank() || moved.startsWith("  ", end());
    if (card.is(Directive.SFX)) {
      return text.length() == 1 && alone && shift <= NEAR;
    }
    if (shift == 1 && card.directive().isEmpty()) {
      return true;
    }
    if (!isWellFormed(text)) {
      return false;
    }
    boolean known = texts(TokenKind.TAG).allMatch(tag -> program.defines(card, tag));
    boolean namesTags = known && texts(TokenKind.TAG).findAny().isPresent();
    boolean usuallyBare = card.directive().isPresent() || isOneOf("H", "NOP");
    if (texts(TokenKind.COMMA).findAny().isPresent()) {
      return shift <= NEAR ? known || !usuallyBare : known && alone;
    }
    if (shift > NEAR) {
      // One word is a fair remark, unless it is an expression, or the start that END lacks.
      return alone && namesTags && (tokens.size() > 1 || card.is(Directive.END));
    }
    return known && (alone || (shift <= SLIP && !usuallyBare));
  }

  private boolean isWellFormed(String text) {
    return tokens.stream().map(Token::kind).noneMatch(NO_OPERAND::contains)
        && text.chars().anyMatch(Character::isLetterOrDigit)
        && ",+-".indexOf(text.charAt(text.length() - 1)) < 0
        && texts(TokenKind.TEXT)
            .allMatch(variant -> Characters.parse(variant) != Characters.FOREIGN);
  }

  private boolean isOneOf(String... opCodes) {
    return Arrays.asList(opCodes).contains(card.statement().getOpCode());
  }

  private Stream<String> texts(TokenKind kind) {
    return tokens.stream()
        .filter(token -> token.kind() == kind)
        .map(token -> moved.substring(token.start(), token.end()));
  }

  private int end() {
    return tokens.get(tokens.size() - 1).end();
  }
}
