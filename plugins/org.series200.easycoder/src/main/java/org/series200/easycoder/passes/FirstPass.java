package org.series200.easycoder.passes;

import java.util.EnumSet;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.series200.easycoder.cards.CardFormat;
import org.series200.easycoder.cards.Directive;
import org.series200.easycoder.cards.Mnemonic;
import org.series200.easycoder.parsing.SourceCard;
import org.series200.easycoder.parsing.Span;
import org.series200.easycoder.problems.Diagnostics;
import org.series200.easycoder.problems.Problem;
import org.series200.easycoder.problems.Spelling;
import org.series200.easycoder.program.Program;
import org.series200.easycoder.syntax.easycoder.Statement;
import org.series200.media.Characters;

/** Takes the cards in order, giving every statement its place and every tag its value. */
public final class FirstPass {
  private final Diagnostics diagnostics;
  private final TagValues symbols;
  private final Layout layout;
  private final CardChecks checks;

  private final LiteralPool literals;
  private final Instructions instructions;
  private final DataStatements data;
  private final ControlStatements control;
  private final Segmentation segmentation;
  private Repetition waiting = Repetition.ONCE;
  private boolean begun;

  /** The END card, once it has been met. */
  private @Nullable SourceCard end;

  /** Whether the last statement could not be read, so that it may have been any. */
  private boolean afterIllegible;

  /** Whether the cards since the last op code can only be fields of a DA that has been lost. */
  private boolean inLostFields;

  private boolean overrun;

  private FirstPass(Program program, Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
    var constants = new Constants(diagnostics);
    symbols = new TagValues(program, constants, diagnostics);
    layout = new Layout(symbols, diagnostics);
    checks = new CardChecks(diagnostics);
    var expressions = new Expressions(symbols, diagnostics);
    literals = new LiteralPool(layout, symbols, expressions, constants, diagnostics);
    instructions = new Instructions(layout, symbols, expressions, literals, checks, diagnostics);
    data = new DataStatements(layout, symbols, expressions, constants, checks, diagnostics);
    control = new ControlStatements(layout, expressions, constants, literals, checks, diagnostics);
    segmentation = new Segmentation(layout, expressions, literals, checks, diagnostics);
  }

  TagValues symbols() {
    return symbols;
  }

  Layout layout() {
    return layout;
  }

  Segmentation segmentation() {
    return segmentation;
  }

  public static FirstPass run(Program program, Diagnostics diagnostics) {
    var pass = new FirstPass(program, diagnostics);
    pass.layOut(program);
    return pass;
  }

  private void layOut(Program program) {
    SourceCard last = program.cards().get(0);
    for (SourceCard card : program.cards()) {
      Context context = layout.begin(card, program.suffixOn(card));
      if (end != null && !card.isRemarks()) {
        overrun(context, end);
      } else if (diagnostics.isGivenUp(card) || !checks.isLegible(card)) {
        passOver(context);
      } else if (!card.isRemarks() && !card.isMacroCall()) {
        statement(context);
        afterIllegible = diagnostics.isGivenUp(card);
      }
      last = card.isRemarks() || card.call() != null ? last : card;
    }
    if (end == null) {
      literals.layDown(last);
    }
    if (end == null && !(afterIllegible && mayBeEnd(last))) {
      diagnostics.report(
          Problem.MISSING_END,
          last,
          begun || afterIllegible
              ? "the program has no END card"
              : "there is no program here: it needs PROG and END cards");
    }
  }

  private static boolean mayBeEnd(SourceCard card) {
    String opCode = Objects.requireNonNullElse(card.statement().getOpCode(), "");
    return Spelling.isNear(opCode, "END") || Characters.fold(card.text()).contains("END");
  }

  /** Goes on from a card that cannot be read, expecting nothing that it might have changed. */
  private void passOver(Context context) {
    diagnostics.giveUp(context.card());
    afterIllegible = true;
    inLostFields = true;
    waiting = Repetition.ONCE;
    layout.doubt();
    defineQuietly(context);
  }

  /** One message is enough for all that follows an early END. */
  private void overrun(Context context, SourceCard early) {
    if (!overrun) {
      diagnostics.report(
          Problem.MISPLACED_STATEMENT,
          context.card(),
          "only remarks may follow the END on line "
              + early.outermost().line()
              + "; a file holds one program, and EX ends any unit but its last");
    }
    overrun = true;
    diagnostics.giveUp(context.card());
    defineQuietly(context);
  }

  private void statement(Context context) {
    SourceCard card = context.card();
    Statement statement = card.statement();
    Optional<Directive> directive = card.directive();
    boolean prog = directive.equals(Optional.of(Directive.PROG));
    if (prog && begun) {
      diagnostics.report(Problem.MISPLACED_STATEMENT, card, "PROG must be the first statement");
      defineQuietly(context);
      return;
    }
    if (!prog && !begun && !afterIllegible) {
      diagnostics.report(
          Problem.MISSING_PROG, card, "the first statement must be PROG, which names the program");
    }
    begun = true;
    if (statement.getOpCode() == null && statement.getMachineCode() == null) {
      fieldOrNothing(context);
      return;
    }
    data.endAreas();
    inLostFields = false;
    Repetition repetition = takeRepetition(directive);
    if (directive.isPresent()) {
      directive(context, directive.get(), repetition);
    } else {
      Mnemonic mnemonic =
          statement.getOpCode() == null
              ? Mnemonic.ofMachineCode(statement.getMachineCode())
              : Mnemonic.named(statement.getOpCode()).orElseThrow();
      instructions.instruction(context, mnemonic, repetition);
    }
  }

  private void directive(Context context, Directive directive, Repetition repetition) {
    switch (directive) {
      case DC, DCW -> data.constant(context, directive, repetition);
      case DSA -> instructions.symbolicAddress(context, repetition);
      case RESV -> data.reserve(context);
      case DA -> data.defineAreas(context);
      case ORG, MORG, LITORG -> control.origin(context, directive);
      case EQU, CEQU -> control.equate(context, directive);
      default -> {
        layout.defineTag(context, Value.direct(context.here()));
        placeless(context, directive);
      }
    }
  }

  /** The statements for which a tag can only mean the location counter. */
  private void placeless(Context context, Directive directive) {
    switch (directive) {
      case PROG -> segmentation.program(context.card());
      case SEG -> segmentation.segment(context.card());
      case EX, XFR, END -> segmentation.endUnit(context, directive);
      case ADMODE -> control.addressMode(context);
      case XBASE -> control.base(context);
      case SFX -> control.suffix(context);
      case RANGE -> control.range(context);
      case CLEAR -> data.clear(context);
      case REP, GEN -> waiting = control.repetition(context, directive);
      default -> control.listingControl(context, directive);
    }
    end = directive == Directive.END ? context.card() : null;
  }

  /** The REP or GEN that applies to a statement; an empty directive stands for an instruction. */
  private Repetition takeRepetition(Optional<Directive> directive) {
    Repetition repetition = waiting;
    waiting = Repetition.ONCE;
    Context context = repetition.context();
    if (context == null) {
      return repetition;
    }
    boolean rep = context.card().directive().orElseThrow() == Directive.REP;
    if (rep
        ? directive
            .filter(EnumSet.of(Directive.DC, Directive.DCW, Directive.DSA)::contains)
            .isPresent()
        : directive.isEmpty()) {
      return repetition;
    }
    diagnostics.report(
        Problem.MISPLACED_STATEMENT,
        context.card(),
        rep ? "REP must be followed by DC, DCW or DSA" : "GEN must be followed by an instruction");
    return Repetition.ONCE;
  }

  private void fieldOrNothing(Context context) {
    SourceCard card = context.card();
    Statement statement = card.statement();
    boolean onlyRemarks =
        statement.getLocation() == null && statement.getMark() == null && card.operands().isEmpty();
    if (onlyRemarks) {
      return;
    }
    if (inLostFields && !card.operands().isEmpty()) {
      defineQuietly(context);
    } else if (!data.field(context)) {
      CardFormat format = card.format();
      diagnostics.report(
          Problem.UNKNOWN_OP_CODE,
          card,
          new Span(CardFormat.LOCATION, card.text().stripTrailing().length()),
          "the card has no op code; the op code field is "
              + (format.opCode() + 1)
              + "-"
              + format.operands());
      passOver(context);
    }
  }

  private void defineQuietly(Context context) {
    symbols.defineQuietly(context.card(), context.here(), layout.unitIndex());
  }
}
