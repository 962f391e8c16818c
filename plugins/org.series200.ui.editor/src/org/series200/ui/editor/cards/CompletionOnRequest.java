package org.series200.ui.editor.cards;

import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ContentAssistEvent;
import org.eclipse.jface.text.contentassist.ContentAssistant;
import org.eclipse.jface.text.contentassist.ICompletionListener;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.source.ISourceViewerExtension4;
import org.eclipse.swt.widgets.Display;

/**
 * Keeps the Generic Editor from offering proposals at every letter. Their list would take the Tab
 * that ends a field and the Enter that ends a card.
 */
public final class CompletionOnRequest extends ViewerAddition implements ICompletionListener {
  @Override
  protected void addTo(ITextViewer viewer) {
    ((ISourceViewerExtension4) viewer).getContentAssistantFacade().addCompletionListener(this);
  }

  /** The editor gives its assistant away only here, so the first offer has to be withdrawn. */
  @Override
  public void assistSessionStarted(ContentAssistEvent event) {
    if (event.isAutoActivated && event.assistant instanceof ContentAssistant assistant) {
      assistant.enableAutoActivation(false);
      Display.getCurrent().asyncExec(() -> assistant.requestWidgetToken(null, Integer.MAX_VALUE));
    }
  }

  @Override
  public void assistSessionEnded(ContentAssistEvent event) {
    // Nothing was begun that has to be ended.
  }

  @Override
  public void selectionChanged(ICompletionProposal proposal, boolean smartToggle) {
    // The choice is the user's.
  }
}
