package org.series200.ui.editor.typing;

import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRewriteTarget;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.ITextViewerExtension;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DragSource;
import org.eclipse.swt.dnd.DropTarget;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.series200.easycoder.editing.Splice;
import org.series200.ui.editor.cards.ViewerAddition;
import org.series200.ui.editor.cards.ViewerEditors;

/**
 * Makes dropping text like pasting it. The editor's own listener cannot be left to it: that inserts
 * plainly, and then finds the text to delete by counting characters.
 */
public final class TextDrops extends ViewerAddition {
  private static final int[] EVENTS = {DND.DragStart, DND.DragSetData, DND.DragEnd, DND.Drop};

  @Override
  protected void addTo(ITextViewer viewer) {
    StyledText widget = viewer.getTextWidget();
    var filter = new Filter(viewer);
    for (int type : EVENTS) {
      widget.getDisplay().addFilter(type, filter);
      widget.addDisposeListener(event -> event.display.removeFilter(type, filter));
    }
  }

  /** Hears of a drop before the editor does. */
  private static final class Filter implements Listener {
    private final ITextViewer viewer;
    private Point dragged = new Point(0, 0);
    private boolean fromHere;

    Filter(ITextViewer viewer) {
      this.viewer = viewer;
    }

    @Override
    public void handleEvent(Event event) {
      StyledText widget = viewer.getTextWidget();
      if (event.widget instanceof DragSource source && source.getControl() == widget) {
        dragged = event.type == DND.DragStart ? viewer.getSelectedRange() : dragged;
        fromHere = event.type == DND.DragSetData;
      } else if (event.widget instanceof DropTarget target
          && target.getControl() == widget
          && event.data instanceof String text
          && viewer.isEditable()
          && !widget.getBlockSelection()) {
        boolean moves = fromHere && event.detail == DND.DROP_MOVE;
        boolean allowed = ViewerEditors.mayChange(viewer);
        if (allowed) {
          drop(text, moves ? dragged : new Point(0, 0));
        }
        // A source that is told of a move deletes its text, which here is already done.
        event.detail = moves || !allowed ? DND.DROP_NONE : event.detail;
        event.type = SWT.None;
      }
    }

    private void drop(String text, Point taken) {
      IDocument document = viewer.getDocument();
      int at = viewer.getSelectedRange().x;
      if (taken.y > 0 && at >= taken.x && at <= taken.x + taken.y) {
        return;
      }
      IRewriteTarget undo = ((ITextViewerExtension) viewer).getRewriteTarget();
      undo.beginCompoundChange();
      try {
        // The later change is made first, so that the other's place stays true.
        if (at < taken.x) {
          remove(taken);
        }
        var place = new SelectedCards(document, at, 0);
        Splice insertion = place.put(text);
        if (insertion.fit() == Splice.Fit.REFUSED
            || (at > taken.x && insertion.start() < taken.x + taken.y)) {
          insertion = new Splice(at, at, text);
        }
        place.report(insertion);
        DirectEdits.apply(document, insertion);
        int length = document.getLength();
        if (at > taken.x) {
          remove(taken);
        }
        viewer.setSelectedRange(insertion.caret() + document.getLength() - length, 0);
      } finally {
        undo.endCompoundChange();
      }
    }

    private void remove(Point taken) {
      if (taken.y > 0) {
        IDocument document = viewer.getDocument();
        DirectEdits.apply(document, new SelectedCards(document, taken.x, taken.y).putInCard(""));
      }
    }
  }
}
