package org.series200.ui.editor.cards;

import java.util.List;
import org.eclipse.jface.text.Document;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContentAssistProcessor;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.contentassist.IContextInformationValidator;
import org.jspecify.annotations.Nullable;
import org.series200.ui.workbench.sources.Background;
import org.series200.ui.workbench.sources.OpenSource;
import org.series200.ui.workbench.sources.Positions;
import org.series200.ui.workbench.sources.SourceFile;

/** Hands the proposals for the field at the caret to the Generic Editor. */
public final class CardCompletion implements IContentAssistProcessor {
  @Override
  public ICompletionProposal[] computeCompletionProposals(ITextViewer viewer, int offset) {
    return proposals(viewer, offset).toArray(ICompletionProposal[]::new);
  }

  /** This mostly runs off the UI thread, so it works on a copy that typing cannot change. */
  static List<CardProposal> proposals(ITextViewer viewer, int offset) {
    String text = viewer.getDocument().get();
    SourceFile file = new OpenSource(viewer.getDocument()).file();
    return Background.get(
            () -> file.analyse(text).completions(Positions.at(new Document(text), offset)))
        .orElse(List.of())
        .stream()
        .map(item -> new CardProposal(viewer, text, item))
        .toList();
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
