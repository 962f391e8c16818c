package org.series200.ui.debug.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.codemining.AbstractCodeMiningProvider;
import org.eclipse.jface.text.codemining.ICodeMining;
import org.eclipse.jface.text.codemining.LineContentCodeMining;
import org.eclipse.ui.PlatformUI;
import org.jspecify.annotations.Nullable;
import org.series200.easycoder.cards.CardFormat;
import org.series200.easycoder.cards.CardScanner;
import org.series200.easycoder.cards.TokenKind;

/**
 * While the machine is paused in a source, writes beside its cards what {@link FrameText} notes.
 */
public final class CardNotes extends AbstractCodeMiningProvider {
  @Override
  public CompletableFuture<List<? extends ICodeMining>> provideCodeMinings(
      ITextViewer viewer, IProgressMonitor monitor) {
    var result = new CompletableFuture<List<? extends ICodeMining>>();
    PlatformUI.getWorkbench()
        .getDisplay()
        .asyncExec(() -> result.complete(notes(viewer.getDocument())));
    return result;
  }

  private List<ICodeMining> notes(@Nullable IDocument document) {
    List<ICodeMining> notes = new ArrayList<>();
    if (document != null
        && CurrentLine.INSTANCE.frameIn(document).orElse(null) instanceof MachineFrame frame) {
      CardFormat format = CardFormat.of(document.get());
      frame
          .text()
          .notes(frame.target().snapshots().now().residency())
          .forEach(
              (line, text) ->
                  endOfStatement(document, line - 1, format)
                      .ifPresent(offset -> notes.add(new Note(offset, text))));
    }
    return notes;
  }

  /** Behind the remarks a note would often be out of sight. */
  private static Optional<Integer> endOfStatement(IDocument document, int line, CardFormat format) {
    try {
      IRegion card = document.getLineInformation(line);
      return CardScanner.scan(document.get(card.getOffset(), card.getLength()), format).stream()
          .filter(token -> token.kind() != TokenKind.REMARKS && token.kind() != TokenKind.BLANKS)
          .map(token -> card.getOffset() + token.end())
          .reduce(Math::max);
    } catch (BadLocationException e) {
      return Optional.empty();
    }
  }

  private final class Note extends LineContentCodeMining {
    Note(int offset, String text) {
      super(new Position(offset, 1), true, CardNotes.this);
      setLabel("  \u2039" + text + "\u203a");
    }
  }
}
