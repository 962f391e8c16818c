package org.series200.easycoder.passes;

import static org.series200.easycoder.syntax.easycoder.EasycoderPackage.Literals.OPERAND__STRAY;
import static org.series200.easycoder.syntax.easycoder.EasycoderPackage.Literals.STATEMENT__REMARKS;
import static org.series200.machine.instructions.AddressMode.DIRECT;
import static org.series200.machine.instructions.AddressMode.INDIRECT;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.eclipse.emf.ecore.EObject;
import org.series200.easycoder.parsing.SourceCard;
import org.series200.easycoder.problems.Diagnostics;
import org.series200.easycoder.problems.Lookalikes;
import org.series200.easycoder.problems.Problem;
import org.series200.easycoder.syntax.easycoder.Address;
import org.series200.easycoder.syntax.easycoder.DecimalNumber;
import org.series200.easycoder.syntax.easycoder.IndexRegister;
import org.series200.easycoder.syntax.easycoder.Omitted;
import org.series200.easycoder.syntax.easycoder.Operand;
import org.series200.easycoder.syntax.easycoder.Primary;
import org.series200.easycoder.syntax.easycoder.SelfReference;
import org.series200.easycoder.syntax.easycoder.TagReference;
import org.series200.easycoder.syntax.easycoder.Term;
import org.series200.machine.instructions.AddressMode;
import org.series200.media.Characters;

/** Evaluates address expressions. An empty result means that the fault has been reported. */
final class Expressions {
  private static final int MAX_DIGITS = 9;

  private final TagValues symbols;
  private final Diagnostics diagnostics;

  Expressions(TagValues symbols, Diagnostics diagnostics) {
    this.symbols = symbols;
    this.diagnostics = diagnostics;
  }

  /** Reports text that follows an operand, or stands in for one. Returns whether there is none. */
  static boolean isWhole(SourceCard card, Operand operand, Diagnostics diagnostics) {
    String stray = operand.getStray();
    if (stray != null) {
      int foreign = Characters.firstForeign(stray);
      String message =
          foreign >= 0
              ? Characters.foreignMessage(stray.codePointAt(foreign))
              : "unexpected '" + stray + "' in the operand" + Lookalikes.hint(card.textOf(operand));
      diagnostics.report(Problem.MALFORMED_OPERAND, card, operand, OPERAND__STRAY, message);
    }
    return stray == null;
  }

  /** Reports a blank after a comma, which makes remarks of the operands that follow. */
  static boolean isEndedByBlank(SourceCard card, Operand operand, Diagnostics diagnostics) {
    boolean ended =
        operand instanceof Omitted
            && card.call() == null
            && card.statement().getRemarks() != null
            && card.span(card.statement(), STATEMENT__REMARKS).start()
                == card.span(operand).start() + 1;
    if (ended) {
      diagnostics.report(
          Problem.MISSING_OPERAND,
          card,
          operand,
          "a blank ends the operands, so what follows this one is remarks; take it out");
    }
    return ended;
  }

  /** A plain number within bounds: neither indexed nor indirect. */
  OptionalInt number(Context context, Operand operand, String what, int least, int most) {
    Optional<Value> value = value(context, operand);
    if (value.isEmpty()) {
      return OptionalInt.empty();
    }
    long number = value.get().number();
    if (value.get().modifier() != DIRECT) {
      diagnostics.report(
          Problem.ADDRESS_FORM, context.card(), operand, what + " cannot be indexed or indirect");
    } else if (number < least || number > most) {
      diagnostics.report(
          Problem.OUT_OF_RANGE,
          context.card(),
          operand,
          what + " must be from " + least + " to " + most + ", not " + number);
    } else {
      return OptionalInt.of((int) number);
    }
    return OptionalInt.empty();
  }

  /** The characters of an address in the mode in force, moved on by {@code step}. */
  byte[] encode(Context context, Operand operand, long step) {
    Value value = value(context, operand).orElse(Value.direct(0));
    AddressMode mode = context.mode();
    if (!mode.has(value.modifier())) {
      String form =
          value.modifier() == INDIRECT
              ? "indirect addresses"
              : "index register " + AddressMode.registerName(value.modifier());
      // One wrong or missing ADMODE is at the root of them all.
      if (!context.modeLost()) {
        diagnostics.reportAs(
            mode,
            Problem.ADDRESS_FORM,
            context.card(),
            context.card().span(operand),
            "ADMODE " + mode.length() + " has no " + form);
      }
      return new byte[mode.length()];
    }
    return mode.encode(value.number() + step, value.modifier());
  }

  Optional<Value> value(Context context, Operand operand) {
    if (!isWhole(context.card(), operand, diagnostics)) {
      return Optional.empty();
    }
    if (isEndedByBlank(context.card(), operand, diagnostics)) {
      return Optional.empty();
    }
    if (operand instanceof Omitted) {
      return fault(
          Problem.MISSING_OPERAND,
          context,
          operand,
          "an operand is missing here; write 0 for an address to be filled in later");
    }
    if (!(operand instanceof Address address)) {
      return fault(
          Problem.MALFORMED_OPERAND,
          context,
          operand,
          "an address is needed here; only an instruction can have a literal");
    }
    if (address.getTerms().isEmpty() || address.isIndirect() != address.isClosed()) {
      return fault(
          Problem.MALFORMED_OPERAND,
          context,
          operand,
          "an indirect address is an expression between ( and )");
    }
    Optional<Value> sum = sum(context, address.getTerms());
    if (!address.isIndirect() || sum.isEmpty()) {
      return sum;
    }
    return sum.get().modifier() == DIRECT
        ? Optional.of(new Value(sum.get().number(), INDIRECT))
        : fault(
            Problem.ADDRESS_FORM,
            context,
            operand,
            "an address cannot be both indexed and indirect");
  }

  private Optional<Value> sum(Context context, List<Term> terms) {
    Term last = terms.get(terms.size() - 1);
    OptionalInt index = terms.size() > 1 ? index(last) : OptionalInt.empty();
    long number = 0;
    int modifier = DIRECT;
    boolean sound = true;
    for (Term term : terms.subList(0, terms.size() - (index.isPresent() ? 1 : 0))) {
      Optional<Value> value = term(context, term);
      sound &= value.isPresent();
      if (value.isPresent()) {
        number += "-".equals(term.getSign()) ? -value.get().number() : value.get().number();
        modifier = modifier == DIRECT ? value.get().modifier() : modifier;
      }
    }
    if (modifier == INDIRECT && index.orElse(DIRECT) != DIRECT) {
      return fault(
          Problem.ADDRESS_FORM, context, last, "an address cannot be both indexed and indirect");
    }
    if (Math.abs(number) > Integer.MAX_VALUE) {
      return fault(Problem.OUT_OF_RANGE, context, last, "the value " + number + " is too large");
    }
    return sound ? Optional.of(new Value(number, index.orElse(modifier))) : Optional.empty();
  }

  /** The modifier that a last term selects. {@code +X0} removes the one that a tag carries. */
  private OptionalInt index(Term term) {
    if (!"+".equals(term.getSign())) {
      return OptionalInt.empty();
    }
    if (term.getValue() instanceof IndexRegister register) {
      return OptionalInt.of(modifier(register.getRegister()));
    }
    boolean none = term.getValue() instanceof TagReference tag && !symbols.isTag(tag);
    return none ? OptionalInt.of(DIRECT) : OptionalInt.empty();
  }

  static int modifier(String register) {
    return Integer.parseInt(register.substring(1)) + (register.startsWith("Y") ? INDIRECT : 0);
  }

  private Optional<Value> term(Context context, Term term) {
    Primary primary = term.getValue();
    if (primary instanceof TagReference tag) {
      return symbols.lookUp(tag).map(symbol -> new Value(symbol.tag().value(), symbol.modifier()));
    }
    if (primary instanceof DecimalNumber number) {
      var value = new BigInteger(number.getDigits());
      return value.toString().length() <= MAX_DIGITS
          ? Optional.of(Value.direct(value.longValue()))
          : fault(Problem.OUT_OF_RANGE, context, primary, "the number " + value + " is too large");
    }
    if (primary instanceof IndexRegister register) {
      int modifier = modifier(register.getRegister());
      return term.getSign() == null && modifier < INDIRECT
          ? Optional.of(Value.direct(4L * modifier))
          : fault(
              Problem.ADDRESS_FORM,
              context,
              primary,
              "to index an address, write +" + register.getRegister() + " as its last term");
    }
    if (primary == null) {
      return fault(
          Problem.MALFORMED_OPERAND,
          context,
          term,
          "a tag or a number must follow " + term.getSign() + ", with no blank between");
    }
    return Optional.of(
        Value.direct(primary instanceof SelfReference ? context.here() : context.base()));
  }

  private Optional<Value> fault(Problem problem, Context context, EObject part, String message) {
    diagnostics.report(problem, context.card(), part, message);
    return Optional.empty();
  }
}
