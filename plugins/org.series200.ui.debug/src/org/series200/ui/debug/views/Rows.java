package org.series200.ui.debug.views;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.jspecify.annotations.Nullable;
import org.series200.debugger.views.Highlight;

/** A table of rows of one type, with a function for each column. */
final class Rows<T> {
  private final TableViewer viewer;
  private final Class<T> type;
  private final Function<T, Object> key;
  private final Function<T, Highlight> highlight;
  private final ProseColumns prose;
  private List<T> shown = List.of();

  /** The selection stays with the row that has the same key. */
  Rows(Composite parent, Class<T> type, Function<T, Object> key, Function<T, Highlight> highlight) {
    this.type = type;
    this.key = key;
    this.highlight = highlight;
    viewer = new TableViewer(parent, SWT.FULL_SELECTION | SWT.SINGLE | SWT.H_SCROLL | SWT.V_SCROLL);
    viewer.setContentProvider(ArrayContentProvider.getInstance());
    viewer.getTable().setHeaderVisible(true);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 40).applyTo(viewer.getTable());
    Shades.followTheme(viewer.getTable(), viewer::refresh);
    prose = new ProseColumns(viewer.getTable());
  }

  TableViewer viewer() {
    return viewer;
  }

  Table table() {
    return viewer.getTable();
  }

  TableViewerColumn column(String title, Function<T, String> text) {
    return column(title, text, null);
  }

  /** A column that gives way to the others. What it cuts off is written out below the table. */
  void proseColumn(String title, Function<T, String> text) {
    prose.add(column(title, text).getColumn());
  }

  /** The same, in the editor's font. */
  void fixedProseColumn(String title, Function<T, String> text) {
    prose.add(fixedColumn(title, text).getColumn());
  }

  /** Writes out that row, until the user selects another. */
  void feature(int row) {
    prose.feature(row);
  }

  /** A column in the editor's font, for the machine's own characters and numbers. */
  TableViewerColumn fixedColumn(String title, Function<T, String> text) {
    return column(title, text, JFaceResources.getTextFont());
  }

  /**
   * Shows these rows, widening any column that has become too narrow. Returns false if they are
   * there already: a running machine is looked at often, and filling the table disturbs the
   * keyboard.
   */
  boolean show(List<T> rows) {
    if (rows.equals(shown)) {
      return false;
    }
    Optional<Object> selected = selected().map(key);
    int top = table().getTopIndex();
    shown = rows;
    viewer.setInput(rows);
    for (TableColumn column : table().getColumns()) {
      int width = column.getWidth();
      column.pack();
      column.setWidth(Math.max(width, column.getWidth()));
    }
    selected.ifPresent(wanted -> select(rows.stream().map(key).toList().indexOf(wanted)));
    table().setTopIndex(top);
    prose.measure();
    return true;
  }

  /** Selects a row, with the keyboard's cursor on it; none if there is no such row. */
  void select(int row) {
    table().setSelection(row);
  }

  void reveal(int row) {
    table().showItem(table().getItem(row));
  }

  Optional<T> selected() {
    return Optional.ofNullable(viewer.getStructuredSelection().getFirstElement()).map(type::cast);
  }

  private TableViewerColumn column(String title, Function<T, String> text, @Nullable Font font) {
    var column = new TableViewerColumn(viewer, SWT.NONE);
    column.getColumn().setText(title);
    column.getColumn().pack();
    column.setLabelProvider(
        new ColumnLabelProvider() {
          @Override
          public String getText(Object row) {
            return text.apply(type.cast(row));
          }

          @Override
          public @Nullable Font getFont(Object row) {
            return font;
          }

          @Override
          public @Nullable Color getBackground(Object row) {
            return Shades.of(table(), highlight.apply(type.cast(row))).orElse(null);
          }
        });
    return column;
  }
}
