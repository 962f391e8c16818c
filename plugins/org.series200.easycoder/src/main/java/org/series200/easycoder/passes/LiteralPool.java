package org.series200.easycoder.passes;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.series200.easycoder.objectcode.SourceMap;
import org.series200.easycoder.parsing.SourceCard;
import org.series200.easycoder.problems.Diagnostics;
import org.series200.easycoder.problems.Problem;
import org.series200.easycoder.syntax.easycoder.Address;
import org.series200.easycoder.syntax.easycoder.AreaLiteral;
import org.series200.easycoder.syntax.easycoder.Constant;
import org.series200.easycoder.syntax.easycoder.DecimalNumber;
import org.series200.easycoder.syntax.easycoder.Operand;
import org.series200.easycoder.syntax.easycoder.TagReference;
import org.series200.easycoder.syntax.easycoder.Term;
import org.series200.machine.instructions.AddressMode;
import org.series200.media.Characters;

/** The literals waiting for the next LITORG, EX or END, in the order of their first use. */
final class LiteralPool {
  /** Longer literals are stored again for every use. */
  private static final int MAX_SHARED = 6;

  /** A literal. It has an address once the pool has been laid down. */
  static final class Literal {
    private final Context context;
    private final Operand operand;
    private final int length;
    private final Supplier<byte[]> characters;
    private int rightmost;

    private Literal(Context context, Operand operand, int length, Supplier<byte[]> characters) {
      this.context = context;
      this.operand = operand;
      this.length = length;
      this.characters = characters;
    }

    int rightmost() {
      return rightmost;
    }
  }

  private final Layout layout;
  private final TagValues symbols;
  private final Expressions expressions;
  private final Constants constants;
  private final Diagnostics diagnostics;

  /** Literals that are shared have equal keys. */
  private final Map<Object, Literal> pending = new LinkedHashMap<>();

  LiteralPool(
      Layout layout,
      TagValues symbols,
      Expressions expressions,
      Constants constants,
      Diagnostics diagnostics) {
    this.layout = layout;
    this.symbols = symbols;
    this.expressions = expressions;
    this.constants = constants;
    this.diagnostics = diagnostics;
  }

  /** Enters an instruction's operand in the pool, if it is a literal. */
  Optional<Literal> enter(Context context, Operand operand) {
    SourceCard card = context.card();
    if (operand instanceof Constant) {
      return Optional.of(constant(context, operand, constants.characters(card, operand)));
    }
    if (operand instanceof AreaLiteral area) {
      Expressions.isWhole(card, operand, diagnostics);
      byte[] blanks = constants.blanks(card, area, area.getLength());
      return Optional.of(add(area, new Literal(context, operand, blanks.length, () -> blanks)));
    }
    if (!(operand instanceof Address address)
        || address.isIndirect()
        || address.getStray() != null) {
      return Optional.empty();
    }
    Term first = address.getTerms().get(0);
    if (first.getSign() == null || first.getValue() == null) {
      return Optional.empty();
    }
    if (first.getSign().equals("+") && first.getValue() instanceof TagReference) {
      var key = List.of(card.textOf(operand), context.mode(), context.suffix());
      return Optional.of(
          add(
              key,
              new Literal(
                  context,
                  operand,
                  context.mode().length(),
                  () -> expressions.encode(context, operand, 0))));
    }
    if (first.getValue() instanceof DecimalNumber number && address.getTerms().size() == 1) {
      return Optional.of(
          constant(context, operand, Constants.decimal(first.getSign() + number.getDigits())));
    }
    diagnostics.report(
        Problem.MALFORMED_OPERAND,
        card,
        operand,
        "an operand that begins with a sign is a literal: a number such as -5, with no further terms, or + and a tag");
    return Optional.of(constant(context, operand, new byte[1]));
  }

  /** Lays the pool down at the location counter, and forgets it. */
  void layDown(SourceCard card) {
    for (Literal literal : pending.values()) {
      int address = layout.advance(literal.length);
      literal.rightmost = address + literal.length - 1;
      if (literal.operand instanceof AreaLiteral area) {
        var tag = new SourceMap.Tag("", literal.rightmost, address, literal.length, false);
        symbols.define(literal.context.card(), area, tag, AddressMode.DIRECT, layout.unitIndex());
      }
      String written = literal.context.card().textOf(literal.operand);
      layout.load(
          new Layout.Slot(card, written, address, literal.length, null),
          1,
          Marks.WORD,
          copy -> literal.characters.get());
    }
    pending.clear();
  }

  private Literal constant(Context context, Operand operand, byte[] characters) {
    Object key = characters.length <= MAX_SHARED ? Characters.text(characters) : operand;
    return add(key, new Literal(context, operand, characters.length, () -> characters));
  }

  private Literal add(Object key, Literal literal) {
    return pending.computeIfAbsent(key, absent -> literal);
  }
}
