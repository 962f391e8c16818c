package org.series200.easycoder.ide;

import static org.series200.easycoder.syntax.easycoder.EasycoderPackage.Literals.TAG_REFERENCE__DEFINITION;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.xtext.ide.server.Document;
import org.eclipse.xtext.ide.server.contentassist.ContentAssistService;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.eclipse.xtext.util.CancelIndicator;
import org.series200.easycoder.cards.CardFormat;
import org.series200.easycoder.language.Analysis;
import org.series200.easycoder.parsing.Span;
import org.series200.easycoder.syntax.easycoder.Statement;

/** Proposes what can stand in the field at the caret. */
final class Completion extends ContentAssistService {
  private final IScopeProvider scopes;

  Completion(IScopeProvider scopes) {
    this.scopes = scopes;
  }

  /**
   * Xtext's content-assist parser is passed over: an empty field has no token for it to work from.
   */
  @Override
  public CompletionList createCompletionList(
      Document document,
      XtextResource resource,
      CompletionParams params,
      CancelIndicator cancellation) {
    Caret caret = Caret.at(Analysis.of(resource), params.getPosition());
    Analysis analysis = caret.analysis();
    CardFormat format = analysis.format();
    Statement statement = analysis.statement(caret.line()).orElse(null);
    List<CompletionItem> items = new ArrayList<>();
    if (statement != null
        && !CardFormat.isRemarks(caret.card())
        && caret.column() >= format.opCode()) {
      items.addAll(
          caret.column() < format.operands()
              ? new OpCodeProposals(caret).items()
              : new OperandProposals(
                      caret, () -> scopes.getScope(statement, TAG_REFERENCE__DEFINITION))
                  .items());
    }
    for (int i = 0; i < items.size(); i++) {
      items.get(i).setSortText(String.format(Locale.ROOT, "%05d", i));
    }
    return new CompletionList(false, items);
  }

  /** A proposal that replaces some columns of the caret's card. */
  static CompletionItem item(
      Caret caret, Span span, String text, String label, String detail, CompletionItemKind kind) {
    var item = new CompletionItem(label);
    item.setDetail(detail);
    item.setKind(kind);
    item.setTextEdit(
        Either.forLeft(
            new TextEdit(Positions.range(caret.analysis().place(caret.line(), span)), text)));
    return item;
  }
}
