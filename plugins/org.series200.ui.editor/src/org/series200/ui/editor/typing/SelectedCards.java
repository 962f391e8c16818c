package org.series200.ui.editor.typing;

import java.util.List;
import java.util.function.Function;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.TextUtilities;
import org.series200.easycoder.editing.Splice;
import org.series200.easycoder.editing.Typing;
import org.series200.ui.editor.cards.SourceDocument;

/** Asks {@link Typing} about a range of a document. The answers are in the document's offsets. */
record SelectedCards(IDocument document, int offset, int length) {
  Splice enter() {
    var source = new SourceDocument(document);
    return ask(typing -> typing.enter(source.card(source.line(offset + length) + 1)));
  }

  Splice put(String text) {
    return ask(typing -> typing.put(text));
  }

  Splice putInCard(String text) {
    return ask(typing -> typing.putInCard(text));
  }

  /** Tells the user if an answer is not all that was asked for. */
  void report(Splice splice) {
    switch (splice.fit()) {
      case FITS -> {}
      case REFUSED -> ActiveEditor.sayFull();
      case PUSHES -> ActiveEditor.sayPushed(List.of(new SourceDocument(document).line(offset)));
    }
  }

  private Splice ask(Function<Typing, Splice> question) {
    var source = new SourceDocument(document);
    int from = source.start(source.line(offset));
    int last = source.line(offset + length);
    int to = Math.max(offset + length, source.start(last) + source.card(last).length());
    try {
      return question
          .apply(
              new Typing(
                  document.get(from, to - from),
                  offset - from,
                  offset + length - from,
                  source.format(),
                  TextUtilities.getDefaultLineDelimiter(document)))
          .shifted(from);
    } catch (BadLocationException e) {
      throw new IllegalStateException("The selection is not in its document", e);
    }
  }
}
