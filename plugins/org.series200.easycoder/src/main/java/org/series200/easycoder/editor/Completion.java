package org.series200.easycoder.editor;

import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eclipse.xtext.EcoreUtil2;
import org.series200.easycoder.cards.CardFormat;
import org.series200.easycoder.cards.CardScanner;
import org.series200.easycoder.cards.Directive;
import org.series200.easycoder.cards.Mnemonic;
import org.series200.easycoder.cards.Token;
import org.series200.easycoder.cards.TokenKind;
import org.series200.easycoder.syntax.ParsedSource;
import org.series200.easycoder.syntax.easycoder.Definition;
import org.series200.easycoder.syntax.easycoder.Statement;
import org.series200.media.Characters;

/** Proposes op codes in the op code field, and tags in the operands field. */
public final class Completion {
  /** Tokens in or after which a tag can be written. */
  private static final Set<TokenKind> BEFORE_TAG =
      EnumSet.of(TokenKind.COMMA, TokenKind.SIGN, TokenKind.OPEN);

  private static final Set<TokenKind> IN_TAG = EnumSet.of(TokenKind.TAG, TokenKind.REGISTER);

  /**
   * One proposal: {@code replacement} goes in place of the line's columns from {@code start} up to
   * {@code end}, and the caret after it.
   */
  public record Proposal(String name, String description, int start, int end, String replacement) {}

  private Completion() {}

  /** The proposals at a place in a source. The line and the column count from 0. */
  public static List<Proposal> at(String text, int line, int column) {
    var source = new ParsedSource(text);
    String card = source.lines().get(line);
    CardFormat format = source.format();
    if (CardFormat.isRemarks(card) || column < format.opCode()) {
      return List.of();
    }
    return column < format.operands() ? opCodes(card, format, column) : tags(source, card, column);
  }

  private static List<Proposal> opCodes(String card, CardFormat format, int column) {
    String prefix = Characters.fold(card.substring(format.opCode(), column)).strip();
    Map<String, String> descriptions = new LinkedHashMap<>();
    Mnemonic.all().stream()
        .sorted(Comparator.comparing(mnemonic -> mnemonic.implied() != Mnemonic.NONE))
        .forEach(
            mnemonic ->
                descriptions.put(
                    mnemonic.name(), (mnemonic.form() + "  " + mnemonic.title()).strip()));
    Stream.of(Directive.values())
        .forEach(
            directive ->
                descriptions.put(directive.name(), directive.form() + "  " + directive.title()));
    // The whole field is replaced, so that the operands stay in their columns.
    int end = Math.min(card.length(), format.operands());
    return descriptions.entrySet().stream()
        .filter(entry -> entry.getKey().startsWith(prefix))
        .map(
            entry ->
                new Proposal(
                    entry.getKey(),
                    entry.getValue(),
                    format.opCode(),
                    end,
                    "%-6s".formatted(entry.getKey())))
        .toList();
  }

  private static List<Proposal> tags(ParsedSource source, String card, int column) {
    Optional<Token> before =
        CardScanner.scan(card, source.format()).stream()
            .filter(token -> token.start() < column && column <= token.end())
            .findFirst();
    Optional<Token> partial = before.filter(token -> IN_TAG.contains(token.kind()));
    if (partial.isEmpty()
        && column != source.format().operands()
        && before.filter(token -> BEFORE_TAG.contains(token.kind())).isEmpty()) {
      return List.of();
    }
    int start = partial.map(Token::start).orElse(column);
    int end = partial.map(Token::end).orElse(column);
    String prefix = Characters.fold(card.substring(start, column));
    Map<String, Proposal> proposals = new TreeMap<>();
    for (int i = 0; i < source.statements().size(); i++) {
      Statement statement = source.statements().get(i);
      for (Definition definition : EcoreUtil2.getAllContentsOfType(statement, Definition.class)) {
        String name = definition.getName();
        if (name.startsWith(prefix) && Character.isLetter(name.charAt(0))) {
          String description =
              CardFormat.columns(
                      source.lines().get(i), source.format().opCode(), CardFormat.COLUMNS)
                  .strip()
                  .replaceAll("  +", "  ");
          proposals.putIfAbsent(name, new Proposal(name, description, start, end, name));
        }
      }
    }
    return List.copyOf(proposals.values());
  }
}
