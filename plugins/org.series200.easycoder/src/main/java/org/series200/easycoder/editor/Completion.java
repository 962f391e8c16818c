package org.series200.easycoder.editor;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.series200.easycoder.cards.CardFormat;
import org.series200.easycoder.cards.CardScanner;
import org.series200.easycoder.cards.Directive;
import org.series200.easycoder.cards.Mnemonic;
import org.series200.easycoder.cards.Token;
import org.series200.easycoder.cards.TokenKind;
import org.series200.media.Characters;
import org.series200.media.Octal;

/** Proposes what can stand in the field at the caret. */
public final class Completion {
  private static final Set<TokenKind> BEFORE_TERM =
      EnumSet.of(TokenKind.COMMA, TokenKind.SIGN, TokenKind.OPEN);
  private static final Set<TokenKind> IN_TERM =
      EnumSet.of(TokenKind.TAG, TokenKind.REGISTER, TokenKind.DIGITS, TokenKind.TEXT);

  /**
   * One proposal.
   *
   * @param card the line's new text, which a template makes several cards
   * @param caret where in that text the caret goes
   */
  public record Proposal(String name, String description, String card, int caret) {}

  private final Analysis analysis;
  private final CardFormat format;
  private final String card;
  private final int line;
  private final int column;

  private Completion(Analysis analysis, int line, int column) {
    this.analysis = analysis;
    this.format = analysis.format();
    this.card = analysis.card(line);
    this.line = line;
    this.column = Math.min(column, card.length());
  }

  /** The proposals at a place in a source. The line and the column count from 0. */
  public static List<Proposal> at(Analysis analysis, int line, int column) {
    var completion = new Completion(analysis, line, column);
    if (CardFormat.isRemarks(completion.card) || completion.column < completion.format.opCode()) {
      return List.of();
    }
    return completion.column < completion.format.operands()
        ? completion.opCodes()
        : completion.operands();
  }

  private List<Proposal> opCodes() {
    String prefix = Characters.fold(card.substring(format.opCode(), column)).strip();
    String before = card.substring(0, format.opCode());
    String after = CardFormat.columns(card, format.operands(), card.length());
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
    Stream<Proposal> opCodes =
        descriptions.entrySet().stream()
            .map(
                entry ->
                    new Proposal(
                        entry.getKey(),
                        entry.getValue(),
                        before + Columns.padded(entry.getKey(), CardFormat.OP_CODE_WIDTH) + after,
                        format.operands()));
    Stream<Proposal> templates =
        Templates.ALL.stream()
            .filter(template -> after.isBlank())
            .map(
                template ->
                    new Proposal(
                        template.name(),
                        template.description(),
                        before + template.text(format),
                        format.operands()));
    return Stream.concat(opCodes, templates)
        .filter(proposal -> proposal.name.startsWith(prefix))
        .toList();
  }

  private List<Proposal> operands() {
    Optional<Token> before =
        CardScanner.scan(card, format).stream()
            .filter(token -> token.start() < column && column <= token.end())
            .findFirst();
    Optional<Token> partial = before.filter(token -> IN_TERM.contains(token.kind()));
    if (partial.isEmpty()
        && column != format.operands()
        && before.filter(token -> BEFORE_TERM.contains(token.kind())).isEmpty()) {
      return List.of();
    }
    Token term = partial.orElse(new Token(TokenKind.TAG, column, column));
    String prefix = Characters.fold(card.substring(term.start(), column));
    Optional<Map<Integer, String>> variants =
        analysis.variantMeanings(line, analysis.operandIndex(line, column));
    List<Proposal> proposals = new ArrayList<>();
    variants
        .orElse(Map.of())
        .forEach(
            (code, meaning) ->
                offer(proposals, term, prefix, Octal.digits(code, 2), meaning, true));
    analysis.occurrences().all().stream()
        .filter(
            tag ->
                variants.isEmpty() || analysis.hasOpCode(tag.definition().line(), Directive.CEQU))
        .sorted(Comparator.comparing(Occurrences.Tag::name))
        .forEach(
            tag ->
                offer(
                    proposals,
                    term,
                    prefix,
                    tag.name(),
                    CardFormat.columns(
                            analysis.card(tag.definition().line()),
                            format.opCode(),
                            CardFormat.COLUMNS)
                        .strip()
                        .replaceAll("  +", "  "),
                    false));
    if (variants.isEmpty()) {
      analysis
          .communicationArea()
          .forEach(field -> offer(proposals, term, prefix, field.operand(), field.title(), true));
    }
    return proposals;
  }

  /** Adds a proposal if what is typed begins its text, or a word of its meaning. */
  private void offer(
      List<Proposal> proposals,
      Token term,
      String prefix,
      String text,
      String description,
      boolean byMeaning) {
    if (text.startsWith(prefix)
        || (byMeaning && (" " + Characters.fold(description)).contains(" " + prefix))) {
      Columns.replace(card, format, term.start(), term.end(), text)
          .ifPresent(
              edited ->
                  proposals.add(
                      new Proposal(text, description, edited, term.start() + text.length())));
    }
  }
}
