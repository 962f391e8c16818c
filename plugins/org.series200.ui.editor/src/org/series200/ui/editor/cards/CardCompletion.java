package org.series200.ui.editor.cards;

import org.eclipse.jface.text.Document;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.CompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContentAssistProcessor;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.contentassist.IContextInformationValidator;
import org.jspecify.annotations.Nullable;
import org.series200.easycoder.ide.Completion;
import org.series200.easycoder.language.Analysis;

/** Hands the proposals for the field at the caret to the Generic Editor. */
public final class CardCompletion implements IContentAssistProcessor {
  @Override
  public ICompletionProposal[] computeCompletionProposals(ITextViewer viewer, int offset) {
    // This runs off the UI thread, so it works on a copy that typing cannot change.
    var source = new SourceDocument(viewer.getDocument());
    Analysis analysis = source.analysis();
    var copy = new SourceDocument(new Document(analysis.text()));
    int line = copy.line(offset);
    return Completion.at(analysis, line, Math.min(copy.column(offset), copy.card(line).length()))
        .stream()
        .map(proposal -> offer(copy, line, proposal))
        .toArray(ICompletionProposal[]::new);
  }

  private static ICompletionProposal offer(
      SourceDocument source, int line, Completion.Proposal proposal) {
    int caret = source.withDelimiters(proposal.card().substring(0, proposal.caret())).length();
    LineChange change = source.change(line, proposal.card());
    // A proposal cannot put the caret before the text that it replaces.
    int kept = Math.max(0, change.offset() - source.start(line) - caret);
    String unchanged =
        source
            .card(line)
            .substring(
                change.offset() - source.start(line) - kept, change.offset() - source.start(line));
    int from = change.offset() - kept;
    return new CompletionProposal(
        unchanged + change.text(),
        from,
        kept + change.length(),
        source.start(line) + caret - from,
        null,
        proposal.name() + " - " + proposal.description(),
        null,
        null);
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
