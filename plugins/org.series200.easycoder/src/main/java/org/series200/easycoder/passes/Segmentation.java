package org.series200.easycoder.passes;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.series200.easycoder.cards.Directive;
import org.series200.easycoder.cards.HeaderField;
import org.series200.easycoder.objectcode.ObjectUnit;
import org.series200.easycoder.parsing.SourceCard;
import org.series200.easycoder.problems.Diagnostics;
import org.series200.easycoder.problems.Problem;
import org.series200.easycoder.syntax.easycoder.Operand;
import org.series200.easycoder.syntax.easycoder.Word;
import org.series200.media.Characters;
import org.series200.media.brt.RecordLayout;
import org.series200.media.brt.UnitHeader;
import org.series200.media.brt.UnitName;
import org.series200.media.brt.Visibility;

/** PROG, SEG, EX, XFR and END: the statements that name a program and divide it into units. */
final class Segmentation {
  private final Layout layout;
  private final Expressions expressions;
  private final LiteralPool literals;
  private final CardChecks checks;
  private final Diagnostics diagnostics;
  private final Set<String> segments = new HashSet<>();
  private String program = "";
  private String revision = "000";
  private Visibility visibility = Visibility.A;

  Segmentation(
      Layout layout,
      Expressions expressions,
      LiteralPool literals,
      CardChecks checks,
      Diagnostics diagnostics) {
    this.layout = layout;
    this.expressions = expressions;
    this.literals = literals;
    this.checks = checks;
    this.diagnostics = diagnostics;
  }

  /** The header of the unit at an index. Without SEG it is named by its position. */
  UnitHeader header(int index) {

    String segment =
        Objects.requireNonNullElse(layout.units().get(index).segment, ObjectUnit.segmentAt(index));
    return new UnitHeader(new UnitName(program, segment), revision, visibility);
  }

  void program(SourceCard card) {
    if (!checks.hasOperands(card, Directive.PROG, 1, 3)) {
      return;
    }
    List<Operand> operands = card.operands();
    program = name(card, operands.get(0), UnitName.PROGRAM_LENGTH);
    if (program.length() > UnitName.PROGRAM_LENGTH) {
      program = program.substring(0, UnitName.PROGRAM_LENGTH);
      diagnostics.report(
          Problem.LONG_NAME,
          card,
          operands.get(0),
          "a program name has six characters; this one is cut to " + program);
    }
    if (operands.size() > 1 && operands.get(1) instanceof Word word) {
      Optional<String> octal = HeaderField.read(word.getText(), revision.length());
      if (octal.isPresent()) {
        revision = octal.get();
      } else if (word.getText().matches("[0-9]{1,3}")) {
        revision = "0".repeat(3 - word.getText().length()) + word.getText();
      } else {
        diagnostics.report(
            Problem.MALFORMED_OPERAND, card, word, "the revision number is three digits");
      }
    }
    if (operands.size() > 2 && operands.get(2) instanceof Word word) {
      Visibility.parse(word.getText())
          .ifPresentOrElse(
              parsed -> visibility = parsed,
              () ->
                  diagnostics.report(
                      Problem.MALFORMED_OPERAND,
                      card,
                      word,
                      "visibility is letters and digits written together, or * for none"));
    }
  }

  void segment(SourceCard card) {
    Layout.Unit unit = layout.unit();
    if (unit.doubtedAt == unit.items.size()) {
      unit.doubtedAt = -1;
    } else if (unit.segment != null || !unit.items.isEmpty()) {
      diagnostics.report(
          Problem.MISPLACED_STATEMENT,
          card,
          "SEG must come at the start of a loading unit; end the one before it with EX");
    } else if (checks.hasOperands(card, Directive.SEG, 1, 1)) {
      String name = name(card, card.operands().get(0), UnitName.SEGMENT_LENGTH);
      if (name.length() > UnitName.SEGMENT_LENGTH) {
        diagnostics.report(
            Problem.MALFORMED_OPERAND,
            card,
            card.operands().get(0),
            "a segment name has two characters");
      } else {
        unit.segment = name;
      }
    }
  }

  /** EX, XFR and END. */
  void endUnit(Context context, Directive directive) {
    SourceCard card = context.card();
    if (directive != Directive.XFR) {
      literals.layDown(card);
    }
    Layout.Unit unit = layout.unit();
    unit.lastCard = card;
    if (checks.hasOperands(card, directive, directive == Directive.END ? 0 : 1, 1)
        && !card.operands().isEmpty()) {
      unit.start =
          () ->
              expressions
                  .number(
                      context,
                      card.operands().get(0),
                      "the starting address",
                      0,
                      RecordLayout.ADDRESS_LIMIT - 1)
                  .orElse(0);
    }
    layout.list(card, unit.start);
    String segment = header(layout.unitIndex()).name().segment();
    if (!segments.add(segment) && !diagnostics.hasErrors()) {
      diagnostics.report(
          Problem.DUPLICATE_SEGMENT,
          card,
          "this ends a second segment named "
              + segment
              + "; a call by name finds whichever is nearer");
    }
    if (directive != Directive.END) {
      layout.beginUnit();
    }
  }

  private String name(SourceCard card, Operand operand, int length) {
    String name = operand instanceof Word word ? word.getText() : "";
    int foreign = Characters.firstForeign(name);
    if (name.isEmpty() || foreign >= 0) {
      diagnostics.report(
          Problem.MALFORMED_OPERAND,
          card,
          operand,
          foreign >= 0
              ? Characters.foreignMessage(name.codePointAt(foreign))
              : "the name is missing");
      return "";
    }
    return HeaderField.read(name, length).orElse(name);
  }
}
