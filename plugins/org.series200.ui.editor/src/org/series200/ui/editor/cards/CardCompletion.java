package org.series200.ui.editor.cards;

import java.util.List;
import org.eclipse.jface.text.Document;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.series200.ui.workbench.sources.Background;
import org.series200.ui.workbench.sources.OpenSource;
import org.series200.ui.workbench.sources.Positions;
import org.series200.ui.workbench.sources.SourceFile;

/** Hands the proposals for the field at the caret to the Generic Editor. */
public final class CardCompletion implements PlainCompletion {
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
}
