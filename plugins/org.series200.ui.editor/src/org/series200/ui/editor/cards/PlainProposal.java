package org.series200.ui.editor.cards;

import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.jspecify.annotations.Nullable;

/** A proposal that is only a line in a list, and that places the caret itself. */
public interface PlainProposal extends ICompletionProposal {
  @Override
  default @Nullable Point getSelection(IDocument document) {
    return null;
  }

  @Override
  default @Nullable String getAdditionalProposalInfo() {
    return null;
  }

  @Override
  default @Nullable Image getImage() {
    return null;
  }

  @Override
  default @Nullable IContextInformation getContextInformation() {
    return null;
  }
}
