package org.series200.ui.editor.cards;

import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.Document;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.CompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContentAssistProcessor;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.contentassist.IContextInformationValidator;
import org.jspecify.annotations.Nullable;
import org.series200.easycoder.editor.Completion;

/** Hands the proposals for op codes and tags to the Generic Editor. */
public final class CardCompletion implements IContentAssistProcessor {
  @Override
  public ICompletionProposal[] computeCompletionProposals(ITextViewer viewer, int offset) {
    // This runs off the UI thread, so it works on a copy that typing cannot change.
    var document = new Document(viewer.getDocument().get());
    try {
      int line = document.getLineOfOffset(offset);
      int start = document.getLineOffset(line);
      return Completion.at(document.get(), line, offset - start).stream()
          .map(
              proposal ->
                  new CompletionProposal(
                      proposal.replacement(),
                      start + proposal.start(),
                      proposal.end() - proposal.start(),
                      proposal.replacement().length(),
                      null,
                      proposal.name() + " - " + proposal.description(),
                      null,
                      null))
          .toArray(ICompletionProposal[]::new);
    } catch (BadLocationException e) {
      return new ICompletionProposal[0];
    }
  }

  @Override
  public IContextInformation[] computeContextInformation(ITextViewer viewer, int offset) {
    return new IContextInformation[0];
  }

  @Override
  public char[] getCompletionProposalAutoActivationCharacters() {
    return new char[0];
  }

  @Override
  public char[] getContextInformationAutoActivationCharacters() {
    return new char[0];
  }

  @Override
  public @Nullable String getErrorMessage() {
    return null;
  }

  @Override
  public @Nullable IContextInformationValidator getContextInformationValidator() {
    return null;
  }
}
