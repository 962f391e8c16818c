package org.series200.ui.debug.model;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.debug.core.DebugEvent;
import org.eclipse.debug.core.DebugPlugin;

/** Tells machines apart by the order of their launches, since two may have one configuration. */
public final class LaunchOrder {
  private LaunchOrder() {}

  /** Such as " (launch 1 of 2)". Empty if there is no other. */
  public static String of(MachineTarget machine) {
    List<MachineTarget> all = machines();
    return all.size() < 2 || !all.contains(machine)
        ? ""
        : " (launch %s of %s)".formatted(all.indexOf(machine) + 1, all.size());
  }

  /** A machine has come or gone, so the Debug view must label the others anew. */
  static void changed() {
    machines().forEach(machine -> machine.fireChangeEvent(DebugEvent.STATE));
  }

  private static List<MachineTarget> machines() {
    return Stream.of(DebugPlugin.getDefault().getLaunchManager().getDebugTargets())
        .filter(MachineTarget.class::isInstance)
        .map(MachineTarget.class::cast)
        .toList();
  }
}
