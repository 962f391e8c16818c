package org.series200.ui.tape;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.eclipse.compare.INavigatable;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.jspecify.annotations.Nullable;
import org.series200.media.Count;
import org.series200.mod1.compare.Comparison;
import org.series200.mod1.compare.RowPair;
import org.series200.mod1.compare.UnitChange;
import org.series200.ui.workbench.forms.Forms;

/**
 * The units of two images, above the rows of the one selected. It steps through the differences.
 */
final class ComparedUnits implements INavigatable {
  /** A monitor's changes are there to be seen, but are not among the differences. */
  record Entry(Comparison comparison, UnitChange unit, boolean monitor) {
    boolean differs() {
      return !monitor && !unit.isSame();
    }
  }

  private final SashForm control;
  private final TableViewer table;
  private final ComparedRows rows;
  private List<Entry> entries = List.of();
  private @Nullable Entry wanted;

  ComparedUnits(Composite parent) {
    control = new SashForm(parent, SWT.VERTICAL);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(control);
    table = Tables.create(control);
    Forms.name(table.getTable(), "Units");
    column("Unit", 100, entry -> entry.unit().name().toString());
    column(
        "Difference", 150, entry -> entry.monitor() ? "another monitor" : entry.unit().verdict());
    column("Place", 200, entry -> entry.monitor() ? "" : entry.unit().places());
    column("Details", 180, entry -> details(entry.unit()));
    table
        .getTable()
        .addListener(SWT.Selection, event -> open(table.getTable().getSelectionIndex(), true));
    rows = new ComparedRows(control);
    control.setWeights(1, 2);
  }

  void name(String first, String second) {
    rows.name(first, second);
  }

  void show(List<Entry> found) {
    entries = found;
    wanted = null;
    table.setInput(found);
    rows.show(List.of(), true);
    Forms.include(control, !found.isEmpty());
    if (!found.isEmpty()) {
      open(Math.max(0, differing(-1, true)), true);
    }
  }

  @Override
  public Object getInput() {
    return entries;
  }

  @Override
  public boolean openSelectedChange() {
    return false;
  }

  @Override
  public boolean hasChange(int flag) {
    boolean forward = flag == NEXT_CHANGE;
    return rows.edit(forward) >= 0 || differing(table.getTable().getSelectionIndex(), forward) >= 0;
  }

  /** Returns whether there was no further difference. */
  @Override
  public boolean selectChange(int flag) {
    boolean forward = flag == NEXT_CHANGE || flag == FIRST_CHANGE;
    boolean afresh = flag == FIRST_CHANGE || flag == LAST_CHANGE;
    if (!afresh && rows.edit(forward) >= 0) {
      rows.select(rows.edit(forward));
      return false;
    }
    int end = forward ? -1 : entries.size();
    int unit = differing(afresh ? end : table.getTable().getSelectionIndex(), forward);
    if (unit >= 0) {
      open(unit, forward);
    }
    return unit < 0;
  }

  /** The nearest unit beyond one that differs, or -1. */
  private int differing(int from, boolean forward) {
    return ComparedRows.nearest(
        from, forward, entries.size(), index -> entries.get(index).differs());
  }

  /** A large unit takes a moment to pair, so that is done off the UI thread. */
  private void open(int index, boolean atFirstEdit) {
    if (index < 0) {
      return;
    }
    Entry entry = entries.get(index);
    wanted = entry;
    table.getTable().setSelection(index);
    rows.show(List.of(), true);
    Display display = control.getDisplay();
    org.eclipse.core.runtime.jobs.Job.createSystem(
            "Comparing " + entry.unit().name(),
            (ICoreRunnable)
                monitor -> {
                  List<RowPair> lines = entry.comparison().lines(entry.unit());
                  display.asyncExec(
                      () -> {
                        if (!control.isDisposed() && entry.equals(wanted)) {
                          rows.show(lines, atFirstEdit);
                        }
                      });
                })
        .schedule();
  }

  private static String details(UnitChange unit) {
    List<String> details = new ArrayList<>(unit.headerDifferences());
    int locations = unit.locations().cardinality();
    if (locations > 0) {
      details.add(0, Count.of(locations, "location", "differs", "differ"));
    }
    return String.join("; ", details);
  }

  private void column(String heading, int width, Function<Entry, String> text) {
    Tables.column(table, heading, width, entry -> text.apply((Entry) entry));
  }
}
