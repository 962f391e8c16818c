package org.series200.ui.workbench.sources;

import java.util.List;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.TextUtilities;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.text.edits.MultiTextEdit;
import org.eclipse.text.edits.ReplaceEdit;

/** Turns a document's offsets into the services' lines and columns, and back. */
public final class Positions {
  private Positions() {}

  /** An offset that typing has left behind counts as the end. */
  public static Position at(IDocument document, int offset) {
    int within = Math.max(0, Math.min(offset, document.getLength()));
    try {
      int line = document.getLineOfOffset(within);
      return new Position(line, within - document.getLineOffset(line));
    } catch (BadLocationException e) {
      return new Position(document.getNumberOfLines() - 1, 0);
    }
  }

  /** A column past the end of its line is the end of the line, and likewise for the text. */
  public static int offset(IDocument document, Position position) {
    try {
      IRegion line = document.getLineInformation(position.getLine());
      return line.getOffset() + Math.min(position.getCharacter(), line.getLength());
    } catch (BadLocationException e) {
      return document.getLength();
    }
  }

  public static IRegion region(IDocument document, Range range) {
    int start = offset(document, range.getStart());
    return new Region(start, offset(document, range.getEnd()) - start);
  }

  /** The services' edits as one of Eclipse's, with the document's own line delimiter. */
  public static MultiTextEdit edit(IDocument document, List<org.eclipse.lsp4j.TextEdit> edits) {
    String delimiter = TextUtilities.getDefaultLineDelimiter(document);
    var all = new MultiTextEdit();
    for (var edit : edits) {
      IRegion region = region(document, edit.getRange());
      all.addChild(
          new ReplaceEdit(
              region.getOffset(),
              region.getLength(),
              edit.getNewText().replaceAll("\r?\n", delimiter)));
    }
    return all;
  }
}
