package org.series200.ui.editor.typing;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.text.BlockTextSelection;
import org.eclipse.jface.text.IBlockTextSelection;
import org.eclipse.jface.text.IMultiTextSelection;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.MultiTextSelection;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.ISelectionProvider;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.jspecify.annotations.Nullable;
import org.series200.easycoder.editing.ChangedCard;
import org.series200.ui.editor.cards.SourceDocument;
import org.series200.ui.editor.cards.ViewerAddition;

/**
 * Ends an edit in a block selection or at several carets, or a Cut. The platform's last act in one
 * is to set the selection, so that is when the fields go back, and the carets with them.
 */
public final class ManySelections extends ViewerAddition {
  private record Caret(int line, int column) {}

  /** Whether an operation is under way, and the selection that ends it is awaited. */
  private boolean editing;

  private @Nullable ISelection blockAfterKey;

  @Override
  protected void addTo(ITextViewer viewer) {
    viewer.addTextListener(
        event -> {
          if (!editing && event.getDocumentEvent() != null && isOperating(viewer)) {
            // The viewer says nothing of a selection like the last, as it is after Delete.
            int far = viewer.getSelectedRange().x > 1 ? 0 : viewer.getDocument().getLength();
            viewer.setSelectedRange(far, 0);
            editing = true;
          }
        });
    ISelectionProvider provider = viewer.getSelectionProvider();
    provider.addSelectionChangedListener(
        event -> {
          if (editing && Author.current() == Author.SELECTIONS) {
            editing = false;
            DirectEdits.of(viewer.getDocument()).ifPresent(edits -> finish(viewer, edits));
          }
        });

    // After a key the widget moves the block along by itself, even if the key was refused.
    StyledText widget = viewer.getTextWidget();
    widget.addVerifyKeyListener(event -> blockAfterKey = null);
    widget.addListener(
        SWT.KeyDown,
        event -> {
          if (blockAfterKey != null) {
            provider.setSelection(blockAfterKey);
          }
        });
  }

  /** The other viewers of a document hear of its changes too. */
  private static boolean isOperating(ITextViewer viewer) {
    return DirectEdits.of(viewer.getDocument()).filter(DirectEdits::isInSelections).isPresent()
        && ActiveEditor.shows(viewer);
  }

  private void finish(ITextViewer viewer, DirectEdits edits) {
    var source = new SourceDocument(viewer.getDocument());
    ISelectionProvider provider = viewer.getSelectionProvider();
    ITextSelection selection = (ITextSelection) provider.getSelection();
    List<Caret> carets =
        (selection instanceof IMultiTextSelection many
                ? Stream.of(many.getRegions()).map(IRegion::getOffset)
                : Stream.of(selection.getOffset()))
            .map(offset -> new Caret(source.line(offset), source.column(offset)))
            .toList();
    DirectEdits.Outcome outcome = edits.finish(viewer.getDocument());
    if (!(selection instanceof IBlockTextSelection block)) {
      IRegion[] moved =
          carets.stream()
              .map(caret -> new Region(offset(source, caret, carets, outcome), 0))
              .toArray(IRegion[]::new);
      provider.setSelection(new MultiTextSelection(source.document(), moved));
    } else if (outcome.refused()) {
      int column = Math.max(0, block.getStartColumn() - 1);
      blockAfterKey =
          new BlockTextSelection(
              source.document(),
              block.getStartLine(),
              column,
              block.getEndLine(),
              column,
              viewer.getTextWidget().getTabs());
      provider.setSelection(blockAfterKey);
    }
  }

  private static int offset(
      SourceDocument source, Caret caret, List<Caret> all, DirectEdits.Outcome outcome) {
    int line = caret.line();
    if (outcome.refused()) {
      long typed =
          all.stream().filter(at -> at.line() == line && at.column() <= caret.column()).count();
      return source.start(line) + caret.column() - (int) typed;
    }
    String card = source.card(line);
    return source.start(line)
        + ChangedCard.follow(outcome.plain().getOrDefault(line, card), caret.column(), card);
  }
}
