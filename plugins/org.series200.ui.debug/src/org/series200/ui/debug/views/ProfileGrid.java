package org.series200.ui.debug.views;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.jspecify.annotations.Nullable;
import org.series200.debugger.profile.Counts;
import org.series200.debugger.profile.ProfileTable;
import org.series200.debugger.profile.ProfileTable.Column;
import org.series200.debugger.profile.ProfileTable.Row;
import org.series200.ui.debug.model.CurrentProfile;
import org.series200.ui.workbench.forms.Forms;
import org.series200.ui.workbench.forms.VirtualTables;

/**
 * One table of a profile. A heading sorts by its column, and a row opens its card. It is virtual,
 * since it may have thousands of rows and is filled again while the machine runs.
 */
final class ProfileGrid {
  private static final int MARGINS = 20;

  /** In characters. A few long statements are not to push the numbers out of sight. */
  private static final int FIRST_WIDTH = 24;

  private final ProfileTable kind;
  private final Table table;
  private CurrentProfile.@Nullable Result result;
  private List<Row> rows = List.of();
  private Column sorted = Column.CYCLES;
  private boolean descending = true;

  ProfileGrid(Composite parent, ProfileTable kind) {
    this.kind = kind;
    table = VirtualTables.create(parent, SWT.FULL_SELECTION | SWT.SINGLE);
    table.setHeaderVisible(true);
    Forms.name(table, kind.title());
    for (Column column : kind.columns()) {
      var heading = new TableColumn(table, column.isNumeric() ? SWT.RIGHT : SWT.LEFT);
      heading.setText(column.title());
      heading.setToolTipText(column.meaning());
      heading.addListener(SWT.Selection, event -> sortBy(column));
    }
    table.addListener(SWT.SetData, event -> fill((TableItem) event.item, event.index));
    table.addListener(SWT.DefaultSelection, event -> open());
    Shades.followTheme(table, table::clearAll);
  }

  Control control() {
    return table;
  }

  /** The selection stays with its row. */
  void show(CurrentProfile.@Nullable Result next) {
    Optional<Object> selected = selected().map(Row::key);
    result = next;
    rows =
        next == null
            ? List.of()
            : kind.rows(next.profile()).stream()
                .sorted(descending ? sorted.order().reversed() : sorted.order())
                .toList();
    table.setItemCount(rows.size());
    table.clearAll();
    table.deselectAll();
    selected.ifPresent(key -> table.select(rows.stream().map(Row::key).toList().indexOf(key)));
    table.setSortColumn(table.getColumn(kind.columns().indexOf(sorted)));
    table.setSortDirection(descending ? SWT.DOWN : SWT.UP);
    widen();
  }

  private void sortBy(Column column) {
    descending = column == sorted ? !descending : column.isNumeric();
    sorted = column;
    show(result);
    table.setTopIndex(0);
  }

  private void fill(TableItem item, int index) {
    // GTK also asks for the rows that it is taking away.
    if (index < 0 || index >= rows.size()) {
      return;
    }
    Row row = rows.get(index);
    item.setText(kind.columns().stream().map(column -> column.text(row)).toArray(String[]::new));
    item.setFont(0, JFaceResources.getTextFont());
    Counts counts = row.counts();
    double strength = Math.sqrt((double) counts.cycles() / Math.max(1, row.clock()));
    item.setBackground(
        kind.columns().indexOf(Column.SHARE),
        counts.waiting() > counts.working()
            ? Shades.waiting(table, strength)
            : Shades.heat(table, strength));
  }

  /** Packing would look only at the rows that have been filled. */
  private void widen() {
    var gc = new GC(table);
    for (int i = 0; i < table.getColumnCount(); i++) {
      Column column = kind.columns().get(i);
      gc.setFont(table.getFont());
      int heading = gc.stringExtent(column.title() + (column == sorted ? "WW" : "")).x;
      gc.setFont(i == 0 ? JFaceResources.getTextFont() : table.getFont());
      String longest =
          rows.stream().map(column::text).max(Comparator.comparingInt(String::length)).orElse("");
      int needed =
          MARGINS
              + Math.max(
                  heading,
                  gc.stringExtent(
                          i == 0
                              ? longest.substring(0, Math.min(longest.length(), FIRST_WIDTH))
                              : longest)
                      .x);
      if (needed > table.getColumn(i).getWidth()) {
        table.getColumn(i).setWidth(needed);
      }
    }
    gc.dispose();
  }

  private Optional<Row> selected() {
    int index = table.getSelectionIndex();
    return index < 0 ? Optional.empty() : Optional.of(rows.get(index));
  }

  private void open() {
    CurrentProfile.Result shown = result;
    if (shown != null) {
      selected()
          .flatMap(Row::place)
          .ifPresent(card -> shown.files().open(card.file(), card.line()));
    }
  }
}
