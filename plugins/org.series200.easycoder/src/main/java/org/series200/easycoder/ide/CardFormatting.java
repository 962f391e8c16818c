package org.series200.easycoder.ide;

import java.util.List;
import org.eclipse.lsp4j.FormattingOptions;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.xtext.ide.server.Document;
import org.eclipse.xtext.ide.server.formatting.FormattingService;
import org.eclipse.xtext.resource.XtextResource;
import org.jspecify.annotations.Nullable;
import org.series200.easycoder.editing.Formatting;
import org.series200.easycoder.language.Analysis;
import org.series200.easycoder.language.LineOffsets;
import org.series200.easycoder.parsing.ParsedSource;

/**
 * Formats a source. Xtext's formatter moves only hidden tokens, and here text changes its field.
 */
public final class CardFormatting extends FormattingService {
  @Override
  public List<TextEdit> format(
      XtextResource resource,
      Document document,
      int offset,
      int length,
      @Nullable FormattingOptions options) {
    Analysis analysis = Analysis.of(resource);
    var lines = new LineOffsets(analysis.text());
    String formatted = formatted(analysis);
    // A part can be formatted by itself only if every card keeps its line.
    boolean whole =
        ParsedSource.linesOf(formatted).size() != ParsedSource.linesOf(analysis.text()).size();
    return TextEdits.between(analysis.text(), formatted).stream()
        .filter(
            edit ->
                whole
                    || (edit.getRange().getStart().getLine() >= lines.line(offset)
                        && edit.getRange().getEnd().getLine() <= lines.line(offset + length)))
        .toList();
  }

  static String formatted(Analysis analysis) {
    return Formatting.format(analysis.assembler(), analysis.file(), analysis.text());
  }
}
