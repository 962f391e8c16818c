package org.series200.easycoder.ide;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.xtext.ide.server.Document;
import org.eclipse.xtext.ide.server.hover.IHoverService;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.CancelIndicator;
import org.series200.easycoder.assembler.Assembly;
import org.series200.easycoder.cards.Directive;
import org.series200.easycoder.cards.Mnemonic;
import org.series200.easycoder.cards.Token;
import org.series200.easycoder.cards.TokenKind;
import org.series200.easycoder.language.Analysis;
import org.series200.easycoder.objectcode.ObjectUnit;
import org.series200.easycoder.objectcode.SourceMap;
import org.series200.easycoder.objectcode.TagValue;
import org.series200.easycoder.parsing.Place;
import org.series200.easycoder.parsing.SourceCard;
import org.series200.easycoder.parsing.Span;
import org.series200.easycoder.program.Occurrence;
import org.series200.easycoder.program.Symbol;
import org.series200.machine.instructions.AddressMode;
import org.series200.machine.instructions.InstructionNotes;
import org.series200.machine.instructions.OpCode;
import org.series200.machine.processor.Registers;
import org.series200.media.Characters;
import org.series200.media.Octal;
import org.series200.media.Punctuation;

/** Explains what is under the mouse. It is plain text, since it quotes the user's source. */
public final class Hovers implements IHoverService {
  private static final int MAX_CODE = 24;
  private static final int MAX_TAGS = 4;

  @Override
  public Hover hover(
      Document document, XtextResource resource, HoverParams params, CancelIndicator cancellation) {
    Caret caret = Caret.at(Analysis.of(resource), params.getPosition());
    Token token =
        caret.tokens().stream()
            .filter(found -> found.start() <= caret.column() && caret.column() < found.end())
            .findFirst()
            .orElse(null);
    if (token == null) {
      return EMPTY_HOVER;
    }
    Analysis analysis = caret.analysis();
    Place place = analysis.place(caret.line(), new Span(token.start(), token.end()));
    List<String> paragraphs = new ArrayList<>(MacroHovers.at(caret, token));
    for (Assembly assembly : analysis.assemblies()) {
      Set<Symbol> seen = new HashSet<>();
      for (Occurrence occurrence :
          assembly.program().occurrencesAt(analysis.file(), caret.line(), caret.column())) {
        Place mention =
            occurrence.mentions().stream()
                .filter(found -> found.file().equals(analysis.file()))
                .findFirst()
                .orElseThrow();
        if (caret.column() < mention.span().end() && seen.add(occurrence.symbol())) {
          place = mention;
          tag(caret, assembly, occurrence.symbol())
              .filter(text -> paragraphs.size() < MAX_TAGS)
              .ifPresent(paragraphs::add);
        }
      }
    }
    if (paragraphs.isEmpty()) {
      explain(caret, token.kind(), place.text()).ifPresent(paragraphs::add);
    }
    return paragraphs.isEmpty()
        ? EMPTY_HOVER
        : new Hover(
            new MarkupContent(MarkupKind.PLAINTEXT, String.join("\n\n", paragraphs)),
            Positions.range(place));
  }

  private static Optional<String> explain(Caret caret, TokenKind kind, String text) {
    return switch (kind) {
      case CARD_NUMBER, DECIMAL, FLOATING, DELIMITED, LENGTH, KIND, BODY -> objectCode(caret);
      case OP_CODE ->
          opCode(caret, text)
              .map(explained -> explained + objectCode(caret).map(code -> "\n" + code).orElse(""));
      case DIGITS ->
          text.length() > 9
              ? Optional.empty()
              : Optional.of(address(caret, Integer.parseInt(text)));
      case TEXT ->
          caret
              .variantMeanings()
              .map(meanings -> meanings.get(Characters.parse(text)))
              .map(meaning -> text + ": " + meaning);
      default -> Optional.empty();
    };
  }

  private static Optional<String> opCode(Caret caret, String name) {
    Mnemonic mnemonic = caret.mnemonic().orElse(null);
    OpCode op = mnemonic == null ? null : mnemonic.op();
    if (mnemonic == null || op == null) {
      return Directive.named(name)
          .map(directive -> name + " " + directive.form() + ": " + directive.title())
          .or(
              () ->
                  caret
                      .routineCard()
                      .map(card -> MacroHovers.DIRECTIVES.get(name))
                      .map(form -> name + " " + form));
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

  private static Optional<String> tag(Caret caret, Assembly assembly, Symbol symbol) {
    TagValue value = assembly.code().value(symbol).orElse(null);
    if (value == null) {
      return Optional.empty();
    }
    SourceMap.Tag tag = value.tag();
    var text = new StringJoiner("\n");
    text.add(
        tag.name()
            + " = "
            + address(caret, tag.value())
            + modifier(value)
            + (caret.analysis().assembly().isPresent() ? "" : ", in " + assembly.program().file()));
    if (tag.length() > 0) {
      ObjectUnit unit = assembly.code().units().get(value.unit());
      int rightmost = tag.leftmost() + tag.length() - 1;
      text.add(
          "The %s end of %s of %s character%s, at %s-%s in segment %s"
              .formatted(
                  tag.value() == tag.leftmost() ? "left" : "right",
                  tag.instruction() ? "an instruction" : "a field",
                  tag.length(),
                  tag.length() == 1 ? "" : "s",
                  tag.leftmost(),
                  rightmost,
                  unit.name().segment()));
      text.add(
          "Left: %s. Right: %s."
              .formatted(
                  Punctuation.name(unit.characterAt(tag.leftmost())),
                  Punctuation.name(unit.characterAt(rightmost))));
    }
    SourceCard card = symbol.definition().orElseThrow().card();
    if (card.call() != null) {
      text.add(
          "Defined in %s, line %s, for the call on line %s"
              .formatted(card.file(), card.line(), card.outermost().line()));
    }
    return Optional.of(text.toString());
  }

  private static String modifier(TagValue value) {
    return value.modifier() == AddressMode.DIRECT
        ? ""
        : value.modifier() == AddressMode.INDIRECT
            ? ", indirect"
            : ", indexed by " + AddressMode.registerName(value.modifier());
  }

  private static String address(Caret caret, int address) {
    return address
        + " (octal "
        + Integer.toOctalString(address & Registers.MAX_VALUE)
        + ")"
        + caret
            .analysis()
            .assembler()
            .monitor()
            .flatMap(monitor -> monitor.fieldAt(address))
            .map(field -> ": " + field.title())
            .orElse("");
  }

  /** For a routine's card, that of its first copy; for a call, of the first card that it copies. */
  private static Optional<String> objectCode(Caret caret) {
    String file = caret.analysis().file();
    return caret.analysis().assemblies().stream()
        .flatMap(
            assembly ->
                Stream.concat(
                        assembly.program().cardsAt(file, caret.line()).stream(),
                        assembly.program().callsAt(file, caret.line()).stream()
                            .flatMap(call -> call.expansion().stream()))
                    .flatMap(card -> assembly.code().item(card).stream()))
        .filter(item -> item.characters().length > 0)
        .findFirst()
        .map(
            item -> {
              byte[] characters = item.characters();
              int first = item.loads().get(0).first();
              return "At %s (octal %s): %s%s"
                  .formatted(
                      first,
                      Octal.address(first),
                      Octal.punctuated(
                          Arrays.copyOf(characters, Math.min(characters.length, MAX_CODE))),
                      characters.length > MAX_CODE ? " ..." : "");
            });
  }
}
