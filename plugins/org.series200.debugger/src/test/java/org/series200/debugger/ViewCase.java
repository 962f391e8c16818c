package org.series200.debugger;

import java.util.List;
import java.util.function.Consumer;
import org.series200.debugger.Debugger.Step;
import org.series200.debugger.views.Snapshots;
import org.series200.machine.Machine;
import org.series200.mod1.loader.Monitor;

/** A program under the debugger, and what a front end would hold of it. */
abstract class ViewCase {
  Debugger debugger = Programs.debug(Programs.OVERLAYS, Monitor.TAPE_3C);
  Snapshots shown = started();

  final void debug(String source, Monitor monitor) {
    debugger = Programs.debug(source, monitor);
    shown = started();
  }

  final Snapshot now() {
    return shown.now();
  }

  final void runTo(int line) {
    debugger.setBreakpoints(List.of(Programs.at(line)));
    go(Step.RESUME);
    debugger.setBreakpoints(List.of());
  }

  final void go(Step step) {
    debugger.begin(step);
    shown = shown.resumed().paused(debugger.snapshot(debugger.run(Programs.LIMIT).orElseThrow()));
  }

  final void act(Consumer<Machine> edit) {
    debugger.execution().act(edit);
    shown = shown.updated(debugger.snapshot(now().pause()));
  }

  private Snapshots started() {
    return Snapshots.started(debugger.snapshot(Pause.of(Pause.Kind.REQUEST, "")));
  }
}
