package org.series200.easycoder.editor;

import java.util.Arrays;
import java.util.Optional;
import org.series200.easycoder.assembler.SourceMap;
import org.series200.easycoder.cards.CardScanner;
import org.series200.easycoder.cards.Directive;
import org.series200.easycoder.cards.Mnemonic;
import org.series200.easycoder.cards.Token;
import org.series200.machine.instructions.InstructionNotes;
import org.series200.machine.instructions.OpCode;
import org.series200.machine.processor.Registers;
import org.series200.media.Characters;
import org.series200.media.Octal;
import org.series200.media.Punctuation;

/** Explains what is under the mouse, in plain text. */
public final class Hovers {
  /** An explanation, and the columns that it is about. */
  public record Hover(Range range, String text) {}

  private static final int MAX_CODE = 24;

  private Hovers() {}

  /** The line and the column count from 0. */
  public static Optional<Hover> at(Analysis analysis, int line, int column) {
    return CardScanner.scan(analysis.card(line), analysis.format()).stream()
        .filter(token -> token.start() <= column && column < token.end())
        .findFirst()
        .flatMap(
            token ->
                explain(analysis, line, token)
                    .map(text -> new Hover(new Range(line, token.start(), token.end()), text)));
  }

  private static Optional<String> explain(Analysis analysis, int line, Token token) {
    String text = Characters.fold(analysis.card(line).substring(token.start(), token.end()));
    return switch (token.kind()) {
      case CARD_NUMBER, DECIMAL, FLOATING, DELIMITED, LENGTH, KIND, BODY ->
          objectCode(analysis, line);
      case OP_CODE ->
          opCode(analysis, line, text)
              .map(
                  explained ->
                      explained + objectCode(analysis, line).map(code -> "\n" + code).orElse(""));
      case LOCATION, AREA_TAG, TAG -> tag(analysis, line, token, text);
      case DIGITS ->
          text.length() > 9
              ? Optional.empty()
              : Optional.of(address(analysis, Integer.parseInt(text)));
      case TEXT ->
          analysis
              .variantMeanings(line, analysis.operandIndex(line, token.start()))
              .map(meanings -> meanings.get(Characters.parse(text)))
              .map(meaning -> text + ": " + meaning);
      default -> Optional.empty();
    };
  }

  private static Optional<String> opCode(Analysis analysis, int line, String name) {
    Mnemonic mnemonic = analysis.mnemonic(line).orElse(null);
    OpCode op = mnemonic == null ? null : mnemonic.op();
    if (mnemonic == null || op == null) {
      return Directive.named(name)
          .map(directive -> name + " " + directive.form() + ": " + directive.title());
    }
    return Optional.of(
        "%s %s: %s (op code %02o)\n%s\nMemory cycles: %s, where %s."
            .formatted(
                name,
                mnemonic.form(),
                mnemonic.title(),
                op.code(),
                InstructionNotes.effect(op),
                InstructionNotes.cycles(op),
                InstructionNotes.SYMBOLS));
  }

  private static Optional<String> tag(Analysis analysis, int line, Token token, String written) {
    // With an SFX the symbol's name is not the one written, so it is found by its card.
    Optional<Occurrences.Tag> linked = analysis.occurrences().at(line, token.start());
    String name =
        linked
            .flatMap(
                found ->
                    analysis
                        .assembly()
                        .listing()
                        .tagsDefinedOn(found.definition().line() + 1)
                        .stream()
                        .filter(symbol -> symbol.startsWith(found.name()))
                        .findFirst())
            .orElse(written);
    return analysis.assembly().map().units().stream()
        .flatMap(unit -> unit.tag(name).map(tag -> describe(analysis, unit, tag)).stream())
        .findFirst();
  }

  private static String describe(Analysis analysis, SourceMap.Unit unit, SourceMap.Tag tag) {
    String value = tag.name() + " = " + address(analysis, tag.value());
    if (tag.length() == 0) {
      return value;
    }
    int rightmost = tag.leftmost() + tag.length() - 1;
    return "%s\nThe %s end of %s of %s characters, at %s-%s in segment %s\nLeft: %s. Right: %s."
        .formatted(
            value,
            tag.value() == tag.leftmost() ? "left" : "right",
            tag.instruction() ? "an instruction" : "a field",
            tag.length(),
            tag.leftmost(),
            rightmost,
            unit.header().name().segment(),
            marks(analysis, unit, tag.leftmost()),
            marks(analysis, unit, rightmost));
  }

  private static String marks(Analysis analysis, SourceMap.Unit unit, int address) {
    return Punctuation.name(
        analysis.assembly().listing().characterAt(unit.header().name(), address));
  }

  private static String address(Analysis analysis, int address) {
    return address
        + " (octal "
        + Integer.toOctalString(address & Registers.MAX_VALUE)
        + ")"
        + analysis.communicationArea().stream()
            .filter(field -> field.first() <= address && address <= field.last())
            .map(field -> ": " + field.title())
            .findFirst()
            .orElse("");
  }

  private static Optional<String> objectCode(Analysis analysis, int line) {
    return analysis
        .assembly()
        .listing()
        .code(line + 1)
        .map(
            data -> {
              byte[] characters = data.characters();
              return "At %s (octal %s): %s%s"
                  .formatted(
                      data.first(),
                      Octal.address(data.first()),
                      Octal.punctuated(
                          Arrays.copyOf(characters, Math.min(characters.length, MAX_CODE))),
                      characters.length > MAX_CODE ? " ..." : "");
            });
  }
}
