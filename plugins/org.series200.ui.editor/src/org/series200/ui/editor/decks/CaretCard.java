package org.series200.ui.editor.decks;

import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.ITextViewerExtension;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.PlatformUI;
import org.series200.media.Characters;
import org.series200.media.brt.TypedDeck;
import org.series200.media.cards.Card;
import org.series200.media.cards.CardCode;
import org.series200.media.cards.CardLine;
import org.series200.mod1.scope.Conversion;
import org.series200.ui.workbench.CardDrawing;
import org.series200.ui.workbench.forms.Forms;

/** The card that the caret is on, below the text, with a line about the caret's column. */
final class CaretCard {
  private static final int MARGIN = 4;

  private final StyledText widget;
  private final Label caption;
  private final Canvas canvas;
  private TypedDeck deck = new TypedDeck("");

  /** The viewer must be in a grid of one column. */
  CaretCard(ITextViewer viewer) {
    widget = viewer.getTextWidget();
    Composite parent = ((ITextViewerExtension) viewer).getControl().getParent();
    var pane = new Composite(parent, SWT.NONE);
    GridDataFactory.fillDefaults().applyTo(pane);
    GridLayoutFactory.fillDefaults().margins(MARGIN, MARGIN).spacing(0, MARGIN).applyTo(pane);
    caption = new Label(pane, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).hint(0, SWT.DEFAULT).applyTo(caption);
    canvas = new Canvas(pane, SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS);
    Forms.name(canvas, "The card at the caret");
    fit(parent);
    parent.addListener(SWT.Resize, event -> fit(parent));
    canvas.addPaintListener(event -> paint(event.gc));
    canvas.addListener(SWT.MouseDown, event -> drawing().columnAt(event.x).ifPresent(this::moveTo));
    // The caret moves before a change of the text is complete.
    widget.addCaretListener(event -> later(this::refresh));
    widget.addModifyListener(event -> later(this::refresh));
    refresh();
  }

  /** Takes each card's code from a new reading of the deck. For any thread. */
  void follow(TypedDeck read) {
    later(
        () -> {
          deck = read;
          refresh();
        });
  }

  private void later(Runnable action) {
    PlatformUI.getWorkbench()
        .getDisplay()
        .asyncExec(
            () -> {
              if (!widget.isDisposed()) {
                action.run();
              }
            });
  }

  /** Most of a low editor is left to the text. */
  private void fit(Composite parent) {
    int height = Math.min(CardDrawing.HEIGHT, parent.getClientArea().height * 2 / 5);
    GridDataFactory.fillDefaults().grab(true, false).hint(0, height).applyTo(canvas);
    canvas.requestLayout();
  }

  private void refresh() {
    CardCode code = deck.code(index());
    caption.setText(
        LegacyActionTools.escapeMnemonics(
            "Card %s, in the %s code. Column %s: %s"
                .formatted(
                    index() + 1,
                    Conversion.id(code),
                    column() + 1,
                    line().describe(column(), code))));
    canvas.redraw();
  }

  private void paint(GC gc) {
    CardLine line = line();
    CardCode code = deck.code(index());
    Card card = line.card().repunched(code);
    drawing().paint(gc, card, Characters.text(card.read(code)), column(), line::isForeign);
  }

  /** No further than the end of the line, since a click must not change the deck. */
  private void moveTo(int column) {
    widget.setSelection(
        widget.getOffsetAtLine(index()) + Math.min(column, widget.getLine(index()).length()));
    widget.setFocus();
  }

  private CardDrawing drawing() {
    return new CardDrawing(canvas.getClientArea());
  }

  private CardLine line() {
    return new CardLine(widget.getLine(index()));
  }

  private int index() {
    return widget.getLineAtOffset(widget.getCaretOffset());
  }

  private int column() {
    return widget.getCaretOffset() - widget.getOffsetAtLine(index());
  }
}
