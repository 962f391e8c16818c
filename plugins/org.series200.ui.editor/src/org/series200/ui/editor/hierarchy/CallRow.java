package org.series200.ui.editor.hierarchy;

import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.widgets.Display;
import org.jspecify.annotations.Nullable;
import org.series200.easycoder.ide.CallNode;
import org.series200.ui.editor.places.Place;

/** A subroutine or unit in the tree of calls. Its children are found when it is first unfolded. */
final class CallRow {
  private final @Nullable CallRow parent;
  private final CallNode node;
  private final Optional<Place> definition;
  private final List<Place> calls;
  private @Nullable List<CallRow> children;
  private boolean sought;

  /** Not for the UI thread, since it reads files. */
  CallRow(@Nullable CallRow parent, CallNode node) {
    this.parent = parent;
    this.node = node;
    definition = node.location().map(Place::of);
    calls = Place.of(node.calls());
  }

  CallNode node() {
    return node;
  }

  /** Empty for a unit that is not in the project. */
  Optional<Place> definition() {
    return definition;
  }

  /** The cards that join it to its parent. */
  List<Place> calls() {
    return calls;
  }

  StyledString label() {
    var label = new StyledString(node.name());
    if (!node.detail().isEmpty()) {
      label.append(" - " + node.detail(), StyledString.QUALIFIER_STYLER);
    }
    if (calls.size() > 1) {
      label.append(" (" + calls.size() + " calls)", StyledString.COUNTER_STYLER);
    }
    return node.isRecursive()
        ? label.append(" (recursive)", StyledString.DECORATIONS_STYLER)
        : label;
  }

  /** For a tree whose input is an array of rows. A text stands in for rows still being sought. */
  static final class Content implements ITreeContentProvider {
    private final TreeViewer tree;

    Content(TreeViewer tree) {
      this.tree = tree;
    }

    @Override
    public Object[] getElements(Object rows) {
      return (Object[]) rows;
    }

    @Override
    public Object[] getChildren(Object element) {
      if (!hasChildren(element) || !(element instanceof CallRow row)) {
        return new Object[0];
      }
      if (row.children != null) {
        return row.children.toArray();
      }
      if (!row.sought) {
        row.sought = true;
        seek(row);
      }
      return new Object[] {new StyledString("Searching...", StyledString.QUALIFIER_STYLER)};
    }

    private void seek(CallRow row) {
      Display display = tree.getTree().getDisplay();
      Job.create(
              "Searching for calls of " + row.node.name(),
              (ICoreRunnable)
                  progress -> {
                    List<CallRow> found =
                        row.node.children().stream().map(child -> new CallRow(row, child)).toList();
                    if (!display.isDisposed()) {
                      display.asyncExec(() -> show(row, found));
                    }
                  })
          .schedule();
    }

    private void show(CallRow row, List<CallRow> found) {
      row.children = found;
      if (!tree.getTree().isDisposed()) {
        tree.refresh(row);
        tree.setExpandedState(row, true);
      }
    }

    @Override
    public @Nullable Object getParent(Object element) {
      return element instanceof CallRow row ? row.parent : null;
    }

    @Override
    public boolean hasChildren(Object element) {
      return element instanceof CallRow row
          && !row.node.isRecursive()
          && (row.children == null || !row.children.isEmpty());
    }
  }
}
