package org.series200.ui.tape;

import java.util.function.Function;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;
import org.series200.ui.workbench.forms.VirtualTables;

/** Tables that make only the rows in sight. */
final class Tables {
  private Tables() {}

  static TableViewer create(Composite parent) {
    var viewer =
        new TableViewer(VirtualTables.create(parent, SWT.SINGLE | SWT.FULL_SELECTION | SWT.BORDER));
    viewer.setUseHashlookup(true);
    viewer.setContentProvider(ArrayContentProvider.getInstance());
    viewer.getTable().setHeaderVisible(true);
    return viewer;
  }

  static void column(TableViewer viewer, String heading, int width, Function<Object, String> text) {
    var column = new TableViewerColumn(viewer, SWT.NONE);
    column.getColumn().setText(heading);
    column.getColumn().setWidth(width);
    // The theme resets a table's font, but not a cell's.
    boolean own = viewer.getTable().getFont().equals(JFaceResources.getTextFont());
    column.setLabelProvider(
        new ColumnLabelProvider() {
          @Override
          public String getText(Object row) {
            return text.apply(row);
          }

          @Override
          public @Nullable Font getFont(Object row) {
            return own ? JFaceResources.getTextFont() : null;
          }
        });
  }
}
