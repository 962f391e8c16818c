package org.series200.easycoder.passes;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.series200.easycoder.cards.Directive;
import org.series200.easycoder.parsing.SourceCard;
import org.series200.easycoder.problems.Diagnostics;
import org.series200.easycoder.problems.Problem;
import org.series200.easycoder.syntax.easycoder.LocationField;
import org.series200.easycoder.syntax.easycoder.Omitted;
import org.series200.easycoder.syntax.easycoder.Operand;
import org.series200.easycoder.syntax.easycoder.Word;
import org.series200.machine.instructions.AddressMode;
import org.series200.machine.processor.Registers;
import org.series200.media.Characters;
import org.series200.media.brt.RecordLayout;

/** The statements that steer the location counter and the settings, or give a tag its value. */
final class ControlStatements {
  private static final int MAX_VARIANTS = 4;

  private final Layout layout;
  private final Expressions expressions;
  private final Constants constants;
  private final LiteralPool literals;
  private final CardChecks checks;
  private final Diagnostics diagnostics;

  ControlStatements(
      Layout layout,
      Expressions expressions,
      Constants constants,
      LiteralPool literals,
      CardChecks checks,
      Diagnostics diagnostics) {
    this.layout = layout;
    this.expressions = expressions;
    this.constants = constants;
    this.literals = literals;
    this.checks = checks;
    this.diagnostics = diagnostics;
  }

  /** ORG, MORG and LITORG. An indented tag keeps the counter's old value, so as to return to it. */
  void origin(Context context, Directive directive) {
    SourceCard card = context.card();
    if (directive == Directive.MORG) {
      int multiple =
          number(context, directive, "the multiple", 1, RecordLayout.ADDRESS_LIMIT).orElse(1);
      if (Integer.bitCount(multiple) != 1) {
        diagnostics.report(
            Problem.OUT_OF_RANGE,
            card,
            card.operands().get(0),
            "MORG takes a power of two, not " + multiple);
      }
      layout.advance(Math.floorMod(-layout.counter, multiple));
    } else if (directive == Directive.ORG || !card.operands().isEmpty()) {
      OptionalInt origin = number(context, directive, "the origin", 0, Registers.MAX_VALUE);
      layout.lost = origin.isEmpty();
      layout.counter = origin.orElse(layout.counter);
    }
    int origin = layout.counter;
    LocationField location = card.statement().getLocation();
    layout.defineTag(
        context, Value.direct(location != null && location.isIndented() ? context.here() : origin));
    layout.list(card, () -> origin);
    if (directive == Directive.LITORG) {
      literals.layDown(card);
    }
  }

  /** EQU and CEQU. */
  void equate(Context context, Directive directive) {
    SourceCard card = context.card();
    if (card.statement().getLocation() == null) {
      diagnostics.report(
          Problem.MALFORMED_TAG, card, directive + " needs a tag in the location field");
    }
    Optional<Value> value = Optional.empty();
    if (checks.hasOperands(card, directive, 1, 1)) {
      Operand operand = card.operands().get(0);
      value =
          directive == Directive.EQU
              ? expressions.value(context, operand)
              : Optional.of(variants(card, operand));
    }
    if (value.isEmpty()) {
      layout.defineFaultyTag(context);
      return;
    }
    layout.defineTag(context, value.get());
    int listed = (int) value.get().number();
    layout.list(card, () -> listed);
  }

  void addressMode(Context context) {
    OptionalInt length = number(context, Directive.ADMODE, "the addressing mode", 2, 4);
    layout.modeLost = length.isEmpty();
    length.ifPresent(value -> layout.mode = AddressMode.ofLength(value).orElseThrow());
  }

  void base(Context context) {
    number(context, Directive.XBASE, "the base", 0, Registers.MAX_VALUE)
        .ifPresent(base -> layout.base = base);
  }

  /** The resolved program has applied it already. */
  void suffix(Context context) {
    checkWord(context.card(), Directive.SFX, 0, "[^,]");
  }

  /** RANGE loads nothing. With a third operand, it bounds what that addressing mode may load. */
  void range(Context context) {
    SourceCard card = context.card();
    if (!checks.hasOperands(card, Directive.RANGE, 2, 3)) {
      return;
    }
    if (card.operands().size() == 2) {
      layout.list(card, () -> bounds(context).map(Layout.Bounds::low).orElse(0));
      return;
    }
    OptionalInt length =
        expressions.number(context, card.operands().get(2), "the addressing mode", 2, 4);
    bounds(context)
        .filter(bounds -> length.isPresent())
        .ifPresent(
            bounds -> {
              layout.confine(AddressMode.ofLength(length.getAsInt()).orElseThrow(), bounds);
              layout.list(card, bounds::low);
            });
  }

  private Optional<Layout.Bounds> bounds(Context context) {
    SourceCard card = context.card();
    OptionalInt low =
        expressions.number(
            context, card.operands().get(0), "the lowest address", 0, Registers.MAX_VALUE);
    OptionalInt high =
        expressions.number(
            context, card.operands().get(1), "the highest address", 0, Registers.MAX_VALUE);
    if (low.isEmpty() || high.isEmpty()) {
      return Optional.empty();
    }
    if (low.getAsInt() > high.getAsInt()) {
      diagnostics.report(
          Problem.OUT_OF_RANGE,
          card,
          card.operands().get(0),
          "%s is location %d, which is beyond the highest address, %d"
              .formatted(card.textOf(card.operands().get(0)), low.getAsInt(), high.getAsInt()));
      return Optional.empty();
    }
    return Optional.of(new Layout.Bounds(card, low.getAsInt(), high.getAsInt()));
  }

  /** SKIP and SETLIN affect only the listing. */
  void listingControl(Context context, Directive directive) {
    checkWord(
        context.card(), directive, 1, directive == Directive.SKIP ? "H|[0-9]{1,2}" : "[0-9]{1,5}");
  }

  /** REP and GEN. */
  Repetition repetition(Context context, Directive directive) {
    SourceCard card = context.card();
    if (!checks.hasOperands(
        card, directive, 1, directive == Directive.REP ? 1 : Integer.MAX_VALUE)) {
      return new Repetition(context, 1, List.of());
    }
    int copies =
        expressions
            .number(context, card.operands().get(0), "the count", 1, RecordLayout.ADDRESS_LIMIT)
            .orElse(1);
    List<Integer> steps =
        card.operands().stream()
            .skip(1)
            .map(
                step ->
                    step instanceof Omitted
                        ? 0
                        : expressions
                            .number(
                                context, step, "a step", -Registers.MAX_VALUE, Registers.MAX_VALUE)
                            .orElse(0))
            .toList();
    return new Repetition(context, copies, steps);
  }

  private Value variants(SourceCard card, Operand operand) {
    byte[] characters = constants.characters(card, operand);
    if (characters.length > MAX_VARIANTS) {
      diagnostics.report(
          Problem.BAD_CONSTANT,
          card,
          operand,
          "CEQU gives a tag from 1 to 4 characters, such as #2C4060");
      return Value.direct(0);
    }
    return Value.direct(Characters.binary(characters, 0, characters.length));
  }

  private OptionalInt number(
      Context context, Directive directive, String what, int least, int most) {
    return checks.hasOperands(context.card(), directive, 1, 1)
        ? expressions.number(context, context.card().operands().get(0), what, least, most)
        : OptionalInt.empty();
  }

  private void checkWord(SourceCard card, Directive directive, int least, String pattern) {
    checks.hasOperands(card, directive, least, 1);
    if (!card.operands().isEmpty()
        && !(card.operands().get(0) instanceof Word word && word.getText().matches(pattern))) {
      diagnostics.report(
          Problem.MALFORMED_OPERAND,
          card,
          card.operands().get(0),
          "the operand of " + directive + " is: " + directive.form());
    }
  }
}
