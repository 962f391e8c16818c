package org.series200.easycoder.passes;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.series200.easycoder.cards.Directive;
import org.series200.easycoder.cards.Mnemonic;
import org.series200.easycoder.parsing.SourceCard;
import org.series200.easycoder.problems.Diagnostics;
import org.series200.easycoder.problems.Lookalikes;
import org.series200.easycoder.problems.Problem;
import org.series200.easycoder.syntax.easycoder.Address;
import org.series200.easycoder.syntax.easycoder.Operand;
import org.series200.easycoder.syntax.easycoder.TagReference;
import org.series200.easycoder.syntax.easycoder.Word;
import org.series200.machine.instructions.AddressMode;
import org.series200.media.Characters;

/** Assembles machine instructions, and DSA, whose operands are those of an instruction. */
final class Instructions {
  /** One operand's characters, given the instruction's context and the step added by GEN. */
  private interface Encoder {
    byte[] encode(Context context, long step);
  }

  private record Part(int length, Encoder encoder) {}

  /** The place of the "C address" among the operands of MAT and MIT. */
  private static final int TABLE_OPERAND = 2;

  /** A table begins at a multiple of this. */
  private static final int TABLE_SIZE = 64;

  private final Layout layout;
  private final TagValues symbols;
  private final Expressions expressions;
  private final LiteralPool literals;
  private final CardChecks checks;
  private final Diagnostics diagnostics;

  Instructions(
      Layout layout,
      TagValues symbols,
      Expressions expressions,
      LiteralPool literals,
      CardChecks checks,
      Diagnostics diagnostics) {
    this.layout = layout;
    this.symbols = symbols;
    this.expressions = expressions;
    this.literals = literals;
    this.checks = checks;
    this.diagnostics = diagnostics;
  }

  void instruction(Context context, Mnemonic mnemonic, Repetition repetition) {
    SourceCard card = context.card();
    checks.hasOperands(card, mnemonic.requiredOperands(), mnemonic.form());
    List<Operand> operands = card.operands();
    List<Part> parts = new ArrayList<>();
    for (Operand operand : operands) {
      boolean address = parts.size() < mnemonic.addresses(operands.size());
      parts.add(
          !address
              ? variant(context, operand)
              : parts.size() == TABLE_OPERAND
                  ? table(context, operand)
                  : addressOrLiteral(context, operand));
    }
    byte[] implied =
        mnemonic.implied() == Mnemonic.NONE ? new byte[0] : new byte[] {(byte) mnemonic.implied()};
    int length = 1 + length(parts) + implied.length;
    int address =
        layout.allocate(context, length, repetition.copies(), true, true, AddressMode.DIRECT);
    layout.load(
        new Layout.Slot(card, null, address, length, context.mode()),
        repetition.copies(),
        checks.marks(card, Marks.WORD),
        copy ->
            ByteBuffer.allocate(length)
                .put((byte) mnemonic.code())
                .put(encode(parts, context.at(address + copy * length), repetition, copy))
                .put(implied)
                .array());
  }

  void symbolicAddress(Context context, Repetition repetition) {
    SourceCard card = context.card();
    if (!checks.hasOperands(card, Directive.DSA, 1, 3)) {
      layout.defineTag(context, Value.direct(context.here()));
      return;
    }
    List<Part> parts = new ArrayList<>();
    for (Operand operand : card.operands()) {
      if (operand instanceof Address address
          && !address.getTerms().isEmpty()
          && "+".equals(address.getTerms().get(0).getSign())) {
        diagnostics.report(
            Problem.MALFORMED_OPERAND,
            card,
            operand,
            "a DSA cannot have a literal; leave the + off");
      }
      parts.add(parts.size() < 2 ? address(context, operand) : variant(context, operand));
    }
    int address =
        layout.allocate(
            context, length(parts), repetition.copies(), false, false, AddressMode.DIRECT);
    layout.load(
        new Layout.Slot(card, null, address, length(parts), null),
        repetition.copies(),
        checks.marks(card, Marks.WORD),
        copy -> encode(parts, context.at(address), repetition, copy));
  }

  private static int length(List<Part> parts) {
    return parts.stream().mapToInt(Part::length).sum();
  }

  private static byte[] encode(List<Part> parts, Context context, Repetition repetition, int copy) {
    var characters = ByteBuffer.allocate(length(parts));
    for (int i = 0; i < parts.size(); i++) {
      characters.put(parts.get(i).encoder.encode(context, repetition.step(i, copy)));
    }
    return characters.array();
  }

  private Part addressOrLiteral(Context context, Operand operand) {
    AddressMode mode = context.mode();
    return literals
        .enter(context, operand)
        .map(
            literal ->
                new Part(
                    mode.length(),
                    (at, step) -> mode.encode(literal.rightmost() + step, AddressMode.DIRECT)))
        .orElseGet(() -> address(context, operand));
  }

  /**
   * The "C address" of MAT or MIT. Two characters there are V1 and V2 to the processor, so in
   * two-character mode those are assembled, from the tag's full value.
   */
  private Part table(Context context, Operand operand) {
    if (equated(operand).filter(characters -> characters.length == 2).isPresent()) {
      return variant(context, operand);
    }
    var literal = literals.enter(context, operand);
    AddressMode mode = context.mode();
    return new Part(
        mode.length(),
        (at, step) -> {
          Value table =
              literal
                  .map(constant -> Value.direct(constant.rightmost()))
                  .or(() -> expressions.value(at, operand))
                  .orElse(Value.direct(0));
          if (!mode.has(table.modifier())) {
            return expressions.encode(at, operand, step);
          }
          long address = table.number() + step;
          checkTable(at.card(), operand, new Value(address, table.modifier()));
          return mode == AddressMode.TWO
              ? Characters.ofBinary(address / TABLE_SIZE, 2)
              : mode.encode(address, table.modifier());
        });
  }

  private void checkTable(SourceCard card, Operand operand, Value table) {
    int beyond = Math.floorMod(table.number(), TABLE_SIZE);
    if (table.modifier() != AddressMode.DIRECT) {
      diagnostics.report(
          Problem.TABLE_ADDRESS,
          card,
          operand,
          "the processor does not index a table's address, or follow it; name the table itself");
    } else if (beyond != 0 && beyond != TABLE_SIZE - 1) {
      // A tag in column 8 names a whole table's last entry, and that serves as well as its first.
      diagnostics.report(
          Problem.TABLE_ADDRESS,
          card,
          operand,
          "a table begins at a multiple of 64, so the processor takes this for %d, not %d; put MORG 64 before the table, and indent its tag"
              .formatted(table.number() - beyond, table.number()));
    }
  }

  /** The characters that CEQU has given to an operand, if it is such a tag alone. */
  private Optional<byte[]> equated(Operand operand) {
    return operand instanceof Address address
            && address.getTerms().size() == 1
            && address.getTerms().get(0).getValue() instanceof TagReference tag
        ? symbols.variant(tag)
        : Optional.empty();
  }

  private Part address(Context context, Operand operand) {
    return new Part(context.mode().length(), (at, step) -> expressions.encode(at, operand, step));
  }

  private Part variant(Context context, Operand operand) {
    SourceCard card = context.card();
    if (operand instanceof Address address
        && address.getTerms().get(0).getValue() instanceof TagReference tag) {
      Optional<byte[]> equated = symbols.variant(tag);
      byte[] characters = equated.orElse(new byte[1]);
      return new Part(
          characters.length,
          (at, step) -> {
            if (symbols.lookUp(tag).isPresent() && equated.isEmpty()) {
              diagnostics.reportAs(
                  List.of(Problem.BAD_VARIANT, card.textOf(operand)),
                  Problem.BAD_VARIANT,
                  card,
                  card.span(operand),
                  "this operand is a variant, so its tag must be defined by CEQU");
            }
            return Characters.ofBinary(
                Characters.binary(characters, 0, characters.length) + step, characters.length);
          });
    }
    String text = operand instanceof Word word ? word.getText() : "";
    int code = text.equals("+") || text.equals("-") ? Characters.FOREIGN : Characters.parse(text);
    if (code == Characters.FOREIGN && !Expressions.isEndedByBlank(card, operand, diagnostics)) {
      diagnostics.report(
          Problem.BAD_VARIANT,
          card,
          operand,
          "this operand is a variant: two octal digits, one character or a CEQU tag; blank, comma, + and - are 15, 73, 20 and 40"
              + Lookalikes.hint(text));
    }
    return new Part(1, (at, step) -> Characters.ofBinary(code + step, 1));
  }
}
