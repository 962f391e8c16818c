package org.series200.ui.workbench.forms;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;

/**
 * Tables that make only the rows in sight. As one shrinks, SWT makes items for the rows that GTK
 * asks for while it takes them away, and then forgets them. Such an item would make the next change
 * of theme fail.
 */
public final class VirtualTables {
  private VirtualTables() {}

  public static Table create(Composite parent, int style) {
    var table = new Table(parent, SWT.VIRTUAL | style);
    List<TableItem> made = new ArrayList<>();
    Runnable sweep =
        () -> {
          made.stream()
              .filter(item -> !item.isDisposed() && table.indexOf(item) < 0)
              .forEach(TableItem::dispose);
          made.clear();
        };
    table.addListener(
        SWT.SetData,
        event -> {
          if (made.isEmpty()) {
            table.getDisplay().asyncExec(sweep);
          }
          made.add((TableItem) event.item);
        });
    table.addListener(SWT.Dispose, event -> sweep.run());
    return table;
  }
}
