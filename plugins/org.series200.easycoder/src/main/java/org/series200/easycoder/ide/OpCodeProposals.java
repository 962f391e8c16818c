package org.series200.easycoder.ide;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.InsertTextMode;
import org.eclipse.lsp4j.TextEdit;
import org.series200.easycoder.cards.CardFormat;
import org.series200.easycoder.cards.Directive;
import org.series200.easycoder.cards.Mnemonic;
import org.series200.easycoder.editing.Columns;
import org.series200.easycoder.editing.Templates;
import org.series200.easycoder.language.Analysis;
import org.series200.easycoder.library.MacroCall;
import org.series200.easycoder.library.Routine;
import org.series200.easycoder.parsing.Span;
import org.series200.media.Characters;

/** What can stand in the op code field: instructions, directives, routines and templates. */
final class OpCodeProposals {
  private final Caret caret;
  private final CardFormat format;
  private final String prefix;
  private final List<CompletionItem> items = new ArrayList<>();

  OpCodeProposals(Caret caret) {
    this.caret = caret;
    format = caret.analysis().format();
    prefix =
        Characters.fold(CardFormat.columns(caret.card(), format.opCode(), caret.column())).strip();
  }

  List<CompletionItem> items() {
    MacroCall call = caret.analysis().callAt(caret.line()).orElse(null);
    if (call == null) {
      statements();
      routines(true);
      templates();
    } else if (call.first().line() == caret.line() + 1) {
      routines(false);
    } else {
      caret.guideTo(call).stream()
          .flatMap(guide -> guide.parameters().stream())
          .filter(parameter -> parameter.number() > 0)
          .forEach(
              parameter ->
                  offer(
                      Integer.toString(parameter.number()),
                      parameter.description(),
                      CompletionItemKind.Property));
    }
    return items;
  }

  private void statements() {
    Mnemonic.all().stream()
        .sorted(Comparator.comparing(mnemonic -> mnemonic.implied() != Mnemonic.NONE))
        .forEach(
            mnemonic ->
                offer(
                    mnemonic.name(),
                    (mnemonic.form() + "  " + mnemonic.title()).strip(),
                    CompletionItemKind.Keyword));
    for (Directive directive : Directive.values()) {
      offer(
          directive.name(),
          directive.form() + "  " + directive.title(),
          CompletionItemKind.Keyword);
    }
    if (caret.routineCard().isPresent()) {
      new TreeMap<>(MacroHovers.DIRECTIVES)
          .forEach(
              (name, form) -> offer(name, form.replace(": ", "  "), CompletionItemKind.Keyword));
    }
  }

  /** On a card that is no macro call yet, a routine brings its L. */
  private void routines(boolean typing) {
    Analysis analysis = caret.analysis();
    for (Routine routine : analysis.assembler().library().routines()) {
      if (routine.name().startsWith(prefix) && !routine.file().equals(analysis.file())) {
        String title = caret.guideTo(routine).title();
        offer(
                routine.name(),
                "Macro call" + (title.isEmpty() ? "" : ": " + title),
                CompletionItemKind.Constructor)
            .filter(item -> typing)
            .ifPresent(
                item ->
                    item.setAdditionalTextEdits(
                        List.of(
                            new TextEdit(
                                Positions.range(
                                    analysis.place(
                                        caret.line(), new Span(CardFormat.TYPE, CardFormat.MARK))),
                                "L"))));
      }
    }
  }

  private void templates() {
    String card = caret.card();
    for (Templates.Template template : Templates.ALL) {
      if (template.name().startsWith(prefix)
          && CardFormat.columns(card, format.operands(), card.length()).isBlank()) {
        String text =
            new StringBuilder(template.text(format))
                .insert(CardFormat.OP_CODE_WIDTH, "$0")
                .toString();
        CompletionItem item =
            Completion.item(
                caret,
                new Span(format.opCode(), card.length()),
                text,
                template.name(),
                template.description(),
                CompletionItemKind.Snippet);
        item.setInsertTextFormat(InsertTextFormat.Snippet);
        item.setInsertTextMode(InsertTextMode.AsIs);
        items.add(item);
      }
    }
  }

  private Optional<CompletionItem> offer(String name, String detail, CompletionItemKind kind) {
    if (!name.startsWith(prefix) || name.length() > CardFormat.OP_CODE_WIDTH) {
      return Optional.empty();
    }
    CompletionItem item =
        Completion.item(
            caret,
            new Span(format.opCode(), format.operands()),
            Columns.padded(name, CardFormat.OP_CODE_WIDTH),
            name,
            detail,
            kind);
    items.add(item);
    return Optional.of(item);
  }
}
