package org.series200.easycoder.assembler;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.series200.easycoder.cards.CardFormat;
import org.series200.easycoder.cards.Directive;
import org.series200.easycoder.syntax.ParsedSource;
import org.series200.easycoder.syntax.easycoder.Operand;
import org.series200.easycoder.syntax.easycoder.Statement;
import org.series200.media.Characters;

/**
 * One card on its way through the assembler.
 *
 * @param index its place in {@code source}
 * @param file with {@code line}, where it was written
 * @param call the macro call that copied it from a library routine, if one did
 */
record SourceCard(
    ParsedSource source, int index, String file, int line, @Nullable SourceCard call) {
  Statement statement() {
    return source.statements().get(index);
  }

  String text() {
    return source.lines().get(index);
  }

  CardFormat format() {
    return source.format();
  }

  List<Operand> operands() {
    return statement().getOperands();
  }

  /** The card of the program itself that this one stands for. */
  SourceCard outermost() {
    return call == null ? this : call.outermost();
  }

  boolean isMacroCall() {
    return "C".equals(statement().getType()) || "L".equals(statement().getType());
  }

  /** A remarks card, or one with nothing on it but a number. */
  boolean isRemarks() {
    return CardFormat.isRemarks(text())
        || CardFormat.columns(text(), CardFormat.TYPE, CardFormat.COLUMNS).isBlank();
  }

  Optional<Directive> directive() {
    String opCode = statement().getOpCode();
    return opCode == null || statement().getType() != null
        ? Optional.empty()
        : Directive.named(opCode);
  }

  /** A part of the card as it is written. */
  String textOf(EObject part) {
    ParsedSource.Span span = source.span(index, part);
    return Characters.fold(text().substring(span.start(), span.end()));
  }
}
