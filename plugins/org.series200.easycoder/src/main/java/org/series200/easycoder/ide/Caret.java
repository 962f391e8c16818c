package org.series200.easycoder.ide;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.lsp4j.Position;
import org.series200.easycoder.cards.CardScanner;
import org.series200.easycoder.cards.Mnemonic;
import org.series200.easycoder.cards.Token;
import org.series200.easycoder.cards.TokenKind;
import org.series200.easycoder.checks.MonitorArea;
import org.series200.easycoder.language.Analysis;
import org.series200.easycoder.library.MacroCall;
import org.series200.easycoder.library.Routine;
import org.series200.easycoder.library.RoutineCard;
import org.series200.easycoder.library.RoutineGuide;
import org.series200.easycoder.syntax.easycoder.Operand;
import org.series200.easycoder.syntax.easycoder.Statement;
import org.series200.easycoder.syntax.easycoder.Word;
import org.series200.machine.instructions.OpCode;
import org.series200.machine.instructions.Variants;
import org.series200.media.Characters;

/** A column of a card, and what the card's statement makes of that column. */
record Caret(Analysis analysis, int line, int column) {
  static Caret at(Analysis analysis, Position position) {
    return new Caret(analysis, position.getLine(), Positions.column(analysis, position));
  }

  String card() {
    return analysis.card(line);
  }

  List<Token> tokens() {
    return CardScanner.scan(card(), analysis.format());
  }

  Optional<Mnemonic> mnemonic() {
    return analysis
        .statement(line)
        .filter(statement -> statement.getType() == null)
        .map(Statement::getOpCode)
        .flatMap(Mnemonic::named);
  }

  /** Which operand it is in or next to, counted from 0. */
  int operandIndex() {
    return (int)
        tokens().stream()
            .filter(token -> token.kind() == TokenKind.COMMA && token.end() <= column)
            .count();
  }

  /** What the operand of an instruction can mean as a variant; empty for an address. */
  Optional<Map<Integer, String>> variantMeanings() {
    Mnemonic mnemonic = mnemonic().orElse(null);
    OpCode op = mnemonic == null ? null : mnemonic.op();
    if (mnemonic == null || op == null) {
      return Optional.empty();
    }
    int index = operandIndex();
    List<Operand> operands = analysis.statement(line).orElseThrow().getOperands();
    int addresses = mnemonic.addresses(Math.max(index + 1, operands.size()));
    List<Integer> earlier =
        operands.stream()
            .limit(index)
            .skip(addresses)
            .map(operand -> operand instanceof Word word ? Characters.parse(word.getText()) : -1)
            .toList();
    return index < addresses ? Optional.empty() : Optional.of(Variants.meanings(op, earlier));
  }

  /** The number of the parameter that it is in, on a card of a macro call. */
  int parameterIn(MacroCall call) {
    int card =
        IntStream.range(0, call.cards().size())
            .filter(i -> call.cards().get(i).line() == line + 1)
            .findFirst()
            .orElse(0);
    return column < analysis.format().opCode() ? 0 : call.firstNumbers().get(card) + operandIndex();
  }

  Optional<RoutineGuide> guideTo(MacroCall call) {
    return Optional.ofNullable(call.routine()).map(this::guideTo);
  }

  RoutineGuide guideTo(Routine routine) {
    return new RoutineGuide(routine, analysis.assembler().library());
  }

  /** The card as its routine reads it; empty in a program. */
  Optional<RoutineCard> routineCard() {
    return analysis
        .routine()
        .filter(
            routine -> line >= routine.lineOf(0) && line < routine.lineOf(routine.cards().size()))
        .map(routine -> RoutineCard.of(routine).get(line - routine.lineOf(0)));
  }

  List<MonitorArea.Field> communicationArea() {
    return analysis.assembler().monitor().map(MonitorArea::fields).orElse(List.of());
  }
}
