package org.series200.easycoder.ide;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.xtext.resource.IEObjectDescription;
import org.eclipse.xtext.scoping.IScope;
import org.series200.easycoder.cards.Token;
import org.series200.easycoder.cards.TokenKind;
import org.series200.easycoder.editing.Columns;
import org.series200.easycoder.language.TagScopes;
import org.series200.easycoder.library.MacroCall;
import org.series200.easycoder.library.Routine;
import org.series200.easycoder.library.RoutineCard;
import org.series200.easycoder.library.RoutineGuide;
import org.series200.easycoder.parsing.Place;
import org.series200.easycoder.parsing.Span;
import org.series200.media.Characters;
import org.series200.media.Octal;

/** What can stand in an operand: tags, variants, the communication area, and parameters' values. */
final class OperandProposals {
  private static final Set<TokenKind> BEFORE_TERM =
      EnumSet.of(TokenKind.COMMA, TokenKind.SIGN, TokenKind.OPEN);
  private static final Set<TokenKind> IN_TERM =
      EnumSet.of(TokenKind.TAG, TokenKind.REGISTER, TokenKind.DIGITS, TokenKind.TEXT);

  private final Caret caret;
  private final Supplier<IScope> scope;
  private final List<CompletionItem> items = new ArrayList<>();

  OperandProposals(Caret caret, Supplier<IScope> scope) {
    this.caret = caret;
    this.scope = scope;
  }

  List<CompletionItem> items() {
    Span term = term().orElse(null);
    if (term == null) {
      return items;
    }
    MacroCall call = caret.analysis().callAt(caret.line()).orElse(null);
    if (call != null) {
      parameter(term, call);
    } else {
      Optional<Map<Integer, String>> variants = caret.variantMeanings();
      variants
          .orElse(Map.of())
          .forEach(
              (code, meaning) ->
                  offer(term, Octal.digits(code, 2), meaning, CompletionItemKind.Value));
      tags(term, variants.isPresent());
      if (variants.isEmpty()) {
        caret
            .communicationArea()
            .forEach(
                field -> offer(term, field.operand(), field.title(), CompletionItemKind.Value));
      }
    }
    caret
        .routineCard()
        .ifPresent(
            card ->
                caret
                    .guideTo(caret.analysis().routine().orElseThrow())
                    .parameters()
                    .forEach(
                        parameter ->
                            offer(
                                term,
                                card.designator()
                                    + String.format(Locale.ROOT, "%02d", parameter.number()),
                                parameter.description(),
                                CompletionItemKind.Property)));
    return items;
  }

  /** The columns that a proposal replaces; empty where no term can stand. */
  private Optional<Span> term() {
    int column = caret.column();
    Optional<Token> before =
        caret.tokens().stream()
            .filter(token -> token.start() < column && column <= token.end())
            .findFirst();
    char designator = caret.routineCard().map(RoutineCard::designator).orElse(' ');
    if (designator != ' '
        && before
            .filter(token -> token.kind() == TokenKind.STRAY || IN_TERM.contains(token.kind()))
            .isPresent()) {
      return Optional.of(wordWith(designator));
    }
    int operands = caret.analysis().format().operands();
    return before
        .filter(token -> IN_TERM.contains(token.kind()))
        .map(token -> new Span(token.start(), token.end()))
        .or(
            () ->
                column == operands
                        || before.filter(token -> BEFORE_TERM.contains(token.kind())).isPresent()
                    ? Optional.of(new Span(column, column))
                    : Optional.empty());
  }

  /**
   * The scanner ends a term at a parameter's number, so in a routine the term is found by its
   * letters.
   */
  private Span wordWith(char designator) {
    String card = caret.card();
    IntPredicate inWord =
        at -> Character.isLetterOrDigit(card.charAt(at)) || card.charAt(at) == designator;
    int start = caret.column();
    int end = start;
    while (start > caret.analysis().format().operands() && inWord.test(start - 1)) {
      start--;
    }
    while (end < card.length() && inWord.test(end)) {
      end++;
    }
    return new Span(start, end);
  }

  private void parameter(Span term, MacroCall call) {
    Routine routine = call.routine();
    if (routine == null) {
      return;
    }
    RoutineGuide guide = caret.guideTo(routine);
    int number = caret.parameterIn(call);
    RoutineGuide.Parameter parameter = guide.parameter(number);
    String explained = MacroHovers.parameter(routine, guide, number);
    parameter
        .options()
        .forEach(option -> offer(term, option, explained, CompletionItemKind.EnumMember));
    if (items.isEmpty() && term.length() == 0) {
      // There is no value to offer, but the user has asked what goes here.
      items.add(
          Completion.item(
              caret,
              term,
              "",
              "Parameter " + number,
              explained.substring(explained.indexOf(" of ") + 1),
              CompletionItemKind.Text));
    }
    if (parameter.term()) {
      tags(term, false);
    }
  }

  private void tags(Span term, boolean variant) {
    for (IEObjectDescription tag : scope.get().getAllElements()) {
      if (!variant || tag.getUserData(TagScopes.VARIANT) != null) {
        offer(
            term,
            tag.getName().toString(),
            tag.getUserData(TagScopes.STATEMENT),
            CompletionItemKind.Field);
      }
    }
  }

  /** Adds a proposal if what is typed begins its text; or, for a number, a word of its meaning. */
  private void offer(Span term, String text, String detail, CompletionItemKind kind) {
    String card = caret.card();
    String prefix = Characters.fold(card.substring(term.start(), caret.column()));
    boolean byMeaning =
        kind == CompletionItemKind.Value && (" " + Characters.fold(detail)).contains(" " + prefix);
    if (!text.startsWith(prefix) && !byMeaning) {
      return;
    }
    Columns.replace(card, caret.analysis().format(), term.start(), term.end(), text)
        .ifPresent(
            edited -> {
              CompletionItem item = Completion.item(caret, term, text, text, detail, kind);
              item.setFilterText(byMeaning ? prefix : text);
              // The remarks keep their column.
              Place rest =
                  caret.analysis().place(caret.line(), new Span(term.end(), card.length()));
              TextEdits.inLine(
                      caret.line(),
                      rest.startIndex(),
                      rest.written().substring(rest.startIndex()),
                      edited.substring(term.start() + text.length()))
                  .ifPresent(edit -> item.setAdditionalTextEdits(List.of(edit)));
              items.add(item);
            });
  }
}
