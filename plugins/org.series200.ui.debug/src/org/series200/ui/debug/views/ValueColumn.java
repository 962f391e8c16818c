package org.series200.ui.debug.views;

import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.debug.ui.IDebugView;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeColumn;
import org.eclipse.ui.IWorkbenchPage;
import org.series200.ui.debug.model.ActiveMachine;

/** Eclipse gives half of the Variables view to the names, and a tag has six characters. */
final class ValueColumn {
  private static final String SEEN = "org.series200.seen";
  private static final int NAME_WIDTH = 170;

  private ValueColumn() {}

  /** Eclipse makes the columns later, and sizes them when it first paints them. */
  static void widenIn(IWorkbenchPage page) {
    if (page.findView(IDebugUIConstants.ID_VARIABLE_VIEW) instanceof IDebugView view
        && view.getViewer() != null
        && view.getViewer().getControl() instanceof Tree tree
        && tree.getData(SEEN) == null) {
      tree.setData(SEEN, true);
      tree.addListener(SWT.Paint, event -> event.display.asyncExec(() -> widen(tree)));
    }
  }

  /** Once for each set of columns, and never one that the user has sized. */
  private static void widen(Tree tree) {
    if (tree.isDisposed()
        || tree.getColumnCount() != 2
        || ActiveMachine.INSTANCE.frame().isEmpty()) {
      return;
    }
    TreeColumn names = tree.getColumn(0);
    int width = tree.getClientArea().width;
    if (names.getData(SEEN) == null
        && Math.abs(names.getWidth() - width / 2) < 10
        && width > 2 * NAME_WIDTH) {
      names.setData(SEEN, true);
      names.setWidth(NAME_WIDTH);
      tree.getColumn(1).setWidth(width - NAME_WIDTH);
    }
  }
}
