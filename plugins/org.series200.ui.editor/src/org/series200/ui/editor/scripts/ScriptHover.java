package org.series200.ui.editor.scripts;

import java.util.Optional;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.jspecify.annotations.Nullable;
import org.series200.debugger.script.ScriptText;
import org.series200.debugger.script.Word;
import org.series200.ui.editor.problems.LiveFaults;
import org.series200.ui.workbench.PlainHover;

/** Explains the word of a script that is under the mouse, unless an error's message does. */
public final class ScriptHover implements ITextHover, ITextHoverExtension {
  @Override
  public @Nullable IRegion getHoverRegion(ITextViewer viewer, int offset) {
    return wordAt(viewer.getDocument(), offset)
        .map(word -> new Region(word.start(), word.end() - word.start()))
        .orElse(null);
  }

  @Deprecated
  @Override
  public @Nullable String getHoverInfo(ITextViewer viewer, @Nullable IRegion region) {
    return region == null || LiveFaults.isMarked(viewer, region)
        ? null
        : wordAt(viewer.getDocument(), region.getOffset()).map(Word::help).orElse(null);
  }

  @Override
  public IInformationControlCreator getHoverControlCreator() {
    return PlainHover::new;
  }

  /** With offsets in the document for its columns. */
  private static Optional<Word> wordAt(IDocument document, int offset) {
    try {
      IRegion line = document.getLineInformationOfOffset(offset);
      int start = line.getOffset();
      return ScriptText.explained(document.get(start, line.getLength()), offset - start)
          .map(
              word ->
                  new Word(start + word.start(), start + word.end(), word.style(), word.help()));
    } catch (BadLocationException e) {
      // Typing has overtaken the hover.
      return Optional.empty();
    }
  }
}
