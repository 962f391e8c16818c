package org.series200.ui.editor.cards;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.TextEdit;
import org.series200.ui.workbench.sources.Positions;

/** One completion, made for one text. */
record CardProposal(ITextViewer viewer, String text, CompletionItem item) implements PlainProposal {
  /** In a snippet: an escaped character, or the caret's place. */
  private static final Pattern SPECIAL = Pattern.compile("\\\\([$}\\\\])|\\$0");

  @Override
  public String getDisplayString() {
    return item.getDetail() == null ? item.getLabel() : item.getLabel() + " - " + item.getDetail();
  }

  /** If typing has overtaken the list, the same choice is made from a fresh one. */
  @Override
  public void apply(IDocument document) {
    if (text.equals(document.get())) {
      insert(document);
    } else {
      CardCompletion.proposals(viewer, viewer.getSelectedRange().x).stream()
          .filter(fresh -> fresh.item.getLabel().equals(item.getLabel()))
          .findFirst()
          .ifPresent(fresh -> fresh.insert(document));
    }
  }

  private void insert(IDocument document) {
    var source = new SourceDocument(document);
    TextEdit main = item.getTextEdit().getLeft();
    var inserted = new StringBuilder();
    int within = expand(source.withDelimiters(main.getNewText()), inserted);
    int start = Positions.offset(document, main.getRange().getStart());
    int caret = start + within;
    List<TextEdit> edits =
        new ArrayList<>(List.of(new TextEdit(main.getRange(), inserted.toString())));
    for (TextEdit other :
        Objects.requireNonNullElse(item.getAdditionalTextEdits(), List.<TextEdit>of())) {
      IRegion replaced = Positions.region(document, other.getRange());
      if (replaced.getOffset() < start) {
        caret += source.withDelimiters(other.getNewText()).length() - replaced.getLength();
      }
      edits.add(other);
    }
    source.edit(viewer, edits);
    viewer.setSelectedRange(caret, 0);
    viewer.revealRange(caret, 0);
  }

  /** Appends the text that an item stands for, and returns the caret's place in it. */
  private int expand(String written, StringBuilder plain) {
    if (item.getInsertTextFormat() != InsertTextFormat.Snippet) {
      return plain.append(written).length();
    }
    int caret = -1;
    Matcher special = SPECIAL.matcher(written);
    while (special.find()) {
      special.appendReplacement(plain, special.group(1) == null ? "" : "$1");
      if (special.group(1) == null) {
        caret = plain.length();
      }
    }
    special.appendTail(plain);
    return caret < 0 ? plain.length() : caret;
  }
}
