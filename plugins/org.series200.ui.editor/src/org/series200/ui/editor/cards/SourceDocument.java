package org.series200.ui.editor.cards;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRewriteTarget;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.ITextViewerExtension;
import org.eclipse.jface.text.RewriteSessionEditProcessor;
import org.eclipse.jface.text.TextUtilities;
import org.eclipse.lsp4j.TextEdit;
import org.series200.easycoder.cards.CardFormat;
import org.series200.ui.workbench.sources.Positions;

/** The document of an Easycoder source, as cards. */
public record SourceDocument(IDocument document) {
  /** The line of an offset, from 0. An offset that typing has left behind counts as the end. */
  public int line(int offset) {
    try {
      return document.getLineOfOffset(offset);
    } catch (BadLocationException e) {
      return document.getNumberOfLines() - 1;
    }
  }

  public int column(int offset) {
    return offset - start(line(offset));
  }

  /** Where a line begins; for one past the last, the end of the text. */
  public int start(int line) {
    try {
      return document.getLineOffset(line);
    } catch (BadLocationException e) {
      return document.getLength();
    }
  }

  /** Empty past the last line. */
  public String card(int line) {
    try {
      return document.get(start(line), document.getLineInformation(line).getLength());
    } catch (BadLocationException e) {
      return "";
    }
  }

  public CardFormat format() {
    try {
      return FieldColouring.format(document);
    } catch (BadLocationException e) {
      return CardFormat.STANDARD;
    }
  }

  /** Makes edits that the language's services have given, as one step for Undo. */
  public void edit(ITextViewer viewer, List<TextEdit> edits) {
    IRewriteTarget target = ((ITextViewerExtension) viewer).getRewriteTarget();
    target.beginCompoundChange();
    try {
      // Many edits are made in one session, or the editor would lay itself out after each.
      new RewriteSessionEditProcessor(
              document, Positions.edit(document, edits), org.eclipse.text.edits.TextEdit.NONE)
          .performEdits();
    } catch (BadLocationException e) {
      ILog.get().error("Cannot change the cards", e);
    } finally {
      target.endCompoundChange();
    }
  }

  /** Gives lines new texts, as one step for Undo. */
  public void edit(ITextViewer viewer, Map<Integer, String> cards) {
    IRewriteTarget target = ((ITextViewerExtension) viewer).getRewriteTarget();
    target.beginCompoundChange();
    try {
      for (var card : new TreeMap<>(cards).descendingMap().entrySet()) {
        LineChange change = change(card.getKey(), card.getValue());
        document.replace(change.offset(), change.length(), change.text());
      }
    } catch (BadLocationException e) {
      ILog.get().error("Cannot change the cards", e);
    } finally {
      target.endCompoundChange();
    }
  }

  LineChange change(int line, String card) {
    return LineChange.between(start(line), card(line), withDelimiters(card));
  }

  String withDelimiters(String cards) {
    return cards.replace("\n", TextUtilities.getDefaultLineDelimiter(document));
  }
}
