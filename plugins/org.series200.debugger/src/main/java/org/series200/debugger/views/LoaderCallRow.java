package org.series200.debugger.views;

import java.util.List;
import java.util.stream.Collectors;
import org.series200.debugger.execution.LoaderCall;
import org.series200.debugger.execution.LoaderPhase;
import org.series200.media.brt.UnitName;

/**
 * One call to the loader-monitor, in words.
 *
 * @param loaded the lowest and highest locations, in decimal
 */
public record LoaderCallRow(
    int number,
    String found,
    String loaded,
    String tape,
    String parameters,
    String progress,
    String examined,
    Highlight highlight) {

  /** The oldest first. */
  public static List<LoaderCallRow> all(Snapshots snapshots) {
    return snapshots.now().loaderCalls().stream()
        .map(call -> of(call, !snapshots.before().loaderCalls().contains(call)))
        .toList();
  }

  private static LoaderCallRow of(LoaderCall call, boolean changed) {
    return new LoaderCallRow(
        call.number(),
        call.found().map(UnitName::toString).orElse(""),
        call.range().stream().map(String::valueOf).collect(Collectors.joining("-")),
        call.from() < 0 ? "cards" : "record " + call.from() + " to " + call.to(),
        call.request(),
        call.phase() == LoaderPhase.START ? "done" : call.progress(),
        call.examined().stream().map(UnitName::toString).collect(Collectors.joining(", ")),
        Highlight.of(false, changed));
  }
}
