package org.series200.ui.debug.views;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.series200.debugger.trace.TraceLine;
import org.series200.media.Octal;
import org.series200.ui.workbench.forms.Actions;
import org.series200.ui.workbench.forms.VirtualTables;

/** The lines of a trace. There may be very many, so only those in sight are given to the table. */
final class TraceTable {
  private record Column(String title, Function<TraceLine, String> text) {}

  /** What is read most comes first, since the view is narrow. */
  private static final List<Column> COLUMNS =
      List.of(
          new Column("Count", line -> Long.toString(line.count())),
          new Column("Statement", line -> line.statement().text()),
          new Column("Operands and result", TraceLine::effect),
          new Column("Octal", line -> Octal.address(line.statement().location())),
          new Column("Unit", line -> line.statement().unit()),
          new Column("Card", line -> line.statement().card()));

  /** The columns are as wide as these last lines need. */
  private static final int MEASURED = 50;

  private static final int PADDING = 16;

  private final Consumer<Table> equip;
  private Table table;
  private List<TraceLine> lines = List.of();

  /** {@code equip} gives a widget its listeners and its menu. There are several in turn. */
  TraceTable(Composite parent, Consumer<Table> equip) {
    this.equip = equip;
    table = create(parent);
  }

  private Table create(Composite parent) {
    var made =
        VirtualTables.create(parent, SWT.MULTI | SWT.FULL_SELECTION | SWT.H_SCROLL | SWT.V_SCROLL);
    made.setHeaderVisible(true);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 40).applyTo(made);
    for (Column column : COLUMNS) {
      var shown = new TableColumn(made, SWT.NONE);
      shown.setText(column.title);
      shown.pack();
    }
    made.addListener(
        SWT.SetData,
        event -> {
          var item = (TableItem) event.item;
          TraceLine line = lines.get(event.index);
          item.setFont(JFaceResources.getTextFont());
          item.setText(
              COLUMNS.stream().map(column -> column.text.apply(line)).toArray(String[]::new));
        });
    equip.accept(made);
    return made;
  }

  /** Shows the last of them, or if they only reach further back, the line that was first. */
  void show(List<TraceLine> next) {
    if (next.equals(lines)) {
      return;
    }
    int added = next.size() - lines.size();
    boolean earlier =
        !lines.isEmpty() && added > 0 && next.subList(added, next.size()).equals(lines);
    if (added < 0) {
      replace();
    }
    lines = next;
    table.deselectAll();
    table.setItemCount(next.size());
    table.clearAll();
    if (!next.isEmpty()) {
      widen();
      table.showItem(table.getItem(earlier ? added : next.size() - 1));
    }
  }

  Optional<TraceLine> selected() {
    return table.getSelectionCount() == 1
        ? Optional.of(lines.get(table.getSelectionIndex()))
        : Optional.empty();
  }

  /** The selected lines, or else all, as a trace's file would have them. */
  void copy() {
    List<TraceLine> chosen =
        table.getSelectionCount() == 0
            ? lines
            : IntStream.of(table.getSelectionIndices()).sorted().mapToObj(lines::get).toList();
    Actions.copy(table.getDisplay(), TraceLine.text(chosen));
  }

  /** On GTK, a virtual table that has the focus asks for rows while they are being removed. */
  private void replace() {
    Composite parent = table.getParent();
    boolean focused = table.isFocusControl();
    table.dispose();
    table = create(parent);
    parent.layout();
    if (focused) {
      table.setFocus();
    }
  }

  private void widen() {
    var gc = new GC(table);
    gc.setFont(JFaceResources.getTextFont());
    List<TraceLine> last = lines.subList(Math.max(0, lines.size() - MEASURED), lines.size());
    for (int i = 0; i < COLUMNS.size(); i++) {
      int needed =
          last.stream()
              .map(COLUMNS.get(i).text)
              .mapToInt(text -> gc.stringExtent(text).x)
              .max()
              .orElse(0);
      TableColumn column = table.getColumn(i);
      column.setWidth(Math.max(column.getWidth(), needed + PADDING));
    }
    gc.dispose();
  }
}
