package org.series200.debugger.views;

import java.util.List;
import org.series200.mod1.job.DeviceStatus;

/** A device, and what its operator is offered there. */
public record DeviceRow(DeviceStatus device, List<Offer> offers, Highlight highlight) {
  /** An action, and whether it can be taken now. */
  public record Offer(DeviceAction action, boolean possible) {
    public String label() {
      return action.title() + (action.asks() ? "..." : "");
    }
  }

  public static List<DeviceRow> all(Snapshots snapshots) {
    List<DeviceStatus> before = snapshots.before().devices().status();
    return snapshots.now().devices().status().stream()
        .map(
            device ->
                new DeviceRow(
                    device,
                    DeviceAction.at(device).stream()
                        .map(
                            action ->
                                new Offer(
                                    action, !snapshots.hasEnded() && action.isPossible(device)))
                        .toList(),
                    Highlight.of(device.needsOperator(), !before.contains(device))))
        .toList();
  }
}
