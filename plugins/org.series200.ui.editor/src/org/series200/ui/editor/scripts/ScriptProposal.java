package org.series200.ui.editor.scripts;

import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension2;
import org.jspecify.annotations.Nullable;
import org.series200.debugger.script.ScriptText;
import org.series200.ui.editor.cards.PlainProposal;
import org.series200.ui.editor.cards.ViewerEditors;

/** One completion, which replaces what has been typed from an offset up to the caret. */
record ScriptProposal(ITextViewer viewer, int start, ScriptText.Proposal proposal)
    implements PlainProposal, ICompletionProposalExtension2 {
  @Override
  public String getDisplayString() {
    return proposal.text() + " - " + proposal.help();
  }

  /** The list is too narrow for some lines of help. */
  @Override
  public String getAdditionalProposalInfo() {
    return proposal.detail();
  }

  /** It stays in the list for as long as typing agrees with it. */
  @Override
  public boolean validate(IDocument document, int offset, @Nullable DocumentEvent event) {
    try {
      return offset >= start
          && proposal
              .text()
              .regionMatches(true, 0, document.get(start, offset - start), 0, offset - start);
    } catch (BadLocationException e) {
      return false;
    }
  }

  @Override
  public void apply(IDocument document) {
    int caret = viewer.getSelectedRange().x;
    if (validate(document, caret, null) && ViewerEditors.mayChange(viewer)) {
      try {
        document.replace(start, caret - start, proposal.text());
        viewer.setSelectedRange(start + proposal.text().length(), 0);
      } catch (BadLocationException e) {
        ILog.get().error("Cannot complete the word", e);
      }
    }
  }

  @Override
  public void apply(ITextViewer same, char trigger, int stateMask, int offset) {
    apply(viewer.getDocument());
  }

  @Override
  public void selected(ITextViewer same, boolean smartToggle) {
    // Nothing is shown in the text beforehand.
  }

  @Override
  public void unselected(ITextViewer same) {
    // So nothing has to be taken away.
  }
}
