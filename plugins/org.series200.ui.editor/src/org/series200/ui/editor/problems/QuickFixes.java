package org.series200.ui.editor.problems;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.quickassist.IQuickAssistInvocationContext;
import org.eclipse.jface.text.quickassist.IQuickAssistProcessor;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.ISourceViewerExtension3;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.Position;
import org.eclipse.ui.texteditor.SimpleMarkerAnnotation;
import org.jspecify.annotations.Nullable;
import org.series200.easycoder.ide.SourceServices;
import org.series200.ui.editor.cards.PlainProposal;
import org.series200.ui.editor.cards.ViewerAddition;
import org.series200.ui.workbench.sources.OpenSource;

/**
 * Answers Ctrl+1 from the present text. The Generic Editor's own answer comes from the markers,
 * which lag behind typing, and which a file outside the workspace does not have.
 */
public final class QuickFixes extends ViewerAddition implements IQuickAssistProcessor {
  @Override
  protected void addTo(ITextViewer viewer) {
    if (viewer instanceof ISourceViewerExtension3 assisted
        && assisted.getQuickAssistAssistant() != null) {
      assisted.getQuickAssistAssistant().setQuickAssistProcessor(this);
    }
  }

  @Override
  public ICompletionProposal[] computeQuickAssistProposals(IQuickAssistInvocationContext context) {
    var source = new OpenSource(context.getSourceViewer().getDocument());
    Position caret = source.position(context.getOffset());
    return source
        .ask(analysis -> Fix.of(source.file(), analysis, onCard(analysis, caret)))
        .orElse(List.of())
        .stream()
        .map(Proposal::new)
        .toArray(ICompletionProposal[]::new);
  }

  /** The issues of the caret's card, the nearest first. */
  private static Stream<Diagnostic> onCard(SourceServices analysis, Position caret) {
    return analysis.issues().stream()
        .filter(issue -> issue.getRange().getStart().getLine() == caret.getLine())
        .sorted(
            Comparator.comparingInt(
                issue ->
                    Math.max(
                        issue.getRange().getStart().getCharacter() - caret.getCharacter(),
                        caret.getCharacter() - issue.getRange().getEnd().getCharacter())));
  }

  @Override
  public boolean canFix(Annotation annotation) {
    return annotation instanceof SimpleMarkerAnnotation marked
        && new ProblemFixes().hasResolutions(marked.getMarker());
  }

  @Override
  public boolean canAssist(IQuickAssistInvocationContext context) {
    return false;
  }

  @Override
  public @Nullable String getErrorMessage() {
    return null;
  }

  private record Proposal(Fix fix) implements PlainProposal {
    @Override
    public String getDisplayString() {
      return fix.getLabel();
    }

    @Override
    public void apply(IDocument document) {
      fix.apply();
    }
  }
}
