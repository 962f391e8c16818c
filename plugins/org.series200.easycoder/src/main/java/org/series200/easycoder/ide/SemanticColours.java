package org.series200.easycoder.ide;

import java.util.List;
import org.eclipse.lsp4j.SemanticTokenTypes;
import org.eclipse.xtext.ide.editor.syntaxcoloring.IHighlightedPositionAcceptor;
import org.eclipse.xtext.ide.editor.syntaxcoloring.ISemanticHighlightingCalculator;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.CancelIndicator;
import org.series200.easycoder.editing.Colouring;
import org.series200.easycoder.language.Analysis;
import org.series200.easycoder.language.LineOffsets;

/** Colours a whole source. Eclipse asks {@link Colouring} itself, for each card as it is typed. */
public final class SemanticColours implements ISemanticHighlightingCalculator {
  @Override
  public void provideHighlightingFor(
      XtextResource resource, IHighlightedPositionAcceptor acceptor, CancelIndicator cancellation) {
    Analysis analysis = Analysis.of(resource);
    var lines = new LineOffsets(analysis.text());
    List<String> written = analysis.source().written();
    for (int line = 0; line < written.size(); line++) {
      for (Colouring.Run run : Colouring.of(written.get(line), analysis.format())) {
        acceptor.addPosition(
            lines.start(line) + run.start(), run.end() - run.start(), tokenType(run.style()));
      }
    }
  }

  private static String tokenType(Colouring.Style style) {
    return switch (style) {
      case CARD_NUMBER, REMARKS -> SemanticTokenTypes.Comment;
      case MARK -> SemanticTokenTypes.Modifier;
      case LOCATION -> SemanticTokenTypes.Function;
      case INSTRUCTION -> SemanticTokenTypes.Keyword;
      case DIRECTIVE -> SemanticTokenTypes.Macro;
      case NUMBER -> SemanticTokenTypes.Number;
      case TEXT -> SemanticTokenTypes.String;
      case REGISTER -> SemanticTokenTypes.Variable;
    };
  }
}
