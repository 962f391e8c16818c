package org.series200.debugger.checks;

import java.util.BitSet;
import org.series200.debugger.execution.Execution;
import org.series200.debugger.execution.Residency;
import org.series200.debugger.execution.Residency.Resident;
import org.series200.debugger.sources.Sources;
import org.series200.debugger.stops.Layout;
import org.series200.mod1.loader.CommunicationField;
import org.series200.mod1.loader.MonitorMaps;
import org.series200.mod1.operating.RunSheet;

/** The units that are in memory between one loading and the next, and what is known of them. */
final class Scene {
  final Residency residency;
  final Layout layout;
  final Cards cards;
  final Execution execution;

  /** Whether every unit has been seen to come in, so that each location's owner is certain. */
  final boolean exact;

  final boolean hasMonitor;
  final boolean monitorIsTheUsers;

  /** The loader-monitor's locations, with its communication area and its buffer. */
  final BitSet monitor = new BitSet();

  Scene(Execution execution, Cards cards, Sources sources) {
    this.execution = execution;
    layout = new Layout(execution, sources);
    hasMonitor = layout.hasMonitor();
    residency = execution.residency();
    RunSheet sheet = execution.sheet().orElse(null);
    exact = execution.followsMonitor() || (sheet != null && !hasMonitor);
    monitorIsTheUsers =
        sheet != null
            && hasMonitor
            && !MonitorMaps.monitor(sheet.map(), execution.loader()).units().isEmpty();
    this.cards = cards;
    if (hasMonitor) {
      monitor.set(CommunicationField.FIRST, execution.loader().lastLocation() + 1);
      for (Resident unit : residency.residents()) {
        if (execution.isMonitor(unit)) {
          monitor.or(unit.locations());
        } else {
          monitor.andNot(unit.locations());
        }
      }
      monitor.clear(0, CommunicationField.FIRST);
    }
  }
}
