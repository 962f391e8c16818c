package org.series200.ui.tape;

import java.util.List;
import org.eclipse.jface.util.LocalSelectionTransfer;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DragSource;
import org.eclipse.swt.dnd.DragSourceAdapter;
import org.eclipse.swt.dnd.DragSourceEvent;
import org.eclipse.swt.dnd.DropTarget;
import org.eclipse.swt.dnd.DropTargetAdapter;
import org.eclipse.swt.dnd.DropTargetEvent;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.TreeItem;

/**
 * Drags units in and between inspectors' trees. As with files, a drag moves within an image and
 * copies to another, unless a key says otherwise.
 */
final class UnitDragging {
  private static final LocalSelectionTransfer TRANSFER = LocalSelectionTransfer.getTransfer();

  /** The units that are in the air. */
  private record Dragged(UnitEditing from, List<Integer> places) implements ISelection {
    @Override
    public boolean isEmpty() {
      return places.isEmpty();
    }
  }

  private final UnitEditing editing;
  private final StructureTree tree;
  private final Runnable activate;

  private UnitDragging(UnitEditing editing, StructureTree tree, Runnable activate) {
    this.editing = editing;
    this.tree = tree;
    this.activate = activate;
  }

  /**
   * {@code activate} brings the tree's editor to the front, so that Undo is for what was dropped.
   */
  static void install(UnitEditing editing, StructureTree tree, Runnable activate) {
    var dragging = new UnitDragging(editing, tree, activate);
    var source = new DragSource(tree.control(), DND.DROP_MOVE | DND.DROP_COPY);
    source.setTransfer(TRANSFER);
    source.addDragListener(dragging.new Source());
    var target = new DropTarget(tree.control(), DND.DROP_MOVE | DND.DROP_COPY | DND.DROP_DEFAULT);
    target.setTransfer(TRANSFER);
    target.addDropListener(dragging.new Target());
  }

  private final class Source extends DragSourceAdapter {
    @Override
    public void dragStart(DragSourceEvent event) {
      var dragged = new Dragged(editing, editing.selected(tree));
      event.doit = !dragged.isEmpty();
      TRANSFER.setSelection(event.doit ? dragged : null);
    }

    @Override
    public void dragFinished(DragSourceEvent event) {
      TRANSFER.setSelection(null);
    }
  }

  private final class Target extends DropTargetAdapter {
    @Override
    public void dragEnter(DropTargetEvent event) {
      dragOperationChanged(event);
    }

    @Override
    public void dragOperationChanged(DropTargetEvent event) {
      if (!(TRANSFER.getSelection() instanceof Dragged dragged)) {
        event.detail = DND.DROP_NONE;
      } else if (event.detail == DND.DROP_DEFAULT) {
        event.detail = dragged.from.equals(editing) ? DND.DROP_MOVE : DND.DROP_COPY;
      }
    }

    @Override
    public void dragOver(DropTargetEvent event) {
      event.feedback =
          DND.FEEDBACK_SCROLL
              | (isAbove(event) ? DND.FEEDBACK_INSERT_BEFORE : DND.FEEDBACK_INSERT_AFTER);
    }

    @Override
    public void drop(DropTargetEvent event) {
      if (TRANSFER.getSelection() instanceof Dragged dragged) {
        int record =
            event.item != null && event.item.getData() instanceof Outline.Node row
                ? (isAbove(event) ? row.first() - 1 : row.last())
                : Integer.MAX_VALUE;
        int place = editing.placeAfter(record);
        boolean move = event.detail == DND.DROP_MOVE;
        // A change replaces the tree and may ask a question, so the drag must be over first.
        event.display.asyncExec(() -> land(dragged, place, move));
      }
    }

    /** Whether the pointer is in the upper half of a row. */
    private boolean isAbove(DropTargetEvent event) {
      if (!(event.item instanceof TreeItem item)) {
        return false;
      }
      Rectangle row = item.getBounds();
      return tree.control().toControl(event.x, event.y).y < row.y + row.height / 2;
    }
  }

  private void land(Dragged dragged, int place, boolean move) {
    if (tree.control().isDisposed()) {
      return;
    }
    activate.run();
    if (move && dragged.from.equals(editing)) {
      editing.move(dragged.places, place);
    } else if (editing.insert(dragged.from.units(dragged.places), place) && move) {
      dragged.from.delete(dragged.places);
    }
  }
}
