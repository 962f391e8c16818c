package org.series200.ui.debug.views;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.series200.ui.workbench.forms.Forms;

/**
 * Keeps all of a table's columns in sight. Those with sentences share the width that the others
 * leave, and what they cut off of one row is written out below.
 */
final class ProseColumns {
  private static final int NARROWEST = 70;
  private static final int CELL_PADDING = 10;

  private final Table table;
  private final Label rest;

  /** The width at which each would cut off nothing. */
  private final Map<TableColumn, Integer> wanted = new LinkedHashMap<>();

  /** Measured here, since GTK stretches the last column and gives that as its width. */
  private int lastWidth;

  private int featured = -1;
  private String written = "";

  /** The table's parent is a grid of one column. */
  ProseColumns(Table table) {
    this.table = table;
    rest = Forms.message(Forms.grid(table.getParent(), 1), 1);
    Forms.include(rest.getParent(), false);
    table.addListener(SWT.Selection, event -> feature(-1));
    table.addListener(SWT.Resize, event -> fit());
  }

  void add(TableColumn column) {
    wanted.put(column, column.getWidth());
  }

  void feature(int row) {
    featured = row;
    writeOut();
  }

  /** The table has new rows. */
  void measure() {
    if (wanted.isEmpty()) {
      return;
    }
    var gc = new GC(table);
    wanted.replaceAll((column, old) -> widest(gc, column));
    lastWidth = widest(gc, last());
    gc.dispose();
    fit();
  }

  private TableColumn last() {
    return table.getColumn(table.getColumnCount() - 1);
  }

  private int widest(GC gc, TableColumn column) {
    gc.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
    int heading = gc.stringExtent(column.getText()).x + CELL_PADDING;
    return Stream.of(table.getItems())
        .mapToInt(row -> width(gc, row, column))
        .reduce(heading, Math::max);
  }

  private int width(GC gc, TableItem row, TableColumn column) {
    int index = table.indexOf(column);
    gc.setFont(row.getFont(index));
    return gc.stringExtent(row.getText(index)).x + CELL_PADDING;
  }

  /** The narrowest go first, so that what they do not need is left for the rest. */
  private void fit() {
    if (lastWidth == 0) {
      return;
    }
    int room =
        table.getClientArea().width
            - Stream.of(table.getColumns())
                .filter(column -> !wanted.containsKey(column))
                .mapToInt(column -> column == last() ? lastWidth : column.getWidth())
                .sum();
    last().setWidth(lastWidth);
    int sharing = wanted.size();
    for (Map.Entry<TableColumn, Integer> column :
        wanted.entrySet().stream().sorted(Map.Entry.comparingByValue()).toList()) {
      int width = Math.min(column.getValue(), Math.max(NARROWEST, room / sharing--));
      column.getKey().setWidth(width);
      room -= width;
    }
    writeOut();
  }

  private void writeOut() {
    int row = featured < 0 ? table.getSelectionIndex() : featured;
    String text = row < 0 || row >= table.getItemCount() ? "" : cutOff(table.getItem(row));
    if (!text.equals(written)) {
      written = text;
      Forms.show(rest, text);
      Forms.include(rest.getParent(), !text.isEmpty());
    }
  }

  private String cutOff(TableItem row) {
    var gc = new GC(table);
    List<String> cells = new ArrayList<>();
    for (TableColumn column : wanted.keySet()) {
      if (width(gc, row, column) > column.getWidth()) {
        cells.add(column.getText() + ": " + row.getText(table.indexOf(column)));
      }
    }
    gc.dispose();
    return String.join("\n", cells);
  }
}
