package org.series200.ui.editor.scripts;

import java.util.List;
import java.util.function.Function;
import org.eclipse.jface.text.IDocument;
import org.series200.debugger.script.ScriptText;
import org.series200.debugger.script.Word;
import org.series200.ui.editor.cards.LineColouring;
import org.series200.ui.workbench.Colour;

/** Colours each line of a script by its words, in the colours of source text. */
public final class ScriptColouring extends LineColouring {
  @Override
  protected Function<String, List<Run>> colouring(IDocument document) {
    return line ->
        ScriptText.words(line).stream()
            .map(
                word ->
                    new Run(
                        word.start(),
                        word.end(),
                        colour(word.style()),
                        word.style() == Word.Style.COMMAND))
            .toList();
  }

  private static Colour colour(Word.Style style) {
    return switch (style) {
      case COMMAND -> Colour.INSTRUCTION;
      case KEYWORD -> Colour.DIRECTIVE;
      case DEVICE -> Colour.REGISTER;
      case NUMBER -> Colour.NUMBER;
      case TAG -> Colour.LOCATION;
      case FILE -> Colour.MARK;
      case TEXT -> Colour.TEXT;
      case COMMENT -> Colour.REMARKS;
    };
  }
}
