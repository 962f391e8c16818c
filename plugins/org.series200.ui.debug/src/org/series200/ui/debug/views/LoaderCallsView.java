package org.series200.ui.debug.views;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.swt.widgets.Composite;
import org.series200.debugger.execution.LoaderCall;
import org.series200.debugger.execution.LoaderPhase;
import org.series200.debugger.views.Snapshots;
import org.series200.media.brt.UnitName;
import org.series200.ui.debug.model.MachineTarget;

/** Each call to the loader-monitor, over a map of which unit occupies what. */
public final class LoaderCallsView extends MachineView {
  @Override
  Consumer<MachineTarget> create(Composite body) {
    var rows = new Rows<>(body, LoaderCall.class);
    rows.column("Call", call -> Integer.toString(call.number()));
    rows.column("Found", call -> call.found().map(UnitName::toString).orElse(""));
    rows.column(
        "Loaded",
        call -> call.range().isEmpty() ? "" : call.range().get(0) + "-" + call.range().get(1));
    rows.column(
        "Tape", call -> call.from() < 0 ? "cards" : "record " + call.from() + " to " + call.to());
    rows.column("Parameters", LoaderCall::request);
    rows.column("Progress", call -> call.phase() == LoaderPhase.START ? "done" : call.progress());
    rows.column(
        "Headers examined",
        call -> call.examined().stream().map(UnitName::toString).collect(Collectors.joining(", ")));
    var map = new MemoryMap(body);
    return target -> {
      Snapshots snapshots = target.snapshots();
      rows.shade(
          call ->
              Optional.of(Shades.changed(rows.table()))
                  .filter(shade -> !snapshots.before().loaderCalls().contains(call)));
      rows.show(snapshots.now().loaderCalls());
      if (rows.table().getItemCount() > 0) {
        rows.table().showItem(rows.table().getItem(rows.table().getItemCount() - 1));
      }
      map.show(snapshots.now());
    };
  }
}
