package org.series200.debugger.views;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.series200.debugger.Snapshot;
import org.series200.debugger.execution.HaltReport;
import org.series200.machine.processor.Registers;
import org.series200.media.Addresses;
import org.series200.media.Octal;

/**
 * Why the machine has stopped, and the halts so far.
 *
 * @param advice the cause, and what to do
 * @param report what led to a stop that is not a halt
 * @param rows the latest first
 */
public record Halts(String headline, String advice, List<String> report, List<Row> rows) {
  /** One halt. Its addresses are octal, as the manuals give them. */
  public record Row(
      String title,
      String aAddress,
      String bAddress,
      String cause,
      String action,
      Highlight highlight) {}

  public static Halts of(Snapshots snapshots) {
    Snapshot now = snapshots.now();
    Optional<HaltReport> current = now.currentHalt().filter(halt -> !snapshots.isRunning());
    List<Row> rows = new ArrayList<>();
    for (HaltReport report : now.halts()) {
      Highlight atThisHalt = report.isError() ? Highlight.ALARM : Highlight.CURRENT;
      rows.add(
          0,
          new Row(
              report.title(),
              Octal.address(report.halt().aAddress()),
              Octal.address(report.halt().bAddress()),
              report.cause(),
              report.action(),
              current.filter(report::equals).isPresent() ? atThisHalt : Highlight.NONE));
    }
    return new Halts(
        current
            .map(halt -> halt.title() + "   " + halt.halt().explanation() + " (octal)")
            .orElse(state(snapshots)),
        current
            .map(halt -> halt.cause() + ". " + halt.action())
            .orElse(snapshots.isPaused() ? now.pause().reason() : ""),
        snapshots.isPaused() ? now.pause().report().lines() : List.of(),
        List.copyOf(rows));
  }

  private static String state(Snapshots snapshots) {
    if (snapshots.hasEnded()) {
      return "Turned off";
    }
    return snapshots.isPaused()
        ? "Stopped at " + Addresses.both(snapshots.now().register(Registers.SR)) + ", not at a halt"
        : "Running";
  }
}
