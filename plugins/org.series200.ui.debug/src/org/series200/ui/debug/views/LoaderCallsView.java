package org.series200.ui.debug.views;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Composite;
import org.series200.debugger.views.LoaderCallRow;
import org.series200.debugger.views.MemoryStretch;
import org.series200.debugger.views.Snapshots;

/** Each call to the loader-monitor, over a map of which unit occupies what. */
public final class LoaderCallsView extends MachineView {
  @Override
  String contents() {
    return "each unit that it calls, and where that is loaded";
  }

  @Override
  Consumer<Snapshots> create(Composite body) {
    var rows =
        new Rows<>(body, LoaderCallRow.class, LoaderCallRow::number, LoaderCallRow::highlight);
    rows.column("Call", call -> Integer.toString(call.number()));
    rows.column("Found", LoaderCallRow::found);
    rows.column("Loaded (decimal)", LoaderCallRow::loaded);
    rows.column("Tape", LoaderCallRow::tape);
    rows.proseColumn("Parameters", LoaderCallRow::parameters);
    rows.proseColumn("Progress", LoaderCallRow::progress);
    rows.proseColumn("Headers examined", LoaderCallRow::examined);
    var map = new MemoryMap(body);
    return snapshots -> {
      List<LoaderCallRow> calls = LoaderCallRow.all(snapshots);
      if (rows.show(calls) && !calls.isEmpty()) {
        rows.feature(calls.size() - 1);
        rows.reveal(calls.size() - 1);
      }
      map.show(MemoryStretch.all(snapshots.now()));
    };
  }
}
