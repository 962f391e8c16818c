package org.series200.ui.editor.cards;

import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.IContentAssistProcessor;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.contentassist.IContextInformationValidator;
import org.jspecify.annotations.Nullable;

/** Proposals that come only on request, with no hints about parameters. */
public interface PlainCompletion extends IContentAssistProcessor {
  @Override
  default IContextInformation[] computeContextInformation(ITextViewer viewer, int offset) {
    return new IContextInformation[0];
  }

  @Override
  default char[] getCompletionProposalAutoActivationCharacters() {
    return new char[0];
  }

  @Override
  default char[] getContextInformationAutoActivationCharacters() {
    return new char[0];
  }

  @Override
  default @Nullable String getErrorMessage() {
    return null;
  }

  @Override
  default @Nullable IContextInformationValidator getContextInformationValidator() {
    return null;
  }
}
